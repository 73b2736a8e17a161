/* Quadratic pieces, alone and in chains. */
#include "lib/aspline/triangle.h"
#include "lib/numeric/minimize.h"

#include <stdlib.h>

/* The range of ln(b), and of a slider's logit, beyond which a minimum has run away. */
#define LOG_B_LIMIT 12.0
#define LOGIT_LIMIT 12.0

/* Of ln(b). The simplified energy has narrow peaks with a basin on each side, and costs little. */
enum {
    TRUE_SAMPLES = 24,
    SIMPLIFIED_SAMPLES = 240
};

ab_conic ab_aspline_conic(ab_triangle triangle, double b) {
    return (ab_conic){triangle.p3, triangle.p2, triangle.p1, b / 2};
}

/* The R of the paper for a unit base; x and y are the other two sides, squared. */
static double simpson_radicand(double b, double x, double y) {
    return 28 + 4 * sqrt(7) * b * (4 + 3 * y - 3 * x) + b * b * (7 + 42 * y - 6 * x);
}

/* Equation (4.17), on the triangle scaled to a unit base. */
static void simplified_measures(ab_triangle t, double b, double *length, double *energy) {
    const double base = distance(t.p1, t.p3);
    const double d12 = distance(t.p1, t.p2) / base;
    const double d23 = distance(t.p2, t.p3) / base;
    const double delta = triangle_delta(t) / base / base;
    const double r1 = simpson_radicand(b, d12 * d12, d23 * d23);
    const double r2 = simpson_radicand(b, d23 * d23, d12 * d12);
    const double k = 8 + sqrt(7) * b;
    *length = base * (b * (d12 + d23) / (6 * M_SQRT2) + 2 / (3 * (2 + b)) +
                      32 * (sqrt(r1) + sqrt(r2)) / (3 * sqrt(7) * k * k));
    const double at_ends = M_SQRT2 * (pow(d12, -5) + pow(d23, -5)) / (3 * b * b * b);
    const double at_middle = 8 * b * b / (3 * (2 + b));
    const double at_nodes =
        128 * b * b * pow(k, 4) * (pow(r1, -2.5) + pow(r2, -2.5)) / (3 * sqrt(7));
    *energy = delta * delta * (at_ends + at_middle + at_nodes) / (2 * base);
}

ab_status ab_aspline_measure(ab_triangle triangle, double b, ab_aspline_model model, double *length,
                             double *energy) {
    double values[2] = {NAN, NAN};
    if (!is_triangle(triangle) || !(b > 0 && isfinite(b)))
        return deliver_measures(AB_INVALID, values, length, energy);
    if (model == AB_ASPLINE_SIMPLIFIED) {
        simplified_measures(triangle, b, &values[AB_LENGTH], &values[AB_ENERGY]);
    } else {
        const ab_conic curve = ab_aspline_conic(triangle, b);
        ab_conic_measure_many(NULL, &curve, 1, &values[AB_LENGTH], &values[AB_ENERGY]);
    }
    return deliver_measures(AB_OK, values, length, energy);
}

typedef struct {
    ab_triangle triangle;
    ab_aspline_cost cost;
} piece_problem;

static double piece_cost(double log_b, const void *context) {
    const piece_problem *problem = context;
    double length = NAN;
    double energy = NAN;
    ab_aspline_measure(problem->triangle, exp(log_b), problem->cost.model, &length, &energy);
    return cost_of_measures(problem->cost, length, energy);
}

ab_status ab_aspline_minimize(ab_triangle triangle, ab_aspline_cost cost, double *b,
                              double *least) {
    if (!b || !least)
        return AB_INVALID;
    *b = NAN;
    *least = NAN;
    if (!is_triangle(triangle) || !is_cost(cost))
        return AB_INVALID;
    const piece_problem problem = {triangle, cost};
    double log_b = NAN;
    const ab_status status =
        ab_minimize_on(piece_cost, &problem, -LOG_B_LIMIT, LOG_B_LIMIT,
                       cost.model == AB_ASPLINE_TRUE ? TRUE_SAMPLES : SIMPLIFIED_SAMPLES, &log_b);
    if (status != AB_OK)
        return status == AB_NO_MEMORY ? status : AB_NOT_CONVERGED;
    *b = exp(log_b);
    *least = piece_cost(log_b, &problem);
    return AB_OK;
}

typedef struct {
    ab_aspline_chain chain;
    ab_aspline_cost cost;
    double *sliders, *b;
} chain_problem;

/* With the joints fixed, each piece has its own best b. */
static ab_status settle_pieces(const chain_problem *problem, double *total) {
    ab_status status = AB_OK;
    *total = 0;
    for (size_t i = 0; i < problem->chain.piece_count && status == AB_OK; i++) {
        const ab_triangle triangle =
            problem->chain.triangle(i, problem->sliders, problem->chain.context);
        double least = NAN;
        status = ab_aspline_minimize(triangle, problem->cost, &problem->b[i], &least);
        *total += least;
    }
    return status;
}

static double chain_cost(const double *logits, const void *context) {
    const chain_problem *problem = context;
    for (size_t i = 0; i < problem->chain.slider_count; i++)
        problem->sliders[i] = 1 / (1 + exp(-logits[i]));
    double total = NAN;
    settle_pieces(problem, &total);
    return total;
}

static ab_status slide_joints(const chain_problem *problem, double *least) {
    const size_t count = problem->chain.slider_count;
    double *logits = calloc(count, sizeof *logits);
    if (!logits)
        return AB_NO_MEMORY;
    for (size_t i = 0; i < count; i++)
        logits[i] = log(problem->sliders[i] / (1 - problem->sliders[i]));
    ab_status status = ab_minimize_from(chain_cost, problem, logits, count);
    *least = chain_cost(logits, problem);
    for (size_t i = 0; i < count; i++)
        if (status == AB_OK && !(fabs(logits[i]) < LOGIT_LIMIT))
            status = AB_NOT_CONVERGED;
    free(logits);
    return status;
}

ab_status ab_aspline_minimize_chain(ab_aspline_chain chain, ab_aspline_cost cost, double *sliders,
                                    double *b, double *least) {
    if (!b || !least || (chain.slider_count > 0 && !sliders))
        return AB_INVALID;
    const chain_problem problem = {chain, cost, sliders, b};
    ab_status status = chain.piece_count > 0 && chain.triangle ? AB_OK : AB_INVALID;
    for (size_t i = 0; i < chain.slider_count; i++)
        status = sliders[i] > 0 && sliders[i] < 1 ? status : AB_INVALID;
    if (status == AB_OK)
        status = settle_pieces(&problem, least);
    if (status == AB_OK && chain.slider_count > 0)
        status = slide_joints(&problem, least);
    if (status == AB_OK)
        return AB_OK;
    for (size_t i = 0; i < chain.slider_count; i++)
        sliders[i] = NAN;
    for (size_t i = 0; i < chain.piece_count; i++)
        b[i] = NAN;
    *least = NAN;
    return status;
}

/* The joint on the edge after a vertex. */
static ab_point joint_after(const ab_aspline_polygon *polygon, const double *sliders,
                            size_t vertex) {
    const ab_point next = polygon->vertices[(vertex + 1) % polygon->count];
    if (!polygon->is_closed && (vertex == 0 || vertex + 2 == polygon->count))
        return vertex == 0 ? polygon->vertices[0] : next;
    const size_t slider = polygon->shares_slider ? 0 : polygon->is_closed ? vertex : vertex - 1;
    return between(polygon->vertices[vertex], next, sliders[slider]);
}

static ab_triangle polygon_triangle(size_t piece, const double *sliders, const void *context) {
    const ab_aspline_polygon *polygon = context;
    const size_t apex = polygon->is_closed ? piece : piece + 1;
    return (ab_triangle){
        joint_after(polygon, sliders, (apex + polygon->count - 1) % polygon->count),
        polygon->vertices[apex], joint_after(polygon, sliders, apex)};
}

ab_aspline_chain ab_aspline_polygon_chain(const ab_aspline_polygon *polygon) {
    if (!polygon || !polygon->vertices || polygon->count < 3)
        return (ab_aspline_chain){0};
    const size_t pieces = polygon->is_closed ? polygon->count : polygon->count - 2;
    const size_t joints = polygon->is_closed ? pieces : pieces - 1;
    return (ab_aspline_chain){pieces, polygon->shares_slider && joints > 0 ? 1 : joints,
                              polygon_triangle, polygon};
}

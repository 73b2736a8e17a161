/* A-splines, fits and path data. A triangle is its apex over the base from (0, 0) to (1, 0). */
#include "lib/core/vector.h"
#include "validate/cases/curves.h"
#include "validate/checks/errors.h"
#include "validate/reference/aspline.h"
#include "validate/reference/referee.h"
#include "validate/search/subject.h"

#define SPLINE_SECONDS 1.0

static ab_triangle triangle_in(const double *n) {
    return (ab_triangle){{0, 0}, {n[0], n[1]}, {1, 0}};
}

static bool are_within(const double *n, size_t count, double low, double high) {
    for (size_t i = 0; i < count; i++)
        if (!(n[i] >= low && n[i] <= high))
            return false;
    return true;
}

static bool is_moderate_apex(const double *n) {
    return fabs(n[0]) <= 10 && are_within(n + 1, 1, 0.01, 10);
}

/* The apex, and then sizes from 10^-low to 10^high. */
static input_list start_triangle(random_stream *r, double low, double high) {
    input_list list = {{uniform(r, -1, 2)}};
    list.n[1] = decades(r, -1.5, 0.5);
    for (size_t i = 2; i < MAX_INPUTS; i++)
        list.n[i] = decades(r, low, high);
    return list;
}

/* The third input is the weight of the length, beside 1 for the energy. */
static input_list start_minimum(const search_subject *s, random_stream *r) {
    (void)s;
    return start_triangle(r, -3, 2);
}

static double minimum_effort(const search_subject *s, const double *n) {
    return is_moderate_apex(n) && are_within(n + 2, 1, 0, 1e4)
               ? (s->variant == AB_ASPLINE_TRUE ? 4 : 0.5)
               : 0;
}

static double least_cost(const search_subject *s, const double *n) {
    double b = NAN;
    double least = NAN;
    ab_aspline_minimize(triangle_in(n), (ab_aspline_cost){n[2], 1, (ab_aspline_model)s->variant},
                        &b, &least);
    return least;
}

/* No b of a fine scan may cost less. Only a cost that falls to an end of the scan has no minimum.
 */
static double minimum_error(const search_subject *s, const double *n) {
    const int steps = s->variant == AB_ASPLINE_TRUE ? 150 : 1500;
    double rival = INFINITY;
    int place = 0;
    for (int i = -steps; i <= steps; i++) {
        double length = NAN;
        double energy = NAN;
        ab_aspline_measure(triangle_in(n), exp(11.9 * i / steps), (ab_aspline_model)s->variant,
                           &length, &energy);
        place = n[2] * length + energy < rival ? i : place;
        rival = smaller(n[2] * length + energy, rival);
    }
    const double least = least_cost(s, n);
    return isnan(least) ? (place == steps || place == -steps ? 0 : INFINITY)
                        : larger(least / rival - 1, 0);
}

/* Either the five coefficients, or the b, p and q of (b^2 a1 a3 - a2^2) (p a1 + a2 + q a3). That
 * product's zero set is a conic, which the referee can judge however extreme it is. */
static ab_aspline_cubic piece_in(const search_subject *s, const double *n) {
    const double square = n[2] * n[2];
    if (s->input_count == 7)
        return (ab_aspline_cubic){triangle_in(n), n[2], n[3], n[4], n[5], n[6]};
    return (ab_aspline_cubic){triangle_in(n), square * n[3] / 3, square * n[4] / 3,
                              square / 6,     -n[3] / 3,         -n[4] / 3};
}

static input_list start_piece(const search_subject *s, random_stream *r) {
    input_list list = s->input_count == 7 ? start_triangle(r, -1, 0.5) : start_triangle(r, -4, 3);
    list.n[5] *= -1;
    list.n[6] *= -1;
    return list;
}

static double piece_effort(const search_subject *s, const double *n) {
    const bool is_valid = s->input_count == 7 ? are_within(n + 2, 2, 0.1, 10) && fabs(n[4]) <= 10 &&
                                                    are_within(n + 5, 2, -10, -0.1)
                                              : are_within(n + 2, 3, 1e-8, 1e8);
    return is_valid && is_moderate_apex(n) ? 2 : 0;
}

static double measure_piece(const search_subject *s, const double *n) {
    return ab_aspline_cubic_measure(piece_in(s, n), &(double){0}, &(double){0});
}

/* A refusal is no wrong answer, and nor is one that the quadrature of the reference cannot judge.
 */
static double piece_error(const search_subject *s, const double *n) {
    double values[2];
    if (ab_aspline_cubic_measure(piece_in(s, n), &values[AB_LENGTH], &values[AB_ENERGY]) ==
        AB_NOT_CONVERGED)
        return 0;
    double worst = 0;
    for (ab_objective k = AB_LENGTH; k <= AB_ENERGY; k++) {
        const long double truth =
            s->input_count == 7
                ? implicit_quadrature(piece_in(s, n), k)
                : true_value(referee(ab_conic_segment(ab_aspline_conic(triangle_in(n), n[2]))), k);
        worst = isnan(truth) ? worst : larger(relative_error(values[k], truth), worst);
    }
    return worst;
}

static ab_segment curve_in(const search_subject *s, const double *n) {
    return segment_of((ab_segment_kind)s->variant, n, n[6]);
}

/* Curves such as fonts have, with a handle on its end now and then. */
static input_list start_curve(const search_subject *s, random_stream *r) {
    const ab_segment curve = family_curve(find_curve_family(AB_CUBIC, "gentle"), random_bits(r), 0);
    const ab_point handle = between(curve.b[0], curve.b[1], larger(uniform(r, -0.3, 1), 0));
    input_list list = {{curve.b[0].x, curve.b[0].y, handle.x, handle.y, curve.b[2].x, curve.b[2].y,
                        curve.b[3].x, curve.b[3].y}};
    if (s->variant == AB_CONIC)
        list.n[6] = decades(r, -5, 5);
    return list;
}

static double curve_effort(const search_subject *s, const double *n) {
    const bool is_valid =
        are_within(n, s->input_count, -1e6, 1e6) && ab_segment_is_valid(curve_in(s, n));
    return is_valid && ab_segment_length(curve_in(s, n)) > 1e-6 * (1 + extent(xy(n[0], n[1]))) ? 3
                                                                                               : 0;
}

static double fit_distance(ab_cubic curve) {
    ab_elastica_fit fit;
    ab_cubic_fit(curve, AB_FIT_L2, &fit);
    return fit.l2;
}

static double fit(const search_subject *s, const double *n) {
    return fit_distance(cubic_of(curve_in(s, n)));
}

static double reversal_error(const search_subject *s, const double *n) {
    const ab_cubic c = cubic_of(curve_in(s, n));
    return fit_distance(c) - fit_distance((ab_cubic){c.b3, c.b2, c.b1, c.b0});
}

static double written_error(const search_subject *s, const double *n) {
    return path_data_error(curve_in(s, n));
}

const search_subject spline_subjects[] = {
    {"aspline_minimize", AB_ASPLINE_TRUE, 3, 1e-9, SPLINE_SECONDS, start_minimum, minimum_effort,
     minimum_error, least_cost},
    {"aspline_minimize_simplified", AB_ASPLINE_SIMPLIFIED, 3, 1e-9, SPLINE_SECONDS, start_minimum,
     minimum_effort, minimum_error, least_cost},
    {"aspline_cubic_measure", 0, 7, 1e-10, SPLINE_SECONDS, start_piece, piece_effort, piece_error,
     measure_piece},
    {"aspline_cubic_measure_of_conic", 0, 5, 1e-10, SPLINE_SECONDS, start_piece, piece_effort,
     piece_error, measure_piece},
    {"cubic_fit_reversed", AB_CUBIC, 8, 1e-9, SPLINE_SECONDS, start_curve, curve_effort,
     reversal_error, fit},
    {"stroke_to_svg", AB_CONIC, 7, 1e-9, SPLINE_SECONDS, start_curve, curve_effort, written_error,
     written_error},
    {.name = NULL}};

#include "lib/route/model.h"

#include "lib/route/band.h"
#include "lib/route/expansion.h"

#include <stdint.h>

/* The buckling load of a clamped strip of length 1. */
#define EULER_LOAD (4 * M_PI * M_PI)

/* What the exact check allows, with room to spare. */
#define LENGTH_SLACK 2e-11
#define JOINT_SLACK 1e-8
#define SPAN_SLACK 1e-6

/* A smaller multiplier, beside its penalty, is that of a constraint that is not active. */
#define LEAST_MULTIPLIER 1e-6

/* Of a stroke beside a rough spline, in pieces, so that a small error does not cross it. */
#define LEAST_THICKNESS 0.002

#define NOT_AN_UNKNOWN SIZE_MAX

void ab_model_free(route_model *model) {
    ab_list_free(&model->curve.nodes);
    ab_list_free(&model->constraints);
    ab_list_free(&model->joint_multipliers);
    ab_list_free(&model->origins);
    ab_qp_free(&model->qp);
}

static bool has_given_heading(const route_model *m, size_t node) {
    return is_stop(&m->curve, node) &&
           is_finite_point(m->goal->stops[node_of(&m->curve, node)->leg].direction);
}

static bool has_joint(const route_model *m, size_t node) {
    const bool is_free = m->goal->sharpness > 0
                             ? !is_stop(&m->curve, node) ||
                                   isnan(curvature_at_stop(m->goal, node_of(&m->curve, node)->leg))
                             : !has_given_heading(m, node);
    return m->has_joints && node > 0 && node < piece_count(&m->curve) && is_free;
}

/* The penalties exceed the multipliers of an ordinary problem. */
static double length_penalty(const route_model *m) {
    const double length = m->goal->length;
    return length > 0 ? m->strictness * (m->measures.energy / (length - m->goal->shortest) +
                                         EULER_LOAD / (length * length))
                      : 0;
}

static double stretch_penalty(const route_model *m) {
    return m->strictness * cost_of_measures(m->goal, m->measures) / m->measures.length +
           length_penalty(m);
}

static double typical_curvature(const route_model *m) {
    return sqrt(2 * m->measures.energy / m->measures.length) + 1 / m->measures.length;
}

/* A step in curvature would save the length of a bend under the tension. */
static double sharpness_penalty(const route_model *m, double chord) {
    if (m->goal->sharpness == 0)
        return 0;
    const double bend = clamp(1 / sqrt(m->goal->sharpness), chord, m->measures.length);
    return bend * (stretch_penalty(m) * bend + m->strictness * typical_curvature(m));
}

static double step_slack(const route_model *m, double chord) {
    const double limit = m->goal->sharpness > 0 ? 10 * sqrt(m->goal->sharpness) : INFINITY;
    return JOINT_SLACK * smaller(typical_curvature(m), limit) +
           1e-14 * m->measures.length / (chord * chord);
}

/* Nothing can keep a margin at a stop that touches an obstacle. */
static double taper(const spline *curve, const constraint *c) {
    return (is_stop(curve, c->piece) ? c->t * c->t : 1) *
           (is_stop(curve, c->piece + 1) ? (1 - c->t) * (1 - c->t) : 1);
}

/* A contact bears the tension, and the shear if all the bending were in its piece. */
static row_origin origin_of_constraint(const route_model *m, size_t index, double chord) {
    const constraint *c = &LIST_AT(m->constraints, constraint, index);
    const double force = stretch_penalty(m);
    if (is_about_sharpness(c)) {
        const double penalty = sharpness_penalty(m, chord);
        const double slack = step_slack(m, chord) + SPAN_SLACK * c->radius * c->span * chord;
        return (row_origin){SHARPNESS_ROWS, index, penalty, 0, penalty * slack};
    }
    if (c->kind == WITHIN_CURVATURE) {
        const double penalty = force * chord * m->goal->min_radius;
        const double margin = m->radius_margin * c->radius;
        return (row_origin){CURVATURE_ROWS, index, penalty, margin, penalty * margin / 2};
    }
    const double curvature = sqrt(m->measures.energy / chord);
    const double penalty = 4 * force + m->strictness * (m->measures.energy + curvature) / chord;
    const double thickness = c->radius == 0 ? INFINITY : fabs(fabs(c->radius) - c->core);
    const double padding = m->is_rough ? larger(LEAST_THICKNESS * chord - thickness, 0) : 0;
    const double margin = (m->gap_margin + padding) * taper(&m->curve, c);
    return (row_origin){GAP_ROWS, index, penalty, margin,
                        penalty * (margin / 2 + 5 * m->goal->scene->grain)};
}

static row_origin origin_of_joint(const route_model *m, size_t node, double chord) {
    const double curvature = typical_curvature(m);
    const double penalty = stretch_penalty(m) * chord / curvature +
                           m->strictness * chord * curvature + sharpness_penalty(m, chord);
    return (row_origin){JOINT_ROWS, node, penalty, 0, penalty * step_slack(m, chord)};
}

static row_origin origin_of_length(const route_model *m) {
    const route_goal *goal = m->goal;
    const double slack = clamp((goal->length - goal->shortest) * goal->tolerance / 100,
                               1e-15 * goal->length, LENGTH_SLACK * goal->length);
    return (row_origin){LENGTH_ROWS, 0, length_penalty(m), 0, length_penalty(m) * slack};
}

/* A piece's unknowns, counted from the first of its first node. */
typedef struct {
    size_t first, width;
    size_t of[PIECE_UNKNOWNS];
} piece_columns;

static piece_columns columns_of(const route_model *m, size_t piece) {
    const size_t stride = unknowns_per_node(&m->curve);
    piece_columns columns = {stride * piece, stride + 2, {0, 1, 2, 3, stride, stride + 1}};
    if (!m->curve.has_free_handles)
        columns.of[FIRST_HANDLE] = columns.of[LAST_HANDLE] = NOT_AN_UNKNOWN;
    for (size_t end = 0; end < 2; end++) {
        if (is_stop(&m->curve, piece + end))
            columns.of[end ? LAST_OFFSET : FIRST_OFFSET] = NOT_AN_UNKNOWN;
        if (has_given_heading(m, piece + end))
            columns.of[end ? LAST_HEADING : FIRST_HEADING] = NOT_AN_UNKNOWN;
    }
    return columns;
}

/* `sum` starts at the piece's first unknown. */
static void scatter(const piece_columns *columns, double factor, differential d, double *sum) {
    for (size_t k = 0; k < PIECE_UNKNOWNS; k++)
        if (columns->of[k] != NOT_AN_UNKNOWN)
            sum[columns->of[k]] += factor * d.by[k];
}

static void scatter_hessian(const piece_columns *columns, const piece_expansion *e,
                            const quadratic_programme *qp) {
    for (size_t i = 0; i < PIECE_UNKNOWNS; i++)
        for (size_t k = i; k < PIECE_UNKNOWNS && columns->of[i] != NOT_AN_UNKNOWN; k++)
            if (columns->of[k] != NOT_AN_UNKNOWN)
                qp->hessian[qp->band * (columns->first + columns->of[i]) + columns->of[k] -
                            columns->of[i]] += (e->hessian[i].by[k] + e->hessian[k].by[i]) / 2;
}

/* Damping acts like more tension: it resists turning and stretching the piece. */
static void add_metric(const piece_columns *columns, const piece_expansion *e,
                       const quadratic_programme *qp) {
    const double chord = e->piece.chord;
    double turn[PIECE_UNKNOWNS] = {0};
    double stretch[PIECE_UNKNOWNS] = {0};
    scatter(columns, 1, e->chord_angle, turn);
    scatter(columns, 1, e->chord_length, stretch);
    band_add_square(qp->metric, qp->band, columns->first, turn, columns->width, chord);
    band_add_square(qp->metric, qp->band, columns->first, stretch, columns->width, chord);
    for (size_t k = 0; k < PIECE_UNKNOWNS; k++)
        if (columns->of[k] != NOT_AN_UNKNOWN && k != FIRST_OFFSET && k != LAST_OFFSET)
            qp->metric[qp->band * (columns->first + columns->of[k])] += chord / 10;
}

static qp_row *add_row(route_model *m, row_origin origin, qp_row row) {
    return LIST_PUSH(&m->origins, origin) && LIST_PUSH(&m->qp.rows, row)
               ? &LIST_AT(m->qp.rows, qp_row, m->qp.rows.count - 1)
               : NULL;
}

static double joint_multiplier(const route_model *m, size_t node) {
    return node < m->joint_multipliers.count ? LIST_AT(m->joint_multipliers, double, node) : 0;
}

/* Those about the sharpness nearly cancel against the joints', and would mislead without them. */
static double multiplier_of(const route_model *m, const constraint *c) {
    return is_about_sharpness(c) && m->joint_multipliers.count == 0 ? 0 : c->multiplier;
}

/* A joint's row is the curvature after it, less that before. `open` holds the half that is known.
 */
static void expand_joints(route_model *m, piece_expansion *e, const piece_columns *columns,
                          size_t piece, qp_row *open) {
    if (has_joint(m, piece)) {
        const row_origin origin = origin_of_joint(m, piece, e->piece.chord);
        scatter(columns, 1, ab_expand_curvature(e, 0, -joint_multiplier(m, piece)),
                open->slope + (columns->first - open->first));
        for (size_t k = 0; k < open->width; k++)
            open->slope[k] *= origin.penalty;
        add_row(m, origin, *open);
    }
    if (has_joint(m, piece + 1)) {
        *open =
            (qp_row){.is_equality = true, .first = columns->first, .width = 2 * columns->width - 2};
        scatter(columns, -1, ab_expand_curvature(e, 1, joint_multiplier(m, piece + 1)),
                open->slope);
    }
}

/* Returns the index of the next piece's first constraint. */
static size_t expand_piece(route_model *m, size_t piece, size_t next, qp_row *open) {
    const piece_columns columns = columns_of(m, piece);
    const constraint *all = m->constraints.items;
    piece_expansion e;
    differential energy;
    differential length;
    ab_open_expansion(&e, &m->curve, piece);
    ab_expand_measures(&e, m->tension, &energy, &length);
    scatter(&columns, 1, energy, m->qp.gradient + columns.first);
    scatter(&columns, m->goal->tension, length, m->qp.gradient + columns.first);
    scatter(&columns, length_penalty(m), length, m->qp.dense_slope + columns.first);
    expand_joints(m, &e, &columns, piece, open);
    for (; next < m->constraints.count && all[next].piece == piece; next++) {
        const row_origin origin = origin_of_constraint(m, next, e.piece.chord);
        qp_row row = {.is_equality = all[next].kind == AT_CURVATURE,
                      .first = columns.first,
                      .width = columns.width};
        scatter(&columns, origin.penalty,
                ab_expand_constraint(&e, &all[next], -multiplier_of(m, &all[next])), row.slope);
        add_row(m, origin, row);
    }
    ab_close_expansion(&e);
    scatter_hessian(&columns, &e, &m->qp);
    add_metric(&columns, &e, &m->qp);
    return next;
}

bool ab_model_expand(route_model *m) {
    const size_t stride = unknowns_per_node(&m->curve);
    const size_t size = stride * piece_count(&m->curve) + 2;
    qp_row open = {0};
    m->origins.count = 0;
    if (m->curve.nodes.has_failed || m->constraints.has_failed ||
        !ab_qp_reset(&m->qp, size, (m->has_joints ? 2 : 1) * stride + 2))
        return false;
    for (size_t piece = 0, next = 0; piece < piece_count(&m->curve); piece++)
        next = expand_piece(m, piece, next, &open);
    for (size_t i = 0; i < size; i++)
        m->qp.hessian[m->qp.band * i] += m->qp.metric[m->qp.band * i] == 0;
    if (m->goal->length > 0)
        add_row(m, origin_of_length(m),
                (qp_row){.is_equality = true, .is_dense = true, .width = size});
    return !m->origins.has_failed && !m->qp.rows.has_failed;
}

static double value_of_row(const route_model *m, const row_origin *origin, const spline *curve,
                           double length) {
    if (origin->family == LENGTH_ROWS)
        return length - m->goal->length;
    if (origin->family == JOINT_ROWS) {
        const spline_piece before = piece_of(curve, origin->index - 1);
        const spline_piece after = piece_of(curve, origin->index);
        return point_of_piece(&after, 0).curvature - point_of_piece(&before, 1).curvature;
    }
    const constraint *c = &LIST_AT(m->constraints, constraint, origin->index);
    const spline_piece piece = piece_of(curve, c->piece);
    return value_on_piece(c, &piece) - origin->margin;
}

void ab_model_evaluate(const route_model *m, const spline *curve, double length, double *values) {
    for (size_t j = 0; j < m->origins.count; j++) {
        const row_origin *origin = &LIST_AT(m->origins, row_origin, j);
        values[j] = origin->penalty * value_of_row(m, origin, curve, length);
    }
}

void ab_model_adopt_multipliers(route_model *m) {
    const double zero = 0;
    m->joint_multipliers.count = 0;
    for (size_t i = 0; m->has_joints && i < m->curve.nodes.count; i++)
        LIST_PUSH(&m->joint_multipliers, zero);
    for (size_t j = 0; j < m->origins.count; j++) {
        const row_origin *origin = &LIST_AT(m->origins, row_origin, j);
        const double share = LIST_AT(m->qp.rows, qp_row, j).multiplier;
        const double multiplier = share * origin->penalty;
        if (origin->family == LENGTH_ROWS)
            m->tension = -multiplier;
        else if (origin->family != JOINT_ROWS)
            LIST_AT(m->constraints, constraint, origin->index).multiplier =
                fabs(share) * m->strictness > LEAST_MULTIPLIER ? multiplier : 0;
        else if (origin->index < m->joint_multipliers.count)
            LIST_AT(m->joint_multipliers, double, origin->index) = multiplier;
    }
}

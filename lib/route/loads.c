/* By the envelope theorem, they are the derivatives of the Lagrangian, however the rest of the
 * curve moves with the end. A smooth move makes the least of what the solver has left undone. */
#include "lib/route/loads.h"

#include "lib/route/gaps.h"

#include <stdint.h>
#include <stdlib.h>

/* For central differences, in radians and as a share of the leg. */
#define NUDGE 1e-6

typedef struct {
    const route_model *model;
    spline solved, moved;
    double *values;
} load_probe;

static double lagrangian(const load_probe *p) {
    const route_model *m = p->model;
    const spline_measures measures = ab_measure_spline(&p->moved);
    double sum = cost_of_measures(m->goal, measures);
    ab_model_evaluate(m, &p->moved, measures.length, p->values);
    for (size_t j = 0; j < m->qp.rows.count; j++)
        sum -= LIST_AT(m->qp.rows, qp_row, j).multiplier * p->values[j];
    return sum;
}

/* Node 0 is at that end. */
static size_t counted_from(const spline *curve, size_t end, size_t node) {
    return end ? piece_count(curve) - node : node;
}

static double chord_from(const spline *curve, size_t end, size_t node) {
    return piece_of(curve, counted_from(curve, end, node) - end).chord;
}

static double length_of_leg(const spline *curve, size_t end) {
    double length = chord_from(curve, end, 0);
    for (size_t i = 1; !is_stop(curve, counted_from(curve, end, i)); i++)
        length += chord_from(curve, end, i);
    return length;
}

/* The end's leg follows its small shift and turn, less and less towards the next stop. */
static double lagrangian_after(load_probe *p, size_t end, ab_point shift, double turn) {
    const double length = length_of_leg(&p->solved, end);
    const ab_point pivot = node_of(&p->solved, counted_from(&p->solved, end, 0))->at;
    ab_copy_spline(&p->solved, &p->moved);
    if (p->moved.nodes.has_failed)
        return NAN;
    double u = 0;
    for (size_t i = 0; i == 0 || !is_stop(&p->solved, counted_from(&p->solved, end, i)); i++) {
        spline_node *node = node_of(&p->moved, counted_from(&p->solved, end, i));
        const ab_point move = along(shift, left_of(minus(node->at, pivot)), turn);
        const double share = 1 - u * u * (3 - 2 * u);
        const double fading = (end ? 6 : -6) * u * (1 - u) / length;
        node->at = along(node->at, move, share);
        node->direction =
            turned(node->direction, heading(share * turn + fading * cross(node->direction, move)));
        u += chord_from(&p->solved, end, i) / length;
    }
    ab_set_handles(&p->moved);
    return lagrangian(p);
}

static double slope_along(load_probe *p, size_t end, ab_point shift, double turn) {
    const double step = NUDGE * (turn == 0 ? length_of_leg(&p->solved, end) : 1);
    const double ahead = lagrangian_after(p, end, times(shift, step), turn * step);
    return (ahead - lagrangian_after(p, end, times(shift, -step), -turn * step)) / (2 * step);
}

bool ab_loads_of_model(const route_model *model, ab_route_load loads[2]) {
    const route_goal *goal = model->goal;
    load_probe p = {model, .values = calloc(model->qp.rows.count + 1, sizeof(double))};
    /* The multipliers belong to the end of the step. */
    ab_move_spline(&model->curve, model->qp.step, 1, &p.solved);
    for (size_t end = 0; end < 2 && p.values && !p.solved.nodes.has_failed; end++) {
        const bool is_clamped = is_finite_point(goal->stops[end ? goal->leg_count : 0].direction);
        loads[end].force.x = slope_along(&p, end, xy(1, 0), 0);
        loads[end].force.y = slope_along(&p, end, xy(0, 1), 0);
        loads[end].moment = is_clamped ? slope_along(&p, end, xy(0, 0), 1) : 0;
    }
    const bool is_whole = p.values && !p.solved.nodes.has_failed && !p.moved.nodes.has_failed;
    ab_list_free(&p.solved.nodes);
    ab_list_free(&p.moved.nodes);
    free(p.values);
    return is_whole;
}

/* The route pulls along its last line. Turning the end rolls its circle along that line. */
static ab_route_load load_of_shortest(const route_goal *goal, const segment_chain *chain,
                                      size_t end) {
    const size_t count = chain->segments.count;
    const ab_segment *segments = chain->segments.items;
    const size_t *legs = chain->legs.items;
    const size_t outer = end ? count - 1 : 0;
    const ab_point tangent = ab_segment_tangent(segments[outer], (double)end);
    const double curvature = ab_segment_curvature(segments[outer], 0.5);
    const double outward = end ? 1 : -1;
    if (goal->min_radius == 0)
        return (ab_route_load){times(tangent, outward), 0};
    for (size_t k = 0, i = outer; k < count && legs[i] == legs[outer];
         k++, i += end ? SIZE_MAX : 1) {
        const ab_point way = ab_segment_tangent(segments[i], 0.5);
        if (segments[i].kind == AB_STRAIGHT)
            return (ab_route_load){times(way, outward),
                                   k == 0 ? 0 : outward * (1 - dot(way, tangent)) / curvature};
        if (fabs(ab_segment_curvature(segments[i], 0.5) / curvature - 1) > 1e-6 ||
            is_finite_point(ab_closest_approach(goal->scene, segments[i], goal->tolerance).at))
            break;
    }
    return NO_LOAD;
}

void ab_loads_of_shortest(const route_goal *goal, const segment_chain *chain,
                          ab_route_load loads[2]) {
    for (size_t end = 0; end < 2 && chain->segments.count > 0; end++)
        loads[end] = load_of_shortest(goal, chain, end);
}

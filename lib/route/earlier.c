#include "lib/route/earlier.h"

static spline_node node_on(const route_scene *scene, ab_segment curve, double t, size_t leg) {
    const ab_point direction =
        turned(ab_segment_tangent(curve, t), xy(scene->axis.x, -scene->axis.y));
    return (spline_node){into_scene(scene, ab_segment_point(curve, t)), direction, leg, 0, 0};
}

/* A leg takes up the moves of its two stops, in proportion along it. */
static void move_leg(const route_goal *goal, const spline *before, size_t first, size_t last,
                     spline *seed) {
    const route_stop *stops = goal->stops + node_of(before, first)->leg;
    const ab_point moves[] = {minus(stops[0].at, node_of(before, first)->at),
                              minus(stops[1].at, node_of(before, last)->at)};
    double length = 0;
    double behind = 0;
    for (size_t i = first; i < last; i++)
        length += piece_of(before, i).chord;
    for (size_t i = first; i <= last; i++) {
        spline_node *node = node_of(seed, i);
        node->at = plus(node_of(before, i)->at, between(moves[0], moves[1], behind / length));
        node->direction = unit(along(node->direction, minus(moves[1], moves[0]), 1 / length));
        behind += i < last ? piece_of(before, i).chord : 0;
    }
    for (size_t end = 0; end < 2; end++) {
        spline_node *node = node_of(seed, end ? last : first);
        node->at = stops[end].at;
        node->direction =
            is_finite_point(stops[end].direction) ? stops[end].direction : node->direction;
    }
}

spline ab_seed_from_stroke(const route_goal *goal, const ab_stroke *stroke, const size_t *legs) {
    const ab_segment *segments = ab_stroke_segments(stroke);
    const size_t count = ab_stroke_segment_count(stroke);
    spline before = {.has_free_handles = false};
    spline seed = {.has_free_handles = false};
    for (size_t i = 0; i <= count; i++) {
        const spline_node node = i < count
                                     ? node_on(goal->scene, segments[i], 0, legs[i])
                                     : node_on(goal->scene, segments[i - 1], 1, goal->leg_count);
        LIST_PUSH(&before.nodes, node);
    }
    ab_copy_spline(&before, &seed);
    seed.nodes.has_failed = seed.nodes.has_failed || before.nodes.has_failed;
    for (size_t first = 0, last = 1; last <= count && !seed.nodes.has_failed; last++) {
        if (is_stop(&before, last)) {
            move_leg(goal, &before, first, last, &seed);
            first = last;
        }
    }
    ab_list_free(&before.nodes);
    return seed;
}

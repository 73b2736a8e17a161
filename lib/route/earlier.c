#include "lib/route/earlier.h"

/* A route of few segments is sampled at about this many points on each leg. */
enum {
    LEAST_NODES = 8
};

static void add_node(const route_scene *scene, ab_segment curve, double t, spline *nodes) {
    const ab_point at = into_scene(scene, ab_segment_point(curve, t));
    const ab_point direction =
        turned(ab_segment_tangent(curve, t), xy(scene->axis.x, -scene->axis.y));
    /* The shortest route turns a corner by an arc of next to no length. */
    const bool is_new =
        nodes->nodes.count == 0 || distance(at, node_of(nodes, piece_count(nodes))->at) > 1e-9;
    if (is_new && is_finite_point(direction))
        append_node(nodes, at, direction, 0);
}

static double length_of(const earlier_route *earlier) {
    double length = 0;
    for (size_t i = 0; i < earlier->count; i++)
        length += ab_segment_length(earlier->segments[i]);
    return length;
}

/* The leads are left out by whole segments. */
static earlier_route without_leads(earlier_route route) {
    const double lead = larger(route.leads[0], route.leads[1]);
    for (double left = route.leads[0]; route.count > 1 && lead > 0; route.count--) {
        left -= ab_segment_length(route.segments[0]);
        if (left < -1e-6 * lead)
            break;
        route.segments++;
    }
    for (double left = route.leads[1]; route.count > 1 && lead > 0; route.count--) {
        left -= ab_segment_length(route.segments[route.count - 1]);
        if (left < -1e-6 * lead)
            break;
    }
    return route;
}

static spline nodes_along(const route_goal *goal, earlier_route route) {
    const size_t wanted = LEAST_NODES * goal->leg_count;
    const double spacing = route.count < 2 * wanted ? length_of(&route) / (double)wanted : INFINITY;
    spline nodes = {.has_free_handles = false};
    for (size_t i = 0; i < route.count; i++) {
        const ab_segment curve = route.segments[i];
        const size_t parts =
            isinf(spacing) ? 1 : (size_t)larger(ceil(ab_segment_length(curve) / spacing), 1);
        for (size_t k = 0; k < parts; k++)
            add_node(goal->scene, curve, (double)k / (double)parts, &nodes);
    }
    add_node(goal->scene, route.segments[route.count - 1], 1, &nodes);
    return nodes;
}

/* A drawing's stroke may run either way. */
static void turn_towards_end(const route_goal *goal, const earlier_route *earlier, spline *nodes) {
    const size_t last = piece_count(nodes);
    const ab_point start = into_scene(goal->scene, earlier->stops[0].at);
    const ab_point end = into_scene(goal->scene, earlier->stops[goal->leg_count].at);
    const ab_point own[] = {node_of(nodes, 0)->at, node_of(nodes, last)->at};
    if (2 * (distance(own[0], end) + distance(own[1], start)) >=
        distance(own[0], start) + distance(own[1], end))
        return;
    for (size_t i = 0; 2 * i < last; i++) {
        const spline_node kept = *node_of(nodes, i);
        *node_of(nodes, i) = *node_of(nodes, last - i);
        *node_of(nodes, last - i) = kept;
    }
    for (size_t i = 0; i <= last; i++)
        node_of(nodes, i)->direction = times(node_of(nodes, i)->direction, -1);
}

/* Of equally near ones it is the first, since a route may pass a point twice. */
static size_t nearest_node(const spline *nodes, ab_point point, size_t first, size_t last) {
    size_t nearest = first;
    double least = INFINITY;
    for (size_t i = first; i <= last && least > 1e-9; i++) {
        const double own = distance(node_of(nodes, i)->at, point);
        nearest = own < least ? i : nearest;
        least = smaller(own, least);
    }
    return nearest;
}

static void assign_legs(const route_goal *goal, const earlier_route *earlier, spline *nodes) {
    const size_t last = piece_count(nodes);
    for (size_t leg = 0, node = 0; leg < goal->leg_count; leg++) {
        const size_t legs_after = goal->leg_count - leg - 1;
        const ab_point via = into_scene(goal->scene, earlier->stops[leg + 1].at);
        const size_t next =
            legs_after == 0 ? last : nearest_node(nodes, via, node + 1, last - legs_after);
        for (; node < next; node++)
            node_of(nodes, node)->leg = leg;
    }
    node_of(nodes, last)->leg = goal->leg_count;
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

spline ab_seed_from_route(const route_goal *goal, const earlier_route *earlier) {
    spline before = nodes_along(goal, without_leads(*earlier));
    spline seed = {.nodes.has_failed = before.nodes.has_failed};
    if (before.nodes.count > goal->leg_count && !before.nodes.has_failed) {
        turn_towards_end(goal, earlier, &before);
        assign_legs(goal, earlier, &before);
        ab_copy_spline(&before, &seed);
    }
    for (size_t first = 0, last = 1; last < seed.nodes.count && !seed.nodes.has_failed; last++) {
        if (is_stop(&before, last)) {
            move_leg(goal, &before, first, last, &seed);
            first = last;
        }
    }
    ab_list_free(&before.nodes);
    return seed;
}

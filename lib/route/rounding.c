#include "lib/route/rounding.h"

#include "lib/route/gaps.h"
#include "lib/route/mesh.h"

#include <stdlib.h>

enum {
    MAX_HALVINGS = 12
};

/* An arc whose radius is below this share of the room for rounding is a corner. */
#define CORNER_SHARE 0.2

/* A pose of the seed, and the line of the path that leads to it. */
typedef struct {
    spline_node node;
    ab_point line[2];
} waypoint;

static double rounding_room(const route_goal *goal, size_t leg) {
    return smaller(bend_radius(goal), goal->leg_lengths[leg] / 6);
}

static void add_waypoint(list *waypoints, ab_point at, ab_point direction, size_t leg,
                         ab_point line_start, ab_point line_end) {
    const waypoint added = {{at, direction, leg, 0, 0}, {line_start, line_end}};
    LIST_PUSH(waypoints, added);
}

/* The poses on a pivot, but for a stop's own. `pen` is where the last pivot was left. */
static void add_pivot(const route_goal *goal, pivot p, size_t leg, bool is_first, bool is_last,
                      ab_point pen, list *waypoints) {
    const ab_point reached = point_heading(p.circle, p.arriving);
    const double room = rounding_room(goal, leg);
    if (!is_first && !is_last && (fabs(p.circle.radius) < CORNER_SHARE * room || p.sweep < 0.1)) {
        const ab_point direction = direction_after(p.circle, p.arriving, p.sweep / 2);
        const turning_circle wider = {p.circle.centre,
                                      p.circle.radius + copysign(1e-4 * room, p.circle.radius)};
        add_waypoint(waypoints, point_heading(wider, direction), direction, leg, pen, reached);
        return;
    }
    const int steps = p.sweep < 0.02 ? 0 : (int)ceil(p.sweep / goal->tuning->piece_bending);
    for (int i = is_first; i <= steps - is_last; i++) {
        const ab_point direction = direction_after(p.circle, p.arriving, p.sweep * i / steps);
        const ab_point at = point_heading(p.circle, direction);
        add_waypoint(waypoints, at, direction, leg, i == 0 ? pen : at, at);
    }
}

static ab_point first_direction(const taut_path *path) {
    const pivot *pivots = path->pivots.items;
    return pivots[pivots[0].circle.radius == 0].arriving;
}

static ab_point last_direction(const taut_path *path) {
    const pivot last = LIST_AT(path->pivots, pivot, path->pivots.count - 1);
    return direction_after(last.circle, last.arriving, last.sweep);
}

static ab_point direction_at_stop(const route_goal *goal, const taut_path *const *paths,
                                  size_t stop) {
    if (is_finite_point(goal->stops[stop].direction))
        return goal->stops[stop].direction;
    const ab_point in = stop > 0 ? last_direction(paths[stop - 1]) : first_direction(paths[0]);
    const ab_point out = stop < goal->leg_count ? first_direction(paths[stop]) : in;
    return turned(in, heading(angle_between(in, out) / 2));
}

static void list_waypoints(const route_goal *goal, const taut_path *const *paths, list *waypoints) {
    ab_point pen = goal->stops[0].at;
    add_waypoint(waypoints, pen, direction_at_stop(goal, paths, 0), 0, pen, pen);
    for (size_t leg = 0; leg < goal->leg_count; leg++) {
        const size_t count = paths[leg]->pivots.count;
        ab_point line_start = pen;
        for (size_t i = 0; i < count; i++) {
            const pivot p = LIST_AT(paths[leg]->pivots, pivot, i);
            line_start = pen;
            add_pivot(goal, p, leg, i == 0, i + 1 == count, pen, waypoints);
            pen = point_heading(p.circle, direction_after(p.circle, p.arriving, p.sweep));
        }
        const bool ends_on_arc = LIST_AT(paths[leg]->pivots, pivot, count - 1).sweep >= 0.02;
        pen = goal->stops[leg + 1].at;
        add_waypoint(waypoints, pen, direction_at_stop(goal, paths, leg + 1), leg + 1,
                     ends_on_arc ? pen : line_start, pen);
    }
}

/* A node on the line, from which the piece to the corner at one of its ends is free. */
static void guard_corner(const route_goal *goal, spline_node corner, const ab_point line[2],
                         size_t end, spline *seed) {
    const size_t leg = node_of(seed, piece_count(seed))->leg;
    const ab_point way = unit(minus(line[1], line[0]));
    double reach = smaller(distance(line[0], line[1]) / 3, 2 * rounding_room(goal, leg));
    spline_node guard = {.direction = way, .leg = leg};
    if (!(reach > 1e-3 * rounding_room(goal, leg) &&
          fabs(angle_between(way, corner.direction)) > 1e-3))
        return;
    for (int i = 0; i < MAX_HALVINGS; i++) {
        guard.at = along(line[end], way, end ? -reach : reach);
        const spline_piece piece =
            end ? ab_ruled_piece(guard, corner) : ab_ruled_piece(corner, guard);
        if (!ab_cuts_deep(goal->scene, segment_of_piece(&piece)) &&
            ab_piece_is_passable(goal->scene, &piece, reach / 10))
            break;
        reach /= 2;
    }
    LIST_PUSH(&seed->nodes, guard);
}

/* Of two poses that are all but one, a stop stays. */
static void append_waypoint(const route_goal *goal, const waypoint *w, spline *seed) {
    const spline_node last = *node_of(seed, piece_count(seed));
    const bool is_corner =
        distance(w->line[1], w->node.at) > 0 || distance(w->line[0], last.at) > 0;
    const double near = (is_corner ? 1e-3 : 1e-6) * rounding_room(goal, last.leg);
    const bool is_repeat = distance(last.at, w->node.at) < near;
    if (is_repeat && w->node.leg == last.leg)
        return;
    seed->nodes.count -= is_repeat && !is_stop(seed, piece_count(seed));
    guard_corner(goal, last, w->line, 0, seed);
    guard_corner(goal, w->node, w->line, 1, seed);
    LIST_PUSH(&seed->nodes, w->node);
}

spline ab_round_paths(const route_goal *goal, const taut_path *const *paths) {
    list waypoints = {0};
    spline seed = {.has_free_handles = false};
    list_waypoints(goal, paths, &waypoints);
    seed.nodes.has_failed = waypoints.has_failed;
    for (size_t i = 0; i < waypoints.count && !seed.nodes.has_failed; i++) {
        const waypoint *w = &LIST_AT(waypoints, waypoint, i);
        if (i == 0)
            LIST_PUSH(&seed.nodes, w->node);
        else
            append_waypoint(goal, w, &seed);
    }
    ab_set_handles(&seed);
    ab_list_free(&waypoints);
    return seed;
}

/* So many half waves on each leg, which start at the slope pi. */
static void shape_bows(const route_goal *goal, const spline *seed, int mode, double *step) {
    double behind = 0;
    for (size_t i = 0, first = 0; i < piece_count(seed); i++) {
        behind += piece_of(seed, i).chord;
        step[2 * i + 2] = behind;
        if (!is_stop(seed, i + 1))
            continue;
        const double side = (size_t)mode * node_of(seed, i)->leg % 2 ? -1 : 1;
        for (size_t k = first; k <= i + 1; k++) {
            const double phase = mode * M_PI * step[2 * k] / behind;
            const bool is_given =
                is_stop(seed, k) && is_finite_point(goal->stops[node_of(seed, k)->leg].direction);
            step[2 * k] = is_stop(seed, k) ? 0 : side * behind * sin(phase) / mode;
            step[2 * k + 1] = is_given ? 0 : side * M_PI * cos(phase);
        }
        first = i + 1;
        behind = 0;
    }
}

/* Nothing lies between the two, and the second has no fold. */
static bool is_swept_freely(const route_scene *scene, const spline *from, const spline *to) {
    for (size_t i = 0; i < piece_count(to); i++) {
        const spline_piece piece = piece_of(to, i);
        if (!(ab_bending_of_piece(node_of(to, i), node_of(to, i + 1)) < 2) ||
            !ab_piece_is_passable(scene, &piece, piece.chord / 10) ||
            !ab_edge_is_passable(scene, node_of(from, i)->at, piece.start, piece.chord / 10))
            return false;
    }
    return true;
}

bool ab_bow_seed(const route_goal *goal, int mode, double side, spline *seed) {
    double *step = calloc(2 * seed->nodes.count, sizeof *step);
    double height = smaller(2 / M_PI * sqrt(goal->length / goal->shortest - 1), 0.2);
    spline bowed = {.has_free_handles = false};
    bool is_free = false;
    if (step)
        shape_bows(goal, seed, mode, step);
    for (int i = 0; step && i < MAX_HALVINGS / 2 && !is_free; i++) {
        ab_move_spline(seed, step, side * ldexp(height, -i), &bowed);
        is_free = !bowed.nodes.has_failed && is_swept_freely(goal->scene, seed, &bowed);
    }
    if (is_free)
        ab_copy_spline(&bowed, seed);
    seed->nodes.has_failed = seed->nodes.has_failed || !step || bowed.nodes.has_failed;
    ab_list_free(&bowed.nodes);
    free(step);
    return is_free;
}

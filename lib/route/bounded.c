/* Dubins' paths through the stops are the answer if they are clear. Among obstacles there are two
 * more candidates: a path of the tangent graph, and a spline under high tension. The spline becomes
 * lines and arcs by shortcuts, each of which is a Dubins path or a biarc between two of its poses.
 */
#include "lib/route/bounded.h"

#include "lib/route/dubins.h"
#include "lib/route/gaps.h"
#include "lib/route/search.h"
#include "lib/route/taut_seeds.h"

#include <stdlib.h>

enum {
    FIRST_HEADINGS = 96, /* that are tried at each via, or a quarter of that at many, and then */
    HEADINGS = 5,        /* about the best, in a window that shrinks */
    MANY_VIAS = 50,
    NARROWINGS = 40,
    SHORTCUT_REACH = 48 /* in poses */
};

/* Of the spline that stands in for the route. */
#define FINEST_TOLERANCE 1e-6

/* An exact construction wins against the result of a search that is shorter by this share. */
#define TIE 1e-9

/* The cheapest way to a pose. */
typedef struct {
    route_stop pose;
    size_t leg; /* that goes on from it */
    double cost;
    size_t parent;
    dubins_word word;
} pose_label;

static dubins_word shortest_word(const route_goal *goal, route_stop from, route_stop to) {
    dubins_word words[MAX_WORDS];
    return ab_dubins_words(from, to, goal->min_radius, words) > 0
               ? words[0]
               : (dubins_word){.length = INFINITY};
}

static found_route route_to(const route_goal *goal, const pose_label *labels, size_t index) {
    if (index == 0)
        return (found_route){.cost = 0};
    const pose_label *label = &labels[index];
    found_route found = route_to(goal, labels, label->parent);
    ab_append_pivots(label->word.pivots, label->word.count, goal->scene->grain,
                     labels[label->parent].leg, &found.chain);
    found.cost += label->word.length;
    return found;
}

static found_route checked(const route_goal *goal, found_route found) {
    found.cost = isfinite(ab_exact_cost(goal, &found.chain)) ? found.cost : INFINITY;
    return found;
}

/* Dynamic programming over the vias' headings. Via v has the labels from 1 + count (v - 1) on.
 * Returns the end's label, or 0 if time ran out, and leaves the best headings in `angles`. */
static size_t try_headings(const route_goal *goal, size_t count, double spacing, double *angles,
                           pose_label *labels) {
    const size_t end = 1 + count * (goal->leg_count - 1);
    const size_t middle = count / 2;
    labels[0] = (pose_label){.pose = goal->stops[0]};
    for (size_t i = 1; i <= end; i++) {
        if (ab_must_stop(goal->scene->clock))
            return 0;
        const size_t stop = 1 + (i - 1) / count;
        const size_t first = stop > 1 ? 1 + count * (stop - 2) : 0;
        labels[i] = (pose_label){goal->stops[stop], stop, .cost = INFINITY};
        if (i < end)
            labels[i].pose.direction =
                heading(angles[stop] + spacing * ((double)((i - 1) % count) - (double)middle));
        for (size_t k = first; k < first + (stop > 1 ? count : 1); k++) {
            const dubins_word word = shortest_word(goal, labels[k].pose, labels[i].pose);
            if (labels[k].cost + word.length < labels[i].cost)
                labels[i] =
                    (pose_label){labels[i].pose, stop, labels[k].cost + word.length, k, word};
        }
    }
    for (size_t i = labels[end].parent; i > 0; i = labels[i].parent)
        angles[labels[i].leg] = angle_of(labels[i].pose.direction);
    return end;
}

/* The labels before and after `via` are those of its neighbours. */
static void try_direction(const route_goal *goal, ab_point direction, pose_label *via) {
    const route_stop pose = {via->pose.at, direction};
    const dubins_word words[] = {shortest_word(goal, via[-1].pose, pose),
                                 shortest_word(goal, pose, via[1].pose)};
    if (words[0].length + words[1].length <
        (via[0].word.length + via[1].word.length) * (1 + TIE / 4)) {
        via[0].pose = pose;
        via[0].word = words[0];
        via[1].word = words[1];
    }
}

/* The length jumps at a direction in which a neighbour's path has no arc at the via, so the best
 * may be that direction alone. */
static void try_jumps(const route_goal *goal, pose_label *via) {
    const route_stop free_via = {via->pose.at, NO_POINT};
    for (int side = -1; side <= 1; side += 2) {
        const route_stop from = {via[side].pose.at, times(via[side].pose.direction, -side)};
        dubins_word words[MAX_WORDS];
        for (size_t i = ab_dubins_words(from, free_via, goal->min_radius, words); i-- > 0;)
            try_direction(goal, times(words[i].pivots[words[i].count - 1].arriving, -side), via);
    }
}

/* Leaves the labels of the best way at the front, in order. */
static void gather_way(pose_label *labels, size_t end) {
    if (labels[end].parent > 0)
        gather_way(labels, labels[end].parent);
    const size_t stop = labels[end].leg;
    labels[stop] = labels[end];
    labels[stop].parent = stop - 1;
}

/* Returns as try_headings does. */
static size_t narrow_headings(const route_goal *goal, double *angles, pose_label *labels) {
    route_clock *clock = goal->scene->clock;
    const size_t count = goal->leg_count > MANY_VIAS ? FIRST_HEADINGS / 4 : FIRST_HEADINGS;
    const double spacing = 2 * M_PI / (double)count;
    size_t end = try_headings(goal, count, spacing, angles, labels);
    clock->has_candidate = true;
    for (int i = 1; i <= NARROWINGS && goal->leg_count > 1 && !ab_search_must_stop(clock); i++)
        end = try_headings(goal, HEADINGS, ldexp(spacing, -i), angles, labels);
    clock->has_candidate = false;
    return end;
}

static bool find_in_free_space(const route_goal *goal, found_route *found) {
    double *angles = calloc(goal->leg_count, sizeof *angles);
    pose_label *labels = calloc(2 + FIRST_HEADINGS * (goal->leg_count - 1), sizeof *labels);
    const bool is_whole = angles && labels;
    const size_t end = is_whole ? narrow_headings(goal, angles, labels) : 0;
    if (end > 0) {
        gather_way(labels, end);
        for (size_t via = 1; via < goal->leg_count; via++)
            try_jumps(goal, &labels[via]);
        ab_keep_cheaper(found, checked(goal, route_to(goal, labels, goal->leg_count)));
    }
    free(angles);
    free(labels);
    return is_whole;
}

static bool is_allowed(const route_goal *goal, const pose_label *from, route_stop to,
                       const dubins_word *word) {
    const route_stop stops[] = {from->pose, to};
    route_goal own = *goal;
    segment_chain chain = {{0}, {0}};
    own.stops = stops;
    own.leg_count = 1;
    ab_append_pivots(word->pivots, word->count, goal->scene->grain, 0, &chain);
    const bool is_feasible = isfinite(ab_exact_cost(&own, &chain));
    chain_free(&chain);
    return is_feasible;
}

/* A toll on each shortcut keeps them few. */
static void find_shortcut(const route_goal *goal, double toll, pose_label *labels, size_t index) {
    pose_label *to = &labels[index];
    for (size_t back = index < SHORTCUT_REACH ? index : SHORTCUT_REACH; back > 0; back--) {
        const pose_label *from = to - back;
        if (from->leg != to[-1].leg)
            continue;
        const dubins_word words[] = {shortest_word(goal, from->pose, to->pose),
                                     ab_biarc(from->pose, to->pose)};
        for (const dubins_word *word = words; word < words + COUNT(words); word++) {
            const double cost = from->cost + word->length + toll;
            if (cost < to->cost && is_allowed(goal, from, to->pose, word))
                *to = (pose_label){to->pose, to->leg, cost, index - back, *word};
        }
    }
}

static void add_pose(ab_segment curve, double t, size_t leg, list *labels) {
    const pose_label added = {
        {ab_segment_point(curve, t), ab_segment_tangent(curve, t)}, leg, .cost = INFINITY};
    LIST_PUSH(labels, added);
}

/* Its joints, and its contacts, past which a shortcut would cut into the obstacle. */
static list poses_along(const route_goal *goal, const segment_chain *chain) {
    const pose_label ends[] = {{.pose = goal->stops[0]},
                               {goal->stops[goal->leg_count], goal->leg_count, .cost = INFINITY}};
    list labels = {0};
    LIST_PUSH(&labels, ends[0]);
    for (size_t i = 0; i < chain->segments.count; i++) {
        const ab_segment curve = LIST_AT(chain->segments, ab_segment, i);
        const double t =
            ab_closest_approach(goal->scene, curve, goal->tolerance * goal->shortest).t;
        if (i > 0)
            add_pose(curve, 0, LIST_AT(chain->legs, size_t, i), &labels);
        if (t > 0 && t < 1)
            add_pose(curve, t, LIST_AT(chain->legs, size_t, i), &labels);
    }
    LIST_PUSH(&labels, ends[1]);
    return labels;
}

static bool cut_short(const route_goal *goal, const segment_chain *smooth, found_route *found) {
    list poses = poses_along(goal, smooth);
    pose_label *labels = poses.items;
    const bool is_whole = !poses.has_failed;
    for (size_t i = 1; i < poses.count && is_whole && !ab_must_stop(goal->scene->clock); i++)
        find_shortcut(goal, goal->tolerance * goal->shortest / 100, labels, i);
    if (is_whole && isfinite(labels[poses.count - 1].cost))
        ab_keep_cheaper(found, checked(goal, route_to(goal, labels, poses.count - 1)));
    ab_list_free(&poses);
    return is_whole;
}

static bool find_on_tangents(const route_goal *tense, tangent_graph *graph, found_route *found) {
    path_choices choices;
    const bool is_whole = ab_find_path_choices(tense, graph, &choices);
    found_route exact = is_whole ? ab_best_exact_path(&choices) : NO_ROUTE;
    ab_path_choices_free(&choices);
    exact.cost = isfinite(exact.cost) ? chain_length(&exact.chain) * (1 - TIE) : INFINITY;
    ab_keep_cheaper(found, exact);
    return is_whole;
}

/* Under this tension the energy is a small part of the tolerance. The spline turns a little wider
 * than it must, since a shortcut between two poses on one circle is lost in rounding. */
static bool find_among_obstacles(const route_goal *goal, tangent_graph *graph, found_route *found) {
    const double radius = goal->min_radius;
    route_goal tense = *goal;
    tense.tolerance = larger(goal->tolerance, FINEST_TOLERANCE) / 2;
    tense.tension = smaller(1 / (tense.tolerance * radius * larger(radius, goal->shortest / 20)),
                            GREATEST_TENSION);
    tense.may_step = true;
    found_route smooth = NO_ROUTE;
    bool is_whole = find_on_tangents(&tense, graph, found);
    tense.min_radius *= 1 + tense.tolerance / 2;
    is_whole = is_whole && ab_search_route(&tense, graph, &smooth);
    if (is_whole && isfinite(smooth.cost))
        is_whole = cut_short(goal, &smooth.chain, found);
    const double least =
        chain_length(&smooth.chain) * (1 - tense.tolerance / 2) - smooth.error / tense.tension;
    found->error = isfinite(smooth.cost) ? larger(found->cost - least, 0) : 0;
    chain_free(&smooth.chain);
    return is_whole;
}

bool ab_search_bounded_route(const route_goal *goal, tangent_graph *graph, found_route *found) {
    return find_in_free_space(goal, found) &&
           (isfinite(found->cost) || ab_must_stop(goal->scene->clock) ||
            find_among_obstacles(goal, graph, found));
}

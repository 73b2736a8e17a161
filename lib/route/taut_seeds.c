#include "lib/route/taut_seeds.h"

#include "lib/route/dubins.h"
#include "lib/route/gaps.h"
#include "lib/route/mesh.h"
#include "lib/route/rounding.h"
#include "lib/route/taut.h"

#include <stdlib.h>

enum {
    MAX_HALVINGS = 16,
    BUCKLING_MODES = 4
};

static bool is_clear_word(const route_scene *scene, const pivot *pivots, size_t count) {
    segment_chain chain = {{0}, {0}};
    bool is_clear = true;
    ab_append_pivots(pivots, count, scene->grain, 0, &chain);
    for (size_t i = 0; i < chain.segments.count && is_clear; i++)
        is_clear = ab_is_clear(scene, LIST_AT(chain.segments, ab_segment, i));
    chain_free(&chain);
    return is_clear;
}

/* A stop that faces an obstacle must turn tightly. This leaves room for a quarter turn. */
static double turning_radius(const route_goal *goal, route_stop stop, double side, double radius) {
    double fitting = radius;
    for (int i = 0; i < MAX_HALVINGS && fitting > goal->min_radius; i++) {
        const pivot turn = {circle_beside(stop, side * fitting), stop.direction, M_PI / 2};
        if (is_clear_word(goal->scene, &turn, 1))
            return fitting;
        fitting /= 2;
    }
    return goal->min_radius > 0 ? goal->min_radius : radius;
}

static taut_end end_of_leg(const route_goal *goal, size_t leg, size_t end, double radius) {
    taut_end found = {goal->stops[leg + end], {0, 0}};
    const double way = end ? -1 : 1;
    const route_stop outward = {found.stop.at, times(found.stop.direction, way)};
    for (size_t side = 0; side < 2 && is_finite_point(outward.direction); side++)
        found.radii[side] = turning_radius(goal, outward, side ? -way : way, radius);
    return found;
}

static void add_words(const route_goal *goal, size_t leg, list *paths) {
    dubins_word words[MAX_WORDS];
    const size_t count =
        ab_dubins_words(goal->stops[leg], goal->stops[leg + 1], goal->min_radius, words);
    for (size_t i = 0; i < count; i++) {
        taut_path path = {.length = words[i].length};
        if (!is_clear_word(goal->scene, words[i].pivots, words[i].count))
            continue;
        for (size_t k = 0; k < words[i].count; k++) {
            LIST_PUSH(&path.pivots, words[i].pivots[k]);
            path.turning += words[i].pivots[k].sweep;
        }
        paths->has_failed = paths->has_failed || path.pivots.has_failed;
        if (!LIST_PUSH(paths, path))
            ab_list_free(&path.pivots);
    }
}

/* About the least that a route of its class can cost: its turning, spread evenly. */
static double estimate_of(const route_goal *goal, double length, double turning) {
    const double spread =
        goal->length > 0 ? goal->length : larger(length, turning / sqrt(2 * goal->tension));
    return turning * turning / (2 * spread) + goal->tension * spread;
}

static void sort_paths(const route_goal *goal, list *paths) {
    taut_path *all = paths->items;
    for (size_t i = 1; i < paths->count; i++) {
        const taut_path moved = all[i];
        const double estimate = estimate_of(goal, moved.length, moved.turning) * (1 + 1e-9);
        size_t k = i;
        for (; k > 0 && estimate_of(goal, all[k - 1].length, all[k - 1].turning) > estimate; k--)
            all[k] = all[k - 1];
        all[k] = moved;
    }
}

/* A cable has only so much length to turn in. Where no path fits, the ends turn ever more tightly.
 */
static void find_leg_paths(const route_goal *goal, tangent_graph *graph, size_t leg, list *paths) {
    const double own = goal->leg_lengths[leg];
    const double slack = goal->length > 0 ? goal->length - goal->shortest : INFINITY;
    const double radius =
        larger(smaller(smaller(bend_radius(goal) / 2, own / 6), larger(slack, own / 100)),
               goal->min_radius);
    const double longest = own + smaller(slack, own) + (goal->length > 0 ? 2 : 14) * radius;
    taut_end ends[] = {end_of_leg(goal, leg, 0, radius), end_of_leg(goal, leg, 1, radius)};
    if (goal->min_radius > 0)
        add_words(goal, leg, paths);
    if (goal->min_radius == 0 || goal->scene->tree.count > 0)
        ab_find_taut_paths(graph, ends, longest, goal->tuning->taut_seeds, paths);
    for (int i = 0; i < MAX_HALVINGS / 2 && paths->count == 0; i++) {
        for (size_t k = 0; k < 4; k++)
            ends[k / 2].radii[k % 2] /= 4;
        ab_find_taut_paths(graph, ends, longest, goal->tuning->taut_seeds, paths);
    }
    sort_paths(goal, paths);
}

bool ab_find_path_choices(const route_goal *goal, tangent_graph *graph, path_choices *choices) {
    *choices = (path_choices){goal, calloc(goal->leg_count, sizeof *choices->legs)};
    bool is_whole = choices->legs != NULL;
    for (size_t leg = 0; leg < goal->leg_count && is_whole; leg++) {
        find_leg_paths(goal, graph, leg, &choices->legs[leg]);
        is_whole = !graph->has_failed && !choices->legs[leg].has_failed;
    }
    return is_whole;
}

void ab_path_choices_free(path_choices *choices) {
    for (size_t leg = 0; choices->legs && leg < choices->goal->leg_count; leg++)
        ab_paths_free(&choices->legs[leg]);
    free(choices->legs);
}

/* One leg takes another of its paths. */
typedef struct {
    size_t leg, path;
    double estimate;
} variation;

static const taut_path *path_in(const path_choices *choices, variation v, size_t leg) {
    return &LIST_AT(choices->legs[leg], taut_path, leg == v.leg ? v.path : 0);
}

static int by_estimate(const void *first, const void *second) {
    const variation *a = first;
    const variation *b = second;
    if (fabs(a->estimate - b->estimate) > 1e-9 * a->estimate)
        return a->estimate > b->estimate ? 1 : -1;
    return a->leg != b->leg ? (a->leg > b->leg) - (a->leg < b->leg)
                            : (a->path > b->path) - (a->path < b->path);
}

/* The most promising, in order. Each is a whole descent, so a route of many legs has fewer. */
static list list_variations(const path_choices *choices) {
    const route_goal *goal = choices->goal;
    list all = {0};
    taut_path sum = {.length = 0};
    for (size_t leg = 0; leg < goal->leg_count; leg++) {
        if (choices->legs[leg].count == 0)
            return all;
        sum.length += LIST_AT(choices->legs[leg], taut_path, 0).length;
        sum.turning += LIST_AT(choices->legs[leg], taut_path, 0).turning;
    }
    for (size_t leg = 0; leg < goal->leg_count; leg++) {
        const taut_path *paths = choices->legs[leg].items;
        for (size_t k = leg > 0; k < choices->legs[leg].count; k++) {
            const variation added = {
                leg, k,
                estimate_of(goal, sum.length + paths[k].length - paths[0].length,
                            sum.turning + paths[k].turning - paths[0].turning)};
            LIST_PUSH(&all, added);
        }
    }
    if (all.count > 1)
        qsort(all.items, all.count, sizeof(variation), by_estimate);
    all.count = (size_t)smaller((double)all.count, ceil((double)goal->tuning->taut_seeds /
                                                        larger((double)goal->leg_count / 50, 1)));
    return all;
}

found_route ab_best_exact_path(const path_choices *choices) {
    const route_goal *goal = choices->goal;
    list variations = list_variations(choices);
    found_route best = NO_ROUTE;
    for (size_t i = 0; i < variations.count && !isfinite(best.cost); i++) {
        const variation v = LIST_AT(variations, variation, i);
        found_route offered = NO_ROUTE;
        for (size_t leg = 0; leg < goal->leg_count; leg++) {
            const taut_path *path = path_in(choices, v, leg);
            ab_append_pivots(path->pivots.items, path->pivots.count, goal->scene->grain, leg,
                             &offered.chain);
        }
        offered.cost = ab_exact_cost(goal, &offered.chain);
        offered.error = fabs(offered.cost - v.estimate);
        ab_keep_cheaper(&best, offered);
    }
    ab_list_free(&variations);
    return best;
}

/* A cable may buckle to either side, in one wave or several. */
static bool supply_bows(const route_goal *goal, const spline *taut, seed_taker *take,
                        void *context) {
    for (int i = 0; i < 2 * BUCKLING_MODES; i++) {
        spline seed = {.has_free_handles = false};
        list none = {0};
        ab_copy_spline(taut, &seed);
        if (!seed.nodes.has_failed)
            ab_adapt_mesh(goal, &seed, &none, false);
        if (!seed.nodes.has_failed && !ab_bow_seed(goal, 1 + i / 2, i % 2 ? -1 : 1, &seed))
            ab_list_free(&seed.nodes);
        else if (!take(seed, context))
            return false;
    }
    return true;
}

bool ab_supply_taut_seeds(const path_choices *choices, const double *bound, seed_taker *take,
                          void *context) {
    const route_goal *goal = choices->goal;
    list variations = list_variations(choices);
    const taut_path **paths = calloc(goal->leg_count, sizeof(const taut_path *));
    const bool is_whole = paths && !variations.has_failed;
    bool goes_on = is_whole;
    for (size_t i = 0; i < variations.count && goes_on; i++) {
        const variation v = LIST_AT(variations, variation, i);
        if (v.estimate > seed_bound(goal, *bound))
            break;
        for (size_t leg = 0; leg < goal->leg_count; leg++)
            paths[leg] = path_in(choices, v, leg);
        spline seed = ab_round_paths(goal, paths);
        if (i == 0 && goal->length > 0 && !seed.nodes.has_failed)
            goes_on = supply_bows(goal, &seed, take, context);
        goes_on = take(seed, context) && goes_on;
    }
    ab_list_free(&variations);
    free(paths);
    return is_whole;
}

#include "lib/route/search.h"

#include "lib/route/exact.h"
#include "lib/route/lattice_seeds.h"
#include "lib/route/mesh.h"
#include "lib/route/refine.h"
#include "lib/route/taut_seeds.h"

#include <stdlib.h>

/* A rough minimum that cannot be refined is on the edge of the possible. After so many, it is
 * likely that all are. */
enum {
    MAX_FAILED_REFINEMENTS = 3
};

enum {
    MANY_LEGS = 16
};

/* Of its length. Minima that are nearer to each other are one. */
#define SAME_MINIMUM 0.01

typedef struct {
    route_solver solver;
    curve_outline outline;
} rough_minimum;

typedef struct {
    const route_goal *goal;
    list minima;   /* in the order of their merits */
    list outlines; /* of the seeds that were tried, and of what they became */
    route_sizes best;
    double bound; /* its cost, unless the best may not fit into the given number of pieces */
    bool has_failed;
} route_search;

static route_sizes sizes_of(const route_solver *solver) {
    const route_model *m = &solver->model;
    route_sizes sizes = {solver->merit, m->measures.length, m->measures.energy, 0};
    for (size_t i = 0; i < piece_count(&m->curve); i++) {
        const spline_piece piece = piece_of(&m->curve, i);
        sizes.curvature = larger(sizes.curvature, fabs(point_of_piece(&piece, 0.5).curvature));
    }
    return sizes;
}

/* One that ties is taken for a mirror image, so that rounding does not choose between twins. */
static bool is_repeat(const route_goal *goal, const rough_minimum *found,
                      const rough_minimum *known) {
    const double excess = found->solver.merit / known->solver.merit - 1;
    return fabs(excess) < smaller(goal->tolerance, goal->tuning->rough_accuracy) ||
           (excess > -goal->tuning->rough_error &&
            ab_are_alike(goal->scene, &found->outline, &known->outline, SAME_MINIMUM));
}

static bool keep_minimum(route_search *s, const rough_minimum *found) {
    size_t place = 0;
    for (size_t i = 0; i < s->minima.count; i++) {
        const rough_minimum *known = &LIST_AT(s->minima, rough_minimum, i);
        if (is_repeat(s->goal, found, known))
            return false;
        place += known->solver.merit < found->solver.merit;
    }
    if (!LIST_PUSH(&s->minima, *found))
        return false;
    for (size_t i = s->minima.count - 1; i > place; i--)
        LIST_AT(s->minima, rough_minimum, i) = LIST_AT(s->minima, rough_minimum, i - 1);
    LIST_AT(s->minima, rough_minimum, place) = *found;
    return true;
}

/* The constraints come before the mesh changes, while the seed's sides of the obstacles are sure. A
 * seed that fails, or slips through a stroke, does not rule out others like it. */
static ab_status relax(route_search *s, route_solver *solver) {
    const route_tuning *tuning = s->goal->tuning;
    route_model *m = &solver->model;
    if (m->curve.nodes.has_failed)
        return AB_NO_MEMORY;

    const curve_outline outline = ab_outline_of(&m->curve);
    ab_renew_constraints(s->goal, &m->curve, solver->reach, false, &m->constraints);
    ab_adapt_mesh(s->goal, &m->curve, &m->constraints, true);
    ab_status status = ab_solver_run(solver, MOVING_MESH, tuning->rough_accuracy,
                                     s->bound * (1 + tuning->rough_error));
    if (status == AB_OK && ab_cuts_an_obstacle(s->goal->scene, &m->curve))
        status = AB_INFEASIBLE;
    if (status != AB_INFEASIBLE)
        LIST_PUSH(&s->outlines, outline);
    return status;
}

/* One that just fails a constraint may meet it on a finer mesh. */
static bool take_seed(spline seed, void *context) {
    route_search *s = context;
    route_clock *clock = s->goal->scene->clock;
    if (ab_search_must_stop(clock)) {
        ab_list_free(&seed.nodes);
        return true;
    }
    rough_minimum found = {.solver = ab_solver_new(s->goal, seed)};
    route_model *m = &found.solver.model;
    const ab_status status = relax(s, &found.solver);
    const bool is_near =
        status != AB_NO_MEMORY &&
        found.solver.merit < (2 + m->strictness / 50) * cost_of_measures(s->goal, m->measures);
    if (is_near)
        found.outline = ab_outline_of(&m->curve);
    if (is_near && status != AB_INFEASIBLE)
        LIST_PUSH(&s->outlines, found.outline);
    if (status == AB_OK && found.solver.merit < s->best.cost)
        s->best = sizes_of(&found.solver);
    clock->has_candidate = clock->has_candidate || status == AB_OK;
    if (status != AB_NO_MEMORY && !isfinite(s->best.cost))
        ab_note_miss_of(&found.solver);
    s->bound = s->goal->pieces > 0 ? INFINITY : s->best.cost;
    if (!is_near || !keep_minimum(s, &found))
        ab_model_free(m);
    s->has_failed =
        s->has_failed || status == AB_NO_MEMORY || s->minima.has_failed || s->outlines.has_failed;
    return !s->has_failed;
}

/* Refines those whose merit is below the bound. A later one must win by more than the noise. */
static void refine_minima(route_search *s, double bound, found_route *found) {
    const route_goal *goal = s->goal;
    int failures = 0;
    for (size_t i = 0; i < s->minima.count && !s->has_failed && failures < MAX_FAILED_REFINEMENTS;
         i++) {
        route_solver *solver = &LIST_AT(s->minima, rough_minimum, i).solver;
        found_route own = NO_ROUTE;
        if (solver->merit >= smaller(bound, found->cost * (1 + goal->tuning->rough_error)) ||
            ab_must_stop(goal->scene->clock))
            return;
        s->has_failed = !ab_refine_route(solver, found->cost, &own);
        if (!isfinite(own.cost) && goal->pieces == 0 && !s->has_failed)
            ab_note_miss_of(solver);
        failures += !isfinite(own.cost) && goal->pieces == 0;
        if (own.cost < found->cost * (1 - goal->tolerance / 4))
            ab_keep_cheaper(found, own);
        else
            chain_free(&own.chain);
    }
}

/* Its sizes are a guess until there is a route. */
static route_search open_search(const route_goal *goal) {
    goal->scene->clock->has_candidate = false;
    const double radius = bend_radius(goal);
    const double length = goal->length > 0 ? goal->length : goal->shortest + 4 * radius;
    return (route_search){goal,
                          .best = {INFINITY, length, length / (2 * radius * radius),
                                   1 / (goal->min_radius > 0 ? goal->min_radius : radius)},
                          .bound = INFINITY};
}

static bool close_search(route_search *s) {
    for (size_t i = 0; i < s->minima.count; i++)
        ab_model_free(&LIST_AT(s->minima, rough_minimum, i).solver.model);
    ab_list_free(&s->minima);
    ab_list_free(&s->outlines);
    return !s->has_failed;
}

/* The lattice is scaled to the best route so far. It is searched again if it finds a much better
 * one, and more finely while there is no route. */
static void search_lattices(route_search *s) {
    const route_tuning *tuning = s->goal->tuning;
    lattice_request request = {.known = &s->outlines, .take = take_seed, .context = s};
    for (int i = 0; i < tuning->lattice_searches && !s->has_failed &&
                    !ab_search_must_stop(s->goal->scene->clock);
         i++) {
        request.best = s->best;
        s->has_failed = !ab_supply_lattice_seeds(s->goal, &request) || s->has_failed;
        if (seed_bound(s->goal, s->best.cost) < request.best.cost)
            continue;
        if (isfinite(request.best.cost))
            return;
        request.halvings++;
    }
}

/* The minima of one leg in free space, under a tension, differ only in how the ends turn, and the
 * taut seeds have every way. Many legs would spread the beam too thin to improve on a route. */
static bool needs_lattice(const route_search *s) {
    const route_goal *goal = s->goal;
    const bool is_plain = goal->leg_count == 1 && goal->length == 0 && !has_obstacles(goal->scene);
    return !isfinite(s->best.cost) || (!is_plain && goal->leg_count <= MANY_LEGS);
}

/* Returns the cheapest of their paths that is a route as it stands. */
static found_route try_taut_seeds(route_search *s, tangent_graph *graph) {
    path_choices choices;
    const bool is_whole = ab_find_path_choices(s->goal, graph, &choices) &&
                          ab_supply_taut_seeds(&choices, &s->bound, take_seed, s);
    const found_route exact =
        is_whole && s->goal->pieces == 0 ? ab_best_exact_path(&choices) : NO_ROUTE;
    ab_path_choices_free(&choices);
    s->has_failed = s->has_failed || !is_whole;
    s->best.cost = smaller(s->best.cost, exact.cost);
    s->bound = smaller(s->bound, exact.cost);
    return exact;
}

/* Under a low sharpness the route may have to swing wide or loop, as under a least radius. */
static void try_wide_seeds(route_search *s, tangent_graph *graph) {
    static const double widths[] = {1.5, 3};
    for (size_t i = 0; i < COUNT(widths) && !s->has_failed; i++) {
        route_goal wide = *s->goal;
        wide.min_radius = widths[i] / sqrt(wide.sharpness);
        if (isfinite(s->best.cost) && (i > 0 || wide.min_radius < bend_radius(s->goal)))
            return;
        path_choices choices;
        const bool is_whole = ab_find_path_choices(&wide, graph, &choices) &&
                              ab_supply_taut_seeds(&choices, &s->bound, take_seed, s);
        ab_path_choices_free(&choices);
        s->has_failed = s->has_failed || !is_whole;
    }
}

/* Arcs at the least radius can be better than any cubics. Other arcs are a last resort. */
bool ab_search_route(const route_goal *goal, tangent_graph *graph, found_route *found) {
    route_search s = open_search(goal);
    found_route arcs = try_taut_seeds(&s, graph);
    const bool are_good = goal->min_radius > 0 && arcs.error < goal->tolerance * arcs.cost;
    if (goal->sharpness > 0)
        try_wide_seeds(&s, graph);
    if (needs_lattice(&s))
        search_lattices(&s);
    refine_minima(&s, arcs.cost * (1 + (are_good ? -goal->tolerance : goal->tuning->rough_error)),
                  found);
    if (found->cost < arcs.cost * (1 + goal->tolerance))
        arcs.error = smaller(arcs.error, found->error);
    if (arcs.cost < found->cost * (1 - (goal->min_radius > 0 ? 0 : goal->tolerance)))
        ab_keep_cheaper(found, arcs);
    else
        chain_free(&arcs.chain);
    return close_search(&s);
}

bool ab_follow_seed(const route_goal *goal, spline seed, found_route *found) {
    route_search s = open_search(goal);
    s.has_failed = seed.nodes.has_failed;
    if (seed.nodes.count > 0) {
        /* Or the pieces would multiply from one route to the next. */
        ab_coarsen_mesh(goal, &seed);
        take_seed(seed, &s);
    }
    refine_minima(&s, INFINITY, found);
    found->follows_start = isfinite(found->cost);
    return close_search(&s);
}

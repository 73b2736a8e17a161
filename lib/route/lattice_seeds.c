#include "lib/route/lattice_seeds.h"

#include "lib/route/lattice.h"

#include <stdlib.h>

enum {
    MAX_STEPS = 400, /* of a route on the lattice */
    STEPS_PER_LEG = 4,
    MAX_LEGS = MAX_STEPS / STEPS_PER_LEG,
    SHARED_STEPS = 4 /* ways that differ only in so many last steps count as one */
};

/* In steps from the origin. A tiny part of a long route would overflow the keys of its cells. */
#define FARTHEST_START 5e4

/* Of the least turn of an arc, in radians. */
#define FINEST_TURN 0.05
#define COARSEST_TURN 0.2

/* A way of the lattice to a state, a join, and the rest of the best way from one of its states. */
typedef struct {
    float cost;
    lattice_state joined;
    size_t rest;
} lattice_way;

typedef struct {
    lattice grid;
    list best; /* the states of the cheapest way */
    list ways;
    bool is_backward; /* the lattice's goal is the reverse of the real one */
    bool *is_used;    /* for each state, by a way that has been looked at */
} way_finder;

/* `wide` is the radius that suits the cost, and `radius` that of the best route's sharper bends. */
static lattice_plan plan_lattice(const route_goal *goal, route_sizes best, int halvings) {
    const route_tuning *tuning = goal->tuning;
    const bool is_cable = goal->length > 0;
    const double length = is_cable ? goal->length : best.length;
    const double curvature = sqrt(2 * best.energy / length);
    const double wide = is_cable ? larger(1 / curvature, goal->min_radius) : bend_radius(goal);
    const double radius =
        larger(smaller(1 / larger(curvature, best.curvature / 2), wide), goal->min_radius);
    const double steps = tuning->steps_per_radius * length / radius;
    const double legs = (double)goal->leg_count;
    lattice_plan plan = {.longest_step = tuning->longest_step * wide,
                         .bound = seed_bound(goal, best.cost),
                         .most_states = tuning->lattice_states << halvings};
    plan.longest =
        is_cable ? length : smaller(plan.bound / goal->tension, 2 * length + 8 * wide * (legs + 1));
    plan.step = larger(ldexp(length / larger(steps, STEPS_PER_LEG * legs), -halvings),
                       plan.longest / MAX_STEPS);
    plan.turn = clamp(0.7 * plan.step / radius, FINEST_TURN, COARSEST_TURN);
    return plan;
}

static const lattice_state *state_of(const way_finder *f, uint32_t index) {
    return &LIST_AT(f->grid.states, lattice_state, index);
}

/* Appends the states from the start to this one. */
static void trace_back(const way_finder *f, const lattice_state *last, list *states) {
    if (last->parent != NO_STATE)
        trace_back(f, state_of(f, last->parent), states);
    LIST_PUSH(states, *last);
}

static int by_cost(const void *first, const void *second) {
    const lattice_way *a = first;
    const lattice_way *b = second;
    const float gap =
        a->cost != b->cost ? a->cost - b->cost : (float)a->joined.parent - (float)b->joined.parent;
    return (gap > 0) - (gap < 0);
}

static void try_rejoining(way_finder *f, uint32_t from, size_t target) {
    const lattice_state *best = f->best.items;
    lattice_state joined = best[target];
    const float rest = best[f->best.count - 1].cost - joined.cost;
    const bool is_cable = f->grid.goal->length > 0;
    if (best[target - 1].leg != state_of(f, from)->leg ||
        state_of(f, from)->cost + rest > f->grid.plan.bound ||
        !ab_join_state(&f->grid, from, &joined) ||
        (is_cable && fabsf(joined.length - best[target].length) > f->grid.plan.step / 2))
        return;
    const lattice_way way = {joined.cost + rest, joined, target + 1};
    if (way.cost < f->grid.plan.bound)
        LIST_PUSH(&f->ways, way);
}

/* From each state whose next step would come near the best way. */
static bool find_rejoining_ways(way_finder *f) {
    const double step = f->grid.plan.step;
    const lattice_state *best = f->best.items;
    cell_table near = {0};
    if (!ab_cells_reserve(&near, LATTICE_LEVELS * f->best.count))
        return false;
    for (uint32_t i = 1; i + 1 < f->best.count; i++) {
        for (unsigned level = 0; level < LATTICE_LEVELS; level++) {
            const uint64_t key = key_of_place(times(best[i].at, 1 / step), level, best[i].leg);
            fill_cell(&near, find_cell(&near, key), (cell_entry){key, 0, i});
        }
    }
    for (uint32_t i = 0; i < f->grid.states.count; i++) {
        const lattice_state *s = state_of(f, i);
        const ab_point ahead = along(times(s->at, 1 / step), s->direction, 1U << s->level);
        const cell_entry *entry = find_cell(&near, key_of_place(ahead, s->level, s->leg));
        if (entry->key != 0)
            try_rejoining(f, i, entry->state + 1);
    }
    ab_cells_free(&near);
    return true;
}

static bool list_ways(way_finder *f) {
    const lattice_state *arrivals = f->grid.arrivals.items;
    size_t cheapest = 0;
    for (size_t i = 0; i < f->grid.arrivals.count; i++) {
        const lattice_way way = {arrivals[i].cost, arrivals[i], SIZE_MAX};
        cheapest = arrivals[i].cost < arrivals[cheapest].cost ? i : cheapest;
        if (way.cost <= f->grid.plan.bound)
            LIST_PUSH(&f->ways, way);
    }
    if (f->ways.count == 0)
        return !f->ways.has_failed;
    trace_back(f, &arrivals[cheapest], &f->best);
    f->is_used = calloc(f->grid.states.count, sizeof *f->is_used);
    if (!f->is_used || f->best.has_failed || !find_rejoining_ways(f))
        return false;
    qsort(f->ways.items, f->ways.count, sizeof(lattice_way), by_cost);
    return !f->ways.has_failed;
}

/* Marks the way as looked at. */
static bool is_new(const way_finder *f, const lattice_way *way) {
    uint32_t index = way->joined.parent;
    for (int i = 0; i < SHARED_STEPS && state_of(f, index)->parent != NO_STATE; i++)
        index = state_of(f, index)->parent;
    if (f->is_used[index])
        return false;
    for (index = way->joined.parent; index != NO_STATE; index = state_of(f, index)->parent)
        f->is_used[index] = true;
    return true;
}

static void reverse_seed(spline *seed, size_t leg_count) {
    spline forward = {.has_free_handles = false};
    ab_copy_spline(seed, &forward);
    seed->nodes.has_failed = seed->nodes.has_failed || forward.nodes.has_failed;
    for (size_t i = 0; i < forward.nodes.count; i++) {
        const spline_node *node = node_of(&forward, i);
        const size_t leg = leg_count - node->leg - !is_stop(&forward, i);
        *node_of(seed, piece_count(seed) - i) =
            (spline_node){node->at, times(node->direction, -1), leg, 0, 0};
    }
    ab_list_free(&forward.nodes);
}

static spline spline_of_way(const way_finder *f, const lattice_way *way) {
    list states = {0};
    spline seed = {.has_free_handles = false};
    trace_back(f, &way->joined, &states);
    for (size_t i = way->rest; i < f->best.count; i++)
        LIST_PUSH(&states, LIST_AT(f->best, lattice_state, i));
    for (size_t i = 0; i < states.count; i++) {
        const lattice_state *s = &LIST_AT(states, lattice_state, i);
        const route_stop stop = f->grid.goal->stops[s->leg];
        const bool is_at_stop = i == 0 || s->leg != s[-1].leg;
        append_node(&seed, is_at_stop ? stop.at : s->at,
                    is_at_stop && is_finite_point(stop.direction) ? stop.direction
                                                                  : unit(s->direction),
                    s->leg);
    }
    seed.nodes.has_failed = seed.nodes.has_failed || states.has_failed;
    if (f->is_backward)
        reverse_seed(&seed, f->grid.goal->leg_count);
    ab_set_handles(&seed);
    ab_list_free(&states);
    return seed;
}

static bool is_known(const route_goal *goal, const spline *seed, const list *known) {
    const curve_outline outline = ab_outline_of(seed);
    for (size_t i = 0; i < known->count; i++)
        if (ab_are_alike(goal->scene, &outline, &LIST_AT(*known, curve_outline, i), INFINITY))
            return true;
    return false;
}

static void supply_ways(const way_finder *f, const lattice_request *request) {
    size_t left = f->grid.goal->tuning->lattice_seeds;
    for (size_t i = 0; i < f->ways.count && left > 0; i++) {
        const lattice_way *way = &LIST_AT(f->ways, lattice_way, i);
        if (!is_new(f, way))
            continue;
        spline seed = spline_of_way(f, way);
        if (!seed.nodes.has_failed && is_known(f->grid.goal, &seed, request->known))
            ab_list_free(&seed.nodes);
        else
            left = request->take(seed, request->context) ? left - 1 : 0;
    }
}

/* AB_NOT_CONVERGED if there is no way. */
static ab_status search_one_way(const route_goal *goal, bool is_backward,
                                const lattice_request *request) {
    way_finder f = {.grid = {goal, plan_lattice(goal, request->best, request->halvings), {0}, {0}},
                    .is_backward = is_backward};
    if (extent(goal->stops[0].at) > FARTHEST_START * f.grid.plan.step)
        return AB_NOT_CONVERGED;
    const bool is_whole = ab_search_lattice(&f.grid) && list_ways(&f);
    const ab_status status = !is_whole ? AB_NO_MEMORY : f.ways.count > 0 ? AB_OK : AB_NOT_CONVERGED;
    if (is_whole)
        supply_ways(&f, request);
    ab_list_free(&f.grid.states);
    ab_list_free(&f.grid.arrivals);
    ab_list_free(&f.best);
    ab_list_free(&f.ways);
    free(f.is_used);
    return status;
}

static ab_status search_backward(const route_goal *goal, const lattice_request *request) {
    route_stop stops[MAX_LEGS + 1];
    double leg_lengths[MAX_LEGS];
    route_goal reversed = *goal;
    for (size_t i = 0; i <= goal->leg_count; i++)
        stops[goal->leg_count - i] =
            (route_stop){goal->stops[i].at, times(goal->stops[i].direction, -1)};
    for (size_t i = 0; i < goal->leg_count; i++)
        leg_lengths[goal->leg_count - 1 - i] = goal->leg_lengths[i];
    reversed.stops = stops;
    reversed.leg_lengths = leg_lengths;
    return search_one_way(&reversed, true, request);
}

/* The lattice gets out of a tight place more easily than into one, so it may try from the end too.
 * A route of very many legs is left to the other seeds. */
bool ab_supply_lattice_seeds(const route_goal *goal, const lattice_request *request) {
    const ab_status status =
        goal->leg_count > MAX_LEGS ? AB_OK : search_one_way(goal, false, request);
    return (status == AB_NOT_CONVERGED ? search_backward(goal, request) : status) != AB_NO_MEMORY;
}

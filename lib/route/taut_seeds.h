/* Seeds from the tangent graph, which finds every gap however narrow, and from Dubins' paths. */
#pragma once

#include "lib/route/graph.h"
#include "lib/route/seeds.h"

/* For each leg, a list of paths that respect the stops' directions, the most promising first. */
typedef struct {
    const route_goal *goal;
    list *legs;
} path_choices;

/* False if memory ran out. Free them then too. */
bool ab_find_path_choices(const route_goal *goal, tangent_graph *graph, path_choices *choices);
void ab_path_choices_free(path_choices *choices);

/* The cheapest choice that meets every constraint as it is, in lines and arcs. */
found_route ab_best_exact_path(const path_choices *choices);

/* Supplies the first path of each leg, and then changes one leg at a time. It leaves out what
 * cannot come below `*bound`, which may fall meanwhile. False if memory ran out. */
bool ab_supply_taut_seeds(const path_choices *choices, const double *bound, seed_taker *take,
                          void *context);

/* The starts from which a least bent route is sought. There is a local minimum for each choice of
 * sides and turns. Each start differs from the likeliest one on a single leg. */
#pragma once

#include "lib/route/guide.h"
#include "lib/route/taut.h"

#define MAX_LEG_PATHS 12

typedef struct {
    taut_path paths[MAX_LEG_PATHS];
    size_t count;
} leg_paths;

typedef struct {
    size_t leg;
    leg_choice choice;
    double bow;        /* the side to which a cable's slack goes, or 0 */
    double least_cost; /* no route that keeps to these sides and turns costs less */
    size_t order;
} route_start;

/* `usual` has each leg's shortest path. Returns a list of route_start, the most promising first. */
list ab_list_starts(const route_goal *goal, const leg_paths *legs, leg_choice *usual);

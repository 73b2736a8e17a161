/* A first guess at a least bent route: taut paths, with their corners eased and their ends turned
 * to the directions that are asked for. */
#pragma once

#include "lib/route/goal.h"
#include "lib/route/pivots.h"

typedef struct {
    const taut_path *path;
    bool turns_long_way[2]; /* at its first stop, and at its last */
    int bulb; /* if not 0, it turns only: out to this side, round the other way, and back */
} leg_choice;

/* The direction that a guide has at a stop, or NaN at a free end. */
ab_point ab_guide_direction(const route_goal *goal, const leg_choice *legs, size_t stop);

/* The angle from that to the leg's path, at the leg's first stop; or from the path to that, at its
 * last. */
double ab_turn_at_end(const route_goal *goal, const leg_choice *legs, size_t leg, int end);

/* `ease` is 1 for the usual turns and pieces, and less for ones that keep closer to the paths.
 * False if the choice has no such guide. */
bool ab_trace_guide(const route_goal *goal, const leg_choice *legs, double ease, list *trace);

/* Bows each leg out to the left, or for a negative side to the right, until the trace is this long.
 */
void ab_bow_trace(const route_scene *scene, double length, double side, list *trace);

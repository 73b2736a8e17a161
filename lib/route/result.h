/* A route that was found, or the cause why none was. */
#pragma once

#include "lib/route/goal.h"

struct ab_route_result {
    char cause[256];
    ab_stroke *stroke;
    list stops; /* of its problem */
    list contacts, blockers;
    double cost, tension, clearance;
    double error; /* of the cost, relative */
    ab_route_load loads[2];
    bool is_within_tolerance, follows_start;
};

ab_route_result *ab_result_new(void);

/* Sets the cause, and returns the status. */
ab_status ab_result_fail(ab_route_result *result, ab_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Takes a list of the scene's sources, in any order and with repeats, and frees it. */
void ab_result_blame(ab_route_result *result, const ab_route *route, list *sources);

/* Takes the route out of the scene's frame, gives it its leads, and measures it. `tension` is in
 * the caller's units. */
ab_status ab_result_set(ab_route_result *result, const ab_route *route, const route_scene *scene,
                        ab_objective minimize, double tension, found_route *found);

/* A route's problem as plain values, into which flags and drawings are read. */
#pragma once

#include <arcbend/route.h>

#include <glib.h>

typedef struct {
    ab_point at;
    double degrees; /* NaN if the direction is free */
} given_stop;

/* Unlike an ab_route, it can be read back and edited. */
typedef struct {
    ab_objective minimize;
    GArray *stops, *obstacles, *avoided; /* of given_stop, ab_obstacle and ab_segment */
    double settings[AB_ROUTE_TOLERANCE + 1];
    bool y_points_down;
} route_plan;

route_plan route_plan_new(void);
void route_plan_free(route_plan *plan);

void route_plan_add_stop(route_plan *plan, ab_point at, double degrees);

/* Minimises the length instead, and drops the angles and settings which that does not take. */
void route_plan_make_shortest(route_plan *plan);

/* As ab_route_solve. The result is NULL if the plan itself was refused. */
ab_status route_plan_solve(const route_plan *plan, const ab_route_result *nearby,
                           ab_route_result **result);

/* A route's problem as plain values, into which flags and drawings are read. */
#pragma once

#include "formats/sink.h"

#include <arcbend/route.h>

#include <glib.h>

typedef struct {
    ab_point at;
    double degrees; /* NaN if the direction is free */
    bool has_curvature;
    double curvature;
} given_stop;

/* Where an avoided segment comes from. The strings are interned, and the last two may be NULL. */
typedef struct {
    const char *file, *shape, *layer;
    size_t line; /* 0 if the file has none */
} avoided_origin;

/* Unlike an ab_route, it can be read back and edited. */
typedef struct {
    ab_objective minimize;
    GArray *stops, *obstacles, *avoided; /* of given_stop, ab_obstacle and ab_segment */
    GArray *origins;                     /* of the avoided segments, if they were read from files */
    GArray *start;                       /* the segments of an earlier route */
    double settings[AB_ROUTE_LOADS + 1];
    page_facts page; /* of the first drawing that it avoids */
    bool y_points_down;
} route_plan;

route_plan route_plan_new(void);
route_plan route_plan_copy(const route_plan *plan);
void route_plan_free(route_plan *plan);

void route_plan_add_stop(route_plan *plan, ab_point at, double degrees);

/* Where a route may first move freely: its start, or the end of the lead there. */
ab_point route_plan_departure(const route_plan *plan);

/* Minimises the length instead, and drops the angles and settings which that does not take. */
void route_plan_make_shortest(route_plan *plan);

/* As ab_route_solve. The result is NULL if the plan itself was refused. */
ab_status route_plan_solve(const route_plan *plan, const ab_route_result *nearby,
                           ab_route_result **result);

/* One solve, up to the shortest path of each leg or a proof that there is no route. */
#pragma once

#include "lib/route/earlier.h"
#include "lib/route/graph.h"
#include "lib/route/result.h"

typedef struct {
    const ab_route *route;
    const route_tuning *tuning;
    ab_route_result *result;
    route_clock *clock;
    earlier_route earlier;
    /* The rest is set by opening it. */
    ab_route inner; /* between the leads */
    route_scene scene;
    tangent_graph graph;
    list paths; /* the shortest for each leg */
    double *leg_lengths;
    double shortest;
} route_job;

/* Sets the result's cause after a failure. Close the job in any case. */
ab_status ab_open_job(route_job *job, ab_objective minimize);
void ab_close_job(route_job *job);

ab_status ab_fail_for_time(const route_job *job);

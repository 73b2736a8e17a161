#pragma once

#include "lib/route/tuning.h"

#include <arcbend/route.h>

/* ab_route_solve, with other numbers than ab_default_tuning. */
ab_status ab_route_solve_tuned(const ab_route *route, ab_objective minimize,
                               const route_tuning *tuning, const ab_route_result *nearby,
                               ab_route_result **result);

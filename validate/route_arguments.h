/* The command line that repeats a route. */
#pragma once

#include "formats/route_plan.h"
#include "validate/checks/context.h"

/* The arguments of `arcbend route`, but for the strokes that it avoids. Free with g_free. */
char *route_plan_arguments(const route_plan *plan);

/* As record_error, with those arguments as the worst input. */
void record_route(finding *f, double error, const route_plan *plan);

/* The obstacles that make a route impossible, in the user's own terms. */
#pragma once

#include "formats/route_plan.h"

/* Appends nothing if there are none. */
void append_blockers(GString *text, const route_plan *plan, const ab_route_result *result);

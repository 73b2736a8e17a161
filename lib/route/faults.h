/* Problems that contradict themselves. */
#pragma once

#include <arcbend/route.h>

/* Why the problem is invalid for this objective, or NULL. */
const char *ab_route_fault(const ab_route *route, ab_objective minimize);

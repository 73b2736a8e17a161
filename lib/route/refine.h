/* From a rough local minimum to cubics that pass the exact check. */
#pragma once

#include "lib/route/sqp.h"

/* Halves pieces until the cost changes by less than the tolerance, which also estimates its error,
 * or until it cannot come below `bound`. Then cuts the route into the goal's number of pieces, if
 * it has one. Sets `found`, which starts as NO_ROUTE. False if memory ran out. */
bool ab_refine_route(route_solver *solver, double bound, found_route *found);

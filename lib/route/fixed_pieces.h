/* A route of a given number of cubics. */
#pragma once

#include "lib/route/sqp.h"

/* From a solver that has been refined, and the route that it gave. False if memory ran out. */
bool ab_cut_into_pieces(const route_solver *fine, const found_route *finest, found_route *found);

/* The solver on a fixed mesh, and its curve as a route that has had the exact check. */
#pragma once

#include "lib/route/sqp.h"

ab_status ab_solve_exactly(route_solver *solver);

/* Piece i is cut into parts[i], or is left whole if that is NULL. The cost is +inf if a constraint
 * fails. */
found_route ab_judge_solution(const route_solver *solver, const size_t *parts, double mesh_error);

/* The share of the cost that rounding may hide. */
double ab_rounding_share(const spline *curve);

/* If the goal wants them. For a model that has converged. */
void ab_take_loads(const route_model *m, found_route *found);

/* As ab_note_miss, for the solver's present curve. */
void ab_note_miss_of(const route_solver *solver);

/* The local solver: sequential quadratic programming on an exact l1 penalty, with second-order
 * corrections (Fletcher's Sl1QP; Nocedal and Wright, "Numerical Optimization", chapter 18). */
#pragma once

#include "lib/route/model.h"

typedef struct {
    route_model model;
    double damping, reach;
    double merit;    /* the cost and the penalties */
    double residual; /* the fall in the merit that the last quadratic model promised */
    size_t work;     /* unknowns and rows, over all iterations */
} route_solver;

/* This bounds the time of a hopeless descent to a second or two, whatever the machine. */
static inline bool has_work_left(const route_solver *solver) {
    return solver->work < 300000 + 3000 * solver->model.goal->leg_count &&
           !ab_must_stop(solver->model.goal->scene->clock);
}

/* Takes the curve over. Free the solver's model. */
route_solver ab_solver_new(const route_goal *goal, spline curve);

typedef enum {
    MOVING_MESH, /* pieces are split and joined as the curve moves */
    FIXED_MESH   /* and every constraint must hold within its slack */
} mesh_use;

/* Descends until the residual is below this share of the cost. AB_INFEASIBLE means a local minimum
 * of the penalties at which a constraint fails. Gives up once the merit cannot get below `bound`.
 */
ab_status ab_solver_run(route_solver *solver, mesh_use use, double accuracy, double bound);

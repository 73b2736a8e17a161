/* A route's problem about one spline, as a quadratic programme. */
#pragma once

#include "lib/route/constraints.h"
#include "lib/route/qp.h"

typedef enum {
    GAP_ROWS,
    CURVATURE_ROWS,
    JOINT_ROWS, /* the curvature is continuous */
    LENGTH_ROWS,
    SHARPNESS_ROWS, /* and the stops' curvatures */
    ROW_FAMILIES
} row_family;

typedef struct {
    row_family family;
    size_t index;   /* of its constraint, or of its node */
    double penalty; /* by which the row is scaled */
    double margin;  /* that it keeps, so that the places between the rows hold too */
    double slack;   /* by which the scaled row may fail */
} row_origin;

typedef struct {
    const route_goal *goal;
    spline curve;
    spline_measures measures;
    bool is_rough, has_joints;
    double gap_margin, radius_margin; /* the second is relative */
    double strictness;                /* a factor on every penalty */
    list constraints;
    list joint_multipliers; /* for each node, or empty */
    double tension;         /* the goal's, or the multiplier of the length */
    quadratic_programme qp;
    list origins; /* for each of its rows */
} route_model;

void ab_model_free(route_model *model);

static inline double cost_of_measures(const route_goal *goal, spline_measures m) {
    return m.energy + goal->tension * m.length;
}

/* Expands the problem about the curve, with the present constraints and multipliers. False if
 * memory ran out. */
bool ab_model_expand(route_model *model);

/* The true value of each row on another curve of the same mesh. */
void ab_model_evaluate(const route_model *model, const spline *curve, double length,
                       double *values);

/* Keeps the multipliers of the programme's solution for the next expansion. */
void ab_model_adopt_multipliers(route_model *model);

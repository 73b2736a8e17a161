/* The projections in standard position. Not exported. */
#pragma once

#include "lib/elastica/polygon.h"

/* The paper's feedback method, with its two misprints open to trial. */
typedef struct {
    double threshold;
    double inflectional_leg;
    double (*limit_target)(double, double); /* applied to 0.12 and the fitted f */
    double longest_target; /* f grows exponentially outside the angle constraints */
    bool may_stop_early;   /* skip the second pass once the threshold is met */
    int steps;             /* of one pass, after its start */
    bool is_demonstration; /* the target and the second pass of AB_PROJECT_DEMO */
} feedback_rule;

typedef struct {
    polygon form;
    double residual;
} scored_polygon;

feedback_rule ab_published_rule(double threshold);
scored_polygon ab_project_by_feedback(polygon form, feedback_rule rule);
ab_status ab_project_by_geometry(polygon form, polygon *projected);

/* Pattern search on the residual over the logarithms of the legs, from the given ones. */
polygon ab_descend_residual(polygon form, double step, double threshold);

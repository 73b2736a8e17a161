/* Tangency problems by brute force in long double, with none of the solver's mathematics beyond
 * equation (6), and direct tests of a solution. */
#pragma once

#include <arcbend/tangency.h>

#define MAX_BRUTE_MINIMA 64

typedef struct {
    double least;
    size_t count;
    double minima[MAX_BRUTE_MINIMA]; /* those that stand out from the samples round them */
} brute_result;

brute_result brute_tangency(ab_tangency problem);

/* For a chord that cuts the disc between two ends that are not inside. It searches the directions
 * of b1 from the chord's midpoint, pushing b1 out until every point of the curve has left the disc.
 */
double brute_clearance(ab_tangency problem);

/* How far the contact is from the curve and the obstacle, and the curve's velocity there from the
 * obstacle's tangent, over the size of the coordinates. */
double tangency_defect(ab_tangency problem, const ab_solution *solution);

/* The least distance of the curve outside the circle, over its radius. Negative inside. */
double least_clearance(ab_quad curve, ab_obstacle circle);

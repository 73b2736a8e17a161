/* What the work on contours shares. */
#pragma once

#include <arcbend/contour.h>

#include <math.h>

/* Places count as one if they are this near, as a share of the size of what is compared. */
#define SAME_PLACE 1e-9

/* A direction that no drawing favours, so that rounding never decides which way a curve points. */
#define ODD_DIRECTION ((ab_point){0.8313470917291543, 0.5557535542605426})

static inline double distance_in_space(const double a[3], const double b[3]) {
    return hypot(hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
}

double ab_contour_length(ab_contour contour);

bool ab_contours_are_valid(const ab_contour *contours, size_t count);

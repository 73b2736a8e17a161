/* The referee for splines, from their exact polynomials. */
#pragma once

#include "validate/reference/referee.h"

#include <arcbend/nurbs.h>

/* On the terms of `referee`. */
true_measures referee_spline(const ab_nurbs *curve);

/* By a search on exact polynomials, which is not proved. */
long double referee_spline_radius(const ab_nurbs *curve);

typedef struct {
    long double distance, point[3], tangent[3], curvature;
} true_place;

/* At a u of that span. Where the speed vanishes, the tangent and the curvature are NaN. */
true_place referee_spline_place(const ab_nurbs *curve, size_t span, double u);

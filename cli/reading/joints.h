/* Where one curve ends and the next begins, for segments and splines alike. */
#pragma once

#include <arcbend/contour.h>

/* What a joint needs of a curve. It may outlast the curve. */
typedef struct {
    bool is_spline;
    ab_segment segment;
    double z;
    ab_curve_end first, last; /* of a spline */
    double magnitude;         /* of a spline */
} curve_ends;

curve_ends ends_of(ab_curve curve);

/* By the rule of ab_segment_meets. */
bool ends_meet(const curve_ends *before, const curve_ends *after);

/* The turn of the tangent between them. NaN if either has no length. */
double corner_between(const curve_ends *before, const curve_ends *after);

/* Follows the rows of a table. It starts as all zeros. */
typedef struct {
    bool has_last;
    curve_ends last;
    char *layer;
} joiner;

/* Whether the curve starts where the last one ends, on the same layer. */
bool joins_last(joiner *j, ab_curve curve, const char *layer);

/* Also frees what it holds. */
void joiner_reset(joiner *j);

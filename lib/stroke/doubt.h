/* Points that know how far rounding has taken them from what the path data says. Decimals and
 * relative steps both round, so only with that bound can a reader tell what the file gives as
 * closed or straight from what it gives as very nearly so. */
#pragma once

#include <arcbend/segment.h>

typedef struct {
    ab_point at;
    ab_point doubt; /* a bound on the error of each coordinate */
} doubtful_point;

doubtful_point ab_doubtful_sum(doubtful_point a, doubtful_point b);

/* `point` mirrored in `centre`. */
doubtful_point ab_doubtful_reflection(doubtful_point point, doubtful_point centre);

bool ab_may_coincide(doubtful_point a, doubtful_point b);

/* The line, quadratic or cubic on these points. A handle that may be on its end is put there, and a
 * curve that may be straight is made so. */
ab_segment ab_segment_as_meant(const doubtful_point *points, size_t count);

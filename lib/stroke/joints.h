/* Where segments meet. */
#pragma once

#include <arcbend/segment.h>

/* Whether `after` starts where `before` ends, but for rounding. */
bool ab_segment_meets(ab_segment before, ab_segment after);

/* The largest corner of a stroke that arrives a segment at a time. It starts as all zeros. */
typedef struct {
    double angle;
    size_t place; /* the segment that leaves the corner */
    size_t count;
    ab_segment first, last;
    bool has_direction; /* segments of no length have none, and are passed over */
    size_t first_directed;
    ab_point first_direction, last_direction;
} corner_search;

void ab_pass_segment(corner_search *search, ab_segment curve);

/* Tries the joint that closes the stroke, if there is one. */
void ab_close_corners(corner_search *search);

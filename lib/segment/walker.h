/* Places along one segment. Doubles are denser near t = 0 than near t = 1, so each half is walked
 * from its own end. */
#pragma once

#include "lib/segment/ruler.h"

#include <arcbend/stroke.h>

typedef struct {
    const ab_segment *source;
    double scale;          /* by which a tiny curve and its distances are magnified */
    double length, middle; /* magnified; the second half starts at the distance `middle` */
    bool is_ruled, is_reversed;
    ab_segment half; /* magnified, and reversed for the second half */
    ruler marks;
} segment_walker;

/* For a valid segment and its finite length. The segment must outlast the walker. */
void ab_walker_start(segment_walker *walker, const ab_segment *curve, double length);

/* It sets neither the place's segment nor its distance. Neighbouring distances are quickest. */
ab_place ab_walker_place(segment_walker *walker, double distance);

ab_place ab_place_on(ab_segment curve, double t);

/* A cutter follows a file as it is written, so the writers leave no gap in a stroke. */
#pragma once

#include <arcbend/contour.h>

#include <glib.h>

/* Puts the curves into an array of ab_curve, and returns them. A segment is stretched over a gap
 * that is small beside it, and any other gap gets a line. */
ab_contour close_gaps(ab_contour stroke, GArray *curves);

/* How far a conic may be from a circle, and still be written as one: about its rounding. */
double rounding_of_segment(ab_segment segment);

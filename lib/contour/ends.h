/* The ends of the contours that ab_contours_connect joins. Contour i has the ends 2 i and 2 i + 1.
 */
#pragma once

#include <arcbend/contour.h>

#include <stdint.h>

#define NO_END SIZE_MAX

typedef struct {
    double point[3];
    size_t partner; /* the end that it is joined to, or NO_END */
    bool is_open;   /* its contour has a length, and is not closed already */
    bool may_close; /* it may be joined to the other end of its own contour */
} contour_end;

static inline void join_ends(contour_end *ends, size_t first, size_t second) {
    ends[first].partner = second;
    ends[second].partner = first;
}

/* Each of these returns false without memory. */

/* Joins the contours that form loops, where their ends coincide to the tolerance. Where three ends
 * or more coincide, that keeps a loop whole, and apart from whatever touches it. */
bool ab_join_loops(contour_end *ends, size_t count, double tolerance);

/* Joins the two free ends that are nearest, again and again, while they are within the gap. */
bool ab_join_nearest(contour_end *ends, size_t count, double gap);

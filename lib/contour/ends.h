/* The ends of the contours that ab_contours_connect joins. Contour i has the ends 2 i and 2 i + 1.
 */
#pragma once

#include <arcbend/contour.h>

#include <stdint.h>

#define NO_END SIZE_MAX

typedef struct {
    double point[3];
    double angle;    /* in which its contour leaves it, from ODD_DIRECTION */
    double length;   /* of its contour */
    size_t partner;  /* the end that it is joined to, or NO_END */
    size_t node;     /* the same number for all the ends that count as one place */
    bool takes_part; /* in the step at hand */
    bool may_close;  /* it may be joined to the other end of its own contour */
} contour_end;

static inline void join_ends(contour_end *ends, size_t first, size_t second) {
    ends[first].partner = second;
    ends[second].partner = first;
}

/* Each of these works on the ends that take part, and returns false without memory. */

/* Joins the contours that form loops through the nodes, and those then take no further part. Where
 * three ends or more share a node, that keeps a loop whole, and apart from whatever touches it. */
bool ab_join_loops(contour_end *ends, size_t count);

/* Joins the two ends that are nearest, again and again, while they are within the gap. */
bool ab_join_nearest(contour_end *ends, size_t count, double gap);

/* For each end that takes part and has no partner, calls back with the nearest that has one, if
 * that is within the gap and on another contour. */
typedef void joint_visitor(contour_end *ends, size_t free_end, size_t joined_end, double distance);
bool ab_visit_near_joints(contour_end *ends, size_t count, double gap, joint_visitor *visit);

/* A tangency problem in the chord's frame, with its locus cut into tracks. */
#pragma once

#include "kernels/real_scalar.h"

#include "kernels/locus_track.h"

#include <arcbend/locus.h>

/* Six anchors give up to twelve half intervals, and each end on the circle gives a line. */
#define MAX_TRACKS 14

/* The circle as the ends see it, in half chords. Each number keeps its digits however small. */
typedef struct {
    double radius;
    double offset_x[2], offset_y; /* of each end from the centre */
    double power[2];              /* of each end: 0 on the circle, negative inside */
    double cut;                   /* squared half length of the chord's line inside the circle */
} circle_view;

typedef struct {
    ab_tangency problem;
    ab_point half_chord;
    circle_view circle;
    bool chord_is_tangent;
    /* Arc tracks come first, in pairs that face each other, counter-clockwise. */
    size_t arc_count, track_count;
    locus_track tracks[MAX_TRACKS];
    bool faces_inward[MAX_TRACKS]; /* a line track whose normal points into the circle */
} layout;

/* Appends the line with this normal that lies s0 and s2 beyond the ends. */
void ab_add_line_track(layout *plan, ab_point normal, double s0, double s2);

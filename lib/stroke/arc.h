/* SVG's elliptical arcs, to conics and back. */
#pragma once

#include <arcbend/conic.h>

#define MAX_ARC_PIECES 4

/* The cosine of 45 degrees, less its rounding. */
#define QUARTER_TURN_WEIGHT 0.70710678118654

typedef struct {
    ab_point from, to, radii;
    double degrees; /* from the x axis to the first radius */
    bool is_large, turns_left;
} svg_arc;

/* Pieces of at most a quarter turn, for distinct ends. Returns 0 if the arc is a straight line.
 * `doubt` is the rounding of the chord: one that is a diameter within it gives a half turn. */
size_t ab_arc_pieces(svg_arc arc, ab_point doubt, ab_conic pieces[MAX_ARC_PIECES]);

/* For a conic of at most a quarter turn, with w < 1. False if no arc reads back as the curve,
 * because its ellipse is too thin for the digits of its angle. */
bool ab_arc_of_conic(ab_conic curve, svg_arc *arc);

/* A whole span as one piece, in plain doubles. */
#pragma once

#include "lib/nurbs/piece.h"

typedef enum {
    OUT_OF_RANGE, /* its numbers are too large or too small for the kernels */
    CURVED,       /* or not tested, for a length */
    STRAIGHT,     /* exactly; its legs all point one way, and T is 0 */
    COLLINEAR     /* the same, but some legs point back */
} span_kind;

/* All but the panels, for a span that is more than a point. */
span_kind ab_plain_piece(const span *s, purpose need, piece *p);

/* Exactly. CURVED if the control points are not on one line. */
span_kind ab_span_straightness(const span *s);

/* The curves that ab_contours_unique compares, and what is left of each. */
#pragma once

#include "lib/contour/clusters.h"

/* A segment or a spline of a contour, or one span of such a spline. The earlier of two keeps what
 * they share. */
typedef struct {
    ab_curve curve;
    const ab_curve *origin;
    bool is_cut;         /* only its remnants are left, which may be none */
    bool keeps_end;      /* the last of those reaches its end */
    size_t first, count; /* of the remnants */
} contour_piece;

typedef struct {
    ab_segment segment;
    bool follows_cut;
} remnant;

typedef struct {
    drawing_scale scale;
    list pieces, remnants;
} piece_set;

/* These return false without memory. */
bool ab_remove_copies(piece_set *set);
bool ab_remove_overlaps(piece_set *set);

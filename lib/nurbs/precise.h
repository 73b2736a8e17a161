/* Part of a span in multiple precision, for where doubles lose too many digits. */
#pragma once

#include "lib/numeric/exact.h"
#include "lib/nurbs/piece.h"

typedef struct {
    int dimension, degree, limbs;
    bool is_rational, is_straight;
    int orders[2]; /* of the exact zeros of H at this part's ends */
    wide extent;   /* of the whole span's A: rounding is relative to this */
    double from, width, rest;
    vector4 origin;
    exact terms[]; /* of A's three coordinates, and then of W */
} precise_part;

/* The whole span, with numbers of this many limbs. NULL without memory. Release with free(). */
precise_part *ab_precise_span(const span *s, int limbs, bool is_straight, const int orders[2]);

/* The first or the second half. */
precise_part *ab_precise_half(const precise_part *whole, int side);

typedef enum {
    PART_IS_ROUNDED,
    PART_NEEDS_HALVING, /* its weights are too far apart for doubles */
    PART_NEEDS_LIMBS,
    PART_NEEDS_MEMORY
} part_rounding;

/* All of the piece but its panels. */
part_rounding ab_round_part(const precise_part *part, purpose need, piece *p);

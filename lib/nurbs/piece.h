/* Part of a span that doubles can measure. */
#pragma once

#include "lib/nurbs/span.h"

typedef enum {
    FOR_LENGTH, /* H, and the panels of the length */
    FOR_PLACES, /* A and T too */
    FOR_ENERGY  /* A, H and T, and the panels of the energy */
} purpose;

typedef struct {
    double from, width, rest; /* in the span's t; they sum to 1 */
    /* The form's lengths, curvatures and places are in units of 2 to these powers. */
    int length_exponent, curvature_exponent, place_exponent;
    vector4 origin, axes[3]; /* of the form's coordinates; the fourth numbers are 0 */
    panel_table panels;
    span_form form;
} piece;

#define UNTURNED(axis) ((vector4){(axis) == 0, (axis) == 1, (axis) == 2, 0})

/* From the form's coordinates to the curve's. */
#define TURNED_BACK(p, v) ((v)[0] * (p)->axes[0] + (v)[1] * (p)->axes[1] + (v)[2] * (p)->axes[2])

/* What the roundings of a form of this degree amount to. They are many, and add like a random walk.
 */
static inline double rounding_of_degree(int degree) {
    return (1 + sqrt(degree)) * 0x1p-53;
}

/* Finding the curves that are exact copies of earlier ones, in either direction, as they stream by.
 */
#pragma once

#include "lib/core/sum.h"

#include <arcbend/contour.h>

#include <stdint.h>

/* Later curves are compared with these, but not with each other. It bounds the memory. */
#define MAX_REMEMBERED_CURVES 8000000

/* Curves wait while their slots are fetched from memory, which would otherwise be most of the cost.
 */
typedef struct {
    uint64_t hash;
    size_t line;
    ab_segment segment; /* a point, for a spline */
    double spline_length;
} waiting_curve;

/* It starts as all zeros. Curves are compared by a hash of 64 bits. */
typedef struct {
    uint64_t *hashes; /* 0 is an empty slot */
    size_t slots, remembered;
    waiting_curve waiting[32];
    size_t waiting_count;
    size_t count, first_line; /* of the copies */
    running_sum length;
} copy_finder;

/* Only a curve on the same layer is a copy. */
void meet_curve(copy_finder *finder, size_t layer, size_t line, const ab_curve *curve);

/* Completes the count and the length, and frees the rest. */
void finish_copies(copy_finder *finder);

/* Finding the curves that are exact copies of earlier ones, in either direction, as they stream by.
 */
#pragma once

#include "lib/core/sum.h"

#include <arcbend/contour.h>

#include <stdint.h>

/* Later curves are compared with these, but not with each other. It bounds the memory. */
#define MAX_REMEMBERED_CURVES 8000000

/* It starts as all zeros. Curves are compared by a hash of 64 bits. */
typedef struct {
    uint64_t *hashes; /* 0 is an empty slot */
    size_t slots, remembered;
    size_t count; /* of the copies */
    running_sum length;
} copy_finder;

/* Returns whether it is a copy of one on the same layer. */
bool meet_curve(copy_finder *finder, size_t layer, const ab_curve *curve);

void copy_finder_free(copy_finder *finder);

/* Families of curves, most of them hard. */
#pragma once

#include "formats/csv/segments.h"
#include "validate/cases/random.h"

#include <arcbend/segment.h>

typedef struct {
    const char *name;
    ab_segment_kind kind;
    /* Deforms a curve whose points are uniform in [-1, 1]^2. */
    void (*shape)(ab_segment *curve, random_stream *r);
} curve_family;

extern const curve_family curve_families[];
extern const size_t curve_family_count;

const curve_family *find_curve_family(ab_segment_kind kind, const char *name);
ab_segment family_curve(const curve_family *family, uint64_t seed, size_t index);

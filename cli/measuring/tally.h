/* The sums over a stroke, a shape or a file, kept as its segments stream by. */
#pragma once

#include "cli/measuring/measures.h"
#include "lib/core/sum.h"
#include "lib/stroke/joints.h"

#include <math.h>

#define TALLY_COLUMNS "segments,length,energy,finite_energy,singular,min_radius,max_corner"
#define TALLY_CELLS 7

typedef struct {
    size_t segments, singular;
    running_sum length, finite_energy;
    double min_radius;
    double max_corner; /* of the strokes before the present one */
    corner_search corners;
} tally;

#define EMPTY_TALLY ((tally){.min_radius = INFINITY})

void tally_measures(tally *t, segment_measures measures);
void tally_joint(tally *t, ab_segment curve, bool starts_stroke);

double tally_energy(const tally *t);

/* The values of TALLY_COLUMNS. */
void tally_cells(tally t, double cells[TALLY_CELLS]);

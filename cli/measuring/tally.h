/* The sums over a stroke, a shape or a file, kept as its segments stream by. */
#pragma once

#include "cli/measuring/measures.h"
#include "cli/reading/joints.h"
#include "lib/core/sum.h"
#include "lib/core/vector.h"

#include <math.h>

#define TALLY_COLUMNS "segments,length,energy,finite_energy,singular,min_radius,max_corner"
#define TALLY_CELLS 7

/* Of the stroke so far. Segments of no length have no direction, and make no corner. */
typedef struct {
    curve_ends first, last, first_directed, last_directed;
    bool has_started, is_closed;
    size_t directed;
} stroke_ends;

typedef struct {
    size_t segments, singular;
    running_sum length, finite_energy;
    double min_radius;
    double max_corner; /* but for the joint that closes the present stroke */
    stroke_ends ends;
} tally;

#define EMPTY_TALLY ((tally){.min_radius = INFINITY})

void tally_measures(tally *t, segment_measures measures);
void tally_joints(tally *t, const row_batch *batch, size_t index);

double tally_energy(const tally *t);

/* The values of TALLY_COLUMNS. */
void tally_cells(tally t, double cells[TALLY_CELLS]);

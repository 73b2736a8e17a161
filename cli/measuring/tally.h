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
    ab_segment first, last, first_directed, last_directed;
    bool has_started, has_direction;
    spline_ends first_spline, last_spline;
    size_t splines;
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
void tally_joint(tally *t, ab_segment curve, bool starts_stroke);

void tally_spline_joints(tally *t, const ab_nurbs *curve, bool starts_stroke);

double tally_energy(const tally *t);

/* The values of TALLY_COLUMNS. */
void tally_cells(tally t, double cells[TALLY_CELLS]);

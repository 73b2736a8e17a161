/* The error of one call, as both the checks and the search judge it. */
#pragma once

#include "validate/reference/brute.h"

#include <arcbend/arcbend.h>

/* For curves of one kind, and at least one. */
void measure_in_batch(ab_engine *engine, const ab_segment *curves, size_t count,
                      ab_objective objective, double *values);

/* As shares of the whole length. `share` of it is the distance that is asked for. */
double length_between_error(ab_segment curve, double t0, double t1);
double parameter_at_error(ab_segment curve, double share);

/* Of the point of ab_segment_point_at, and of the point and the t of ab_stroke_sample. */
double sample_error(ab_segment curve, double share);

typedef struct {
    ab_objective objective;
    ab_point from, to;
    double level, tolerance;
} level_problem;

/* The worst of the vertices, each of which may move by `grain` of the coordinates. */
double level_error(ab_engine *engine, const level_problem *p, double grain);

/* The worst distance from a minimum that brute force saw to the nearest one that was reported. */
double missed_minimum(ab_tangency problem, const brute_result *brute);

/* How far a conic strays when it is written as path data and read back, over its size. */
double path_data_error(ab_segment curve);

/* For segments end to end. */
long double true_corner(const ab_segment *chain, size_t count);

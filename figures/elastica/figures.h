/* The figures of Brander, Baerentzen, Fisker and Gravesen. */
#pragma once

#include "figures/plot/marks.h"
#include "lib/elastica/polygon.h"

/* In the zone, with a residual above the bound of 0.4. */
#define ZONE_COUNTEREXAMPLE ((ab_cubic){{0, 0}, {0.11, 0.65}, {1, 0.272}, {1, 0}})

/* Single curves. */
void draw_two_fits(sheet *page);
void draw_twin_elastica(sheet *page);
void draw_elastica_gallery(sheet *page);
void draw_descent_troubles(sheet *page);
void draw_leg_limits(sheet *page);
void draw_two_thresholds(sheet *page);
void draw_feedback_examples(sheet *page);
void draw_unconstrained_examples(sheet *page);
void draw_elastic_splines(sheet *page);

/* Samples, which the caller draws from its experiments. */
typedef struct {
    const cloud_point *points;
    size_t count;
} cloud;

/* Where the line phi1 + phi2 = 2 * middle meets a region: from `nearest` to `farthest` in
 * |phi1 - phi2| / 2, on both sides of the diagonal. */
typedef struct {
    double middle, nearest, farthest;
} region_slice;

#define REGION_SLICES 801

typedef struct {
    region_slice slices[REGION_SLICES];
    size_t count;
} region_outline;

void draw_sample_space(sheet *page, cloud first_handles, cloud second_handles, ab_cubic example);
void draw_distance_against_residual(sheet *page, cloud fits, const ab_point *trend,
                                    size_t trend_count);
void draw_angle_constraints(sheet *page, cloud first_handles, cloud second_handles);
void draw_corner_scatter(sheet *page, cloud all, cloud within_lengths);
void draw_projection_regions(sheet *page, const region_outline *region_m,
                             const region_outline *region_n);
void draw_zone_fits(sheet *page, cloud l2, cloud h1);

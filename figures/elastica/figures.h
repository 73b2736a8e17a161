/* The figures of Brander, Baerentzen, Fisker and Gravesen. */
#pragma once

#include "figures/parameters.h"
#include "figures/plot/marks.h"
#include "lib/elastica/polygon.h"

/* In the zone, with a residual above the bound of 0.4. */
#define ZONE_COUNTEREXAMPLE ((ab_cubic){{0, 0}, {0.11, 0.65}, {1, 0.272}, {1, 0}})

/* The polygons of figures 7 and 9, and how far beside its legs figure 9 has its arrows. */
#define ANGLES_EXAMPLE ((polygon){68 * DEGREE, 62 * DEGREE, 0.62, 0.5})
#define MOTION_EXAMPLE ((polygon){95 * DEGREE, 70 * DEGREE, 0.95, 0.3})
#define ARROW_ASIDE 0.06
#define SECTOR_RADIUS 0.45

/* Single curves. */
extern const figure two_fits, twin_elastica, elastica_gallery, descent_troubles, leg_limits,
    two_thresholds, feedback_examples, unconstrained_examples, elastic_splines;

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

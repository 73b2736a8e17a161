/* What each figure and the table of the elastica paper must show. */
#pragma once

#include "paper-repro/inspection/cells.h"
#include "paper-repro/inspection/inspection.h"

/* Single curves. */
figure_check check_two_fits, check_twin_elastica, check_elastica_gallery, check_descent_troubles,
    check_leg_limits, check_two_thresholds, check_projections, check_elastic_splines;

/* Samples and regions. */
figure_check check_sample_space, check_distance_scatter, check_angle_constraints,
    check_corner_scatter, check_projection_regions, check_zone_fits;

table_check check_grade_table;

static inline ab_segment as_segment(ab_cubic c) {
    return (ab_segment){.kind = AB_CUBIC, .b = {c.b0, c.b1, c.b2, c.b3}};
}

/* The figures and the table that show an experiment, or a traced region. */
#pragma once

#include "paper-repro/paper.h"

extern const figure sample_space, distance_scatter, angle_constraints, corner_scatter,
    projection_regions, zone_fits;

extern const tabulation grade_table;

enum {
    GRADE_MEDIAN = 3,
    GRADE_ERROR,
    GRADE_CURVES
};

/* What each figure and table of the A-spline paper must show. */
#pragma once

#include "paper-repro/inspection/cells.h"
#include "paper-repro/inspection/inspection.h"

figure_check check_cubic_outlines, check_coefficient_signs, check_ray_parameter,
    check_triangle_optima, check_semicircle_setup, check_semicircle_optima, check_contour_setup,
    check_contour_optima;

table_check check_measure_table, check_contour_table;

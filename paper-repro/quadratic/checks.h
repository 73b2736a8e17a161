/* What each figure of the main paper must show. */
#pragma once

#include "paper-repro/inspection/inspection.h"

figure_check check_length_orbits, check_energy_contours, check_energy_near_end,
    check_line_construction, check_circle_locus, check_special_loci, check_best_curves;

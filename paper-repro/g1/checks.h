/* What each figure of the G1 paper must show. */
#pragma once

#include "paper-repro/inspection/inspection.h"

figure_check check_cusped_cubic, check_unfit_data, check_single_fit, check_pair_shapes,
    check_leg_effect, check_scheme_comparison;

/* What each figure and table of the conic paper must show. */
#pragma once

#include "paper-repro/inspection/cells.h"
#include "paper-repro/inspection/inspection.h"

figure_check check_conic_weights, check_mu_hat_graph, check_conic_estimates, check_gamma_curve,
    check_mu_star_graph, check_estimate_errors;

table_check check_circle_table, check_ellipse_table;

/* Each check adds its findings to the report. */
#pragma once

#include "validate/checks/context.h"

#define RADIUS_BOUND 1e-9

void check_measures(const validation *v);
void check_residuals(const validation *v);
void check_distances(const validation *v);
void check_radii(const validation *v);
void check_strokes(const validation *v);
void check_tangency(const validation *v);
void check_clearance(const validation *v);
void check_levels(const validation *v);
void check_nurbs(const validation *v);
void check_routes(const validation *v);
void check_cables(const validation *v);
void check_splines(const validation *v);

/* The figures of Gu, Yong, Paul and Cheng. */
#pragma once

#include "figures/plot/sheet.h"

#include <arcbend/hermite.h>

/* From (0, 0) to (1, 0), with the directions in degrees. */
ab_hermite hermite_at(double alpha, double beta);

/* The r of panels (a) to (c) of figure 5, as its caption prints them. */
extern const double compared_radii[3];

void draw_cusped_cubic(sheet *page);
void draw_unfit_data(sheet *page);
void draw_single_fit(sheet *page);
void draw_pair_shapes(sheet *page);
void draw_radius_effect(sheet *page);
void draw_scheme_comparison(sheet *page);

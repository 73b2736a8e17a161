/* The figures of Bajaj, Chen, Holt and Netravali. */
#pragma once

#include "figures/plot/sheet.h"

void draw_cubic_outlines(sheet *page);
void draw_coefficient_signs(sheet *page);
void draw_ray_parameter(sheet *page);
void draw_triangle_optima(sheet *page);
void draw_semicircle_setup(sheet *page);
void draw_semicircle_optima(sheet *page);
void draw_contour_setup(sheet *page);
void draw_contour_optima(sheet *page);

/* A legend in centred lines, under the panels, where it can hide nothing. */
#pragma once

#include "figures/plot/record.h"

/* For an array of style. Draws it from `top` down, and returns its height. */
double draw_legend(cairo_t *cr, const GArray *looks, double width, double top,
                   sheet_record *record);

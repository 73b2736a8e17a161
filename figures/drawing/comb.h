/* Curvature combs: a fill coloured by curvature, teeth, and the envelope of their tips. */
#pragma once

#include "figures/drawing/stations.h"
#include "figures/drawing/survey.h"
#include "figures/plot/raster.h"
#include "figures/plot/tints.h"

/* In proportion to the drawing's parts, or less where there is no room for that; times `factor`. */
comb_size comb_size_for(const drawing_survey *survey, double factor);

typedef struct {
    tinted_marks fill;
    line_batch teeth, envelope;
    double spacing; /* of the teeth, in points; infinite where they would be too small to see */
} comb_painter;

/* `pen_width` is that of the curves. */
comb_painter combs_open(const station_list *list, double pen_width);
void combs_add(comb_painter *painter, const station_list *list);
void combs_close(comb_painter *painter);

/* The fill alone, for a drawing so dense that teeth and envelopes would not show. */
void rasterise_comb(raster *image, const station_list *list);

/* Pictures of a user's own curves and level sets. Titles are plain text, and may be NULL. */
#pragma once

#include "figures/shapes.h"

typedef struct {
    const ab_segment *curves;
    const bool *starts_stroke; /* for each curve */
    size_t count;
    bool shows_polygons, shows_combs, shows_energy, shows_marks, y_points_down;
    double comb_scale; /* multiplies the length that suits the drawing */
    const char *title;
    void (*progress)(const char *stage, size_t done, size_t total); /* may be NULL */
} drawing;

sheet *draw_drawing(const drawing *d);

#define MAX_LEVELS 20

typedef struct {
    ab_objective objective;
    ab_point from, to;
    double levels[MAX_LEVELS];
    size_t count;
    const char *title;
} level_plot;

sheet *draw_level_plot(const level_plot *plot);

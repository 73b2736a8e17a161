/* A picture of a user's own curves, level sets and locus. */
#pragma once

#include "figures/drawing/overlay.h"

/* As many as have pens of their own. */
#define MAX_GROUPS 40

typedef struct {
    const ab_segment *curves;
    const bool *starts_stroke;      /* for each curve */
    const unsigned char *groups;    /* for each curve; or NULL, for one colour */
    const char *const *group_names; /* in plain text */
    size_t count;
    bool shows_polygons, shows_combs, shows_energy, shows_marks, y_points_down;
    double comb_scale;         /* multiplies the length that suits the drawing */
    const overlay *over;       /* may be NULL */
    ab_point x_range, y_range; /* equal numbers leave a range to the content */
    const char *title;         /* in plain text, or NULL */
    void (*progress)(const char *stage, size_t done, size_t total); /* may be NULL */
} drawing;

/* A sheet_painter for a drawing. */
void paint_drawing(sheet *page, const void *subject);

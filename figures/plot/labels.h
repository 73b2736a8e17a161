/* Labels of points, each set where it covers the least. */
#pragma once

#include "figures/plot/record.h"

typedef struct {
    words label;
    ab_point foot;  /* on the page */
    double degrees; /* the side that it prefers: 0 is right, 90 above */
    ab_box room;
} waiting_label;

typedef struct {
    ab_point from, to;
} inked_edge;

/* On the side that it prefers. Returns its box. */
ab_box show_label(cairo_t *cr, const char *text, ab_point foot, double degrees, unsigned colour);

/* Shows and records an array of waiting_label, clear of an array of inked_edge and of each other.
 */
void place_labels(cairo_t *cr, const GArray *labels, const GArray *ink, sheet_record *record);

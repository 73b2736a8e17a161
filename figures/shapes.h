/* The library's shapes in a panel. */
#pragma once

#include "figures/plot/marks.h"
#include "lib/core/vector.h"

#include <arcbend/arcbend.h>

#define CONTROL_RADIUS 1.7
#define POLYGON_PEN pen(GREY, THIN, DASHED, "control polygon")

void draw_segment(const panel *p, ab_segment curve, style look);
void draw_quad(const panel *p, ab_quad curve, style look);
void draw_conic(const panel *p, ab_conic curve, style look);
void draw_cubic(const panel *p, ab_cubic curve, style look);

/* The control polygon, with discs at the ends and rings on the handles: three series. */
void draw_controls(const panel *p, ab_segment curve, style look);

void draw_arc(const panel *p, ab_point centre, double radius, double start, double end, style look);
void draw_circle(const panel *p, ab_point centre, double radius, style look);

/* A whole line, however far its point is from the panel. */
void draw_axis(const panel *p, ab_axis line, style look);

void draw_level(const panel *p, ab_objective objective, ab_point from, ab_point to, double level,
                style look);

/* A black disc with a label, which also names its series; `degrees` as for plot_label. */
void draw_named_point(const panel *p, ab_point at, double degrees, const char *name);

/* The radius about a point that covers the panel. */
double reach_from(const panel *p, ab_point centre);

void cover_segment(ab_box *box, ab_segment curve, bool with_controls);

void cover_circle(ab_box *box, ab_obstacle circle);

void cover_level(ab_box *box, ab_objective objective, ab_point from, ab_point to, double level);

/* An equal-axes plane round the box, with this share of its size to spare on every side. */
panel_spec plane_around(ab_box box, double spare, const char *title);
panel_spec bare_around(ab_box box, double spare, const char *title);

static inline double size_of_box(ab_box box) {
    return extent(minus(box.high, box.low));
}

/* Text by printf, for a title or a label, that lasts as long as the sheet. */
const char *worded(sheet *page, const char *format, ...) G_GNUC_PRINTF(2, 3);

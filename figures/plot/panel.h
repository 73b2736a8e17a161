/* A panel maps data to a box on the page. */
#pragma once

#include "figures/plot/sheet.h"
#include "figures/plot/ticks.h"

typedef struct {
    axis x, y;
    const char *title;
    bool is_equal;         /* widens one range so that both axes have one scale */
    bool keeps_x, keeps_y; /* the box shrinks rather than that range be widened */
    bool is_bare;          /* no frame and no ticks */
    bool y_points_down;
    double row_label_width; /* if not 0, room for the caller's labels in place of the y ticks */
    axis colours;           /* a colour bar, if it has a label */
} panel_spec;

typedef struct {
    cairo_t *cr;
    sheet *page; /* NULL on a screen, where there is no legend and nothing is recorded */
    axis x, y, colours;
    bool y_points_down;
    double left, top, width, height;
    double zoom; /* multiplies the widths of lines and markers */
} panel;

/* Takes the sheet's next cell, and draws the frame. Several panels get letters. */
panel panel_open(sheet *page, panel_spec spec);

/* Lays the sheet out for one panel of this width, in the shape of its equal axes, and opens it. */
panel open_fitted(sheet *page, double width, panel_spec spec);

/* Equal axes called x and y, and the same with nothing drawn. */
panel_spec plane(double x_low, double x_high, double y_low, double y_high, const char *title);
panel_spec bare_plane(double x_low, double x_high, double y_low, double y_high, const char *title);

ab_point to_page(const panel *p, ab_point data);
ab_point from_page(const panel *p, ab_point page);

ab_box panel_box(const panel *p);

/* The length in x that one point of the page covers. */
double data_per_point(const panel *p);

/* From the top left corner of the panel. */
void panel_show_image(const panel *p, cairo_surface_t *image, double pixels_per_point);

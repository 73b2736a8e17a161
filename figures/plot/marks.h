/* What goes into a panel. Everything is clipped in double precision before cairo sees it, since
 * cairo's fixed-point coordinates wrap. A point that is not finite breaks a line. */
#pragma once

#include "figures/plot/panel.h"

/* How far a drawn curve may stray from the true one: in points, or on a screen in pixels. */
static inline double panel_flatness(const panel *p) {
    return p->page ? 0.01 : 0.15;
}

typedef ab_point curve_function(double t, const void *context);

void plot_line(const panel *p, const ab_point *points, size_t count, style look);
void plot_edge(const panel *p, ab_point from, ab_point to, style look);
void plot_arrow(const panel *p, ab_point from, ab_point to, style look);

/* Across the whole panel. */
void plot_level(const panel *p, double y, style look);
void plot_upright(const panel *p, double x, style look);

/* Samples until it is smooth on the page. */
void plot_curve(const panel *p, curve_function *curve, const void *context, double t0, double t1,
                style look);

void plot_markers(const panel *p, const ab_point *points, size_t count, style look);
void plot_marker(const panel *p, ab_point at, style look);

/* For a polygon that lies near the panel. */
void plot_fill(const panel *p, const ab_point *points, size_t count, style look);

/* Sets the text just clear of a point. It prefers the side that `degrees` names, 0 for right and 90
 * for above, and moves round if it would cover something there. */
void plot_label(const panel *p, ab_point at, double degrees, const char *text, unsigned colour);

typedef struct {
    float x, y, value;
} cloud_point;

/* A dense scatter plot as an embedded image, coloured by the panel's colour bar if it has one.
 * `radius` is in points. A thinned copy is recorded, from the first point to the last. */
void plot_cloud(const panel *p, const cloud_point *points, size_t count, double radius, style look);

/* The same, coloured by how crowded each point's place on the page is, from 0 to 1. */
void plot_density(const panel *p, const cloud_point *points, size_t count, double radius,
                  const char *label);

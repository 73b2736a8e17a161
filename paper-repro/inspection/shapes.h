/* What a series may be expected to be. Each call accounts for one series of that name. */
#pragma once

#include "paper-repro/inspection/inspection.h"

#define POINTS(...)                                                                                \
    (point_run) {                                                                                  \
        (const ab_point[]){__VA_ARGS__}, COUNT(((const ab_point[]){__VA_ARGS__}))                  \
    }

/* These points in this order: markers, the corners of a line, or the tail and the tip of an arrow.
 */
void expect_points(inspection *in, const char *name, point_run points);

/* A marker, and a label of the same name on it. */
void expect_named_point(inspection *in, const char *name, ab_point at);

void expect_curve(inspection *in, const char *name, true_curve *curve, const void *context,
                  ab_point range);
void expect_segment(inspection *in, const char *name, ab_segment curve);

/* A curve's control polygon, the rings on its handles and the discs on its ends. */
void expect_controls(inspection *in, const char *name, ab_segment curve);

void expect_arc(inspection *in, const char *name, ab_point centre, double radius, ab_point angles);

/* Across the whole frame. */
void expect_line(inspection *in, const char *name, ab_point point, ab_point way);

/* An arrow of any length that can be seen. Returns its tip. */
ab_point expect_arrow(inspection *in, const char *name, ab_point from, ab_point way);

/* An arc of any radius that can be seen, and a label of the same name on it. */
void expect_angle(inspection *in, const char *name, ab_point corner, ab_point angles);

/* y as a function of x, to a relative 1e-6 and this much more. */
typedef struct {
    double (*value)(double x, const void *context);
    const void *context;
    double from, to; /* NaN for an end that may lie anywhere */
    double slack;
} graph;

const series *expect_graph(inspection *in, const char *name, graph expected);

/* The whole closed curve of the middle points that give a quadratic this length or energy. */
typedef struct {
    ab_objective objective;
    ab_point from, to;
    double level;
} level_set;

void expect_level_set(inspection *in, const char *name, level_set expected);

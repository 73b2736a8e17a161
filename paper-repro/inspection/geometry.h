/* Where data lies on the page, worked out from a panel's record alone. It shares nothing with the
 * code that draws. */
#pragma once

#include "figures/plot/record.h"

/* How far a drawn line may lie from the true one, in points. */
#define DRAWING_TOLERANCE 0.05

typedef ab_point true_curve(double t, const void *context);

double share_of_axis(axis range, double value);
ab_point place_on_page(const panel_record *frame, ab_point data);

bool is_in_box(ab_box box, ab_point at, double margin);

/* Cuts an edge on the page to the box. False if nothing is left. */
bool cut_to_box(ab_box box, ab_point *a, ab_point *b);

/* By the even-odd rule. */
bool is_in_polygon(const ab_point *corners, size_t count, ab_point at);

/* In data coordinates. */
typedef struct {
    const ab_point *points;
    size_t count;
} point_run;

static inline point_run points_of(const series *s) {
    return (point_run){s->points, s->count};
}

bool is_visible(const panel_record *frame, point_run line);

/* Whether all that the frame shows of each lies within DRAWING_TOLERANCE of the other. */
bool are_same_line(const panel_record *frame, point_run a, point_run b);

/* Appends points to an array of ab_point, as finely as the frame needs. */
void follow_curve(const panel_record *frame, true_curve *curve, const void *context, ab_point range,
                  GArray *points);

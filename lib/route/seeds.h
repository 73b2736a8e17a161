/* A seed is a spline from which the local solver starts. It passes the stops and crosses no
 * obstacle's core, but may break every other constraint. */
#pragma once

#include "lib/route/goal.h"
#include "lib/route/spline.h"

#define OUTLINE_POINTS 48

/* Poses at equal steps along a curve. */
typedef struct {
    ab_point at[OUTLINE_POINTS], direction[OUTLINE_POINTS];
    double length;
} curve_outline;

curve_outline ab_outline_of(const spline *curve);

/* Whether each stays within this share of its length from the other, with no obstacle between them.
 * The two are then likely to relax to one route. */
bool ab_are_alike(const route_scene *scene, const curve_outline *a, const curve_outline *b,
                  double share);

/* As ab_edge_is_passable, on a polygon that follows the piece. */
bool ab_piece_is_passable(const route_scene *scene, const spline_piece *piece, double slack);

/* As ab_cuts_deep, for any piece. */
bool ab_cuts_an_obstacle(const route_scene *scene, const spline *curve);

/* Takes a seed over. False stops the supply. */
typedef bool seed_taker(spline seed, void *context);

/* A cubic B-spline through a scene's stops, with knots that follow its arc length. A stop is a
 * knot, which is double at a via with an angle, so that the curvature can jump there. */
#pragma once

#include "lib/route/band.h"
#include "lib/route/chain.h"

typedef struct {
    size_t leg;
    size_t first; /* of its four control points */
    double start, width;
    bool has_stop[2];   /* at t = 0, and at t = 1 */
    double basis[4][4]; /* the share of each control point in the coefficient of each power of t */
} spline_piece;

/* A linear condition that holds the spline to a stop: normal . blend = target. */
typedef struct {
    size_t first;
    double weights[4];
    ab_point normal;
    double target, stiffness, force;
} spline_pin;

typedef struct {
    size_t piece_count, control_count, pin_count;
    spline_piece *pieces;
    ab_point *controls;
    spline_pin *pins;
} spline;

void ab_spline_free(spline *s);

/* The coefficients of one piece in powers of t. */
void ab_piece_powers(const spline *s, size_t index, ab_point powers[4]);

/* The shares of the control points in the position at t, or in its first or second derivative. */
void ab_piece_weights(const spline_piece *piece, double t, int order, double weights[4]);

/* Adds the pin's term of the augmented Lagrangian to the system, which may be NULL, and returns it.
 */
double ab_add_pin(const spline *s, const spline_pin *pin, band_system *system);
double ab_pin_miss(const spline *s, const spline_pin *pin);

/* A norm on steps, like the stiffness of a rod under this tension. */
void ab_set_metric(const spline *s, double tension, band_system *system);

/* Appends its pieces to the chain. */
void ab_append_spline(const spline *s, segment_chain *chain);

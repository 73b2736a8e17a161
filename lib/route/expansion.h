/* First and second derivatives on one piece of a spline, by its six unknowns. */
#pragma once

#include "lib/route/constraints.h"

enum {
    FIRST_OFFSET,
    FIRST_HEADING,
    FIRST_HANDLE,
    LAST_HANDLE,
    LAST_OFFSET,
    LAST_HEADING,
    PIECE_UNKNOWNS
};

/* A linear function of the unknowns: the first derivative of a number, or of a vector. */
typedef struct {
    double by[PIECE_UNKNOWNS];
} differential;

typedef struct {
    differential x, y;
} vector_differential;

/* Each ab_expand function returns a gradient, and adds a multiple of its Hessian to that of the
 * Lagrangian, which is kept here. */
typedef struct {
    const spline *curve;
    const spline_node *ends;
    spline_piece piece;
    vector_differential start, sides[3];
    differential chord_length, chord_angle, handles[2];
    ab_point forces[3];                   /* the Lagrangian's gradient by the sides */
    differential hessian[PIECE_UNKNOWNS]; /* only its symmetric part counts */
} piece_expansion;

void ab_open_expansion(piece_expansion *e, const spline *curve, size_t index);

/* Adds the Hessian of energy + tension * length. */
void ab_expand_measures(piece_expansion *e, double tension, differential *energy,
                        differential *length);

differential ab_expand_curvature(piece_expansion *e, double t, double weight);
differential ab_expand_constraint(piece_expansion *e, const constraint *c, double weight);

/* Completes the Hessian with the second derivatives of the handles. */
void ab_close_expansion(piece_expansion *e);

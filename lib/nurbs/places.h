/* Points, tangents and curvatures on a spline's pieces. */
#pragma once

#include "lib/nurbs/curve.h"
#include "lib/nurbs/piece.h"

#define NOWHERE ((ab_nurbs_place){0, NAN, NAN, {NAN, NAN, NAN}, {NAN, NAN, NAN}, NAN})

/* In the form's own units, and without a sign. */
double ab_form_curvature(const span_form *form, double t);

/* All but the distance, at the piece's own t. The piece has A and T. */
void ab_piece_place(const ab_nurbs *curve, size_t index, const piece *p, double t,
                    ab_nurbs_place *place);

/* At the t of a span that is more than a point, with its distance. NOWHERE without memory. */
ab_nurbs_place ab_span_place(const ab_nurbs *curve, size_t index, double t);

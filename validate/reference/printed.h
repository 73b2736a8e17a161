/* Equations (3) and (4) of Ahn, Hoffmann and Rosen as printed, in doubles. */
#pragma once

#include <arcbend/quad.h>

double printed_length(ab_quad curve);
double printed_energy(ab_quad curve);

/* The plain loop, where the compiler sees both formulas. `energies` may be NULL. */
void printed_measure_many(const ab_quad *curves, size_t count, double *lengths, double *energies);

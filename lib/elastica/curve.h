#pragma once

#include <arcbend/elastica.h>

typedef struct {
    ab_point point;
    double angle, curvature;
} elastica_state;

/* xi_k(s), with its tangent angle and curvature. */
elastica_state ab_basic_elastica(double k, double s);

/* The same for a placed curve; the curvature is per unit of tau. */
elastica_state ab_elastica_state(ab_elastica curve, double tau);

/* The incomplete elliptic integral F(phi | m), for any phi and 0 <= m <= 1. */
double ab_elliptic_f(double phi, double m);

/* Real roots of small polynomials. */
#pragma once

#include <stddef.h>

#define MAX_DEGREE 7

/* In powers of x. The leading coefficients may be zero. */
typedef struct {
    double c[MAX_DEGREE + 1];
} polynomial;

polynomial ab_polynomial_derivative(polynomial p);

/* The degrees of the factors add up to MAX_DEGREE at most. */
polynomial ab_polynomial_product(polynomial a, polynomial b);

/* a * p + b * q. */
polynomial ab_polynomial_blend(double a, polynomial p, double b, polynomial q);

/* The places in [low, high] where p changes sign, in order. Returns how many there are. */
size_t ab_sign_changes(polynomial p, double low, double high, double places[MAX_DEGREE]);

/* Quadrature panels that shrink towards the complex roots of a quadratic, where the integrands of
 * length, energy and the residual are singular. All of it is scalar, whatever `real` is. */
#pragma once

#include "format.h"

typedef struct {
    scalar re, im;
} complex_scalar;

/* c0 + c1 t + c2 t^2, with coefficients of moderate size. */
typedef struct {
    complex_scalar c0, c1, c2;
} complex_quadratic;

typedef struct {
    complex_scalar first, second;
} root_pair;

/* From the Bernstein coefficients. */
FORMULA complex_quadratic quadratic_through(complex_scalar d0, complex_scalar d1,
                                            complex_scalar d2) {
    const complex_scalar rise = {d1.re - d0.re, d1.im - d0.im};
    const complex_scalar bend = {d2.re - d1.re - rise.re, d2.im - d1.im - rise.im};
    return (complex_quadratic){d0, {2 * rise.re, 2 * rise.im}, bend};
}

/* A root at infinity becomes one that is merely too far to matter. Terms so small that their
 * squares underflow belong to a root that is as good as 0. */
FORMULA complex_scalar root_quotient(complex_scalar a, complex_scalar b) {
    const scalar square = b.re * b.re + b.im * b.im;
    if (!(square > 0x1p-60 * (a.re * a.re + a.im * a.im)))
        return (complex_scalar){-0x1p30, 0};
    if (square < REAL_SMALLEST)
        return (complex_scalar){0, 0};
    const scalar inverse = 1 / square;
    return (complex_scalar){(a.re * b.re + a.im * b.im) * inverse,
                            (a.im * b.re - a.re * b.im) * inverse};
}

FORMULA root_pair roots_of(complex_quadratic h) {
    const scalar re =
        h.c1.re * h.c1.re - h.c1.im * h.c1.im - 4 * (h.c0.re * h.c2.re - h.c0.im * h.c2.im);
    const scalar im = 2 * h.c1.re * h.c1.im - 4 * (h.c0.re * h.c2.im + h.c0.im * h.c2.re);
    /* The squares can underflow, and a modulus of zero would put a root where there is none. */
    const scalar modulus = sqrt(re * re + im * im);
    const scalar major = sqrt(((modulus > fabs(im) ? modulus : fabs(im)) + fabs(re)) / 2);
    const scalar minor = major > 0 ? im / (2 * major) : 0;
    const complex_scalar root = {re >= 0 ? major : minor, re >= 0 ? minor : major};
    const scalar sign = copysign((scalar)1, root.re * h.c1.re + root.im * h.c1.im);
    const complex_scalar q = {-(h.c1.re + sign * root.re) / 2, -(h.c1.im + sign * root.im) / 2};
    return (root_pair){root_quotient(q, h.c2), root_quotient(h.c0, q)};
}

/* The widest panel from t whose Bernstein ellipse leaves the root outside. The ellipse's major axis
 * is `clearance` panels long; with clearance = (rho + 1/rho) / 2, n nodes err as rho^-2n. */
FORMULA scalar width_before(complex_scalar root, scalar t, scalar clearance) {
    const scalar ahead = root.re - t;
    const scalar distance = sqrt(ahead * ahead + root.im * root.im);
    return (clearance * distance - ahead) * (2 / (clearance * clearance - 1));
}

FORMULA scalar panel_width(root_pair roots, scalar t, scalar clearance) {
    const scalar first = width_before(roots.first, t, clearance);
    const scalar second = width_before(roots.second, t, clearance);
    return first < second ? first : second;
}

/* Symmetric banded matrices. Entry (i + k, i) is at [band * i + k].
 *
 * GSL has this factorisation too, but its calls of BLAS cost more than a band of four. */
#pragma once

#include <stddef.h>

/* Adds weight * v v^T, for a vector that starts at row `first`. */
static inline void band_add_square(double *matrix, size_t band, size_t first, const double *v,
                                   size_t width, double weight) {
    for (size_t i = 0; i < width; i++) {
        double *column = matrix + band * (first + i);
        const double factor = weight * v[i];
        for (size_t k = i; k < width; k++)
            column[k - i] += factor * v[k];
    }
}

/* Adds factor * matrix * v to `sum`. */
void ab_band_apply(const double *matrix, size_t size, size_t band, const double *v, double factor,
                   double *sum);

/* L D L^T in place, without pivoting. Returns how many eigenvalues are not positive. */
size_t ab_band_factor(double *matrix, size_t size, size_t band);

/* Replaces the right-hand side by the solution. */
void ab_band_solve(const double *factors, size_t size, size_t band, double *v);

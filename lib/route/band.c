#include "lib/route/band.h"

static size_t column_height(size_t size, size_t band, size_t column) {
    return size - column < band ? size - column : band;
}

void ab_band_apply(const double *matrix, size_t size, size_t band, const double *v, double factor,
                   double *sum) {
    for (size_t i = 0; i < size; i++) {
        const double *column = matrix + band * i;
        double own = column[0] * v[i];
        for (size_t k = 1; k < column_height(size, band, i); k++) {
            own += column[k] * v[i + k];
            sum[i + k] += factor * column[k] * v[i];
        }
        sum[i] += factor * own;
    }
}

/* The diagonal is left holding 1 / D. */
size_t ab_band_factor(double *matrix, size_t size, size_t band) {
    size_t not_positive = 0;
    for (size_t i = 0; i < size; i++) {
        double *column = matrix + band * i;
        const size_t height = column_height(size, band, i);
        not_positive += !(column[0] > 0);
        column[0] = 1 / column[0];
        for (size_t k = 1; k < height; k++) {
            const double ratio = column[k] * column[0];
            for (size_t j = k; j < height; j++)
                column[band * k + j - k] -= ratio * column[j];
            column[k] = ratio;
        }
    }
    return not_positive;
}

void ab_band_solve(const double *factors, size_t size, size_t band, double *v) {
    for (size_t i = 0; i < size; i++) {
        const double known = v[i];
        for (size_t k = 1; k < column_height(size, band, i); k++)
            v[i + k] -= factors[band * i + k] * known;
    }
    for (size_t i = size; i-- > 0;) {
        double rest = v[i] * factors[band * i];
        for (size_t k = column_height(size, band, i) - 1; k > 0; k--)
            rest -= factors[band * i + k] * v[i + k];
        v[i] = rest;
    }
}

#include "lib/route/band.h"

#include "lib/core/gsl_guard.h"

#include <gsl/gsl_linalg.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

bool ab_band_open(band_system *system, size_t size) {
    double *room = calloc(size * (4 + 3 * BAND_WIDTH), sizeof *room);
    *system = (band_system){.size = size, .gradient = room};
    if (!room)
        return false;
    system->length_gradient = room + size;
    system->hessian = room + 2 * size;
    system->metric = system->hessian + BAND_WIDTH * size;
    system->factors = system->metric + BAND_WIDTH * size;
    system->step = system->factors + BAND_WIDTH * size;
    system->scratch = system->step + size;
    return true;
}

void ab_band_close(band_system *system) {
    free(system->gradient);
}

void ab_band_clear(band_system *system) {
    memset(system->gradient, 0, (2 + BAND_WIDTH) * system->size * sizeof(double));
}

void ab_band_add(double *gradient, double *hessian, size_t first, const double *const weights[2],
                 const local_derivatives *d) {
    for (size_t i = 0; i < BAND_WIDTH; i++) {
        const double u = weights[0][i / 2];
        const double v = weights[1][i / 2];
        if (gradient)
            gradient[2 * first + i] += u * d->gradient[i % 2] + v * d->gradient[2 + i % 2];
        if (!hessian)
            continue;
        double row[4];
        for (size_t k = 0; k < 4; k++)
            row[k] = u * d->hessian[i % 2][k] + v * d->hessian[2 + i % 2][k];
        for (size_t j = i; j < BAND_WIDTH; j++)
            hessian[BAND_WIDTH * (2 * first + i) + j - i] +=
                row[j % 2] * weights[0][j / 2] + row[2 + j % 2] * weights[1][j / 2];
    }
}

static double inner(const double *a, const double *b, size_t size) {
    double sum = 0;
    for (size_t i = 0; i < size; i++)
        sum += a[i] * b[i];
    return sum;
}

static void solve_factored(const gsl_matrix *factors, const double *right, double *x) {
    gsl_vector unknowns = gsl_vector_view_array(x, factors->size1).vector;
    memcpy(x, right, factors->size1 * sizeof *x);
    gsl_linalg_ldlt_band_svx(factors, &unknowns);
}

/* A buckled cable is stable only because its length is held. So the band may have one negative
 * pivot, if the rank-one term turns that round. Sherman and Morrison give the solution. */
bool ab_band_solve(band_system *system, double damping, double stiffness) {
    const size_t size = system->size;
    size_t negative = 0;
    ab_guard_gsl();
    for (size_t i = 0; i < BAND_WIDTH * size; i++)
        system->factors[i] = system->hessian[i] + damping * system->metric[i];
    gsl_matrix factors = gsl_matrix_view_array(system->factors, size, BAND_WIDTH).matrix;
    if (gsl_linalg_ldlt_band_decomp(&factors) != 0)
        return false;
    for (size_t i = 0; i < size; i++)
        negative += !(system->factors[BAND_WIDTH * i] > 0);
    if (negative > (stiffness > 0))
        return false;
    solve_factored(&factors, system->gradient, system->step);
    double share = 0;
    if (stiffness > 0) {
        solve_factored(&factors, system->length_gradient, system->scratch);
        const double give = 1 / stiffness + inner(system->length_gradient, system->scratch, size);
        if ((give < 0) != (negative == 1))
            return false;
        share = inner(system->length_gradient, system->step, size) / give;
    }
    for (size_t i = 0; i < size; i++)
        system->step[i] = (stiffness > 0 ? share * system->scratch[i] : 0) - system->step[i];
    return isfinite(inner(system->step, system->step, size));
}

/* A quadratic programme with a banded Hessian and elastic constraints:
 *
 *     minimise  gradient . d + d . (hessian + damping * metric) d / 2 + the sum of the violations.
 *
 * The caller scales each constraint by its penalty, so a multiplier is at most 1 in size. */
#pragma once

#include "lib/core/list.h"

/* Two pieces with free handles have this many unknowns. */
#define WIDEST_ROW 10

/* value + slope . d >= 0, or = 0. */
typedef struct {
    double value;
    bool is_equality;
    bool is_dense; /* only the last row may be, and its slope is the programme's dense_slope */
    size_t first, width; /* the unknowns that it depends on */
    double slope[WIDEST_ROW];
    double multiplier; /* set by the solver */
} qp_row;

typedef struct {
    size_t size, band;
    double *gradient, *step;
    double *hessian, *metric; /* entry (i + k, i) is at [band * i + k] */
    double *dense_slope;
    list rows;
    bool is_stiff; /* its rows hold differences of curvature, and need more care */
} quadratic_programme;

/* All zeros and without rows, or false if memory ran out. It starts as all zeros too. */
bool ab_qp_reset(quadratic_programme *qp, size_t size, size_t band);
void ab_qp_free(quadratic_programme *qp);

static inline const double *slope_of_row(const quadratic_programme *qp, const qp_row *row) {
    return row->is_dense ? qp->dense_slope : row->slope;
}

static inline double change_of_row(const quadratic_programme *qp, const qp_row *row,
                                   const double *step) {
    const double *slope = slope_of_row(qp, row);
    double change = 0;
    for (size_t k = 0; k < row->width; k++)
        change += slope[k] * step[row->first + k];
    return change;
}

typedef enum {
    QP_SOLVED,
    QP_NOT_CONVEX,
    QP_NO_MEMORY
} qp_outcome;

/* Sets the step and the multipliers. The duality gap falls from about `scale` to `gap`. */
qp_outcome ab_qp_solve(quadratic_programme *qp, double damping, double scale, double gap);

/* Mehrotra's predictor-corrector method (SIAM J. Optim. 2, 1992). The multipliers are eliminated,
 * so each iteration factors one banded matrix. */
#include "lib/route/qp.h"

#include "lib/core/vector.h"
#include "lib/route/band.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_ITERATIONS = 40,
    MAX_STIFF_ITERATIONS = 100
};

#define FRACTION_TO_BOUNDARY 0.995

/* No row is made stiffer than this many times the Hessian's diagonal, or the factorisation would
 * lose the soft modes. The residuals stay exact, so the solution does not move. */
#define STIFFEST_ROW 1e10
#define STIFFEST_ROW_IF_STIFF 1e13

/* Relative. It keeps the rounding of a stiff row from passing for negative curvature. */
#define DIAGONAL_SHIFT 1e-15

/* The row's value is surplus - deficit. Each is complementary to the multiplier's distance from one
 * of its bounds. */
typedef struct {
    double surplus, deficit, above_low, below_high;
} row_variables;

typedef struct {
    row_variables now, change;
    double value; /* at the present step */
    double least_compliance, stiffness, target;
} row_state;

typedef struct {
    quadratic_programme *qp;
    qp_row *rows;
    row_state *states;
    size_t count;
    size_t dense; /* the row's index, or the count */
    double *matrix, *factors, *descent, *direction;
    double *dense_response, dense_compliance;
} interior_point;

bool ab_qp_reset(quadratic_programme *qp, size_t size, size_t band) {
    free(qp->gradient);
    double *all = calloc((3 + 2 * band) * size, sizeof *all);
    qp->gradient = all;
    qp->rows.count = 0;
    if (all)
        *qp = (quadratic_programme){size,
                                    band,
                                    all,
                                    all + size,
                                    all + 2 * size,
                                    all + (2 + band) * size,
                                    all + (2 + 2 * band) * size,
                                    qp->rows,
                                    qp->is_stiff};
    return all != NULL;
}

void ab_qp_free(quadratic_programme *qp) {
    free(qp->gradient);
    ab_list_free(&qp->rows);
}

/* On the central path, but that a row which holds starts with a small multiplier. */
static row_variables centred(const qp_row *row, double mu) {
    const double range = row->is_equality ? 2 : 1;
    const double size = fabs(row->value) * range;
    const double near = 2 * mu * range / (size + 2 * mu + sqrt(size * size + 4 * mu * mu));
    const double above_low = row->value < 0     ? range - near
                             : row->is_equality ? near
                                                : smaller(near, 0.05);
    const double below_high = row->value < 0 ? near : range - above_low;
    return (row_variables){mu / above_low, mu / below_high, above_low, below_high};
}

static void start(interior_point *m, double damping, double mu) {
    const quadratic_programme *qp = m->qp;
    for (size_t i = 0; i < qp->size * qp->band; i++)
        m->matrix[i] = qp->hessian[i] + damping * qp->metric[i];
    const double stiffest = qp->is_stiff ? STIFFEST_ROW_IF_STIFF : STIFFEST_ROW;
    memset(qp->step, 0, qp->size * sizeof *qp->step);
    for (size_t j = 0; j < m->count; j++) {
        const qp_row *row = &m->rows[j];
        m->states[j] = (row_state){.now = centred(row, mu), .value = row->value};
        if (row->is_dense)
            m->dense = j;
        for (size_t k = 0; k < row->width && j != m->dense; k++)
            m->states[j].least_compliance +=
                row->slope[k] * row->slope[k] /
                (stiffest * fabs(m->matrix[qp->band * (row->first + k)]));
    }
}

static void add_slope(const interior_point *m, size_t j, double factor, double *sum) {
    const qp_row *row = &m->rows[j];
    const double *slope = slope_of_row(m->qp, row);
    for (size_t k = 0; k < row->width; k++)
        sum[row->first + k] += factor * slope[k];
}

static double multiplier_of(const interior_point *m, size_t j) {
    return m->states[j].now.above_low - (m->rows[j].is_equality ? 1 : 0);
}

/* Minus the gradient of the Lagrangian. */
static void find_descent(const interior_point *m) {
    const quadratic_programme *qp = m->qp;
    for (size_t i = 0; i < qp->size; i++)
        m->descent[i] = -qp->gradient[i];
    ab_band_apply(m->matrix, qp->size, qp->band, qp->step, -1, m->descent);
    for (size_t j = 0; j < m->count; j++)
        add_slope(m, j, multiplier_of(m, j), m->descent);
}

/* False unless the matrix is positive definite. The dense row is bordered, and can make up for one
 * negative eigenvalue of the band: a buckled strip has one. */
static bool factor(interior_point *m) {
    const quadratic_programme *qp = m->qp;
    memcpy(m->factors, m->matrix, qp->size * qp->band * sizeof *m->factors);
    for (size_t j = 0; j < m->count; j++) {
        row_state *s = &m->states[j];
        const qp_row *row = &m->rows[j];
        s->stiffness = 1 / (s->now.surplus / s->now.above_low + s->now.deficit / s->now.below_high +
                            s->least_compliance);
        if (j != m->dense)
            band_add_square(m->factors, qp->band, row->first, row->slope, row->width, s->stiffness);
    }
    for (size_t i = 0; i < qp->size; i++)
        m->factors[qp->band * i] += DIAGONAL_SHIFT * fabs(m->factors[qp->band * i]);
    const size_t negative = ab_band_factor(m->factors, qp->size, qp->band);
    if (m->dense == m->count || negative > 1)
        return negative == 0;
    memcpy(m->dense_response, qp->dense_slope, qp->size * sizeof *m->dense_response);
    ab_band_solve(m->factors, qp->size, qp->band, m->dense_response);
    m->dense_compliance = 1 / m->states[m->dense].stiffness +
                          change_of_row(qp, &m->rows[m->dense], m->dense_response);
    return negative == 0 || m->dense_compliance < 0;
}

/* What the products of the pairs would have to become, with the predictor's second-order term. */
static void aim(row_state *s, double mu) {
    const row_variables last = s->change;
    s->change.surplus = (mu - last.surplus * last.above_low) / s->now.above_low;
    s->change.deficit = (mu - last.deficit * last.below_high) / s->now.below_high;
    s->target = s->change.surplus - s->change.deficit - s->value;
}

static void follow_multiplier(row_state *s, double change) {
    s->change.above_low = change;
    s->change.below_high = -change;
    s->change.surplus -= s->now.surplus * (1 + change / s->now.above_low);
    s->change.deficit -= s->now.deficit * (1 - change / s->now.below_high);
}

static void find_direction(const interior_point *m, double mu) {
    const quadratic_programme *qp = m->qp;
    memcpy(m->direction, m->descent, qp->size * sizeof *m->direction);
    for (size_t j = 0; j < m->count; j++) {
        aim(&m->states[j], mu);
        if (j != m->dense)
            add_slope(m, j, m->states[j].target * m->states[j].stiffness, m->direction);
    }
    ab_band_solve(m->factors, qp->size, qp->band, m->direction);
    for (size_t j = m->count; j-- > 0;) {
        row_state *s = &m->states[j];
        const double missed = s->target - change_of_row(qp, &m->rows[j], m->direction);
        follow_multiplier(s, j == m->dense ? missed / m->dense_compliance : missed * s->stiffness);
        for (size_t i = 0; j == m->dense && i < qp->size; i++)
            m->direction[i] += s->change.above_low * m->dense_response[i];
    }
}

static double limited(double share, double now, double change) {
    return now + share * change < 0 ? -now / change : share;
}

static double share_to_boundary(const interior_point *m) {
    double share = 1 / FRACTION_TO_BOUNDARY;
    for (const row_state *s = m->states; s < m->states + m->count; s++) {
        share = limited(share, s->now.surplus, s->change.surplus);
        share = limited(share, s->now.deficit, s->change.deficit);
        share = limited(share, s->now.above_low, s->change.above_low);
        share = limited(share, s->now.below_high, s->change.below_high);
    }
    return FRACTION_TO_BOUNDARY * share;
}

static row_variables moved(const row_state *s, double share) {
    return (row_variables){s->now.surplus + share * s->change.surplus,
                           s->now.deficit + share * s->change.deficit,
                           s->now.above_low + share * s->change.above_low,
                           s->now.below_high + share * s->change.below_high};
}

static double gap_after(const interior_point *m, double share) {
    double gap = 0;
    for (size_t j = 0; j < m->count; j++) {
        const row_variables v = moved(&m->states[j], share);
        gap += v.surplus * v.above_low + v.deficit * v.below_high;
    }
    return gap;
}

static void advance(const interior_point *m, double share) {
    const quadratic_programme *qp = m->qp;
    for (size_t i = 0; i < qp->size; i++)
        qp->step[i] += share * m->direction[i];
    for (size_t j = 0; j < m->count; j++) {
        row_state *s = &m->states[j];
        s->now = moved(s, share);
        s->change = (row_variables){0};
        s->value = m->rows[j].value + change_of_row(qp, &m->rows[j], qp->step);
        m->rows[j].multiplier = multiplier_of(m, j);
    }
}

static double residual_of_rows(const interior_point *m) {
    double sum = 0;
    for (const row_state *s = m->states; s < m->states + m->count; s++)
        sum += fabs(s->value - s->now.surplus + s->now.deficit);
    return sum;
}

/* It goes on while the gap is open, or the rows' residual still falls. */
static qp_outcome iterate(interior_point *m, double wanted_gap) {
    double gap = gap_after(m, 0);
    double residual = INFINITY;
    for (int i = 0; i < (m->qp->is_stiff ? MAX_STIFF_ITERATIONS : MAX_ITERATIONS); i++) {
        if (!factor(m))
            return QP_NOT_CONVEX;
        find_descent(m);
        find_direction(m, 0);
        if (m->count > 0) {
            const double left = gap_after(m, share_to_boundary(m)) / gap;
            find_direction(m, larger(smaller(left * left * left, 1) * gap, wanted_gap / 10) /
                                  (2 * (double)m->count));
        }
        advance(m, share_to_boundary(m));
        gap = gap_after(m, 0);
        const double before = residual;
        residual = residual_of_rows(m);
        if (gap <= wanted_gap && (residual <= wanted_gap || residual > 0.9 * before))
            break;
    }
    return QP_SOLVED;
}

qp_outcome ab_qp_solve(quadratic_programme *qp, double damping, double scale, double gap) {
    const size_t count = qp->rows.count;
    const size_t entries = qp->size * qp->band;
    double *room = malloc((2 * entries + 3 * qp->size) * sizeof *room);
    row_state *states = malloc((count + 1) * sizeof *states);
    qp_outcome outcome = QP_NO_MEMORY;
    if (room && states && !qp->rows.has_failed) {
        double *vectors = room + 2 * entries;
        interior_point m = {qp,
                            qp->rows.items,
                            states,
                            count,
                            count,
                            room,
                            room + entries,
                            vectors,
                            vectors + qp->size,
                            vectors + 2 * qp->size,
                            0};
        start(&m, damping, scale / (double)(count + 1));
        outcome = iterate(&m, gap);
    }
    free(room);
    free(states);
    return outcome;
}

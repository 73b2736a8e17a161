/* The banded quadratic programmes, against their optimality conditions. */
#include "lib/route/band.h"
#include "lib/route/qp.h"
#include "tests/support.h"

enum {
    SIZE = 12,
    BAND = 4
};

static void add_random_row(random_stream *r, size_t first, quadratic_programme *qp) {
    qp_row row = {uniform(r, -1, 1), first % 4 == 0, .first = first, .width = BAND};
    for (size_t k = 0; k < BAND; k++)
        row.slope[k] = uniform(r, -3, 3);
    LIST_PUSH(&qp->rows, row);
}

static quadratic_programme random_programme(random_stream *r) {
    quadratic_programme qp = {0};
    EXPECT(ab_qp_reset(&qp, SIZE, BAND));
    for (size_t i = 0; i < SIZE; i++) {
        qp.gradient[i] = uniform(r, -2, 2);
        qp.dense_slope[i] = uniform(r, -2, 2);
        qp.metric[BAND * i] = 1;
    }
    for (size_t i = 0; i + BAND <= SIZE; i++) {
        add_random_row(r, i, &qp);
        band_add_square(qp.hessian, BAND, i, qp.dense_slope + i, BAND, 0.5);
    }
    const qp_row dense = {uniform(r, -1, 1), true, true, .width = SIZE};
    LIST_PUSH(&qp.rows, dense);
    return qp;
}

static double entry_of(const quadratic_programme *qp, size_t i, size_t k) {
    return k < i ? entry_of(qp, k, i) : k - i < BAND ? qp->hessian[BAND * i + k - i] : 0;
}

/* The Lagrangian is stationary, and a row that is not 0 has its multiplier at a bound. */
static void solutions_meet_the_optimality_conditions(void) {
    for (size_t n = 0; n < 50; n++) {
        random_stream r = random_for(1, "programme", n);
        quadratic_programme qp = random_programme(&r);
        double residual[SIZE];
        EXPECT(ab_qp_solve(&qp, 0.1, 1, 1e-11) == QP_SOLVED);
        for (size_t i = 0; i < SIZE; i++) {
            residual[i] = qp.gradient[i] + 0.1 * qp.step[i];
            for (size_t k = 0; k < SIZE; k++)
                residual[i] += entry_of(&qp, i, k) * qp.step[k];
        }
        for (size_t j = 0; j < qp.rows.count; j++) {
            const qp_row *row = &LIST_AT(qp.rows, qp_row, j);
            const double value = row->value + change_of_row(&qp, row, qp.step);
            const double bound = value < 0 ? 1 : row->is_equality ? -1 : 0;
            EXPECT(fabs(value * (bound - row->multiplier)) < 1e-9);
            EXPECT(row->multiplier <= 1 + 1e-12 && row->multiplier >= (row->is_equality ? -1 : 0));
            for (size_t k = 0; k < row->width; k++)
                residual[row->first + k] -= row->multiplier * slope_of_row(&qp, row)[k];
        }
        for (size_t i = 0; i < SIZE; i++)
            EXPECT_NEAR(residual[i], 0, 1e-6);
        ab_qp_free(&qp);
    }
}

/* x^2 - y^2 / 2 is convex where y is held, and not where x is. */
static void the_dense_row_can_make_up_for_one_negative_direction(void) {
    for (size_t held = 0; held < 2; held++) {
        quadratic_programme qp = {0};
        const qp_row dense = {-1, true, true, .width = 2};
        EXPECT(ab_qp_reset(&qp, 2, 1));
        qp.hessian[0] = 2;
        qp.hessian[1] = -1;
        qp.dense_slope[held] = 100;
        LIST_PUSH(&qp.rows, dense);
        EXPECT(ab_qp_solve(&qp, 0, 1, 1e-12) == (held ? QP_SOLVED : QP_NOT_CONVEX));
        EXPECT_NEAR(qp.step[1], held ? 0.01 : 0, 1e-10);
        ab_qp_free(&qp);
    }
}

CU_TestInfo route_qp_tests[] = {
    TEST(solutions_meet_the_optimality_conditions),
    TEST(the_dense_row_can_make_up_for_one_negative_direction),
    CU_TEST_INFO_NULL,
};

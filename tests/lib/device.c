/* Every kernel in both precisions, small enough to run under Oclgrind. */
#include "lib/core/vector.h"
#include "tests/support.h"
#include "validate/cases/problems.h"

enum {
    SIZE = 131,
    PROBLEMS = 30
};

static void expect_measures(ab_engine *engine, double bound) {
    ab_quad curves[SIZE];
    double lengths[SIZE];
    double energies[SIZE];
    for (size_t i = 0; i < SIZE; i++)
        curves[i] = quad_of(family_curve(&curve_families[i % 13], 2, i));
    EXPECT(ab_quad_measure_many(engine, curves, SIZE, lengths, NULL) == AB_OK);
    EXPECT(ab_quad_measure_many(engine, curves, SIZE, NULL, energies) == AB_OK);
    for (size_t i = 0; i < SIZE; i++) {
        EXPECT_CLOSE(lengths[i], ab_quad_length(curves[i]), bound);
        EXPECT_CLOSE(energies[i], ab_quad_energy(curves[i]), bound);
    }
}

static void expect_solutions(ab_engine *engine, double bound) {
    ab_tangency problems[PROBLEMS];
    ab_solution solutions[PROBLEMS];
    for (size_t i = 0; i < PROBLEMS; i++)
        problems[i] = family_problem(&problem_families[i / 2], 2, i);
    problems[0].to = problems[0].from;
    EXPECT(ab_tangency_solve_many(engine, problems, PROBLEMS, solutions) == AB_OK);
    EXPECT(solutions[0].status == AB_INVALID);
    for (size_t i = 1; i < PROBLEMS; i++) {
        ab_solution truth;
        ab_tangency_solve(problems[i], &truth);
        EXPECT_CLOSE(i % 2 ? solutions[i].energy : solutions[i].length,
                     i % 2 ? truth.energy : truth.length, bound);
    }
}

static void expect_levels(ab_engine *engine, double bound) {
    ab_polyline line;
    EXPECT(ab_level_trace(engine, AB_ENERGY, xy(-1, 0), xy(1, 0), 2, 1e-2, &line) == AB_OK &&
           line.count > 20);
    for (size_t i = 0; i < line.count; i++)
        if (line.points[i].y != 0)
            EXPECT_CLOSE(ab_quad_energy((ab_quad){{-1, 0}, line.points[i], {1, 0}}), 2, bound);
    ab_polyline_free(&line);
}

static void expect_residuals(ab_engine *engine, double bound) {
    GArray *rows = load_rows("residuals.csv");
    bool differs_from_host = false;
    FOR_ROWS (row, rows) {
        const ab_cubic curve = cubic_of(segment_from(AB_CUBIC, row->n));
        double residual = NAN;
        EXPECT(ab_cubic_residual_many(engine, &curve, 1, &residual) == AB_OK);
        EXPECT_NEAR(residual, row->n[8], bound);
        differs_from_host = differs_from_host || residual != ab_cubic_residual(curve);
    }
    EXPECT(differs_from_host || !ab_engine_is_single(engine));
    g_array_free(rows, TRUE);
}

/* The host must not have done the device's work, which would pass every comparison. */
static void expect_kernels(ab_precision precision, double bound, double residual_bound) {
    ab_engine *engine = NULL;
    const ab_status status = ab_engine_open_device(AB_ANY_DEVICE, precision, &engine);
    if (status == AB_NO_PLATFORM || status == AB_UNSUPPORTED) {
        printf("(skipped: %s) ", ab_status_text(status));
        return;
    }
    EXPECT(status == AB_OK);
    expect_measures(engine, bound);
    EXPECT(ab_engine_handed_back(engine) < SIZE / 2);
    const size_t before = ab_engine_handed_back(engine);
    expect_solutions(engine, bound);
    expect_levels(engine, bound);
    expect_residuals(engine, residual_bound);
    EXPECT(ab_engine_handed_back(engine) - before < PROBLEMS / 2);
    ab_engine_limit_memory(engine, 1500);
    expect_measures(engine, bound);
    ab_engine_close(engine);
}

static void double_precision(void) {
    expect_kernels(AB_PRECISION_DOUBLE, 1e-12, 1e-10);
}

static void single_precision(void) {
    expect_kernels(AB_PRECISION_SINGLE, 2e-5, 1e-4);
}

static void a_missing_device_is_a_status(void) {
    ab_engine *engine = NULL;
    EXPECT(ab_engine_open_device(999, AB_PRECISION_BEST, &engine) != AB_OK && !engine);
}

CU_TestInfo device_tests[] = {
    TEST(double_precision),
    TEST(single_precision),
    TEST(a_missing_device_is_a_status),
    CU_TEST_INFO_NULL,
};

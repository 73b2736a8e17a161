#include "lib/core/vector.h"
#include "tests/support.h"
#include "validate/cases/problems.h"
#include "validate/checks/errors.h"

#include <gsl/gsl_errno.h>
#include <omp.h>

enum {
    MANY = 20011
};

static size_t count_differences(ab_engine *engine, const ab_segment *curves, size_t count) {
    static double values[2][MANY];
    size_t differences = 0;
    for (ab_objective k = AB_LENGTH; k <= AB_ENERGY && count > 0; k++)
        measure_in_batch(engine, curves, count, k, values[k]);
    for (size_t i = 0; i < count; i++)
        differences += values[AB_LENGTH][i] != ab_segment_length(curves[i]) ||
                       values[AB_ENERGY][i] != ab_segment_energy(curves[i]);
    return differences;
}

static void expect_the_same_bits(ab_segment_kind kind, size_t size) {
    static ab_segment curves[MANY];
    const int threads = omp_get_max_threads();
    for (size_t i = 0, taken = 0; taken < size; i++)
        if (curve_families[i % curve_family_count].kind == kind)
            curves[taken++] = family_curve(&curve_families[i % curve_family_count], 1, i);
    for (ab_backend backend = AB_BACKEND_SIMD; backend <= AB_BACKEND_SCALAR; backend++) {
        ab_engine *engine = NULL;
        if (ab_engine_open_cpu(backend, &engine) != AB_OK) {
            EXPECT(backend == AB_BACKEND_AVX512 || backend == AB_BACKEND_AVX2);
            printf("(skipped %s, which this CPU lacks) ",
                   backend == AB_BACKEND_AVX2 ? "avx2" : "avx512");
            continue;
        }
        for (size_t first = 0; first < 3; first++) {
            omp_set_num_threads((int)first + 1);
            EXPECT(count_differences(engine, curves + first, size - first) == 0);
        }
        for (size_t count = 0; count < 70; count += kind == AB_QUAD ? 1 : 3)
            EXPECT(count_differences(engine, curves + count, count) == 0);
        ab_engine_close(engine);
    }
    omp_set_num_threads(threads);
}

static void every_path_gives_the_same_bits_anywhere_in_a_batch(void) {
    expect_the_same_bits(AB_QUAD, MANY);
    expect_the_same_bits(AB_CONIC, 601);
    expect_the_same_bits(AB_CUBIC, 601);
}

static void either_output_may_be_null(void) {
    const ab_quad curve = {{0, 0}, {1, 2}, {2, 0}};
    double value = 0;
    EXPECT(ab_quad_measure_many(NULL, &curve, 1, &value, NULL) == AB_OK &&
           value == ab_quad_length(curve));
    EXPECT(ab_quad_measure_many(NULL, &curve, 1, NULL, &value) == AB_OK &&
           value == ab_quad_energy(curve));
    EXPECT(ab_quad_measure_many(NULL, NULL, 1, &value, NULL) == AB_INVALID && isnan(value));
}

static void threaded_batches_equal_single_calls(void) {
    enum {
        SIZE = 300
    };
    static ab_cubic cubics[SIZE];
    static ab_tangency problems[SIZE];
    static ab_solution solutions[SIZE];
    double lengths[SIZE];
    double residuals[SIZE];
    for (size_t i = 0; i < SIZE; i++) {
        cubics[i] = cubic_of(family_curve(find_curve_family(AB_CUBIC, "ordinary"), 1, i));
        problems[i] = family_problem(&problem_families[i % problem_family_count], 1, i);
    }
    ab_cubic_measure_many(NULL, cubics, SIZE, lengths, NULL);
    ab_cubic_residual_many(NULL, cubics, SIZE, residuals);
    ab_tangency_solve_many(NULL, problems, SIZE, solutions);
    for (size_t i = 0; i < SIZE; i++) {
        ab_solution single;
        ab_tangency_solve(problems[i], &single);
        EXPECT(same_point(single.curve.b1, solutions[i].curve.b1));
        EXPECT(lengths[i] == ab_cubic_length(cubics[i]) &&
               residuals[i] == ab_cubic_residual(cubics[i]));
    }
}

static void own_handler(const char *reason, const char *file, int line, int code) {
    (void)reason;
    (void)file;
    (void)line;
    (void)code;
}

static void the_callers_gsl_handler_stays(void) {
    ab_elastica_fit fit;
    gsl_set_error_handler(own_handler);
    ab_cubic_fit((ab_cubic){{0, 0}, {0, 1}, {1, 1}, {1, 0}}, AB_FIT_L2, &fit);
    EXPECT(gsl_set_error_handler_off() == own_handler);
}

CU_TestInfo engine_tests[] = {
    TEST(every_path_gives_the_same_bits_anywhere_in_a_batch),
    TEST(either_output_may_be_null),
    TEST(threaded_batches_equal_single_calls),
    TEST(the_callers_gsl_handler_stays),
    CU_TEST_INFO_NULL,
};

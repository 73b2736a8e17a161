/* The library in a host that forks, passes NULL, and asks the unreasonable. */
#include "tests/support.h"
#include "validate/search/subject.h"

#include <sys/wait.h>
#include <unistd.h>

enum {
    BATCH = 20000,
    TRIALS = 3000
};

static bool batches_work(void) {
    static ab_quad quads[BATCH];
    static ab_conic conics[BATCH];
    static ab_cubic cubics[BATCH];
    static ab_tangency problems[BATCH];
    static ab_solution solutions[BATCH / 100];
    static double values[BATCH];
    for (size_t i = 0; i < BATCH; i++) {
        conics[i].w = 1;
        quads[i].b2.x = 3;
    }
    ab_conic_measure_many(NULL, conics, BATCH, values, NULL);
    ab_cubic_measure_many(NULL, cubics, BATCH, values, NULL);
    ab_cubic_residual_many(NULL, cubics, BATCH, values);
    ab_tangency_solve_many(NULL, problems, COUNT(solutions), solutions);
    return ab_quad_measure_many(NULL, quads, BATCH, values, NULL) == AB_OK &&
           values[BATCH - 1] == 3;
}

static void a_forked_child_runs_batches_and_is_told_of_opencl(void) {
    ab_engine *engine = NULL;
    EXPECT(batches_work() &&
           ab_engine_open_device(AB_ANY_DEVICE, AB_PRECISION_BEST, &engine) == AB_OK);
    const pid_t child = fork();
    if (child == 0) {
        alarm(60);
        const ab_status status =
            ab_quad_measure_many(engine, &(ab_quad){.b2 = {1, 0}}, 1, &(double){0}, NULL);
        ab_engine_close(engine);
        _exit(batches_work() && status == AB_DEVICE_FAILED && strstr(ab_device_failure(), "fork")
                  ? 0
                  : 1);
    }
    int ending = -1;
    waitpid(child, &ending, 0);
    EXPECT(ending == 0);
    ab_engine_close(engine);
}

static void null_is_refused_or_skipped(void) {
    const ab_triangle t = {{0, 0}, {0.5, 1}, {1, 0}};
    const ab_aspline_cost cost = {1, 1, AB_ASPLINE_TRUE};
    const ab_aspline_end end = {1, 0};
    const ab_hermite data = {{0, 0}, {1, 0}, {1, 1}, {1, -1}};
    const ab_tangency p = {AB_LENGTH, {-1, 0}, {1, 0}, ab_circle(xy(0, 2), 1)};
    const ab_cubic cubic = {{0, 0}, {1, 1}, {2, 1}, {3, 0}};
    double values[3] = {0};
    const ab_status refusals[] = {
        ab_quad_measure_many(NULL, NULL, 1, &values[0], NULL),
        ab_conic_measure_many(NULL, NULL, 1, &values[1], NULL),
        ab_cubic_measure_many(NULL, NULL, 1, &values[2], NULL),
        ab_cubic_residual_many(NULL, &cubic, 1, NULL),
        ab_engine_open_cpu(AB_BACKEND_SIMD, NULL),
        ab_engine_open_device(0, AB_PRECISION_BEST, NULL),
        ab_device_describe(0, NULL),
        ab_tangency_solve(p, NULL),
        ab_tangency_clear(p, NULL),
        ab_tangency_minima(p, NULL, 1, &(size_t){0}),
        ab_tangency_minima(p, NULL, 0, NULL),
        ab_tangency_solve_many(NULL, &p, 1, NULL),
        ab_locus_describe(p.from, p.to, p.obstacle, NULL),
        ab_locus_curve(p.from, p.to, p.obstacle, 1, NULL),
        ab_locus_trace(p.from, p.to, p.obstacle, 0, 9, 0.1, NULL),
        ab_level_trace(NULL, AB_LENGTH, p.from, p.to, 3, 0.1, NULL),
        ab_hermite_single(data, NULL),
        ab_hermite_pair(data, 1, NULL),
        ab_hermite_equal_r(data, NULL),
        ab_hermite_least_energy_r(data, 1, NULL),
        ab_hermite_biarc(data, NULL),
        ab_hermite_optimized_cubic(data, NULL),
        ab_hermite_three_cubics(data, NULL),
        ab_aspline_minimize(t, cost, NULL, NULL),
        ab_aspline_minimize_chain(ab_aspline_polygon_chain(NULL), cost, NULL, NULL, NULL),
        ab_aspline_cubic_from_ends(t, end, end, 1, NULL),
        ab_aspline_cubic_minimize(t, end, end, cost, NULL, NULL),
        ab_cubic_fit(cubic, AB_FIT_L2, NULL),
        ab_cubic_project(cubic, AB_PROJECT_DIRECT, 0, NULL),
        ab_stroke_new(NULL, 1, NULL),
        ab_shape_from_svg(NULL, NULL, NULL),
        ab_stroke_to_svg(NULL, NULL),
        ab_stroke_sample(NULL, NULL, 1, NULL)};
    for (size_t i = 0; i < COUNT(refusals); i++)
        EXPECT(refusals[i] == AB_INVALID);
    EXPECT(isnan(values[0]) && isnan(values[1]) && isnan(values[2]));
    EXPECT(ab_aspline_measure(t, 2, AB_ASPLINE_TRUE, NULL, values) == AB_OK && values[0] > 0);
    EXPECT(ab_aspline_cubic_measure((ab_aspline_cubic){t, 1, 1, 0, -1, -1}, NULL, NULL) == AB_OK);
    ab_quad_split((ab_quad){.b2 = {1, 0}}, 0.5, NULL, NULL);
    ab_conic_split((ab_conic){.w = -1}, 0.5, NULL, NULL);
    ab_cubic_split(cubic, 0.5, NULL, NULL);
    ab_polyline_free(NULL);
    ab_shape_free(NULL);
    ab_stroke_free(NULL);
    ab_engine_close(NULL);
}

static double wild(random_stream *r) {
    const uint64_t kind = random_bits(r) % 6;
    return kind < 3    ? uniform(r, -2, 2)
           : kind == 3 ? uniform(r, -1, 1) * 1.7e308
                       : random_sign(r) * threshold_size(r);
}

static ab_point wild_point(random_stream *r, double scale) {
    const double x = scale > 0 ? scale * uniform(r, -1, 1) : wild(r);
    return xy(x, scale > 0 ? scale * uniform(r, -1, 1) : wild(r));
}

static bool is_sound(ab_status status, const void *numbers, size_t size) {
    for (size_t i = 0; i < size / sizeof(double) && status == AB_OK; i++)
        if (!isfinite(((const double *)numbers)[i]))
            return false;
    return true;
}

#define EXPECT_SOUND(call, result) EXPECT(is_sound(call, &(result), sizeof(result)))

static void try_constructions(const ab_point p[4], double size) {
    const ab_hermite data = {p[0], p[1], p[2], p[3]};
    const ab_cubic cubic = {p[0], p[1], p[2], p[3]};
    const ab_triangle triangle = {p[0], p[1], p[2]};
    ab_quad quads[2];
    ab_conic arcs[2];
    ab_cubic cubics[3];
    ab_elastica_fit fit;
    double pair[2];
    EXPECT_SOUND(ab_hermite_single(data, quads), quads[0]);
    EXPECT_SOUND(ab_hermite_pair(data, size, quads), quads);
    EXPECT_SOUND(ab_hermite_equal_r(data, pair), pair[0]);
    EXPECT_SOUND(ab_hermite_least_energy_r(data, size, pair), pair[0]);
    EXPECT_SOUND(ab_hermite_biarc(data, arcs), arcs);
    EXPECT_SOUND(ab_hermite_optimized_cubic(data, cubics), cubics[0]);
    EXPECT_SOUND(ab_hermite_three_cubics(data, cubics), cubics);
    EXPECT_SOUND(ab_cubic_project(cubic, AB_PROJECT_FEEDBACK, 0.2, cubics), cubics[0]);
    EXPECT_SOUND(ab_cubic_fit(cubic, AB_FIT_FIRST_GUESS, &fit), fit);
    EXPECT_SOUND(ab_aspline_measure(triangle, size, AB_ASPLINE_TRUE, pair, pair + 1), pair);
    EXPECT_SOUND(ab_aspline_minimize(triangle, (ab_aspline_cost){size, 1, AB_ASPLINE_SIMPLIFIED},
                                     pair, pair + 1),
                 pair);
}

static void try_solvers(const ab_point p[4], double size, ab_objective objective) {
    const ab_obstacle obstacles[] = {ab_circle(p[2], size), ab_line(p[2], p[3])};
    ab_solution s;
    ab_quad curve;
    ab_locus locus;
    for (size_t i = 0; i < 4; i++) {
        const ab_tangency problem = {objective, p[0], p[1], obstacles[i % 2]};
        const ab_status status =
            i < 2 ? ab_tangency_solve(problem, &s) : ab_tangency_clear(problem, &s);
        const double numbers[] = {s.curve.b1.x, s.curve.b1.y,   s.t,           s.contact.x,
                                  s.contact.y,  atan(s.length), atan(s.energy)};
        EXPECT_SOUND(status, numbers);
        EXPECT_SOUND(ab_locus_describe(p[0], p[1], obstacles[i % 2], &locus), locus.cusps);
    }
    EXPECT_SOUND(ab_locus_curve(p[0], p[1], obstacles[0], 1, &curve), curve);
}

static void ok_comes_with_finite_results(void) {
    for (size_t i = 0; i < TRIALS; i++) {
        random_stream r = random_for(1, "wild", i);
        const double scale = i % 3 == 0 ? 0 : i % 3 == 1 ? 1.7e308 : threshold_size(&r);
        ab_point points[4];
        for (size_t k = 0; k < COUNT(points); k++)
            points[k] = wild_point(&r, scale);
        const double size = fabs(wild_point(&r, scale).x);
        try_solvers(points, size, i % 2 ? AB_ENERGY : AB_LENGTH);
        if (i < TRIALS / 10)
            try_constructions(points, size);
    }
}

CU_TestInfo guest_tests[] = {
    TEST(a_forked_child_runs_batches_and_is_told_of_opencl),
    TEST(null_is_refused_or_skipped),
    TEST(ok_comes_with_finite_results),
    CU_TEST_INFO_NULL,
};

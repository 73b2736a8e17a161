#include "tests/support.h"
#include "validate/cases/problems.h"
#include "validate/cases/random.h"
#include "validate/reference/brute.h"
#include "validate/reference/constructions.h"
#include "validate/reference/printed.h"

enum {
    SCAN = 3000
};

static double value_of(ab_solution s, ab_objective objective) {
    return objective == AB_ENERGY ? s.energy : s.length;
}

static size_t solve_level(ab_tangency problem, double level, ab_solution found[AB_MAX_MINIMA]) {
    size_t count = 0;
    const ab_status status = ab_tangency_at_level(problem, level, found, AB_MAX_MINIMA, &count);
    EXPECT(status == (count > 0 ? AB_OK : AB_INFEASIBLE));
    for (size_t i = 0; i < count; i++) {
        EXPECT_CLOSE(value_of(found[i], problem.minimize), level, 1e-9);
        EXPECT_NEAR(tangency_defect(problem, &found[i]), 0, 1e-9);
    }
    return count;
}

/* A scan can only miss crossings. */
static size_t count_by_scan(ab_tangency p, double level) {
    ab_contact_arc arcs[4];
    size_t crossings = 0;
    for (size_t arc = contact_arcs(p.from, p.to, p.obstacle, arcs); arc-- > 0;) {
        double before = NAN;
        for (int i = 1; i < SCAN; i++) {
            const double angle =
                mix(arcs[arc].start, arcs[arc].end, pow(sin(M_PI / 2 * i / SCAN), 2));
            const ab_quad curve = {p.from, touching_middle(p.from, p.to, p.obstacle, angle), p.to};
            const double excess =
                (p.minimize == AB_ENERGY ? printed_energy(curve) : printed_length(curve)) - level;
            crossings += excess * before < 0;
            before = isnan(excess) ? before : excess;
        }
    }
    return crossings;
}

static void no_crossing_of_a_scan_is_missed(void) {
    size_t most = 0;
    for (size_t i = 0; i < 400; i++) {
        random_stream r = random_for(1, "crossings", i);
        const ab_point centre = in_square(&r, 2);
        const ab_tangency p = {
            (ab_objective)(i % 2), {-1, 0}, {1, 0}, ab_circle(centre, decades(&r, -1.5, 0.5))};
        ab_solution found[AB_MAX_MINIMA];
        ab_tangency_solve(p, found);
        const double level = value_of(found[0], p.minimize) * (1 + decades(&r, -3, 2));
        const size_t count = solve_level(p, level, found);
        EXPECT(count >= count_by_scan(p, level) && count % 2 == 0);
        for (size_t k = 0; k < count; k++)
            EXPECT_CLOSE(level, true_value(referee(ab_quad_segment(found[k].curve)), p.minimize),
                         1e-9);
        most = MAX(most, count);
    }
    EXPECT(most >= 6);
}

static void the_least_value_parts_none_from_some_in_every_family(void) {
    for (size_t f = 0; f < problem_family_count; f++) {
        for (size_t i = 0; i < 20; i++) {
            const ab_tangency p = family_problem(&problem_families[f], 1, i);
            ab_solution best;
            ab_solution found[AB_MAX_MINIMA];
            if (ab_tangency_solve(p, &best) != AB_OK)
                continue;
            const double least = value_of(best, p.minimize);
            EXPECT(solve_level(p, least * (1 - 1e-8), found) == 0);
            EXPECT(solve_level(p, least, found) >= 1);
            EXPECT(solve_level(p, least * (1 + 1e-6), found) >= 2);
        }
    }
}

static void a_level_that_cannot_be_met_has_its_status(void) {
    const ab_tangency slanted = {AB_ENERGY, {-1, 0}, {1, 0}, ab_line(xy(0, 3), xy(1, 2))};
    ab_solution found[AB_MAX_MINIMA];
    size_t count = 1;
    EXPECT(solve_level(slanted, 1e4, found) == 4);
    for (ab_objective k = AB_LENGTH; k <= AB_ENERGY; k++) {
        const ab_tangency symmetric = {k, {-1, 0}, {1, 0}, ab_circle(xy(0, 2), 1)};
        ab_tangency_solve(symmetric, found);
        EXPECT(solve_level(symmetric, value_of(found[0], k), found) == 1);
        EXPECT_AT(found[0].curve.b1, 0, 2, 1e-7);
    }
    EXPECT(ab_tangency_at_level(slanted, 1e40, found, 1, &count) == AB_NOT_CONVERGED && count == 0);
    EXPECT(ab_tangency_at_level(slanted, NAN, found, 1, &count) == AB_INVALID &&
           isnan(found[0].length));
    EXPECT(solve_level((ab_tangency){AB_ENERGY, {-1, 0}, {1, 0}, ab_circle(xy(0, 1), 1)}, 0,
                       found) == 1);
}

CU_TestInfo crossing_tests[] = {
    TEST(no_crossing_of_a_scan_is_missed),
    TEST(the_least_value_parts_none_from_some_in_every_family),
    TEST(a_level_that_cannot_be_met_has_its_status),
    CU_TEST_INFO_NULL,
};

#include "tests/support.h"
#include "validate/cases/problems.h"
#include "validate/reference/brute.h"

#define X_AXIS ab_line(xy(0, 0), xy(1, 0))

static ab_solution solve(ab_objective objective, ab_point from, ab_point to, ab_obstacle obstacle) {
    ab_solution solution;
    const ab_status status =
        ab_tangency_solve((ab_tangency){objective, from, to, obstacle}, &solution);
    EXPECT(status == solution.status);
    return solution;
}

static ab_solution clear(ab_objective objective, ab_point from, ab_point to, ab_obstacle obstacle) {
    ab_solution solution;
    ab_tangency_clear((ab_tangency){objective, from, to, obstacle}, &solution);
    return solution;
}

static void reference_rows(void) {
    GArray *rows = load_rows("tangency.csv");
    FOR_ROWS (row, rows) {
        const double *n = row->n;
        const bool of_energy = row->word[0] == 'e';
        const ab_solution s =
            solve(of_energy ? AB_ENERGY : AB_LENGTH, xy(n[2], n[3]), xy(n[4], n[5]),
                  isnan(n[6]) ? ab_line(xy(n[9], n[10]), xy(n[11], n[12]))
                              : ab_circle(xy(n[6], n[7]), n[8]));
        EXPECT_CLOSE(of_energy ? s.energy : s.length, n[13], 1e-13);
        EXPECT_AT(s.curve.b1, n[14], n[15], 1e-5 * (1 + fabs(n[14]) + fabs(n[15])));
    }
    g_array_free(rows, TRUE);
}

static void worked_examples(void) {
    static const struct {
        ab_point from, to;
        ab_obstacle obstacle;
        double length, energy;
        ab_status length_status;
    } cases[] = {
        {{0, 1},
         {3, 2},
         {AB_LINE, {0, 0}, {1, 0}, 0},
         4.421881609226448,
         0.7887683021046864,
         AB_OK},
        {{0, 0},
         {3, 2},
         {AB_LINE, {0, 0}, {1, 0}, 0},
         3.605551275463989,
         0.13982838857649,
         AB_DEGENERATE},
        {{-1, 0},
         {1, 0},
         {AB_CIRCLE, {0.3, 2}, {0, 0}, 0.7},
         3.459174320695313,
         1.762369007159974,
         AB_OK},
        {{-2, 0},
         {2, 0},
         {AB_CIRCLE, {0, 0}, {0, 0}, 1},
         4.591174298785276,
         0.2946278254943948,
         AB_OK},
        {{-4, -3}, {4, -3}, {AB_CIRCLE, {0, 0}, {0, 0}, 5}, 8, 0.1473139127471974, AB_DEGENERATE},
        {{-0.5, 0}, {0.5, 0}, {AB_CIRCLE, {0, 0}, {0, 0}, 1}, 2, 5.3262725498175, AB_DEGENERATE},
        {{-1, 0},
         {1, 0},
         {AB_CIRCLE, {-0.1, 0.2}, {0, 0}, 0.9},
         2.47597623332,
         0.89461793596,
         AB_OK}};
    for (size_t i = 0; i < 3 * COUNT(cases); i++) {
        const double size = i % 3 == 0 ? 1 : i % 3 == 1 ? 0x1p-900 : 0x1p900;
        const ab_obstacle o = cases[i / 3].obstacle;
        const ab_obstacle scaled = {o.kind, times(o.a, size), times(o.b, size), o.radius * size};
        const ab_solution shortest =
            solve(AB_LENGTH, times(cases[i / 3].from, size), times(cases[i / 3].to, size), scaled);
        const ab_solution flattest =
            solve(AB_ENERGY, times(cases[i / 3].from, size), times(cases[i / 3].to, size), scaled);
        EXPECT_CLOSE(shortest.length / size, cases[i / 3].length, 1e-11);
        EXPECT_CLOSE(flattest.energy * size, cases[i / 3].energy, 1e-11);
        EXPECT(shortest.status == cases[i / 3].length_status && flattest.status == AB_OK);
    }
}

static void statuses(void) {
    const ab_solution chord = solve(AB_ENERGY, xy(0, 0), xy(4, 0), ab_circle(xy(1, 1), 1));
    EXPECT(chord.status == AB_DEGENERATE && chord.energy == 0 && chord.length == 4 &&
           !chord.crosses);
    EXPECT_AT(chord.contact, 1, 0, 1e-15);
    EXPECT(solve(AB_ENERGY, xy(0, 0), xy(4, 0), X_AXIS).energy == 0);
    EXPECT_AT(solve(AB_LENGTH, xy(0.1, 0.7), xy(3, 0), X_AXIS).curve.b1, 3, 0, 0);
    const ab_solution fold = solve(AB_LENGTH, xy(0, 1), xy(0, 2), X_AXIS);
    EXPECT(fold.status == AB_DEGENERATE && isinf(fold.energy));
    EXPECT_CLOSE(fold.length, 3, 1e-15);
    const ab_solution none = solve(AB_LENGTH, xy(0, 1), xy(1, -1e-300), X_AXIS);
    EXPECT(none.status == AB_INFEASIBLE && isnan(none.length) && isnan(none.curve.b1.x));
    EXPECT(solve(AB_LENGTH, xy(0, 1), xy(0, 1), X_AXIS).status == AB_INVALID);
    EXPECT(solve(AB_LENGTH, xy(0, 1), xy(NAN, 1), X_AXIS).status == AB_INVALID);
    EXPECT(solve(AB_LENGTH, xy(0, 1), xy(1, 1), ab_circle(xy(0, 0), 0)).status == AB_INVALID);
    EXPECT(solve(AB_LENGTH, xy(0, 1), xy(1, 1), ab_line(xy(2, 2), xy(2, 2))).status == AB_INVALID);
}

static void a_rounded_end_counts_as_on_the_circle(void) {
    for (int i = 0; i < 200; i++) {
        const ab_obstacle circle = ab_circle(xy(0.3, -7), 2.1);
        const ab_point from = along(circle.a, heading(i), circle.radius);
        const ab_solution s = solve(AB_LENGTH, from, xy(9, 4), circle);
        EXPECT(s.status == AB_DEGENERATE && same_point(s.curve.b1, from));
    }
}

/* Reversing the ends changes every rounding, and must not change the answer. */
static void distant_huge_and_tiny_circles(void) {
    static const double circles[][3] = {
        {-5e23, 1.6e24, 2e5},
        {1.9, -0.3, 2e38},
        {1.6, -0.5, 2e18},
        {-431260415.83244139, 208723613.80503669, 479114903.29854739},
        {-1.72, 7e-17, 1e-19}};
    for (size_t i = 0; i < 2 * COUNT(circles); i++) {
        const double *c = circles[i / 2];
        const ab_tangency p = {
            i % 2 ? AB_ENERGY : AB_LENGTH, {-1, 0}, {1, 0}, ab_circle(xy(c[0], c[1]), c[2])};
        const ab_solution there = solve(p.minimize, p.from, p.to, p.obstacle);
        const ab_solution back = solve(p.minimize, p.to, p.from, p.obstacle);
        EXPECT_NEAR(tangency_defect(p, &there), 0, 1e-12);
        EXPECT_CLOSE(i % 2 ? there.energy : there.length, i % 2 ? back.energy : back.length, 1e-12);
    }
}

static void ties_come_in_a_fixed_order(void) {
    ab_solution minima[AB_MAX_MINIMA];
    size_t count = 0;
    ab_tangency_minima((ab_tangency){AB_LENGTH, {-2, 0}, {2, 0}, ab_circle(xy(0, 0), 1)}, minima,
                       AB_MAX_MINIMA, &count);
    EXPECT(count == 2 && minima[0].is_global && minima[1].is_global);
    EXPECT_AT(minima[0].curve.b1, 0, 2, 1e-14);
    EXPECT_AT(minima[1].curve.b1, 0, -2, 1e-14);
    ab_tangency_minima((ab_tangency){AB_ENERGY, {0, 1}, {3, 2}, X_AXIS}, minima, AB_MAX_MINIMA,
                       &count);
    EXPECT(count == 2 && minima[0].is_global && !minima[1].is_global);
}

static void a_narrow_minimum_on_a_fold_is_found(void) {
    ab_solution minima[AB_MAX_MINIMA];
    size_t count = 0;
    ab_tangency_minima(
        (ab_tangency){AB_LENGTH, {-1, 0}, {1, 0}, ab_circle(xy(-1.04334, 4e-6), 0.6255)}, minima,
        AB_MAX_MINIMA, &count);
    EXPECT(count == 3);
    EXPECT_CLOSE(minima[2].length, 2 + 2 * (0.04334 + 0.6255), 1e-9);
}

/* Small whole numbers meet every coincidence: ends on the circle, tangent chords, symmetry. */
static void whole_number_problems_match_brute_force(void) {
    for (size_t i = 0; i < 160; i++) {
        random_stream r = random_for(1, "whole", i);
        double n[5];
        for (size_t k = 0; k < COUNT(n); k++)
            n[k] = whole_number(&r, k % 2 ? 2 : 3);
        const ab_tangency p = {i % 2 ? AB_ENERGY : AB_LENGTH,
                               {n[0], n[1]},
                               {n[2], n[3]},
                               ab_circle(xy(0, 0), 1 + fmod(fabs(n[4]), 2))};
        ab_solution s;
        if (ab_tangency_solve(p, &s) == AB_INVALID)
            continue;
        EXPECT_NEAR(tangency_defect(p, &s), 0, 1e-12);
        if (s.energy > 0)
            EXPECT_CLOSE(i % 2 ? s.energy : s.length, brute_tangency(p).least, 1e-9);
    }
}

static void crosses_matches_sampling(void) {
    for (size_t i = 0; i < 400; i++) {
        const ab_tangency p = family_problem(&problem_families[i / 2 % 4], 3, i);
        const ab_solution s = solve(p.minimize, p.from, p.to, p.obstacle);
        unsigned sides = 0;
        for (int k = 0; k <= 2000; k++) {
            const double gap =
                distance(ab_quad_point(s.curve, k / 2000.0), p.obstacle.a) / p.obstacle.radius - 1;
            sides |= gap > 1e-12 ? 1U : gap < -1e-12 ? 2U : 0U;
        }
        EXPECT(s.crosses == (sides == 3));
    }
}

static void clearance(void) {
    const ab_obstacle hole = ab_circle(xy(-0.1, 0.2), 0.9);
    EXPECT(solve(AB_LENGTH, xy(-1, 0), xy(1, 0), hole).crosses);
    EXPECT_CLOSE(clear(AB_LENGTH, xy(-1, 0), xy(1, 0), hole).length, 2.632717952, 1e-9);
    EXPECT_CLOSE(clear(AB_ENERGY, xy(-1, 0), xy(1, 0), hole).energy, 1.065591724, 1e-9);
    EXPECT_AT(clear(AB_LENGTH, xy(-4, -3), xy(4, -3), ab_circle(xy(0, 0), 5)).curve.b1, 0,
              -25.0 / 3, 1e-12);
    const ab_solution chord = clear(AB_ENERGY, xy(-1, 2), xy(1, 2), hole);
    EXPECT(chord.status == AB_DEGENERATE && chord.energy == 0 && chord.length == 2 &&
           isnan(chord.t));
    EXPECT(clear(AB_LENGTH, xy(0, 0), xy(3, 0), hole).status == AB_INFEASIBLE);
    EXPECT(clear(AB_LENGTH, xy(-1, 0), xy(1, 0), ab_circle(xy(0, 0), 1)).status == AB_INFEASIBLE);
    EXPECT(clear(AB_LENGTH, xy(0, 1), xy(3, 2), X_AXIS).status == AB_DEGENERATE);
    EXPECT(clear(AB_LENGTH, xy(0, 1), xy(3, -2), X_AXIS).status == AB_INFEASIBLE);
}

/* No minimum on the locus is clear here, so the answer lies where the locus stops being clear. */
static void clear_curves_that_touch_twice(void) {
    const ab_tangency problems[] = {
        {AB_ENERGY, {-1, 0}, {1, 0}, ab_circle(xy(-0.1, 0.05), 0.85)},
        {AB_LENGTH, {-1, 0}, {1, 0}, ab_circle(xy(0.31536726, 0.18775522), 0.70907504)}};
    for (size_t i = 0; i < COUNT(problems); i++) {
        ab_solution s;
        EXPECT(ab_tangency_clear(problems[i], &s) == AB_OK);
        EXPECT_CLOSE(i ? s.length : s.energy, brute_clearance(problems[i]), 1e-8);
        EXPECT(least_clearance(s.curve, problems[i].obstacle) > -1e-10);
    }
}

static void clearance_with_an_end_on_the_circle(void) {
    for (size_t i = 0; i < 80; i++) {
        const ab_tangency p = family_problem(find_problem_family("end-on-circle"), 1, i);
        const ab_solution s = clear(p.minimize, p.from, p.to, p.obstacle);
        if (s.status != AB_OK)
            continue;
        const ab_tangency eased = {p.minimize, p.from, p.to,
                                   ab_circle(p.obstacle.a, 65 * (1 - 1e-12))};
        const ab_solution nearby = clear(p.minimize, p.from, p.to, eased.obstacle);
        EXPECT(least_clearance(s.curve, p.obstacle) > -1e-10);
        EXPECT_CLOSE(i % 2 ? s.energy : s.length, i % 2 ? nearby.energy : nearby.length, 1e-3);
    }
}

CU_TestInfo tangency_tests[] = {
    TEST(reference_rows),
    TEST(worked_examples),
    TEST(statuses),
    TEST(a_rounded_end_counts_as_on_the_circle),
    TEST(distant_huge_and_tiny_circles),
    TEST(ties_come_in_a_fixed_order),
    TEST(a_narrow_minimum_on_a_fold_is_found),
    TEST(whole_number_problems_match_brute_force),
    TEST(crosses_matches_sampling),
    TEST(clearance),
    TEST(clear_curves_that_touch_twice),
    TEST(clearance_with_an_end_on_the_circle),
    CU_TEST_INFO_NULL,
};

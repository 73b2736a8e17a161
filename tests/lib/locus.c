/* Tangency loci and level sets. */
#include "figures/quadratic/figures.h"
#include "tests/support.h"

static double distance_to_polyline(ab_point point, const ab_polyline *line) {
    double least = INFINITY;
    for (size_t i = 1; i < line->count; i++)
        least = smaller(least, distance_to_segment(point, line->points[i - 1], line->points[i]));
    return least;
}

static void the_six_special_cases(void) {
    static const size_t arcs[] = {2, 1, 2, 1, 1, 2};
    static const size_t lines[] = {0, 0, 1, 0, 1, 2};
    static const size_t asymptotes[] = {4, 2, 2, 0, 0, 0};
    for (size_t i = 0; i < 6; i++) {
        ab_locus locus;
        EXPECT(ab_locus_describe(special_case_ends[i][0], special_case_ends[i][1],
                                 ab_circle(xy(0, 0), 5), &locus) == AB_OK);
        EXPECT(locus.kind == AB_LOCUS_BOTH_OUTSIDE + i && locus.arc_count == arcs[i]);
        EXPECT(locus.line_count == lines[i] && locus.asymptote_count == asymptotes[i]);
    }
}

static void branches_follow_equation_6_through_their_cusps(void) {
    ab_locus locus;
    ab_locus_describe(LEFT_END, RIGHT_END, EXAMPLE_CIRCLE, &locus);
    EXPECT(locus.kind == AB_LOCUS_GENERAL && locus.arc_count == 2 && locus.cusp_count == 2);
    for (size_t arc = 0; arc < 2; arc++) {
        ab_polyline line;
        ab_quad curve;
        EXPECT(ab_locus_trace(LEFT_END, RIGHT_END, EXAMPLE_CIRCLE, arc, 30, 1e-4, &line) == AB_OK);
        for (int i = 1; i < 50; i++) {
            ab_locus_curve(LEFT_END, RIGHT_END, EXAMPLE_CIRCLE,
                           mix(locus.arcs[arc].start, locus.arcs[arc].end, i / 50.0), &curve);
            EXPECT_NEAR(distance_to_polyline(curve.b1, &line), 0, 1.5e-4);
        }
        for (size_t i = 0; i < locus.cusp_count && !locus.arcs[arc].is_closer; i++)
            EXPECT_NEAR(distance_to_polyline(locus.cusps[i], &line), 0, 1e-12);
        EXPECT(ab_locus_curve(LEFT_END, RIGHT_END, EXAMPLE_CIRCLE, locus.arcs[arc].end + 0.01,
                              &curve) == AB_INFEASIBLE);
        ab_polyline_free(&line);
    }
}

static void levels_cross_the_bisector_where_expected(void) {
    static const double cases[][2] = {{2.05, 0.3915959396202},
                                      {3.5, 2.680812595232},
                                      {0.1, 0.3299475398408},
                                      {4, 6.001657238993}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        ab_polyline line;
        EXPECT(ab_level_trace(NULL, i < 2 ? AB_LENGTH : AB_ENERGY, LEFT_END, RIGHT_END, cases[i][0],
                              1e-3, &line) == AB_OK);
        EXPECT_AT(line.points[line.count / 4], 0, cases[i][1], 1e-12);
        ab_polyline_free(&line);
    }
}

static void levels_keep_to_their_tolerance_at_any_height(void) {
    for (int i = 0; i < 26; i++) {
        const ab_objective objective = i % 2 ? AB_ENERGY : AB_LENGTH;
        const double level = pow(10, i / 2.0 - 6) + (i % 2 ? 0 : 2);
        const double tolerance = 1e-3 * larger(level, 1);
        ab_polyline coarse;
        ab_polyline fine;
        ab_level_trace(NULL, objective, LEFT_END, RIGHT_END, level, tolerance, &coarse);
        ab_level_trace(NULL, objective, LEFT_END, RIGHT_END, level, tolerance / 1000, &fine);
        EXPECT(fine.count > coarse.count);
        for (size_t k = 1; k < fine.count / 4; k++) {
            const ab_segment curve =
                ab_quad_segment((ab_quad){LEFT_END, fine.points[k], RIGHT_END});
            EXPECT_NEAR(distance_to_polyline(fine.points[k], &coarse), 0, 1.5 * tolerance);
            EXPECT_CLOSE(i % 2 ? ab_segment_energy(curve) : ab_segment_length(curve), level, 1e-12);
        }
        ab_polyline_free(&coarse);
        ab_polyline_free(&fine);
    }
}

/* A search found these: a hook at the cusp, and edges that their middle vertex halves badly. */
static void levels_keep_to_their_tolerance_near_a_cusp(void) {
    static const double cases[][2] = {{0.002429, 0.001906}, {0.008183, 0.002075},
                                      {0.00131, 0.001794},  {0.004228, 0.003296},
                                      {55.7, 0.002915},     {44.65, 0.01151}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const double tolerance = cases[i][1];
        ab_polyline coarse;
        ab_polyline fine;
        ab_level_trace(NULL, AB_ENERGY, LEFT_END, RIGHT_END, cases[i][0], tolerance, &coarse);
        ab_level_trace(NULL, AB_ENERGY, LEFT_END, RIGHT_END, cases[i][0], tolerance / 100, &fine);
        EXPECT(fine.count > 4 * coarse.count);
        for (size_t k = 0; k < fine.count / 4 && k < 200; k++)
            EXPECT_NEAR(distance_to_polyline(fine.points[k], &coarse), 0, tolerance);
        ab_polyline_free(&coarse);
        ab_polyline_free(&fine);
    }
}

static void empty_and_invalid_levels(void) {
    ab_polyline line;
    EXPECT(ab_level_trace(NULL, AB_LENGTH, LEFT_END, RIGHT_END, 1.9, 1e-3, &line) == AB_OK &&
           line.count == 0);
    EXPECT(ab_level_trace(NULL, AB_LENGTH, LEFT_END, LEFT_END, 3, 1e-3, &line) == AB_INVALID);
    EXPECT(ab_level_trace(NULL, AB_ENERGY, LEFT_END, RIGHT_END, 3, 0, &line) == AB_INVALID);
}

CU_TestInfo locus_tests[] = {
    TEST(the_six_special_cases),
    TEST(branches_follow_equation_6_through_their_cusps),
    TEST(levels_cross_the_bisector_where_expected),
    TEST(levels_keep_to_their_tolerance_at_any_height),
    TEST(levels_keep_to_their_tolerance_near_a_cusp),
    TEST(empty_and_invalid_levels),
    CU_TEST_INFO_NULL,
};

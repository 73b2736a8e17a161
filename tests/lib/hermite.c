#include "figures/g1/figures.h"
#include "tests/support.h"

static void one_piece(void) {
    ab_quad curve;
    EXPECT(ab_hermite_single(hermite_at(45, -45), &curve) == AB_OK);
    EXPECT_AT(curve.b1, 0.5, 0.5, 1e-15);
    EXPECT(ab_hermite_single(hermite_at(0, 0), &curve) == AB_OK);
    EXPECT(ab_hermite_single(hermite_at(0, 180), &curve) == AB_DEGENERATE && curve.b1.x > 1);
    EXPECT(ab_hermite_single(hermite_at(180, 0), &curve) == AB_DEGENERATE && curve.b1.x < 0);
    EXPECT(ab_hermite_single(hermite_at(180, 180), &curve) == AB_INFEASIBLE);
    EXPECT(ab_hermite_single(hermite_at(60, 20), &curve) == AB_INFEASIBLE && isnan(curve.b1.x));
    EXPECT(ab_hermite_single((ab_hermite){{1, 1}, {1, 1}, {1, 0}, {1, 0}}, &curve) == AB_INVALID);
}

static void pairs_meet_the_data_with_equal_legs(void) {
    for (size_t i = 0; i < 200; i++) {
        random_stream r = random_for(1, "pairs", i);
        ab_point p[4];
        for (size_t k = 0; k < COUNT(p); k++)
            p[k] = in_square(&r, 5);
        const ab_hermite data = {p[0], p[1], p[2], p[3]};
        ab_quad pair[2];
        double leg = NAN;
        EXPECT(ab_hermite_equal_r(data, &leg) == AB_OK &&
               ab_hermite_pair(data, leg, pair) == AB_OK);
        EXPECT_CLOSE(distance(pair[0].b1, pair[0].b2), leg, 1e-12);
        EXPECT_NEAR(angle_between(ab_quad_tangent(pair[0], 0), data.leaving), 0, 1e-12);
        EXPECT_NEAR(angle_between(ab_quad_tangent(pair[0], 1), ab_quad_tangent(pair[1], 0)), 0,
                    1e-12);
        EXPECT_NEAR(angle_between(ab_quad_tangent(pair[1], 1), data.arriving), 0, 1e-12);
    }
}

static void the_default_leg_is_the_papers(void) {
    EXPECT_CLOSE(ab_hermite_default_r((ab_hermite){{1, 1}, {7, 9}, {1, 0}, {0, 1}}), 3, 1e-15);
}

static void folds_and_missing_radii_are_statuses(void) {
    ab_quad pair[2];
    double r = 0;
    EXPECT(ab_hermite_pair(hermite_at(0, 180), 0.3, pair) == AB_DEGENERATE);
    EXPECT(ab_hermite_pair(hermite_at(60, -60), 1, pair) == AB_DEGENERATE);
    EXPECT(ab_hermite_pair(hermite_at(60, -60), 0, pair) == AB_INVALID);
    EXPECT(ab_hermite_equal_r(hermite_at(90, 90), &r) == AB_INFEASIBLE && isnan(r));
    EXPECT(ab_hermite_least_energy_r(hermite_at(180, 180), 1, &r) == AB_INFEASIBLE);
    EXPECT(ab_hermite_least_energy_r(hermite_at(150, -150), 1, &r) == AB_OK && r == 1);
    EXPECT(ab_hermite_equal_r((ab_hermite){{0, 0}, {1, 0}, heading(1), heading(1 + 1e-9)}, &r) ==
           AB_OK);
    EXPECT_CLOSE(r, 1 / (4 * cos(1 + 5e-10)), 1e-14);
}

static void biarc_and_three_cubics(void) {
    ab_conic arcs[2];
    ab_cubic pieces[3];
    EXPECT(ab_hermite_biarc(hermite_at(60, 60), arcs) == AB_OK);
    EXPECT_CLOSE(ab_conic_curvature(arcs[1], 0.3), 2 * sqrt(3), 1e-14);
    EXPECT(ab_hermite_three_cubics(hermite_at(60, 60), pieces) == AB_OK);
    EXPECT_AT(pieces[1].b3, 0.855662432703, -1.0 / 12, 1e-12);
    EXPECT_CLOSE(3 * distance(pieces[0].b0, pieces[0].b1), 0.336325989513, 1e-11);
    EXPECT_CLOSE(3 * distance(pieces[2].b2, pieces[2].b3), 0.168162994757, 1e-11);
}

CU_TestInfo hermite_tests[] = {
    TEST(one_piece),
    TEST(pairs_meet_the_data_with_equal_legs),
    TEST(the_default_leg_is_the_papers),
    TEST(folds_and_missing_radii_are_statuses),
    TEST(biarc_and_three_cubics),
    CU_TEST_INFO_NULL,
};

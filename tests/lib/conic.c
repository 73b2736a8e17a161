#include "figures/conic/figures.h"
#include "tests/support.h"

static void a_bad_weight_is_refused(void) {
    const double weights[] = {0, -1, INFINITY, NAN};
    for (size_t i = 0; i < COUNT(weights); i++) {
        const ab_conic curves[] = {conic_through(xy(0, 1), weights[i]), conic_through(xy(0, 1), 1)};
        double lengths[2];
        EXPECT(ab_conic_measure_many(NULL, curves, 2, lengths, NULL) == AB_INVALID &&
               isnan(lengths[0]) && lengths[1] > 2);
        EXPECT(isnan(ab_conic_energy(curves[0])) && isnan(ab_conic_point(curves[0], 0.5).x) &&
               isnan(ab_conic_mu_hat(curves[0])));
    }
}

static void extreme_weights_reach_the_chord_and_the_polygon(void) {
    EXPECT_CLOSE(ab_conic_length(conic_through(xy(0, 1), 1e-300)), 2, 1e-14);
    EXPECT_CLOSE(ab_conic_length(conic_through(xy(0, 1), 1e300)), 2 * M_SQRT2, 1e-14);
}

static void estimates_are_exact_where_they_should_be(void) {
    const ab_conic parabola = conic_through(xy(1.5, 1.5), 1);
    const ab_conic arc = conic_through(xy(0, 2), 1 / sqrt(5));
    EXPECT_CLOSE(ab_conic_power_estimate(parabola, 0.7), 2.88769522179, 1e-11);
    EXPECT_CLOSE(ab_conic_linear_estimate(parabola, ab_conic_mu_hat(parabola)),
                 ab_conic_length(parabola), 1e-14);
    EXPECT_CLOSE(ab_conic_gravesen_estimate(conic_through(xy(0, 1), 1)), (4 + 2 * M_SQRT2) / 3,
                 1e-15);
    EXPECT_CLOSE(ab_conic_power_estimate(arc, ab_conic_mu_star(arc)), ab_conic_length(arc), 1e-14);
    EXPECT(ab_conic_power_estimate(conic_through(xy(0.3, 0), 2), 1.2) == 2);
}

static void flat_curves_keep_their_digits(void) {
    for (int power = 4; power < 40; power += 3) {
        const double h = pow(10, -power);
        EXPECT_CLOSE(ab_conic_mu_hat(conic_through(xy(0, h), 1)), 2 - 0.3 * h * h, 2e-15);
        EXPECT_CLOSE(ab_conic_mu_star(conic_through(xy(0, h), 1)), 1.2 + 3 * h * h / 175, 2e-15);
    }
    EXPECT_CLOSE(ab_conic_mu_star(conic_through(xy(2e-9, 1e-9), 1)), -3.6, 1e-14);
}

static void gamma_passes_through_its_landmarks(void) {
    const ab_point landmarks[] = {
        {1.81527095948, 0}, {1.0481379734, 0.594054284094}, {-0.635501699714, 0.5}};
    for (size_t i = 0; i < COUNT(landmarks); i++)
        EXPECT_AT(ab_conic_gamma(xy(-1, 0), xy(1, 0), angle_of(landmarks[i])), landmarks[i].x,
                  landmarks[i].y, 1e-10);
}

CU_TestInfo conic_tests[] = {
    TEST(a_bad_weight_is_refused),
    TEST(extreme_weights_reach_the_chord_and_the_polygon),
    TEST(estimates_are_exact_where_they_should_be),
    TEST(flat_curves_keep_their_digits),
    TEST(gamma_passes_through_its_landmarks),
    CU_TEST_INFO_NULL,
};

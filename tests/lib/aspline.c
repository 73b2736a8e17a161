#include "figures/aspline/studies.h"
#include "tests/support.h"

static const ab_aspline_end at_p3 = {1, 3};
static const ab_aspline_end at_p1 = {1.5, 4};

static void cubic_pieces_from_their_ends(void) {
    static const double rows[][3] = {{-0.2, 1.289427986919, 4.429725443481},
                                     {0.1, 1.310858911945, 4.326462905663}};
    ab_aspline_cubic piece;
    double length = NAN;
    double energy = NAN;
    for (size_t i = 0; i < COUNT(rows); i++) {
        EXPECT(ab_aspline_cubic_from_ends(STUDY_TRIANGLE, at_p3, at_p1, rows[i][0], &piece) ==
               AB_OK);
        EXPECT(ab_aspline_cubic_measure(piece, &length, &energy) == AB_OK);
        EXPECT_CLOSE(length, rows[i][1], 1e-11);
        EXPECT_CLOSE(2 * energy, rows[i][2], 1e-11);
    }
    EXPECT_CLOSE(ab_aspline_cubic_point(piece, 0.5).y, 1.2 / (1 + 2.329718036708), 1e-11);
    EXPECT_AT(ab_aspline_cubic_point(piece, 1), 1, 0, 0);
    EXPECT(ab_aspline_cubic_from_ends(STUDY_TRIANGLE, at_p3, at_p1, 0.14, &piece) == AB_INFEASIBLE);
    EXPECT(ab_aspline_cubic_minimize(STUDY_TRIANGLE, at_p3, at_p1,
                                     paper_cost(1, 1, AB_ASPLINE_TRUE), &piece, &energy) == AB_OK);
    EXPECT_NEAR(piece.b111, 0.107686, 1e-6);
    EXPECT_NEAR(energy, 5.636531, 1e-6);
}

/* A conic's end has N = 0, which fixes its rate of curvature. */
static ab_aspline_end conic_end(ab_point end, ab_point other, double b) {
    const ab_point side = minus(STUDY_TRIANGLE.p2, end);
    const double d = norm(side);
    const double m = 1 / (b * b);
    return (ab_aspline_end){2 * 1.2 * m / pow(d, 3),
                            -6 * 1.2 * m * (2 * m * dot(minus(other, end), side) / (d * d) - 1) /
                                pow(d, 4)};
}

static void the_ends_of_a_conic_give_that_conic(void) {
    const ab_triangle t = STUDY_TRIANGLE;
    ab_aspline_cubic piece;
    double length = NAN;
    double energy = NAN;
    EXPECT(ab_aspline_cubic_from_ends(t, conic_end(t.p3, t.p1, 0.8), conic_end(t.p1, t.p3, 0.8),
                                      0.64 / 3, &piece) == AB_OK);
    ab_aspline_cubic_measure(piece, &length, &energy);
    EXPECT_CLOSE(length, 1.286525569992, 1e-11);
    EXPECT_CLOSE(2 * energy, 4.361960623513, 1e-11);
}

static void a_piece_with_flat_ends_is_measured(void) {
    const ab_aspline_cubic piece = {STUDY_TRIANGLE, 1, 1, 0, 0, 0};
    double length = NAN;
    double energy = NAN;
    double polygon = 0;
    EXPECT(ab_aspline_cubic_measure(piece, &length, &energy) == AB_OK && energy > 0);
    for (int i = 0; i < 4000; i++)
        polygon += distance(ab_aspline_cubic_point(piece, pow(sin(M_PI * i / 8000), 2)),
                            ab_aspline_cubic_point(piece, pow(sin(M_PI * (i + 1) / 8000), 2)));
    EXPECT_CLOSE(length, polygon, 1e-6);
}

static void free_sliders_beat_a_shared_one(void) {
    const ab_point corners[] = {{0, 0}, {7, 0}, {6, 5}};
    const ab_aspline_polygon polygon = {corners, 3, true, false};
    double sliders[] = {0.4, 0.5, 0.6};
    double b[3];
    double least = NAN;
    EXPECT(ab_aspline_minimize_chain(ab_aspline_polygon_chain(&polygon),
                                     paper_cost(0.1, 1, AB_ASPLINE_SIMPLIFIED), sliders, b,
                                     &least) == AB_OK);
    EXPECT(least < solve_contour(corners, 0.1).cost - 0.01);
}

static void a_symmetric_open_chain_centres_its_joint(void) {
    const ab_point vertices[] = {{0, 0}, {0, 1}, {2, 1}, {2, 0}};
    const ab_aspline_polygon polygon = {vertices, 4, false, false};
    double slider = 0.4;
    double b[2];
    double least = NAN;
    EXPECT(ab_aspline_minimize_chain(ab_aspline_polygon_chain(&polygon),
                                     paper_cost(0, 1, AB_ASPLINE_TRUE), &slider, b,
                                     &least) == AB_OK);
    EXPECT_NEAR(slider, 0.5, 1e-6);
    EXPECT_CLOSE(b[0], b[1], 1e-5);
}

static void runaway_and_invalid_problems_say_so(void) {
    double b = 0;
    double least = 0;
    EXPECT(ab_aspline_minimize(STUDY_TRIANGLE, paper_cost(1, 0, AB_ASPLINE_TRUE), &b, &least) ==
               AB_NOT_CONVERGED &&
           isnan(b));
    EXPECT(ab_aspline_minimize((ab_triangle){{0, 0}, {1, 0}, {2, 0}},
                               paper_cost(1, 1, AB_ASPLINE_TRUE), &b, &least) == AB_INVALID);
}

CU_TestInfo aspline_tests[] = {
    TEST(cubic_pieces_from_their_ends),
    TEST(the_ends_of_a_conic_give_that_conic),
    TEST(a_piece_with_flat_ends_is_measured),
    TEST(free_sliders_beat_a_shared_one),
    TEST(a_symmetric_open_chain_centres_its_joint),
    TEST(runaway_and_invalid_problems_say_so),
    CU_TEST_INFO_NULL,
};

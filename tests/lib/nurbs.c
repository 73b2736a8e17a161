/* Splines whose measures are known, and bad input. */
#include "validate/checks/nurbs.h"
#include "tests/support.h"
#include "validate/reference/nurbs.h"

#include <float.h>

#define NUMBERS(...) ((const double[]){__VA_ARGS__})

/* The curve lasts until the next call. */
static const ab_nurbs *spline(int dimension, int degree, size_t count, const double *points,
                              const double *weights, const double *knots) {
    static ab_nurbs *last;
    ab_nurbs_free(last);
    EXPECT(ab_nurbs_new(dimension, degree, count, points, weights, knots, &last) == AB_OK);
    return last;
}

static const ab_nurbs *planar_bezier(int degree, const double *points) {
    return spline(2, degree, (size_t)degree + 1, points, NULL, NULL);
}

static ab_nurbs_place place_at(const ab_nurbs *curve, double distance) {
    ab_nurbs_place place;
    EXPECT(ab_nurbs_sample(curve, &distance, 1, &place) == AB_OK);
    return place;
}

static void expect_the_referee(const ab_nurbs *curve) {
    const true_measures truth = referee_spline(curve);
    EXPECT_CLOSE(ab_nurbs_length(curve), truth.length, SPLINE_LENGTH_BOUND);
    EXPECT_CLOSE(ab_nurbs_energy(curve), truth.energy, SPLINE_ENERGY_BOUND);
    EXPECT_CLOSE(ab_nurbs_min_radius(curve, NULL), referee_spline_radius(curve), 1e-9);
}

static void a_circle_has_its_measures(void) {
    const double w = M_SQRT1_2;
    const ab_nurbs *c =
        spline(2, 2, 9, NUMBERS(2, 0, 2, -2, 0, -2, -2, -2, -2, 0, -2, 2, 0, 2, 2, 2, 2, 0),
               NUMBERS(1, w, 1, w, 1, w, 1, w, 1), NUMBERS(0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4));
    EXPECT_CLOSE(ab_nurbs_length(c), 4 * M_PI, 1e-14);
    EXPECT_CLOSE(ab_nurbs_energy(c), M_PI / 2, 1e-13);
    EXPECT_CLOSE(ab_nurbs_min_radius(c, NULL), 2, 1e-13);
    EXPECT(ab_nurbs_max_corner(c, NULL) == 0);
    const double distances[] = {9, 1, NAN, -3, 100, 5};
    ab_nurbs_place at[COUNT(distances)];
    EXPECT(ab_nurbs_sample(c, distances, COUNT(distances), at) == AB_INVALID && isnan(at[2].u));
    for (size_t i = 0; i < COUNT(distances); i += i == 1 ? 2 : 1) {
        const ab_point direction = heading(-clamp(distances[i], 0, 4 * M_PI) / 2);
        EXPECT_AT(xy(at[i].point[0], at[i].point[1]), 2 * direction.x, 2 * direction.y, 1e-12);
        EXPECT_AT(xy(at[i].tangent[0], at[i].tangent[1]), direction.y, -direction.x, 1e-12);
        EXPECT_CLOSE(at[i].curvature, -0.5, 1e-12);
    }
    EXPECT(at[4].u == 4 && at[4].span == 8 && at[4].point[0] == 2 && at[4].point[1] == 0);
}

static void stops_are_decided_exactly(void) {
    static const struct {
        int degree;
        double points[14];
        bool diverges, is_sharp;
    } cases[] = {
        {3, {0, 0, 1, 1, 0, 1, 1, 0}, true, true},                    /* a cusp at 1/2 */
        {3, {1, -1, -1, 2, 0, -4, 4, 8}, true, true},                 /* and at 1/3 */
        {3, {0, 0, 0, 0, 1, 1, 2, 0}, true, true},                    /* a handle on its end */
        {3, {0, 0, 3, 3, -2, -2, 1, 1}, true, true},                  /* a fold */
        {3, {0, 0, 1, 1, 0, 0, 1, 1}, false, false},                  /* a pause on a line */
        {3, {0, 0, 1, 1, 0x1p-150, 1, 1, 0}, false, false},           /* no cusp */
        {4, {0, 0, 0, 0, 1, 0, 3, 0, 6, 1}, false, false},            /* (t^2, t^4) */
        {4, {0, 0, 0, 0, 0, 0, 1, 0, 4, 1}, true, true},              /* (t^3, t^4) */
        {5, {0, 0, 0, 0, 0, 0, 1, 0, 4, 0, 10, 1}, false, true},      /* (t^3, t^5) */
        {5, {-5, -1, 1, 1, 1, -1, -1, 1, -1, -1, 5, 1}, false, true}, /* the same, from -1 */
        {5, {5, -1, 1, 1, -1, -1, -1, 1, 1, -1, 5, 1}, true, true},   /* (t^2, t^5) turns back */
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const ab_nurbs *c = planar_bezier(cases[i].degree, cases[i].points);
        EXPECT((isinf(ab_nurbs_energy(c)) != 0) == cases[i].diverges);
        EXPECT((ab_nurbs_min_radius(c, NULL) == 0) == cases[i].is_sharp);
        expect_the_referee(c);
    }
}

static void a_sample_at_a_stop_has_its_limits(void) {
    const ab_nurbs *c = planar_bezier(3, NUMBERS(0, 0, 0, 0, 3, 4, 9, 0));
    EXPECT_AT(xy(place_at(c, 0).tangent[0], place_at(c, 0).tangent[1]), 0.6, 0.8, 1e-12);
    EXPECT(place_at(c, 0).curvature == -INFINITY);
    c = planar_bezier(4, NUMBERS(0, 0, 0, 0, 1, 0, 3, 0, 6, 36));
    EXPECT_CLOSE(place_at(c, 0).curvature, 2, 1e-9);
    c = planar_bezier(3, NUMBERS(0, 0, 1, 1, 0, 1, 1, 0));
    EXPECT_NEAR(fabs(place_at(c, ab_nurbs_length(c) / 2).tangent[1]), 1, 1e-9);
}

/* The speed is all but (t - 0.3)^2, which a polynomial fits. */
static void a_near_stop_cannot_hide(void) {
    for (int decade = 3; decade < 12; decade++) {
        const double e = pow(10, -decade);
        expect_the_referee(planar_bezier(3, NUMBERS(0, 0, 0.09, e, -0.12, 2 * e, 0.37, 3 * e)));
    }
}

/* A search found this quintic, whose singularities cancel at both ends of a panel. */
static void singularities_cannot_cancel(void) {
    expect_the_referee(spline(
        3, 5, 6,
        NUMBERS(-0.427608995404828, 0.45967058905449376, -0.2401478993921965, 0.089253487746167454,
                0.099102124415451409, -0.37164028318857373, 0.32385317055219115,
                -0.10659171822132271, 0.35023897992634784, -1.2531843839993724, 0.3023909402131969,
                -0.20738216963948916, 1.1895072494235532, -0.47748343563440909, 0.13827083530269327,
                -0.26394433230227049, 0.39636917393419252, 0.47577260482526273),
        NULL, NULL));
}

static void weights_do_not_limit_samples_or_gradients(void) {
    double gradient[6];
    for (int decade = -200; decade <= 200; decade += abs(decade) < 20 ? 4 : 180) {
        const ab_nurbs *line =
            spline(2, 1, 2, NUMBERS(0, 0, 1, 0), NUMBERS(pow(10, decade), 1), NULL);
        EXPECT_NEAR(place_at(line, 0.9).point[0], 0.9, 1e-12);
        EXPECT(ab_nurbs_length_gradient(line, gradient) == AB_OK);
        EXPECT_NEAR(gradient[2], 1, 1e-8);
    }
    const ab_nurbs *corner = spline(2, 2, 3, NUMBERS(0, 0, 1, 0, 1, 1), NUMBERS(1, 1e16, 1), NULL);
    EXPECT(ab_nurbs_energy_gradient(corner, gradient) == AB_OK);
    EXPECT_CLOSE(gradient[2], 9.6180718e15, 1e-8);
    EXPECT_CLOSE(gradient[3], -9.6180718e15, 1e-8);
}

static void the_ends_of_the_range_hold(void) {
    const double points[] = {0, 0, 0, 1, 2, 0, 3, 1, 1, 4, 4, 2, 5, 0, 0};
    expect_the_referee(
        spline(3, 3, 5, points, NULL,
               NUMBERS(-DBL_MAX, -DBL_MAX, -1e308, -1e308, 0, 1e308, DBL_MAX, DBL_MAX, DBL_MAX)));
    expect_the_referee(spline(3, 2, 3, points, NUMBERS(1e-30, 1e20, 1), NULL));
    expect_the_referee(planar_bezier(2, NUMBERS(0, 0, 1, 1e-200, 2, 0)));
    for (int degree = 2; degree <= 3; degree++) {
        const double knots[] = {-1e20, -1e20, -1e20, 0, 1e-300, 1e20, 1e20, 1e20};
        const ab_nurbs *c =
            spline(2, degree, (size_t)degree + 1, NUMBERS(0, 0, 1e300, 0, 2e300, 1e300, 4e300, 0),
                   NULL, knots + 3 - degree);
        EXPECT_CLOSE(ab_nurbs_length(c), referee_spline(c).length, SPLINE_LENGTH_BOUND);
    }
    expect_the_referee(planar_bezier(2, NUMBERS(-DBL_MAX, 0, 0, DBL_MAX, DBL_MAX, 0)));
    EXPECT(ab_nurbs_sample(planar_bezier(1, NUMBERS(-DBL_MAX, 0, DBL_MAX, 0)), NUMBERS(0), 1,
                           &(ab_nurbs_place){0}) == AB_INVALID);
}

static void corners_and_gaps_are_found(void) {
    ab_nurbs_place at;
    const ab_nurbs *c = spline(3, 1, 4, NUMBERS(0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 2), NULL, NULL);
    EXPECT_CLOSE(ab_nurbs_max_corner(c, &at), M_PI / 2, 1e-15);
    EXPECT(at.span == 3 && at.distance == 1 && at.tangent[2] == 1 && ab_nurbs_energy(c) == 0);
    EXPECT(isinf(ab_nurbs_min_radius(c, &at)) && isnan(at.u));
    c = spline(2, 1, 4, NUMBERS(0, 0, 4, 0, 4, 3, 0, 0), NULL, NULL);
    EXPECT_CLOSE(ab_nurbs_max_corner(c, &at), M_PI - atan2(3, 4), 1e-15);
    EXPECT(at.distance == 0);
    /* Three equal points make a corner at a simple knot. */
    c = spline(2, 3, 7, NUMBERS(0, 0, 1, 0, 2, 0, 2, 0, 2, 0, 3, 1, 4, 2), NULL, NULL);
    EXPECT_CLOSE(ab_nurbs_max_corner(c, NULL), M_PI / 4, 1e-12);
    c = spline(2, 1, 4, NUMBERS(0, 0, 1, 0, 5, 5, 5, 7), NULL, NUMBERS(0, 0, 1, 1, 2, 2));
    EXPECT_CLOSE(ab_nurbs_length(c), 3, 1e-15);
    EXPECT(ab_nurbs_max_corner(c, NULL) == 0);
    EXPECT_NEAR(place_at(c, 2).point[1], 6, 1e-14);
    c = planar_bezier(2, NUMBERS(1, 2, 1, 2, 1, 2));
    EXPECT(ab_nurbs_length(c) == 0 && place_at(c, 1).point[1] == 2 &&
           isnan(place_at(c, 1).tangent[0]));
}

static void the_tightest_place_has_the_least_radius(void) {
    ab_nurbs_place at;
    const ab_nurbs *c =
        spline(2, 2, 4, NUMBERS(-2, 4, -1, 0, 1, 0, 2, 4), NULL, NUMBERS(0, 0, 0, 1, 2, 2, 2));
    EXPECT_CLOSE(ab_nurbs_min_radius(c, &at), 0.5, 1e-13);
    EXPECT_NEAR(at.u, 1, 1e-7);
    EXPECT_CLOSE(at.distance, ab_nurbs_length(c) / 2, 1e-7);
    EXPECT_CLOSE(at.curvature, 2, 1e-13);
}

static void expect_fault(int degree, size_t count, const double *points, const double *weights,
                         const double *knots, const char *array, size_t index) {
    ab_nurbs_error error;
    ab_nurbs *curve = NULL;
    EXPECT(ab_nurbs_check(2, degree, count, points, weights, knots, &error) == AB_INVALID);
    EXPECT(error.cause && g_strcmp0(error.array, array) == 0 && error.index == index);
    EXPECT(ab_nurbs_new(2, degree, count, points, weights, knots, &curve) == AB_INVALID && !curve);
}

static void bad_input_names_its_place(void) {
    const double points[] = {0, 0, 1, 1, 2, 0};
    expect_fault(0, 3, points, NULL, NULL, NULL, 0);
    expect_fault(3, 3, points, NULL, NULL, NULL, 0);
    expect_fault(1, 3, NULL, NULL, NULL, NULL, 0);
    expect_fault(1, 3, NUMBERS(0, 0, 1, 1, 2, NAN), NULL, NULL, "points", 2);
    expect_fault(1, 3, points, NUMBERS(1, 0, 1), NULL, "weights", 1);
    expect_fault(1, 3, points, NULL, NUMBERS(0, 0, 2, 1, 3), "knots", 3);
    expect_fault(1, 3, points, NULL, NUMBERS(0, 0, 1, 2, INFINITY), "knots", 4);
    expect_fault(1, 3, points, NULL, NUMBERS(0, 1, 1, 1, 2), "knots", 3);
    double gradient[10];
    EXPECT(ab_nurbs_energy_gradient(planar_bezier(4, NUMBERS(0, 0, 0, 0, 1, 0, 2, 0, 3, 1)),
                                    gradient) == AB_DEGENERATE);
    EXPECT(isnan(ab_nurbs_length(NULL)) && isnan(ab_nurbs_energy(NULL)) &&
           ab_nurbs_count(NULL) == 0);
    EXPECT(ab_nurbs_length_gradient(NULL, gradient) == AB_INVALID);
    EXPECT(ab_nurbs_energy_gradient(planar_bezier(3, NUMBERS(0, 0, 0, 0, 1, 1, 2, 0)), gradient) ==
               AB_DEGENERATE &&
           isnan(gradient[7]));
}

static void a_cubic_goes_through_its_points(void) {
    const double points[] = {0, 0, 0, 3, 4, 0, 3, 4, 0, 3, 4, 1e-3, 7, 0, 5, 9, 9, 9};
    for (int has_tangents = 0; has_tangents < 2; has_tangents++) {
        ab_nurbs *c = NULL;
        EXPECT(ab_nurbs_through(3, 6, points, has_tangents ? NUMBERS(0, 0, 7) : NULL, NULL, &c) ==
               AB_OK);
        EXPECT(ab_nurbs_count(c) == 7 && ab_nurbs_knots(c)[4] == 5);
        for (size_t i = 0; i < 5; i++) {
            const true_place at = referee_spline_place(c, MIN(3 + i, 6), ab_nurbs_knots(c)[3 + i]);
            for (size_t k = 0; k < 3; k++)
                EXPECT_NEAR((double)at.point[k], points[3 * (i + (i > 1)) + k], 1e-13);
        }
        EXPECT_NEAR(place_at(c, INFINITY).curvature, 0, 1e-13);
        EXPECT(has_tangents ? ab_nurbs_points(c)[3] == 0 : place_at(c, 0).curvature < 1e-13);
        if (has_tangents)
            EXPECT_CLOSE(ab_nurbs_points(c)[5], 5.0 / 3, 1e-15);
        ab_nurbs_free(c);
    }
    ab_nurbs *c = NULL;
    EXPECT(ab_nurbs_through(3, 2, points + 3, NULL, NULL, &c) == AB_INVALID);
    EXPECT(ab_nurbs_through(3, 2, points, NUMBERS(0, 0, 0), NULL, &c) == AB_INVALID && !c);
}

CU_TestInfo nurbs_tests[] = {TEST(a_circle_has_its_measures),
                             TEST(stops_are_decided_exactly),
                             TEST(a_sample_at_a_stop_has_its_limits),
                             TEST(a_near_stop_cannot_hide),
                             TEST(singularities_cannot_cancel),
                             TEST(weights_do_not_limit_samples_or_gradients),
                             TEST(the_ends_of_the_range_hold),
                             TEST(corners_and_gaps_are_found),
                             TEST(the_tightest_place_has_the_least_radius),
                             TEST(bad_input_names_its_place),
                             TEST(a_cubic_goes_through_its_points),
                             CU_TEST_INFO_NULL};

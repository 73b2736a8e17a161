#include "tests/support.h"

#include <locale.h>
#include <stdlib.h>

static ab_shape shape;

/* The first stroke of the data, which lasts until the next call. */
static const ab_stroke *stroke_of(const char *data) {
    ab_shape_free(&shape);
    EXPECT(ab_shape_from_svg(data, &shape, NULL) == AB_OK && shape.count > 0);
    return shape.count > 0 ? shape.strokes[0] : NULL;
}

static void a_keyhole_has_its_measures_and_places(void) {
    const ab_stroke *s = stroke_of("M0 0h4a2 2 0 0 1 0 4h-1z");
    ab_place at;
    EXPECT(ab_stroke_segment_count(s) == 5 && ab_stroke_is_closed(s));
    EXPECT_CLOSE(ab_stroke_length(s), 10 + 2 * M_PI, 1e-15);
    EXPECT_CLOSE(ab_stroke_energy(s), M_PI / 4, 1e-14);
    EXPECT_CLOSE(ab_stroke_min_radius(s, &at), 2, 1e-14);
    EXPECT_NEAR(distance(at.point, xy(4, 2)), 2, 1e-14);
    EXPECT_CLOSE(ab_stroke_max_corner(s, &at), M_PI - atan2(4, 3), 1e-15);
    EXPECT(at.segment == 0 && at.distance == 0);
    EXPECT_CLOSE(ab_stroke_max_corner(stroke_of("M0 0h1h0c0 0 0 1 1 1"), &at), M_PI / 2, 1e-15);
    EXPECT(at.segment == 2 && at.distance == 1);
    EXPECT(ab_stroke_max_corner(stroke_of("M0 0h1h1"), &at) == 0 && isnan(at.t));
    EXPECT(isinf(ab_stroke_min_radius(stroke_of("M0 0h1v1"), &at)) && isnan(at.distance));
}

static void samples_come_in_any_order(void) {
    const double distances[] = {4 + M_PI, -1, 4, 99, NAN};
    ab_place at[COUNT(distances)];
    EXPECT(ab_stroke_sample(stroke_of("M0 0h0h4h0a2 2 0 0 1 0 4h0"), distances, COUNT(at), at) ==
           AB_INVALID);
    EXPECT_AT(at[0].point, 6, 2, 1e-14);
    EXPECT_AT(at[0].tangent, 0, 1, 1e-14);
    EXPECT_CLOSE(at[0].curvature, 0.5, 1e-14);
    EXPECT(at[1].segment == 1 && at[1].distance == 0 && at[2].segment == 3 && at[2].t == 0);
    EXPECT(at[3].segment == 4 && at[3].t == 1 && isnan(at[4].point.x));
    EXPECT_AT(at[3].tangent, -1, 0, 1e-15);
}

static void a_long_sum_keeps_its_digits(void) {
    enum {
        STEPS = 100000
    };
    ab_segment *steps = g_new(ab_segment, STEPS);
    ab_stroke *s = NULL;
    for (size_t i = 0; i < STEPS; i++)
        steps[i] = ab_straight_segment(xy(i % 2 ? 0.1 : 0, 0), xy(i % 2 ? 0 : 0.1, 0));
    EXPECT(ab_stroke_new(steps, STEPS, &s) == AB_OK);
    EXPECT_CLOSE(ab_stroke_length(s), STEPS * (long double)0.1, 2e-16);
    ab_stroke_free(s);
    g_free(steps);
}

static void bad_strokes_are_refused(void) {
    ab_segment pair[] = {ab_straight_segment(xy(1, 0), xy(cos(M_PI / 2), 1)),
                         ab_straight_segment(xy(0, 1), xy(0, 2))};
    ab_stroke *s = NULL;
    ab_path_error error;
    EXPECT(ab_stroke_new(pair, 2, &s) == AB_OK && !ab_stroke_is_closed(s));
    ab_stroke_free(s);
    pair[1].b[0].x = 1e-12;
    EXPECT(ab_stroke_new(pair, 2, &s) == AB_INVALID && !s && isnan(ab_stroke_length(s)));
    pair[0].b[0].x = NAN;
    EXPECT(ab_stroke_new(pair, 1, &s) == AB_INVALID && ab_stroke_new(pair, 0, &s) == AB_INVALID);
    ab_shape_free(&shape);
    EXPECT(ab_shape_from_svg("M0 0h1L1 ?", &shape, &error) == AB_INVALID && error.offset == 9 &&
           shape.count == 0);
    EXPECT(ab_shape_from_svg("M1 1 M0 0h1zh2m1 1", &shape, &error) == AB_OK && shape.count == 2 &&
           !error.cause);
}

/* The result lasts until the next call. */
static const char *written(const ab_stroke *s) {
    static char *data;
    free(data);
    EXPECT(ab_stroke_to_svg(s, &data) == AB_OK);
    return data;
}

static void path_data_comes_back_as_it_went(void) {
    static const char *const forms[] = {"M0.1 0L1e+30 2Q3 4 5 -6C7 8 9 0.30000000000000004 0.1 0Z",
                                        "M1000.5 7A5 5 0 0 1 1003.5 10A2.5 1 30 0 0 1004 10.25",
                                        "M0 0A1000000 1000000 0 0 1 1 1"};
    for (size_t i = 0; i < COUNT(forms); i++)
        CU_ASSERT_STRING_EQUAL(written(stroke_of(forms[i])), forms[i]);
}

static void the_locale_changes_nothing(void) {
    EXPECT_RUN("localedef -i de_DE -f UTF-8 ./de_DE.UTF-8", 0, "");
    g_setenv("LOCPATH", scratch_path(""), TRUE);
    EXPECT(setlocale(LC_NUMERIC, "de_DE.UTF-8") && localeconv()->decimal_point[0] == ',');
    CU_ASSERT_STRING_EQUAL(written(stroke_of("M1,5 2.5,0.25")), "M1 5L2.5 0.25");
    setlocale(LC_NUMERIC, "C");
    g_unsetenv("LOCPATH");
}

CU_TestInfo stroke_tests[] = {
    TEST(a_keyhole_has_its_measures_and_places),
    TEST(samples_come_in_any_order),
    TEST(a_long_sum_keeps_its_digits),
    TEST(bad_strokes_are_refused),
    TEST(path_data_comes_back_as_it_went),
    TEST(the_locale_changes_nothing),
    CU_TEST_INFO_NULL,
};

#include "formats/affine.h"
#include "lib/core/vector.h"
#include "lib/segment/reshape.h"
#include "tests/support.h"

static void tangent_and_curvature_match_differences(void) {
    const double h = 1e-5;
    for (size_t i = 0; i < 90; i++) {
        const ab_segment c =
            family_curve(find_curve_family((ab_segment_kind)(AB_QUAD + i % 3), "ordinary"), 2, i);
        const ab_point chord = minus(ab_segment_point(c, 0.3 + h), ab_segment_point(c, 0.3 - h));
        const double turn =
            angle_between(ab_segment_tangent(c, 0.3 - h), ab_segment_tangent(c, 0.3 + h));
        EXPECT_NEAR(angle_between(chord, ab_segment_tangent(c, 0.3)), 0, 1e-6);
        EXPECT_CLOSE(ab_segment_curvature(c, 0.3), turn / norm(chord), 1e-5);
    }
}

static void a_handle_on_its_end_has_the_limit_tangent(void) {
    const ab_cubic stopped = {{0, 0}, {0, 0}, {0, 2}, {3, 2}};
    EXPECT_AT(ab_cubic_tangent(stopped, 0), 0, 1, 0);
    EXPECT(ab_cubic_curvature(stopped, 0) == -INFINITY);
    EXPECT_AT(ab_cubic_tangent((ab_cubic){{0, 0}, {0, 2}, {3, 2}, {3, 2}}, 1), 1, 0, 0);
    EXPECT_AT(ab_cubic_tangent((ab_cubic){{0, 0}, {0, 0}, {0, 0}, {-2, 0}}, 0), -1, 0, 0);
    EXPECT_AT(ab_cubic_tangent((ab_cubic){{0, 0}, {0, 2}, {0, 2}, {0, 2}}, 1), 0, 1, 0);
    EXPECT_AT(ab_quad_tangent((ab_quad){{0, 0}, {1, 0}, {1, 0}}, 1), 1, 0, 0);
    EXPECT(isnan(ab_quad_tangent((ab_quad){{1, 1}, {1, 1}, {1, 1}}, 0.5).x));
}

static void distance_and_parameter_are_inverse(void) {
    for (size_t i = 0; i < 10 * curve_family_count; i++) {
        const ab_segment c = family_curve(&curve_families[i % curve_family_count], 5, i);
        const double length = ab_segment_length(c);
        const double wanted = length * 0.01 * (double)(i % 100);
        const double last_digit = c.kind == AB_CONIC ? 2e-16 * c.w : 0;
        EXPECT_NEAR(ab_segment_length_between(c, 0, ab_segment_parameter_at(c, wanted)), wanted,
                    (1e-13 + last_digit) * length);
    }
}

static void typed_verbs_on_a_parabola(void) {
    const ab_quad quad = {{0, 0}, {1.5, 0}, {3, 3}};
    const double span = 3 * (0.5 * M_SQRT2 + asinh(1) / 2) / 2;
    EXPECT_CLOSE(ab_quad_curvature(quad, 0), 2.0 / 3, 1e-15);
    EXPECT_CLOSE(ab_quad_length_between(quad, 0, 0.5), span, 1e-15);
    EXPECT_CLOSE(ab_cubic_length_between((ab_cubic){{0, 0}, {1, 0}, {2, 1}, {3, 3}}, 0, 0.5), span,
                 1e-14);
    EXPECT_AT(ab_conic_tangent((ab_conic){quad.b0, quad.b1, quad.b2, 1}, 0.5), M_SQRT1_2, M_SQRT1_2,
              1e-15);
}

/* So heavy a conic is its control polygon. */
static void points_along_a_heavy_conic(void) {
    for (int power = 16; power <= 300; power += 71) {
        const ab_segment corner = {AB_CONIC, {{0, 0}, {3, 0}, {3, 4}}, pow(10, power)};
        for (int way = 0; way <= 8; way++)
            EXPECT_AT(ab_segment_point_at(corner, way), smaller(way, 3), clamp(way - 3, 0, 4),
                      1e-12);
    }
    EXPECT(isnan(ab_segment_point_at(ab_straight_segment(xy(-1e308, 0), xy(1e308, 0)), 0).y));
}

static void distances_at_the_edges(void) {
    const ab_conic quarter = {{1, 0}, {1, 1}, {0, 1}, M_SQRT1_2};
    EXPECT_AT(ab_conic_point(quarter, ab_conic_parameter_at(quarter, 1)), cos(1), sin(1), 1e-14);
    EXPECT_CLOSE(ab_conic_curvature(quarter, 0.2), 1, 1e-15);
    EXPECT(ab_conic_parameter_at(quarter, -1) == 0 && ab_conic_parameter_at(quarter, 9) == 1);
    EXPECT_CLOSE(ab_conic_length_between(quarter, 1, 0.5), -M_PI / 4, 1e-14);
    EXPECT(isnan(ab_conic_length_between(quarter, 0, 1.5)));
    EXPECT(ab_quad_parameter_at((ab_quad){{1, 1}, {1, 1}, {1, 1}}, 1) == 0);
    EXPECT_NEAR(ab_cubic_parameter_at((ab_cubic){{0, 0}, {1, 1}, {0, 1}, {1, 0}}, M_SQRT2 - 0.5),
                0.5, 1e-6);
    const ab_segment heavy_fold = {AB_CONIC, {{32, 4}, {39, -4}, {25, 12}}, 6978.66};
    EXPECT_CLOSE(ab_segment_length_between(heavy_fold, 0, 1e-5),
                 referee_length_between(heavy_fold, 0, 1e-5), 1e-14);
}

static void expect_tightest(ab_segment curve, double radius, double place) {
    double t = NAN;
    EXPECT_CLOSE(ab_segment_min_radius(curve, &t), radius, 1e-13);
    EXPECT_NEAR(t, place, 1e-12);
}

static void least_radius_of_known_curves(void) {
    /* y = x^2 has radius (1 + 4 x^2)^1.5 / 2, and an ellipse b^2 / a at its tip. */
    expect_tightest(ab_quad_segment((ab_quad){{-1, 1}, {1, -3}, {3, 9}}), 0.5, 0.25);
    expect_tightest(ab_quad_segment((ab_quad){{2, 4}, {1.5, 2}, {1, 1}}), pow(5, 1.5) / 2, 1);
    expect_tightest(ab_cubic_segment((ab_cubic){{-1, 1}, {0, -1}, {1, 0}, {2, 4}}), 0.5, 1.0 / 3);
    expect_tightest(ab_conic_segment((ab_conic){{0, 2}, {5, 2}, {5, 0}, M_SQRT1_2}), 0.8, 1);
    /* Samples of t would step over this bend. */
    expect_tightest(
        ab_cubic_segment((ab_cubic){{0, 0}, {0x1p-200, 1}, {0x1p-199, 1}, {0x3p-200, 0}}), 0x3p-401,
        0.5);
}

static void least_radius_of_singular_and_straight_curves(void) {
    double t = 0;
    expect_tightest(ab_cubic_segment((ab_cubic){{0, 0}, {1, 1}, {0, 1}, {1, 0}}), 0, 0.5);
    expect_tightest(ab_cubic_segment((ab_cubic){{0, 0}, {0, 2}, {3, 2}, {3, 2}}), 0, 1);
    expect_tightest(ab_cubic_segment((ab_cubic){{0, 0}, {0, 0}, {0, 3}, {0, 0}}), 0, 2.0 / 3);
    expect_tightest(ab_quad_segment((ab_quad){{0, 0}, {3, 3}, {2, 2}}), 0, 0.75);
    EXPECT(isinf(ab_segment_min_radius(ab_cubic_segment((ab_cubic){{0, 0}, {0, 0}, {1, 3}, {3, 9}}),
                                       &t)) &&
           isnan(t));
    EXPECT(isinf(ab_segment_min_radius(ab_straight_segment(xy(1, 1), xy(1, 1)), NULL)));
    EXPECT(isnan(
        ab_segment_min_radius(ab_conic_segment((ab_conic){{0, 0}, {1, 1}, {2, 0}, 0}), NULL)));
}

static void a_box_is_that_of_the_points(void) {
    for (size_t i = 0; i < 60; i++) {
        const ab_segment_kind kind = (ab_segment_kind)(AB_QUAD + i % 3);
        const ab_segment curve = family_curve(find_curve_family(kind, "ordinary"), 1, i);
        ab_box exact = NO_BOUNDS;
        ab_box sampled = NO_BOUNDS;
        cover_exactly(&exact, curve);
        for (int k = 0; k <= 5000; k++)
            cover_point(&sampled, ab_segment_point(curve, k / 5000.0));
        EXPECT_NEAR(distance(exact.low, sampled.low) + distance(exact.high, sampled.high), 0,
                    1e-5 * distance(exact.low, exact.high));
    }
}

static void a_line_ignores_its_unused_points(void) {
    EXPECT(ab_segment_is_straight((ab_segment){AB_STRAIGHT, {{1, 0}, {2, 5}, {9, 9}}, 1}));
}

static void an_unknown_kind_gives_nan(void) {
    EXPECT(isnan(ab_segment_reverse((ab_segment){.kind = (ab_segment_kind)7}).b[0].x));
    const ab_segment odd = {(ab_segment_kind)7, {{0, 0}, {1, 2}, {3, 1}, {4, 4}}, 1};
    ab_segment part;
    ab_segment_split(odd, 0.5, &part, NULL);
    const double results[] = {ab_segment_length(odd),
                              ab_segment_energy(odd),
                              ab_segment_point(odd, 0.5).x,
                              ab_segment_tangent(odd, 0.5).x,
                              ab_segment_curvature(odd, 0.5),
                              ab_segment_min_radius(odd, NULL),
                              ab_segment_length_between(odd, 0, 0.5),
                              ab_segment_parameter_at(odd, 1),
                              ab_segment_point_at(odd, 1).x,
                              ab_segment_bounds(odd).low.x,
                              ab_segment_corner(odd, odd),
                              part.b[0].x,
                              ab_segment_transform(odd, IDENTITY).b[0].x,
                              ab_segment_length(ab_segment_reverse(odd))};
    for (size_t i = 0; i < COUNT(results); i++)
        EXPECT(isnan(results[i]));
}

/* Towards both ends t is sampled on a logarithmic scale, for the sake of extreme weights. */
static void every_family_stays_in_its_box(void) {
    for (size_t i = 0; i < 8 * curve_family_count; i++) {
        const ab_segment curve = family_curve(&curve_families[i / 8], 3, i);
        const ab_box box = ab_segment_bounds(curve);
        const double slack =
            1e-14 * larger(larger(extent(box.low), extent(box.high)), extent(curve.b[1])) + 1e-322;
        double outside = 0;
        for (int k = 0; k < 600; k++) {
            const ab_point at = ab_segment_point(k % 2 ? curve : ab_segment_reverse(curve),
                                                 k < 300 ? k / 600.0 : pow(0.8, k - 297));
            outside = larger(larger(larger(box.low.x - at.x, at.x - box.high.x),
                                    larger(box.low.y - at.y, at.y - box.high.y)),
                             outside);
        }
        EXPECT_NEAR(outside, 0, slack);
    }
}

static void reshaping_keeps_the_measures(void) {
    const ab_affine doubled = {times(heading(1), 2), times(left_of(heading(1)), 2), {3, 4}};
    for (size_t i = 0; i < 40; i++) {
        ab_segment curve = family_curve(find_curve_family(AB_CUBIC, "gentle"), 1, i);
        curve.kind = (ab_segment_kind)(i % 4);
        curve.w = 0.7;
        ab_segment parts[2];
        ab_segment_split(curve, 0.3, &parts[0], &parts[1]);
        EXPECT(parts[1].kind == curve.kind && same_point(end_of(parts[0]), parts[1].b[0]));
        EXPECT_CLOSE(ab_segment_length(parts[0]), ab_segment_length_between(curve, 0, 0.3), 1e-12);
        EXPECT_CLOSE(ab_segment_energy(parts[0]) + ab_segment_energy(parts[1]),
                     ab_segment_energy(curve), 1e-9);
        EXPECT_NEAR(ab_segment_corner(parts[0], parts[1]), 0, 1e-12);
        EXPECT_NEAR(ab_segment_corner(curve, ab_segment_reverse(curve)), M_PI, 1e-14);
        EXPECT_CLOSE(ab_segment_length(ab_segment_transform(curve, doubled)),
                     2 * ab_segment_length(curve), 1e-12);
    }
    ab_segment straight = ab_cubic_segment((ab_cubic){{0, 0}, {0, 0}, {3, 1}, {9, 3}});
    EXPECT(ab_segment_energy(ab_segment_transform(straight, doubled)) == 0);
    ab_segment_split(straight, 0.1, &straight, NULL);
    EXPECT(ab_segment_energy(straight) == 0);
    ab_segment_split(straight, 1.5, &straight, NULL);
    EXPECT(!ab_segment_is_valid(straight));
}

static void a_mixed_batch_is_its_single_calls(void) {
    enum {
        SIZE = 700
    };
    static ab_segment curves[SIZE];
    static double results[2][SIZE];
    for (size_t i = 0; i < SIZE; i++) {
        curves[i] = family_curve(&curve_families[i % curve_family_count], 1, i);
        curves[i].kind = i % 7 == 0 ? AB_STRAIGHT : curves[i].kind;
    }
    EXPECT(ab_segment_measure_many(NULL, curves, SIZE, results[0], NULL) == AB_OK);
    curves[0].b[1].x = INFINITY;
    curves[300].kind = (ab_segment_kind)9;
    EXPECT(ab_segment_measure_many(NULL, curves, SIZE, NULL, results[1]) == AB_INVALID);
    for (size_t i = 0; i < SIZE; i++)
        EXPECT(i % 300 == 0 && i < 600 ? isnan(results[1][i])
                                       : results[0][i] == ab_segment_length(curves[i]) &&
                                             results[1][i] == ab_segment_energy(curves[i]));
    EXPECT(ab_segment_measure_many(NULL, NULL, 1, results[0], NULL) == AB_INVALID &&
           isnan(results[0][0]));
}

CU_TestInfo segment_tests[] = {
    TEST(an_unknown_kind_gives_nan),
    TEST(every_family_stays_in_its_box),
    TEST(reshaping_keeps_the_measures),
    TEST(a_mixed_batch_is_its_single_calls),
    TEST(tangent_and_curvature_match_differences),
    TEST(a_handle_on_its_end_has_the_limit_tangent),
    TEST(distance_and_parameter_are_inverse),
    TEST(typed_verbs_on_a_parabola),
    TEST(points_along_a_heavy_conic),
    TEST(distances_at_the_edges),
    TEST(least_radius_of_known_curves),
    TEST(least_radius_of_singular_and_straight_curves),
    TEST(a_box_is_that_of_the_points),
    TEST(a_line_ignores_its_unused_points),
    CU_TEST_INFO_NULL,
};

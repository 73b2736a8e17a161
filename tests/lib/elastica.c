#include "figures/elastica/figures.h"
#include "lib/core/vector.h"
#include "lib/elastica/curve.h"
#include "paper-repro/elastica/experiments.h"
#include "tests/support.h"
#include "validate/cases/random.h"

static ab_cubic standard(double x1, double y1, double x2, double y2) {
    return (ab_cubic){{0, 0}, {x1, y1}, {x2, y2}, {1, 0}};
}

static ab_cubic projected(ab_cubic curve, ab_projection method) {
    ab_cubic result;
    EXPECT(ab_cubic_project(curve, method, 0, &result) == AB_OK);
    return result;
}

static void residuals(void) {
    GArray *rows = load_rows("residuals.csv");
    FOR_ROWS (row, rows) {
        EXPECT_NEAR(ab_cubic_residual(cubic_of(segment_from(AB_CUBIC, row->n))), row->n[8], 1e-11);
        EXPECT_NEAR(referee_residual(cubic_of(segment_from(AB_CUBIC, row->n))), row->n[8], 1e-14);
    }
    g_array_free(rows, TRUE);
    EXPECT_NEAR(ab_cubic_residual(standard(0.1, 1e-200, 0.9, 1e-200)), 0.674178, 1e-6);
    EXPECT(ab_cubic_residual(standard(0.2, 0, 0.9, 0)) == 0 &&
           ab_cubic_residual(standard(2, 0, 2, 0)) == 1);
    EXPECT(ab_cubic_residual(standard(1, 1, 0, 1)) == 1 &&
           ab_cubic_residual(standard(0, 0, 0.5, 1)) == 1);
    EXPECT(isnan(ab_cubic_residual((ab_cubic){{1, 1}, {1, 1}, {1, 1}, {1, 1}})));
    EXPECT(ab_residual_grade(0.22) == AB_GRADE_BEST &&
           ab_residual_grade(0.45) == AB_GRADE_BORDERLINE);
}

/* With few enough bits, three times the curve is exactly a cubic. */
static void a_quadratic_has_the_residual_of_its_cubic(void) {
    for (size_t i = 0; i < 200; i++) {
        random_stream r = random_for(1, "raised", i);
        ab_point b[3];
        for (size_t k = 0; k < COUNT(b); k++) {
            b[k].x = whole_number(&r, 9);
            b[k].y = ldexp(whole_number(&r, 9), i % 2 ? -30 : 0) + b[k].x;
        }
        const ab_cubic raised = {times(b[0], 3), along(b[0], b[1], 2), along(b[2], b[1], 2),
                                 times(b[2], 3)};
        EXPECT_NEAR(ab_quad_residual((ab_quad){b[0], b[1], b[2]}), referee_residual(raised), 1e-10);
    }
    EXPECT(ab_quad_residual((ab_quad){{0, 0}, {1, 1}, {3, 3}}) == 0);
    EXPECT(ab_quad_residual((ab_quad){{0, 0}, {4, 4}, {3, 3}}) == 1);
    EXPECT(isnan(ab_quad_residual((ab_quad){{1, 1}, {1, 1}, {1, 1}})));
}

static void the_zone_and_the_worked_projections(void) {
    EXPECT_AT(ab_zone_boundary(0.5), 1.35036325, 1.11298182, 1e-8);
    EXPECT(ab_cubic_in_zone(ZONE_COUNTEREXAMPLE) && !ab_cubic_in_zone(standard(1.5, 1, -0.5, 1)));
    EXPECT_AT(projected(standard(0.125, 0.5, 0.75, 0.25), AB_PROJECT_GEOMETRIC).b1, 0.125, 0.5, 0);
    EXPECT_NEAR(norm(projected(standard(1.5, 1, -0.5, 1), AB_PROJECT_GEOMETRIC).b1), 0.54083269,
                1e-8);
    EXPECT_NEAR(norm(projected(standard(0.125, 0.5, 0.75, 0.25), AB_PROJECT_PUBLISHED).b1),
                0.31240865, 1e-8);
    EXPECT_NEAR(ab_cubic_residual(projected(standard(0.5, 0.5, 0.5, -0.5), AB_PROJECT_FEEDBACK)),
                0.0561663, 1e-7);
    ab_cubic result;
    EXPECT(ab_cubic_project(standard(0.5, 0.5, 0.5, -0.5), AB_PROJECT_GEOMETRIC, 0, &result) ==
           AB_INFEASIBLE);
    EXPECT(ab_cubic_project((ab_cubic){{0, 0}, {1, 1}, {-1, 1}, {0, 0}}, AB_PROJECT_FEEDBACK, 0,
                            &result) == AB_INVALID);
}

static bool is_in_zone(double a, double b, double l1, double l2) {
    return ab_cubic_in_zone(ab_polygon_cubic((polygon){a, b, l1, l2}));
}

static bool meets_lengths(double angle, double l1, double l2) {
    const polygon form = {angle, angle, l1, l2};
    return ab_polygon_meets_lengths(form, ab_leg_range(ab_polygon_delta(form)));
}

/* Each pair straddles one of the paper's constraints, and meets the others. */
static void the_zone_ends_at_each_constraint(void) {
    EXPECT(is_in_zone(0.5, 0.5, 0.271, 0.4) && !is_in_zone(0.5, 0.5, 0.269, 0.4));
    EXPECT(is_in_zone(0.9, 0.9, 0.579, 0.5) && !is_in_zone(0.9, 0.9, 0.581, 0.5));
    EXPECT(meets_lengths(M_PI / 2, 0.401, 0.8) && !meets_lengths(M_PI / 2, 0.399, 0.8));
    EXPECT(meets_lengths(M_PI / 2, 1.199, 0.8) && !meets_lengths(M_PI / 2, 1.201, 0.8));
    EXPECT(meets_lengths(0.6 * M_PI, 0.881, 2.399) && !meets_lengths(0.6 * M_PI, 0.879, 2));
    EXPECT(!meets_lengths(0.6 * M_PI, 1, 2.401));
    EXPECT(is_in_zone(0.3, -0.3, 0.3, 0.389) && !is_in_zone(0.3, -0.3, 0.3, 0.391));
    EXPECT(is_in_zone(0.62, -0.62, 0.3, 0.3) && !is_in_zone(0.63, -0.63, 0.3, 0.3));
    EXPECT(is_in_zone(2.09, 2.09, 1.5, 1.5) && !is_in_zone(2.1, 2.1, 1.5, 1.5));
}

static void feedback_shortens_no_leg_below_its_floor(void) {
    double shortest = INFINITY;
    for (size_t i = 0; i < 2000; i++) {
        random_stream r = random_for(1, "floor", i);
        const polygon form = disc_polygon(&r);
        polygon after;
        if (ab_polygon_is_crossing(form) || smaller(form.l1, form.l2) < 0.27 ||
            form.a * form.b < 0 || ab_polygon_is_inflectional(form))
            continue;
        ab_polygon_of(projected(ab_polygon_cubic(form), AB_PROJECT_PUBLISHED), &after);
        shortest = smaller(shortest, smaller(after.l1, after.l2));
    }
    EXPECT_NEAR(shortest, 0.12, 1e-12);
}

/* Both legs of a symmetric arch aim at one length. So each pass picks the best of evenly spaced
 * lengths, which a scan here repeats. */
static void the_two_published_methods_step_by_tenths_and_twentieths(void) {
    const double u = 0.6;
    const double v = M_PI - u;
    const double target =
        0.00001475 * exp(10.39 * u - 10.48 * v) + 0.4574 * u * exp(1.711 * u - 2.535 * v) +
        2.772 * v * exp(-0.08504 * u - 0.9109 * v) - 0.2957 * u * v * exp(-0.6606 * u);
    for (int steps = 10; steps <= 20; steps += 10) {
        polygon best = {u, u, 0.45, 0.45};
        const ab_cubic result =
            projected(ab_polygon_cubic(best), steps == 10 ? AB_PROJECT_PUBLISHED : AB_PROJECT_DEMO);
        for (int pass = 0; pass < 2; pass++) {
            const double start = best.l1;
            for (int step = 1; step <= steps; step++) {
                const double leg = start + (target - start) * step / steps;
                const polygon tried = {u, u, leg, leg};
                best = ab_polygon_residual(tried) < ab_polygon_residual(best) ? tried : best;
            }
        }
        EXPECT(fabs(best.l1 - target) > 1e-3);
        EXPECT_CLOSE(norm(result.b1), best.l1, 1e-13);
    }
}

static void projections_keep_the_ends_and_never_worsen(void) {
    for (size_t i = 0; i < 60; i++) {
        ab_cubic curve = cubic_of(family_curve(find_curve_family(AB_CUBIC, "ordinary"), 6, i));
        curve.b1 = i % 10 ? curve.b1 : curve.b0;
        const ab_cubic fed_back = projected(curve, AB_PROJECT_FEEDBACK);
        const ab_cubic direct = projected(curve, AB_PROJECT_DIRECT);
        EXPECT(ab_cubic_residual(fed_back) <= ab_cubic_residual(curve));
        EXPECT(ab_cubic_residual(direct) <= ab_cubic_residual(fed_back) + 1e-10);
        EXPECT(same_point(direct.b0, curve.b0) && same_point(direct.b3, curve.b3));
        for (int end = 0; end < 2; end++)
            EXPECT_NEAR(angle_between(ab_cubic_tangent(direct, end), ab_cubic_tangent(curve, end)),
                        0, 1e-11);
    }
}

static void projections_keep_their_handles_within_reason(void) {
    for (size_t i = 0; i < 2000; i++) {
        random_stream r = random_for(1, "reason", i);
        const ab_cubic curve = ab_polygon_cubic(disc_polygon(&r));
        const ab_cubic fair = projected(curve, i % 50 ? AB_PROJECT_FEEDBACK : AB_PROJECT_DIRECT);
        EXPECT(norm(fair.b1) < larger(5, norm(curve.b1)) * (1 + 1e-8));
    }
    const ab_cubic loop = {{2, 0}, {1, -2}, {2, 2}, {2, 1}};
    EXPECT(distance(projected(loop, AB_PROJECT_FEEDBACK).b1, loop.b0) < 5.001);
    const ab_cubic closed = {{1, 1}, {2, 3}, {-1, 2}, {1 + 0x1p-52, 1}};
    ab_cubic result;
    EXPECT(!same_point(projected(closed, AB_PROJECT_FEEDBACK).b1, closed.b0));
    EXPECT(ab_cubic_project(closed, AB_PROJECT_PUBLISHED, 0, &result) == AB_NOT_CONVERGED);
}

static void feedback_stops_at_its_threshold(void) {
    size_t stopped = 0;
    for (size_t i = 0; i < 300; i++) {
        random_stream r = random_for(1, "threshold", i);
        const ab_cubic curve = ab_polygon_cubic(disc_polygon(&r));
        ab_cubic early;
        ab_cubic_project(curve, AB_PROJECT_FEEDBACK, 0.3, &early);
        const double least = ab_cubic_residual(projected(curve, AB_PROJECT_FEEDBACK));
        EXPECT(ab_cubic_residual(early) <= larger(least, 0.3) + 1e-9);
        stopped += ab_cubic_residual(early) > least + 0.05;
    }
    EXPECT(stopped > 150);
}

static void direct_search_about_halves_the_residual(void) {
    double sums[2] = {0, 0};
    for (size_t i = 0; i < 300; i++) {
        random_stream r = random_for(1, "halves", i);
        const polygon form = disc_polygon(&r);
        if (!meets_paper_angles(form))
            continue;
        EXPECT(ab_cubic_in_zone(projected(ab_polygon_cubic(form), AB_PROJECT_GEOMETRIC)));
        sums[0] += ab_cubic_residual(projected(ab_polygon_cubic(form), AB_PROJECT_PUBLISHED));
        sums[1] += ab_cubic_residual(projected(ab_polygon_cubic(form), AB_PROJECT_DIRECT));
    }
    EXPECT(sums[1] < 0.6 * sums[0]);
}

static void the_basic_curve_for_every_modulus(void) {
    static const double moduli[] = {0, 0.3, 0.707, 0.999, 1.001, 1.3, 3, 1e6};
    EXPECT_AT(ab_basic_elastica(0.6, 1.5).point, 1.012788847202522, 0.960003903807565, 1e-14);
    EXPECT_AT(ab_basic_elastica(1.3, 1.5).point, -0.172584909966168, 0.938632869134161, 1e-14);
    EXPECT_AT(ab_basic_elastica(1 - 1e-14, 3).point, 2 * tanh(3) - 3, 2 - 2 / cosh(3), 1e-11);
    for (size_t i = 0; i < 25 * COUNT(moduli); i++) {
        const double k = moduli[i / 25];
        const double quarter =
            k < 1 ? ab_elliptic_f(M_PI / 2, k * k) : ab_elliptic_f(M_PI / 2, 1 / (k * k)) / k;
        const double s = quarter * ((double)(i % 25) - 12);
        const double step = 1e-5 * quarter;
        EXPECT_CLOSE(distance(ab_basic_elastica(k, s).point, ab_basic_elastica(k, s + step).point),
                     step, 1e-7);
    }
}

static void fits_reach_the_reference_distances(void) {
    static const double rows[][7] = {{0.25, 0.25, 0.75, 0.25, 8.818e-5, 1.523771e-5, 4.588e-4},
                                     {0.125, 0.5, 0.75, 0.25, 7.061e-3, 1.852520e-3, 3.596e-2},
                                     {-0.5, 1.25, 1.5, 1.25, 6.500e-3, 2.563697e-3, 4.398e-2},
                                     {0.5, 0.5, 0.5, -0.5, 1.695e-3, 1.273746e-3, 2.630e-2},
                                     {1.5, 1, -0.5, 1, 4.137e-2, 1.602199e-2, 2.150e-1}};
    for (size_t i = 0; i < 3 * COUNT(rows); i++) {
        const double *n = rows[i / 3];
        const ab_fit_goal goal = (ab_fit_goal)(i % 3);
        ab_elastica_fit fit;
        EXPECT(ab_cubic_fit(standard(n[0], n[1], n[2], n[3]), goal, &fit) == AB_OK);
        EXPECT_CLOSE(goal == AB_FIT_H1 ? fit.h1 : fit.l2, n[4 + goal],
                     goal == AB_FIT_L2 ? 1e-6 : 5e-4);
    }
}

static void the_parameters_give_the_reported_distance(void) {
    static const char *const families[] = {"ordinary", "gentle", "nearly-straight", "collinear",
                                           "cusp"};
    for (size_t i = 0; i < 20; i++) {
        const ab_cubic curve =
            cubic_of(family_curve(find_curve_family(AB_CUBIC, families[i % 5]), 1, i));
        const double length = ab_cubic_length(curve);
        ab_elastica_fit fit;
        double square = 0;
        ab_cubic_fit(curve, AB_FIT_L2, &fit);
        for (int k = 0; k < 400; k++) {
            const double tau = (k + 0.5) / 400;
            square +=
                pow(distance(ab_cubic_point(curve, ab_cubic_parameter_at(curve, tau * length)),
                             ab_elastica_point(fit.curve, tau)) /
                        length,
                    2) /
                400;
        }
        EXPECT_NEAR(sqrt(square), fit.l2, 1e-2 * fit.l2 + 1e-9);
    }
}

static double misfit_of(const ab_cubic *pieces, size_t count) {
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += pow(referee_residual(pieces[i]), 2);
    return sum;
}

/* A C1 spline round a wobbly ring. */
static void make_ring(size_t index, ab_cubic pieces[5]) {
    random_stream r = random_for(1, "splines", index);
    for (int i = 0; i < 5; i++) {
        const ab_point knot = times(heading_degrees(72 * i), uniform(&r, 0.8, 1.3));
        const ab_point way = heading_degrees(72 * i + uniform(&r, 60, 120));
        const ab_point handle = times(way, uniform(&r, 0.1, 0.9));
        pieces[i].b0 = knot;
        pieces[i].b1 = plus(knot, handle);
        pieces[(i + 4) % 5].b2 = minus(knot, handle);
        pieces[(i + 4) % 5].b3 = knot;
    }
}

static void a_projected_spline_is_c1_and_at_a_minimum(void) {
    for (size_t index = 0; index < 12; index++) {
        ab_cubic given[5];
        ab_cubic fair[5];
        const size_t count = index % 2 ? 5 : 3;
        make_ring(index, given);
        EXPECT(ab_spline_project(given, count, fair) == AB_OK);
        const double least = misfit_of(fair, count);
        EXPECT(least < misfit_of(given, count));
        for (size_t i = 0; i < (count == 5 ? 5 : 2); i++) {
            const ab_cubic next = fair[(i + 1) % 5];
            EXPECT(same_point(fair[i].b0, given[i].b0) && same_point(fair[i].b3, next.b0));
            EXPECT_NEAR(distance(between(fair[i].b2, next.b1, 0.5), next.b0), 0, 1e-15);
            EXPECT_NEAR(
                angle_between(minus(fair[i].b1, fair[i].b0), minus(given[i].b1, given[i].b0)), 0,
                1e-14);
        }
        fair[0].b2 = between(fair[0].b3, fair[0].b2, 1.01);
        fair[1].b1 = between(fair[1].b0, fair[1].b1, 1.01);
        EXPECT(misfit_of(fair, count) > least);
    }
}

static void a_straight_spline_stays_and_a_corner_is_refused(void) {
    ab_cubic pieces[] = {{{0, 0}, {1, 0}, {2, 0}, {3, 0}}, {{3, 0}, {4, 0}, {5, 0}, {7, 0}}};
    EXPECT(ab_spline_project(pieces, 2, pieces) == AB_OK);
    EXPECT_AT(pieces[1].b2, 5, 0, 1e-9);
    pieces[1].b1.y = 0.01;
    EXPECT(ab_spline_project(pieces, 2, pieces) == AB_INVALID && isnan(pieces[0].b0.x));
}

CU_TestInfo elastica_tests[] = {
    TEST(a_projected_spline_is_c1_and_at_a_minimum),
    TEST(a_straight_spline_stays_and_a_corner_is_refused),
    TEST(residuals),
    TEST(a_quadratic_has_the_residual_of_its_cubic),
    TEST(the_zone_and_the_worked_projections),
    TEST(the_zone_ends_at_each_constraint),
    TEST(feedback_shortens_no_leg_below_its_floor),
    TEST(the_two_published_methods_step_by_tenths_and_twentieths),
    TEST(projections_keep_the_ends_and_never_worsen),
    TEST(projections_keep_their_handles_within_reason),
    TEST(feedback_stops_at_its_threshold),
    TEST(direct_search_about_halves_the_residual),
    TEST(the_basic_curve_for_every_modulus),
    TEST(fits_reach_the_reference_distances),
    TEST(the_parameters_give_the_reported_distance),
    CU_TEST_INFO_NULL,
};

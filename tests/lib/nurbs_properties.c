/* Seeded properties of splines. The changes are exact in doubles, so the bounds apply in full. */
#include "lib/backend/engine.h"
#include "lib/nurbs/curve.h"
#include "tests/support.h"
#include "validate/checks/nurbs.h"

enum {
    TRIALS = 60
};

/* Small multiples of 840, on whole knots. They can be halved, and divided by up to 8. */
static spline_draft whole_draft(size_t index, bool is_bezier) {
    random_stream r = random_for(3, "whole", index);
    spline_draft d = {.dimension = 3, .degree = 1 + (int)(index % 6)};
    d.count = (size_t)d.degree + (is_bezier ? 1 : 4);
    for (size_t i = 0; i < d.count; i++) {
        d.weights[i] = ldexp(1, (int)whole_number(&r, 2));
        for (int k = 0; k < 3; k++)
            d.points[i][k] = 840 * whole_number(&r, index % 5 ? 1000 : 1);
    }
    for (size_t i = 0; i <= d.count + (size_t)d.degree; i++)
        d.knots[i] = clamp((double)i, d.degree, (double)d.count);
    return d;
}

static void expect_same_measures(const spline_draft *a, const spline_draft *b, double scale) {
    ab_nurbs *first = spline_of_draft(a);
    ab_nurbs *second = spline_of_draft(b);
    EXPECT_CLOSE(ab_nurbs_length(second), scale * ab_nurbs_length(first), 2 * SPLINE_LENGTH_BOUND);
    EXPECT_CLOSE(ab_nurbs_energy(second), ab_nurbs_energy(first) / scale, 2 * SPLINE_ENERGY_BOUND);
    EXPECT_CLOSE(ab_nurbs_min_radius(second, NULL), scale * ab_nurbs_min_radius(first, NULL), 2e-9);
    EXPECT_NEAR(ab_nurbs_max_corner(second, NULL), ab_nurbs_max_corner(first, NULL), 2e-12);
    ab_nurbs_free(first);
    ab_nurbs_free(second);
}

/* This sees what the last digit of u hides from the referee. */
static void expect_mirrored_samples(const spline_draft *a, const spline_draft *b) {
    ab_nurbs *curves[] = {spline_of_draft(a), spline_of_draft(b)};
    const double length = ab_nurbs_length(curves[0]);
    for (int i = 0; i < 7; i++) {
        ab_nurbs_place at[2];
        ab_nurbs_sample(curves[0], &(double){length * (0.01 + i / 7.1)}, 1, at);
        ab_nurbs_sample(curves[1], &(double){length * (0.99 - i / 7.1)}, 1, at + 1);
        for (int k = 0; k < 3; k++)
            EXPECT_NEAR(at[0].point[k], at[1].point[k],
                        2 * SPLINE_PLACE_BOUND * length + 5e-16 * fabs(at[0].point[k]));
    }
    ab_nurbs_free(curves[0]);
    ab_nurbs_free(curves[1]);
}

static void reversing_changes_nothing(void) {
    for (size_t i = 0; i < 4 * spline_family_count; i++) {
        const spline_draft d = family_draft(&spline_families[i / 4], 3, i);
        spline_draft reversed = d;
        for (size_t j = 0; j < d.count; j++) {
            memcpy(reversed.points[j], d.points[d.count - 1 - j], sizeof *d.points);
            reversed.weights[j] = d.weights[d.count - 1 - j];
        }
        for (size_t j = 0; j <= d.count + (size_t)d.degree; j++)
            reversed.knots[j] = -d.knots[d.count + (size_t)d.degree - j];
        expect_same_measures(&d, &reversed, 1);
        expect_mirrored_samples(&d, &reversed);
    }
}

/* Three times a rotation. */
static void turning_in_space_changes_nothing(void) {
    static const double matrix[3][3] = {{2, -1, 2}, {2, 2, -1}, {-1, 2, 2}};
    for (size_t i = 0; i < TRIALS; i++) {
        spline_draft d = whole_draft(i, false);
        d.is_rational = i % 2;
        spline_draft moved = d;
        for (size_t j = 0; j < 3 * d.count; j++) {
            const double *p = d.points[j / 3];
            moved.points[j / 3][j % 3] =
                1e9 + matrix[j % 3][0] * p[0] + matrix[j % 3][1] * p[1] + matrix[j % 3][2] * p[2];
        }
        expect_same_measures(&d, &moved, 3);
    }
}

/* By Boehm's rule, off the middle of the second span. */
static void inserting_a_knot_changes_nothing(void) {
    for (size_t i = 0; i < TRIALS; i++) {
        const spline_draft d = whole_draft(i, false);
        const size_t second = (size_t)d.degree + 1;
        const double u = d.knots[second] + 0.375;
        spline_draft finer = d;
        finer.count++;
        for (size_t j = second + 1; j <= finer.count + (size_t)d.degree; j++)
            finer.knots[j] = j == second + 1 ? u : d.knots[j - 1];
        for (size_t j = 2; j < finer.count; j++) {
            const double width = j > second ? 1 : d.knots[j + (size_t)d.degree] - d.knots[j];
            for (int k = 0; k < 3; k++)
                finer.points[j][k] =
                    d.points[j - 1][k] +
                    (j > second ? 0
                                : (d.points[j][k] - d.points[j - 1][k]) / width * (u - d.knots[j]));
        }
        expect_same_measures(&d, &finer, 1);
    }
}

static void raising_the_degree_changes_nothing(void) {
    for (size_t i = 0; i < TRIALS; i++) {
        const spline_draft d = whole_draft(i, true);
        spline_draft raised = {.dimension = 3, .degree = d.degree + 1, .count = d.count + 1};
        for (size_t j = 0; j < raised.count; j++) {
            raised.knots[raised.count + j] = 1;
            for (int k = 0; k < 3; k++)
                raised.points[j][k] = ((double)j * d.points[j > 0 ? j - 1 : 0][k] +
                                       (double)(d.count - j) * d.points[j][k]) /
                                      raised.degree;
        }
        expect_same_measures(&d, &raised, 1);
    }
}

static ab_nurbs *spline_of_segment(ab_segment curve) {
    const size_t count = ab_segment_point_count(curve);
    ab_nurbs *spline = NULL;
    ab_nurbs_new(2, (int)count - 1, count, (const double *)curve.b,
                 curve.kind == AB_CONIC ? (const double[]){1, curve.w, 1} : NULL, NULL, &spline);
    return spline;
}

static void a_segment_has_its_own_measures(void) {
    for (size_t i = 0; i < 3 * curve_family_count; i++) {
        const ab_segment curve = family_curve(&curve_families[i / 3], 3, i);
        ab_nurbs *spline = spline_of_segment(curve);
        const double length = ab_segment_length(curve);
        EXPECT_CLOSE(ab_nurbs_length(spline), length, 2e-14);
        EXPECT_CLOSE(ab_nurbs_energy(spline), ab_segment_energy(curve), 1.1e-11);
        EXPECT_CLOSE(ab_nurbs_min_radius(spline, NULL), ab_segment_min_radius(curve, NULL), 2e-9);
        ab_nurbs_place at;
        const ab_point point = ab_segment_point_at(curve, 0.37 * length);
        if (ab_nurbs_sample(spline, &(double){0.37 * length}, 1, &at) == AB_OK)
            EXPECT_AT(xy(at.point[0], at.point[1]), point.x, point.y,
                      2e-12 * length + 1e-15 * extent(point));
        else
            EXPECT(isinf(length));
        ab_nurbs_free(spline);
    }
}

static double distance_to_shape(const ab_shape *shape, ab_point point) {
    double least = INFINITY;
    for (size_t i = 0; i < shape->count; i++) {
        for (size_t j = 0; j < ab_stroke_segment_count(shape->strokes[i]); j++) {
            const ab_segment curve = ab_stroke_segments(shape->strokes[i])[j];
            for (int k = 0; k < 200; k++)
                least = smaller(distance_to_segment(point, ab_segment_point(curve, k / 200.0),
                                                    ab_segment_point(curve, (k + 1) / 200.0)),
                                least);
        }
    }
    return least;
}

static void segments_stay_within_their_tolerance(void) {
    for (size_t i = 0; i < 2 * spline_family_count; i++) {
        const spline_draft d = family_draft(&spline_families[i / 2], 3, i);
        ab_nurbs *curve = spline_of_draft(&d);
        const double tolerance = 1e-3 * ab_nurbs_length(curve);
        ab_shape shape;
        EXPECT(ab_nurbs_to_shape(curve, tolerance + 1e-300, &shape) == AB_OK);
        for (int k = 0; k <= 6 && spline_families[i / 2].is_tame; k++) {
            ab_nurbs_place at;
            ab_nurbs_sample(curve, &(double){k * ab_nurbs_length(curve) / 6}, 1, &at);
            EXPECT_NEAR(distance_to_shape(&shape, xy(at.point[0], at.point[1])), 0, tolerance);
        }
        ab_shape_free(&shape);
        ab_nurbs_free(curve);
    }
}

/* Scaling the points scales the length, and divides the energy. That reaches the hard families. */
static void gradients_obey_eulers_identity(void) {
    for (size_t i = 0; i < 4 * spline_family_count; i++) {
        const spline_draft d = family_draft(&spline_families[i / 4], 3, i);
        ab_nurbs *curve = spline_of_draft(&d);
        const double values[] = {ab_nurbs_length(curve), -ab_nurbs_energy(curve)};
        for (int k = 0; k < 2 && fabs(values[k]) < 1e100 && values[0] < 1e100; k++) {
            double gradient[3 * MOST_DRAFT_POINTS];
            const ab_status status =
                (k ? ab_nurbs_energy_gradient : ab_nurbs_length_gradient)(curve, gradient);
            if (k && status == AB_DEGENERATE && !spline_families[i / 4].is_tame)
                continue;
            double sum = 0;
            double size = 0;
            for (size_t j = 0; j < d.count * (size_t)d.dimension; j++) {
                const double part = gradient[j] * (ab_nurbs_points(curve)[j] -
                                                   d.points[0][j % (size_t)d.dimension]);
                sum += part;
                size += fabs(part);
            }
            EXPECT_NEAR(sum, values[k], SPLINE_GRADIENT_BOUND * size);
        }
        ab_nurbs_free(curve);
    }
}

static void every_instruction_set_gives_the_same_bits(void) {
    for (ab_backend backend = AB_BACKEND_AVX512; backend <= AB_BACKEND_SCALAR; backend++) {
        ab_engine *engine = NULL;
        if (ab_engine_open_cpu(backend, &engine) != AB_OK)
            continue;
        for (size_t i = 0; i < spline_family_count; i++) {
            const spline_draft d = family_draft(&spline_families[i], 3, 0);
            ab_nurbs *curve = spline_of_draft(&d);
            const double energy = ab_nurbs_energy(curve);
            ab_nurbs_place at[2];
            ab_nurbs_sample(curve, &(double){ab_nurbs_length(curve) / 3}, 1, at);
            curve->kernels = ab_engine_kernels(engine);
            ab_nurbs_sample(curve, &(double){ab_nurbs_length(curve) / 3}, 1, at + 1);
            EXPECT(ab_nurbs_energy(curve) == energy && at[0].u == at[1].u);
            ab_nurbs_free(curve);
        }
        ab_engine_close(engine);
    }
}

CU_TestInfo nurbs_property_tests[] = {TEST(reversing_changes_nothing),
                                      TEST(turning_in_space_changes_nothing),
                                      TEST(inserting_a_knot_changes_nothing),
                                      TEST(raising_the_degree_changes_nothing),
                                      TEST(a_segment_has_its_own_measures),
                                      TEST(segments_stay_within_their_tolerance),
                                      TEST(gradients_obey_eulers_identity),
                                      TEST(every_instruction_set_gives_the_same_bits),
                                      CU_TEST_INFO_NULL};

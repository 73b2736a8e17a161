/* Length and energy of all three curve types. */
#include "lib/core/vector.h"
#include "tests/support.h"

#include <float.h>

static void expect_rows(const char *file, ab_segment_kind kind, double length_bound,
                        double energy_bound) {
    GArray *rows = load_rows(file);
    FOR_ROWS (row, rows) {
        const ab_segment curve = segment_from(kind, row->n + 1);
        const double *truths = row->n + (kind == AB_QUAD ? 7 : kind == AB_CONIC ? 8 : 9);
        EXPECT_CLOSE(ab_segment_length(curve), truths[0], length_bound);
        EXPECT_CLOSE(ab_segment_energy(curve), truths[1], energy_bound);
        EXPECT_CLOSE(truths[0], referee(curve).length, 5e-16);
        EXPECT_CLOSE(truths[1], referee(curve).energy, 1e-15);
    }
    g_array_free(rows, TRUE);
}

static void library_and_referee_match_the_reference_rows(void) {
    expect_rows("quadratics.csv", AB_QUAD, 1e-15, 4e-15);
    expect_rows("conics.csv", AB_CONIC, 1e-14, 1e-12);
    expect_rows("cubics.csv", AB_CUBIC, 1e-14, 1e-12);
}

static void degenerate_curves_are_exact(void) {
    static const struct {
        ab_segment_kind kind;
        double n[8], length, energy;
    } cases[] = {{AB_QUAD, {1, 1, 1, 1, 1, 1}, 0, 0},
                 {AB_QUAD, {0, 0, 0, 0, 3, 4}, 5, 0},
                 {AB_QUAD, {0, 0, 3, 4, 9, 12}, 15, 0},
                 {AB_QUAD, {0, 0, 3, 0, 2, 0}, 2.5, INFINITY},
                 {AB_QUAD, {0, 0, 0, 2, 0, 0}, 2, INFINITY},
                 {AB_CONIC, {0, 0, 1, 0, 4, 0, 9}, 4, 0},
                 {AB_CONIC, {0, 0, 2, 0, 0, 0, 3}, 3, INFINITY},
                 {AB_CONIC, {2, 2, 2, 2, 2, 2, 3}, 0, 0},
                 {AB_CUBIC, {0, 0, 0, 0, 3, 4, 3, 4}, 5, 0},
                 {AB_CUBIC, {0, 0, 1, 0, 0, 0, 1, 0}, 1, 0},
                 {AB_CUBIC, {0, 0, 4, 0, 4, 0, 0, 0}, 6, INFINITY},
                 {AB_CUBIC, {5, 5, 5, 5, 5, 5, 5, 5}, 0, 0}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        EXPECT_CLOSE(ab_segment_length(segment_from(cases[i].kind, cases[i].n)), cases[i].length,
                     0);
        EXPECT_CLOSE(ab_segment_energy(segment_from(cases[i].kind, cases[i].n)), cases[i].energy,
                     0);
    }
}

static void a_cusp_is_decided_exactly(void) {
    EXPECT(isinf(ab_cubic_energy((ab_cubic){{0, 0}, {1, 1}, {0, 1}, {1, 0}})));
    EXPECT(isinf(ab_cubic_energy((ab_cubic){{0, 0}, {0, 0}, {0, 1}, {1, 0}})));
    EXPECT_CLOSE(ab_cubic_length((ab_cubic){{0, 0}, {1, 1}, {0, 1}, {1, 0}}), 2 * M_SQRT2 - 1,
                 1e-14);
    const ab_segment all_but = {AB_CUBIC, {{0, 0}, {1, 1}, {1e-60, 1}, {1, 0}}, 1};
    EXPECT(isfinite(ab_segment_energy(all_but)));
    EXPECT_CLOSE(ab_segment_energy(all_but), referee(all_but).energy, 1e-12);
}

static void what_is_not_a_curve_gives_nan(void) {
    const double bad[] = {NAN, INFINITY, -INFINITY};
    for (size_t i = 0; i < 54; i++) {
        double n[] = {0, 0, 1, 2, 2, 0, 3, 1};
        n[i % 6] = bad[i / 6 % 3];
        const ab_segment curve = segment_from((ab_segment_kind)(AB_QUAD + i / 18), n);
        EXPECT(isnan(ab_segment_length(curve)) && isnan(ab_segment_energy(curve)) &&
               isnan(ab_segment_parameter_at(curve, 1)));
    }
}

/* Every coordinate is drawn from the edges of the range of doubles. */
static void extreme_coordinates_keep_the_bounds(void) {
    static const double edges[] = {0,      1,      3,     0x1p-1074, 0x3p-1060,   DBL_MIN,
                                   1e-200, 1e-155, 1e154, 1e200,     DBL_MAX / 4, DBL_MAX};
    for (size_t i = 0; i < 400; i++) {
        random_stream r = random_for(1, "edges", i);
        double n[8];
        for (size_t k = 0; k < COUNT(n); k++) {
            n[k] = edges[random_bits(&r) % COUNT(edges)];
            n[k] *= random_sign(&r);
        }
        const ab_segment quad = segment_from(AB_QUAD, n);
        const true_measures truth = referee(quad);
        EXPECT_CLOSE(ab_segment_length(quad), truth.length, 1e-15);
        EXPECT_CLOSE(ab_segment_energy(quad), truth.energy, 4e-15);
        n[6] = 1;
        EXPECT_CLOSE(ab_segment_length(segment_from(AB_CONIC, n)), truth.length, 1e-14);
        EXPECT_CLOSE(ab_segment_energy(segment_from(AB_CONIC, n)), truth.energy, 1e-12);
        n[6] = edges[1 + i % 11];
        EXPECT(ab_segment_length(segment_from(AB_CONIC, n)) >= 0 &&
               ab_segment_energy(segment_from(AB_CONIC, n)) >= 0);
        EXPECT(ab_segment_length(segment_from(AB_CUBIC, n)) >= 0 &&
               ab_segment_energy(segment_from(AB_CUBIC, n)) >= 0);
        EXPECT(ab_cubic_residual(cubic_of(segment_from(AB_CUBIC, n))) <= 1);
    }
}

static ab_segment moved(ab_segment curve, ab_point factor, ab_point shift, bool is_reversed) {
    const size_t count = ab_segment_point_count(curve);
    ab_segment result = curve;
    for (size_t i = 0; i < count; i++)
        result.b[is_reversed ? count - 1 - i : i] = plus(turned(curve.b[i], factor), shift);
    return result;
}

static void reversal_and_exact_scaling_change_nothing(void) {
    for (size_t i = 0; i < 20 * curve_family_count; i++) {
        const ab_segment curve = family_curve(&curve_families[i % curve_family_count], 3, i);
        const ab_segment other = moved(curve, xy(0, 0.25), xy(0, 0), true);
        EXPECT_CLOSE(ab_segment_length(other), ab_segment_length(curve) / 4, 2e-14);
        EXPECT_CLOSE(ab_segment_energy(other), ab_segment_energy(curve) * 4, 2e-12);
    }
}

static void split(ab_segment curve, double t, ab_segment parts[2]) {
    ab_quad quads[2];
    ab_conic conics[2];
    ab_cubic cubics[2];
    ab_quad_split(quad_of(curve), t, &quads[0], &quads[1]);
    ab_conic_split(conic_of(curve), t, &conics[0], &conics[1]);
    ab_cubic_split(cubic_of(curve), t, &cubics[0], &cubics[1]);
    for (int i = 0; i < 2; i++)
        parts[i] = curve.kind == AB_QUAD    ? ab_quad_segment(quads[i])
                   : curve.kind == AB_CONIC ? ab_conic_segment(conics[i])
                                            : ab_cubic_segment(cubics[i]);
}

static void splitting_adds_and_rigid_motion_keeps(void) {
    for (size_t i = 0; i < 600; i++) {
        random_stream r = random_for(1, "motion", i);
        const ab_segment curve =
            family_curve(find_curve_family((ab_segment_kind)(AB_QUAD + i % 3), "ordinary"), 4, i);
        const double t = uniform(&r, 0.1, 0.9);
        const ab_segment other = moved(curve, random_direction(&r), xy(3, -2), false);
        ab_segment parts[2];
        split(curve, t, parts);
        EXPECT_CLOSE(ab_segment_length(parts[0]) + ab_segment_length(parts[1]),
                     ab_segment_length(curve), 1e-13);
        EXPECT_CLOSE(ab_segment_energy(parts[0]) + ab_segment_energy(parts[1]),
                     ab_segment_energy(curve), 1e-9);
        EXPECT_CLOSE(ab_segment_length_between(curve, 0, t), ab_segment_length(parts[0]), 1e-12);
        EXPECT_CLOSE(ab_segment_length(other), ab_segment_length(curve), 1e-13);
        EXPECT_CLOSE(ab_segment_energy(other), ab_segment_energy(curve), 1e-9);
    }
}

CU_TestInfo measure_tests[] = {
    TEST(library_and_referee_match_the_reference_rows),
    TEST(degenerate_curves_are_exact),
    TEST(a_cusp_is_decided_exactly),
    TEST(what_is_not_a_curve_gives_nan),
    TEST(extreme_coordinates_keep_the_bounds),
    TEST(reversal_and_exact_scaling_change_nothing),
    TEST(splitting_adds_and_rigid_motion_keeps),
    CU_TEST_INFO_NULL,
};

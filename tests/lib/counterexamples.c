/* Inputs that a search found, each with its right value. */
#include "tests/support.h"
#include "validate/checks/errors.h"

static void measures_keep_their_bounds(void) {
    EXPECT_CLOSE(ab_quad_length((ab_quad){{-0x1.00634e5d4f7c1p+0, 0x1.16f3bd82eb687p-7},
                                          {-0x1.ffe5c91d14e3cp-54, -0x1.ffe5c91d14e3cp-60},
                                          {-0x1.0028897e8b4f7p+0, -0x1.0d36ffc90bf32p-6}}),
                 1.001941962178759850134L, 2e-15);
    EXPECT_CLOSE(ab_quad_length((ab_quad){{0.7156912098228951, -0.7021592439276759},
                                          {-1.3243153817144957, -0.3572792549141041},
                                          {0.6958824080514643, -0.19159337297733067}}),
                 2.1366758543364587646L, 1e-15);
    EXPECT_CLOSE(ab_cubic_energy((ab_cubic){{0, 0}, {130, 0}, {520, 0}, {1692, 1}}),
                 3.43902756363078401e-10L, 1e-12);
    EXPECT_CLOSE(
        ab_conic_length((ab_conic){
            {0, 0}, {1, 2.673828029871044e-05}, {-0.7220455230898515, 0}, 69.46016525613537}),
        2.6848169537885249619L, 1e-14);
    EXPECT_CLOSE(ab_cubic_length((ab_cubic){{0, 0}, {0, 0}, {1e-160, 0}, {0, 1}}), 1, 1e-15);
    const ab_cubic barely_started = {{0, 0}, {0, -6e-162}, {1, 1}, {1, 0}};
    EXPECT_CLOSE(ab_cubic_length(barely_started), referee(ab_cubic_segment(barely_started)).length,
                 1e-14);
    EXPECT(ab_conic_parameter_at((ab_conic){{0, 0}, {1, 1}, {2, 0}, 1e40}, 2.5455844122715705) ==
           1);
    const ab_point far = {7.146863097359156e+264, 0};
    EXPECT_CLOSE(ab_conic_length_between((ab_conic){far, {0, 0}, far, 1.21411490977e-312}, 0,
                                         0.4759094763306748),
                 8.6369200175536499842e-48L, 1e-14);
}

/* From a weight of 1e20 the curve is its two legs, to the last digit. */
static void samples_follow_the_legs_of_a_heavy_conic(void) {
    static const double weights[] = {1e20, 1e40, 1e300};
    static const double distances[] = {0.5, 6, 9 - 1e-14, 9, 9 + 1e-14, 9.5};
    for (size_t i = 0; i < COUNT(weights) * COUNT(distances); i++) {
        const ab_segment curve =
            ab_conic_segment((ab_conic){{0, 0}, {9, 0}, {9, 1}, weights[i / COUNT(distances)]});
        const double along = distances[i % COUNT(distances)];
        ab_stroke *stroke = NULL;
        ab_place place;
        ab_stroke_new(&curve, 1, &stroke);
        ab_stroke_sample(stroke, &along, 1, &place);
        ab_stroke_free(stroke);
        EXPECT_AT(place.point, smaller(along, 9), larger(along - 9, 0), 1e-12);
        EXPECT_AT(ab_segment_point_at(ab_segment_reverse(curve), 10 - along), smaller(along, 9),
                  larger(along - 9, 0), 1e-12);
    }
    EXPECT_NEAR(sample_error(ab_conic_segment((ab_conic){{0, 0}, {9, 0}, {9, 1}, 1e6}), 0.6), 0,
                1e-13);
}

static void subnormal_curves_keep_their_parameters(void) {
    const ab_affine shrink = {{0x1p-1060, 0}, {0, 0x1p-1060}, {0, 0}};
    for (ab_segment_kind kind = AB_STRAIGHT; kind <= AB_CUBIC; kind++) {
        const ab_segment curve = {kind, {{0, 0}, {1, 2}, {3, 1}, {4, 4}}, 3};
        const ab_segment tiny = ab_segment_transform(curve, shrink);
        EXPECT_NEAR(ab_segment_parameter_at(tiny, 0x1p-1060), ab_segment_parameter_at(curve, 1),
                    1e-14);
        if (kind != AB_STRAIGHT)
            EXPECT_NEAR(sample_error(tiny, 0.8), 0, 1e-13);
    }
    EXPECT_CLOSE(ab_quad_parameter_at(
                     (ab_quad){{0, 0}, {0x1p-1060, 0x2p-1060}, {0x3p-1060, 0x1p-1060}}, 0x1p-1060),
                 0x1.02306eb84531ep-2, 1e-14);
}

static void level_sets_have_no_spikes(void) {
    for (int i = 1; i <= 1060; i++) {
        const double level = i <= 1000 ? i : pow(10, i - 1000);
        const level_problem p = {AB_ENERGY, {-1, 0}, {1, 0}, level, i <= 100 ? 0.01 : level / 100};
        EXPECT_NEAR(level_error(NULL, &p, 0), 0, 1e-12);
    }
}

static void shallow_minima_are_found(void) {
    ab_solution found[AB_MAX_MINIMA];
    ab_tangency_clear(
        (ab_tangency){AB_LENGTH,
                      {-1, 0},
                      {1, 0},
                      ab_circle(xy(0.1794078102717861, -0.010770692247312443), 0.6798914950095308)},
        found);
    EXPECT_CLOSE(found[0].length, 2.5077525722906113985, 1e-12);
    const ab_tangency hidden = {
        AB_ENERGY,
        {-1, 0},
        {1, 0},
        ab_circle(xy(-1.0765093276432534, 0.671906473979012), 2.1811613436708317)};
    EXPECT_NEAR(missed_minimum(hidden, &(brute_result){0, 1, {2.7123818326933845393}}), 0, 1e-12);
}

static void a_splines_see_every_basin_and_turn(void) {
    double b = NAN;
    double value = NAN;
    const ab_triangle leaning = {{0, 0}, {-0.4151657107923672, 0.5537693738322559}, {1, 0}};
    ab_aspline_minimize(leaning, (ab_aspline_cost){0, 1, AB_ASPLINE_SIMPLIFIED}, &b, &value);
    EXPECT(value <= 5.0954407896179496618 && fabs(b - 0.5805) < 1e-3);
    const ab_aspline_cubic flat = {{{0, 0}, {1.4918914832594787, 0.1373963779638114}, {1, 0}},
                                   8.088659857309272e-10,
                                   4.978547227081333e-10,
                                   3.862671798189952e-08,
                                   -0.0034900971313429636,
                                   -0.002148144896931307};
    ab_aspline_cubic_measure(flat, &value, &b);
    EXPECT_CLOSE(value, 1.0000000498249004665, 1e-12);
}

static void fits_converge_and_agree_with_their_reversals(void) {
    static const struct {
        ab_cubic curve;
        double l2;
    } cases[] = {{{{646, 801}, {641, 804}, {635, 806}, {634, 807}}, 0.000877196},
                 {{{230, 231}, {231, 236}, {234, 249}, {238, 267}}, 0.000948980},
                 {{{86, 340}, {113, 272}, {168, 48}, {168, 8}}, 0.000181}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const ab_cubic c = cases[i].curve;
        ab_elastica_fit there;
        ab_elastica_fit back;
        EXPECT(ab_cubic_fit(c, AB_FIT_L2, &there) == AB_OK && there.l2 <= cases[i].l2);
        EXPECT(ab_cubic_fit((ab_cubic){c.b3, c.b2, c.b1, c.b0}, AB_FIT_L2, &back) == AB_OK);
        EXPECT(distance(ab_elastica_point(there.curve, 0.2), ab_elastica_point(back.curve, 0.8)) <
               1e-9);
        EXPECT(distance(ab_elastica_point(there.curve, 0), c.b0) < 0.02 * distance(c.b0, c.b3));
    }
    shell("arcbend measure /usr/share/fonts/opentype/stix/STIXGeneral-Italic.otf | grep -E "
          "'kind|cubic' | sed -n '1~10p'"
          " | arcbend fit | awk -F, '/,ok,/ {n++} END {print \"ok,all\"; print n \",\" NR - 1}'");
    EXPECT(output_cell(0, "all") > 1000 && output_cell(0, "ok") >= 0.999 * output_cell(0, "all"));
}

CU_TestInfo counterexample_tests[] = {
    TEST(measures_keep_their_bounds),
    TEST(samples_follow_the_legs_of_a_heavy_conic),
    TEST(subnormal_curves_keep_their_parameters),
    TEST(level_sets_have_no_spikes),
    TEST(shallow_minima_are_found),
    TEST(a_splines_see_every_basin_and_turn),
    TEST(fits_converge_and_agree_with_their_reversals),
    CU_TEST_INFO_NULL,
};

/* Inputs that a search found, each with its right value. */
#include "tests/support.h"
#include "validate/checks/errors.h"

static void measures_keep_their_bounds(void) {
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
    TEST(level_sets_have_no_spikes),
    TEST(shallow_minima_are_found),
    TEST(a_splines_see_every_basin_and_turn),
    TEST(fits_converge_and_agree_with_their_reversals),
    CU_TEST_INFO_NULL,
};

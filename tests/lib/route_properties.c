/* Seeded properties of routes, on scenes that are known to have one. */
#include "tests/support.h"
#include "validate/cases/witness.h"
#include "validate/reference/route.h"

/* Two costs are each within the default tolerance of their minimum. */
#define NOISE 1e-4

static const unsigned kinds[] = {WITH_DISCS, WITH_WALLS | WITH_VIAS, WITH_DISCS | WITH_RADIUS,
                                 WITH_WALLS | WITH_LENGTH,
                                 WITH_DISCS | WITH_VIAS | WITH_RADIUS | WITH_LENGTH};
#define SCENES (2 * COUNT(kinds))

static route_plan scene(const char *purpose, size_t index) {
    random_stream r = random_for(1, purpose, index);
    return witness_scene(random_witness(&r), kinds[index % COUNT(kinds)], &(double){0});
}

static double cost_of(const route_plan *plan) {
    ab_route_result *result = NULL;
    route_plan_solve(plan, NULL, &result);
    const double cost = ab_route_is_within_tolerance(result) ? ab_route_cost(result) : NAN;
    ab_route_result_free(result);
    return cost;
}

static given_stop *stop_of(const route_plan *plan, guint index) {
    return &g_array_index(plan->stops, given_stop, index);
}

/* Each step loosens the problem a little more. */
static void loosen(route_plan *plan, int step) {
    if (step == 0 && plan->stops->len > 2)
        g_array_remove_index(plan->stops, 1);
    if (step == 0)
        plan->settings[AB_ROUTE_MIN_RADIUS] = 0;
    if (step == 1) {
        g_array_set_size(plan->obstacles, plan->obstacles->len / 2);
        g_array_set_size(plan->avoided, plan->avoided->len / 2);
        plan->settings[AB_ROUTE_CLEARANCE] /= 2;
    }
    if (step == 2)
        stop_of(plan, plan->stops->len - 1)->degrees = NAN;
}

static void loosening_never_costs_more(void) {
    for (size_t i = 0; i < SCENES; i++) {
        route_plan plan = scene("loosening", i);
        double cost = cost_of(&plan);
        for (int step = 0; step < 3; step++) {
            const double before = cost;
            loosen(&plan, step);
            cost = cost_of(&plan);
            EXPECT(cost <= before * (1 + NOISE));
        }
        route_plan_free(&plan);
    }
}

static void reversal_keeps_the_cost(void) {
    for (size_t i = 0; i < SCENES; i++) {
        route_plan plan = scene("reversal", i);
        const double cost = cost_of(&plan);
        GArray *forward = g_array_copy(plan.stops);
        for (guint k = 0; k < forward->len; k++) {
            const given_stop stop = g_array_index(forward, given_stop, forward->len - 1 - k);
            *stop_of(&plan, k) = (given_stop){stop.at, .degrees = stop.degrees + 180};
        }
        EXPECT_CLOSE(cost_of(&plan), cost, NOISE);
        g_array_free(forward, TRUE);
        route_plan_free(&plan);
    }
}

static void move_plan(route_plan *plan, double degrees, double scale) {
    const ab_point way = times(heading_degrees(degrees), scale);
    const ab_affine map = {way, left_of(way), xy(70 * scale, -30 * scale)};
    for (guint i = 0; i < plan->stops->len; i++)
        *stop_of(plan, i) = (given_stop){apply_affine(map, stop_of(plan, i)->at),
                                         .degrees = stop_of(plan, i)->degrees + degrees};
    for (guint i = 0; i < plan->obstacles->len; i++) {
        ab_obstacle *o = &g_array_index(plan->obstacles, ab_obstacle, i);
        *o = ab_circle(apply_affine(map, o->a), o->radius * scale);
    }
    for (guint i = 0; i < plan->avoided->len; i++) {
        ab_segment *wall = &g_array_index(plan->avoided, ab_segment, i);
        *wall = ab_segment_transform(*wall, map);
    }
    plan->settings[AB_ROUTE_CLEARANCE] *= scale;
    plan->settings[AB_ROUTE_LENGTH] *= scale;
    plan->settings[AB_ROUTE_MIN_RADIUS] *= scale;
    plan->settings[AB_ROUTE_TENSION] /= scale * scale;
}

static void routes_move_turn_and_scale_with_the_scene(void) {
    for (size_t i = 0; i < SCENES; i++) {
        route_plan plan = scene("moving", i);
        const double cost = cost_of(&plan);
        const double scale = i % 2 ? 3e-20 : 7e20;
        move_plan(&plan, 131 + 50 * (double)i, scale);
        EXPECT_CLOSE(cost_of(&plan) * scale, cost, 1e-6);
        route_plan_free(&plan);
    }
}

static void threads_change_nothing(void) {
    double alone[COUNT(kinds)];
    double together[COUNT(kinds)];
    route_plan plans[COUNT(kinds)];
    for (size_t i = 0; i < COUNT(kinds); i++) {
        plans[i] = scene("threads", i);
        alone[i] = cost_of(&plans[i]);
    }
#pragma omp parallel for num_threads(4)
    for (size_t i = 0; i < COUNT(kinds); i++)
        together[i] = cost_of(&plans[i]);
    for (size_t i = 0; i < COUNT(kinds); i++) {
        EXPECT(alone[i] == together[i]);
        route_plan_free(&plans[i]);
    }
    EXPECT_RUN("r='arcbend route --from 0,0,0 --to 9,0,0 --length 14 --circle 5,1,2'; "
               "OMP_NUM_THREADS=1 $r "
               ">one.csv && OMP_NUM_THREADS=5 $r | cmp - one.csv && echo same",
               0, "same");
}

static void a_cable_matches_the_tense_route_of_its_length(void) {
    for (size_t i = 0; i < SCENES; i++) {
        route_plan plan = scene("cable", i);
        ab_route_result *tense = NULL;
        plan.settings[AB_ROUTE_LENGTH] = 0;
        plan.settings[AB_ROUTE_TENSION] = 0.1;
        route_plan_solve(&plan, NULL, &tense);
        plan.settings[AB_ROUTE_LENGTH] = ab_stroke_length(ab_route_stroke(tense));
        plan.settings[AB_ROUTE_TENSION] = 0;
        EXPECT(cost_of(&plan) <= ab_stroke_energy(ab_route_stroke(tense)) * (1 + NOISE));
        ab_route_result_free(tense);
        route_plan_free(&plan);
    }
}

static void the_error_estimate_covers_the_error(void) {
    for (size_t i = 0; i < SCENES; i++) {
        route_plan plan = scene("estimate", i);
        ab_route_result *result = NULL;
        route_plan_solve(&plan, NULL, &result);
        plan.settings[AB_ROUTE_TOLERANCE] = 1e-6;
        EXPECT(ab_route_cost(result) / cost_of(&plan) - 1 <= 2 * ab_route_cost_error(result));
        EXPECT(ab_route_cost_error(result) <= 1e-4);
        ab_route_result_free(result);
        route_plan_free(&plan);
    }
}

/* The scenes without vias. */
static void cubics_are_continuous_in_curvature(void) {
    for (size_t i = 0; i < SCENES; i++) {
        route_plan plan = scene("joints", i);
        ab_route_result *result = NULL;
        g_array_remove_range(plan.stops, 1, plan.stops->len - 2);
        EXPECT(route_plan_solve(&plan, NULL, &result) == AB_OK);
        const ab_segment *cubics = ab_stroke_segments(ab_route_stroke(result));
        for (size_t k = 1; k < ab_stroke_segment_count(ab_route_stroke(result)); k++)
            EXPECT_NEAR(ab_segment_curvature(cubics[k], 0), ab_segment_curvature(cubics[k - 1], 1),
                        1e-7);
        EXPECT(sum_of_breaches(referee_route(&plan, ab_route_stroke(result))) <= 1e-9);
        ab_route_result_free(result);
        route_plan_free(&plan);
    }
}

CU_TestInfo route_property_tests[] = {
    TEST(loosening_never_costs_more),
    TEST(reversal_keeps_the_cost),
    TEST(routes_move_turn_and_scale_with_the_scene),
    TEST(threads_change_nothing),
    TEST(a_cable_matches_the_tense_route_of_its_length),
    TEST(the_error_estimate_covers_the_error),
    TEST(cubics_are_continuous_in_curvature),
    CU_TEST_INFO_NULL,
};

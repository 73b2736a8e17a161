#include "validate/reference/route.h"
#include "tests/support.h"
#include "validate/cases/routes.h"

static double cost_of(const route_plan *plan) {
    ab_route_result *result = NULL;
    EXPECT(route_plan_solve(plan, NULL, &result) == AB_OK);
    const double cost = ab_route_cost(result);
    ab_route_result_free(result);
    return cost;
}

static void a_warm_start_reaches_the_same_cost(void) {
    for (route_family family = 0; family < ROUTE_FAMILIES; family++) {
        route_plan plan = family_route(family, 2, 0);
        ab_route_result *before = NULL;
        ab_route_result *after = NULL;
        route_plan_solve(&plan, NULL, &before);
        g_array_index(plan.stops, given_stop, 0).at.y += 0.05;
        EXPECT(route_plan_solve(&plan, before, &after) == AB_OK);
        EXPECT_CLOSE(ab_route_cost(after), cost_of(&plan), 2e-4);
        ab_route_result_free(before);
        ab_route_result_free(after);
        route_plan_free(&plan);
    }
}

static void the_referee_sees_each_breach(void) {
    route_plan plan = route_plan_new();
    ab_stroke *stroke = NULL;
    const ab_segment arch = segment_from(AB_QUAD, (double[]){-1, 0, 0, 1, 1, 0});
    const ab_obstacle disc = ab_circle(xy(0.013, 1), 0.51);
    ab_stroke_new(&arch, 1, &stroke);
    route_plan_add_stop(&plan, xy(-1, 0), 45);
    route_plan_add_stop(&plan, xy(1, 0), -44);
    g_array_append_val(plan.obstacles, disc);
    plan.settings[AB_ROUTE_LENGTH] = 2;
    plan.settings[AB_ROUTE_MIN_RADIUS] = 1.5;
    const route_breaches b = referee_route(&plan, stroke);
    EXPECT_CLOSE(b.stops, DEGREE, 1e-9);
    EXPECT_CLOSE(b.clearance, 0.01 / ab_stroke_length(stroke), 0.01);
    EXPECT_CLOSE(b.length, 1 - 2 / ab_stroke_length(stroke), 1e-9);
    EXPECT_CLOSE(b.radius, 0.5, 1e-9);
    ab_stroke_free(stroke);
    route_plan_free(&plan);
}

static void bad_arguments_are_refused(void) {
    ab_route *route = NULL;
    ab_route_result *result = NULL;
    EXPECT(ab_route_new(NULL) == AB_INVALID && ab_route_new(&route) == AB_OK);
    EXPECT(ab_route_add_stop(NULL, xy(0, 0), 0) == AB_INVALID);
    EXPECT(ab_route_add_stop(route, xy(NAN, 0), 0) == AB_INVALID);
    EXPECT(ab_route_add_stop(route, xy(0, 0), INFINITY) == AB_INVALID);
    EXPECT(ab_route_add_obstacle(route, ab_circle(xy(0, 0), -1)) == AB_INVALID);
    EXPECT(ab_route_avoid(route, NULL, 1) == AB_INVALID);
    EXPECT(ab_route_set(route, AB_ROUTE_PIECES, 1.5) == AB_INVALID);
    EXPECT(ab_route_set(route, AB_ROUTE_TENSION, -1) == AB_INVALID);
    EXPECT(ab_route_solve(route, AB_ENERGY, NULL, NULL) == AB_INVALID);
    EXPECT(ab_route_solve(route, AB_ENERGY, NULL, &result) == AB_INVALID);
    EXPECT(*ab_route_cause(result) && !ab_route_stroke(result) && isnan(ab_route_cost(result)));
    EXPECT(!ab_route_stroke(NULL) && isnan(ab_route_clearance(NULL)));
    for (int i = 0; i < AB_MAX_STOPS; i++)
        ab_route_add_stop(route, xy(i, 0), NAN);
    EXPECT(ab_route_add_stop(route, xy(-1, 0), NAN) == AB_INVALID);
    ab_route_result_free(result);
    ab_route_free(route);
    ab_route_result_free(NULL);
    ab_route_free(NULL);
}

/* The curves' tops are at (5, 3), and the route goes over, since a wall hangs from each. */
static void curved_strokes_are_avoided_to_the_tolerance(void) {
    const ab_segment humps[] = {ab_quad_segment((ab_quad){{4, 1}, {5, 5}, {6, 1}}),
                                ab_conic_segment((ab_conic){{4, 0}, {5, 4}, {6, 0}, 3}),
                                ab_cubic_segment((ab_cubic){{4, 0}, {3, 4}, {7, 4}, {6, 0}})};
    for (size_t i = 0; i < COUNT(humps); i++) {
        ab_route *route = NULL;
        ab_route_result *result = NULL;
        ab_route_new(&route);
        ab_route_add_stop(route, xy(0, 0), NAN);
        ab_route_add_stop(route, xy(10, 0), NAN);
        ab_route_avoid(route, (ab_segment[]){humps[i], ab_straight_segment(xy(5, 3), xy(5, -9))},
                       2);
        ab_route_set(route, AB_ROUTE_CLEARANCE, 0.5);
        EXPECT(ab_route_solve(route, AB_LENGTH, NULL, &result) == AB_OK);
        const ab_stroke *found = ab_route_stroke(result);
        double least = INFINITY;
        for (int k = 0; k <= 500; k++) {
            ab_place place;
            ab_stroke_sample(found, (double[]){ab_stroke_length(found) * k / 500}, 1, &place);
            for (int n = 0; n <= 200; n++)
                least =
                    smaller(least, distance(place.point, ab_segment_point(humps[i], n / 200.0)));
        }
        EXPECT(least >= 0.5 - 1e-9 && least < 0.505);
        ab_route_result_free(result);
        ab_route_free(route);
    }
}

CU_TestInfo route_tests[] = {

    TEST(a_warm_start_reaches_the_same_cost),
    TEST(the_referee_sees_each_breach),
    TEST(bad_arguments_are_refused),
    TEST(curved_strokes_are_avoided_to_the_tolerance),
    CU_TEST_INFO_NULL,
};

#include "lib/route/sharpness.h"
#include "tests/support.h"
#include "validate/cases/routes.h"
#include "validate/reference/buckling.h"
#include "validate/reference/route.h"

static void the_reference_gives_eulers_values(void) {
    EXPECT_CLOSE(buckle_strip(0.9).energy, 4.050408891634514, 1e-12);
    EXPECT_CLOSE(buckle_strip(0.9).thrust, 41.57025579315579, 1e-12);
    EXPECT_CLOSE(buckle_strip(0.5).energy, 22.80236704606208, 1e-12);
    EXPECT_CLOSE(buckle_strip(0.5).thrust, 53.2741125962433, 1e-12);
}

static void expect_buckle(double slack, double pieces) {
    const double gap = 1 - slack;
    route_plan plan = route_plan_new();
    ab_route_result *result = NULL;
    route_plan_add_stop(&plan, xy(0, 0), 0);
    route_plan_add_stop(&plan, xy(gap, 0), 0);
    plan.settings[AB_ROUTE_LENGTH] = 1;
    plan.settings[AB_ROUTE_PIECES] = pieces;
    EXPECT(route_plan_solve(&plan, NULL, &result) == AB_OK);
    EXPECT(ab_route_is_within_tolerance(result));
    EXPECT_CLOSE(ab_route_cost(result), buckle_strip(gap).energy, 1e-4);
    ab_route_result_free(result);
    route_plan_free(&plan);
}

static void a_shallow_buckle_has_eulers_energy(void) {
    for (int decade = 2; decade <= 8; decade++)
        expect_buckle(pow(10, -decade), 0);
    expect_buckle(1e-3, 32);
}

static double greatest_move(const ab_stroke *before, const ab_stroke *after) {
    double move = 0;
    for (int i = 0; i <= 50; i++) {
        const double distances[] = {ab_stroke_length(before) * i / 51,
                                    ab_stroke_length(after) * i / 51};
        ab_place places[2];
        EXPECT(ab_stroke_sample(before, &distances[0], 1, &places[0]) == AB_OK);
        EXPECT(ab_stroke_sample(after, &distances[1], 1, &places[1]) == AB_OK);
        move = larger(move, distance(places[0].point, places[1].point));
    }
    return move;
}

/* A fresh search flips the strip as the angle passes 0. */
static void sweep_clamp(double lead, double sharpness) {
    route_plan plan = route_plan_new();
    ab_route_result *before = NULL;
    route_plan_add_stop(&plan, xy(0, 0), 15);
    route_plan_add_stop(&plan, xy(7, 0), 0);
    plan.settings[AB_ROUTE_LENGTH] = 10;
    plan.settings[AB_ROUTE_LEAD] = lead;
    plan.settings[AB_ROUTE_SHARPNESS] = sharpness;
    EXPECT(route_plan_solve(&plan, NULL, &before) == AB_OK && !ab_route_follows_start(before));
    for (int degrees = 14; degrees >= -15 && ab_route_stroke(before); degrees--) {
        const ab_stroke *stroke = ab_route_stroke(before);
        ab_route_result *after = NULL;
        g_array_index(plan.stops, given_stop, 0).degrees = degrees;
        g_array_set_size(plan.start, 0);
        g_array_append_vals(plan.start, ab_stroke_segments(stroke),
                            (guint)ab_stroke_segment_count(stroke));
        EXPECT(route_plan_solve(&plan, NULL, &after) == AB_OK && ab_route_follows_start(after));
        EXPECT_NEAR(greatest_move(stroke, ab_route_stroke(after)), 0, 0.2);
        EXPECT(ab_stroke_segment_count(ab_route_stroke(after)) < 300);
        ab_route_result_free(before);
        before = after;
    }
    ab_route_result *fresh = NULL;
    g_array_set_size(plan.start, 0);
    route_plan_solve(&plan, NULL, &fresh);
    EXPECT(ab_route_cost(fresh) < 0.9 * ab_route_cost(before));
    ab_route_result_free(fresh);
    ab_route_result_free(before);
    route_plan_free(&plan);
}

static void a_sweep_stays_on_its_branch(void) {
    sweep_clamp(0, 0);
    sweep_clamp(0.5, 0);
    sweep_clamp(0.5, 4);
}

static void the_bound_on_sharpness_is_tight(void) {
    for (size_t i = 0; i < 50; i++) {
        random_stream r = random_for(1, "sharpness", i);
        const double size = decades(&r, -100, 100);
        ab_segment curve = {.kind = AB_CUBIC};
        ab_stroke *stroke = NULL;
        for (size_t k = 0; k < 4; k++)
            curve.b[k] = times(plus(xy((double)k, 0), in_square(&r, 0.3)), size);
        /* The referee's samples stop short of the ends, so it gets short parts. */
        ab_segment parts[16];
        ab_cubic rest = cubic_of(curve);
        for (size_t k = 0; k < COUNT(parts); k++) {
            ab_cubic first;
            const size_t left = COUNT(parts) - k;
            ab_cubic_split(rest, 1 / (double)left, &first, &rest);
            parts[k] = ab_cubic_segment(first);
        }
        ab_stroke_new(parts, COUNT(parts), &stroke);
        const double ratio = ab_sharpness_bound(curve, 0) / referee_sharpness(stroke);
        EXPECT(ratio >= 1 - 1e-9);

        EXPECT_NEAR(ratio, 1, 0.02);
        ab_stroke_free(stroke);
    }
}

static bool is_cancelled_at_once(void *context) {
    ++*(int *)context;
    return true;
}

static void a_solve_can_be_cancelled(void) {
    ab_route *route = NULL;
    ab_route_result *result = NULL;
    int questions = 0;
    ab_route_new(&route);
    ab_route_add_stop(route, xy(0, 0), 0);
    ab_route_add_stop(route, xy(5, 1), 2);
    ab_route_set_canceller(route, is_cancelled_at_once, &questions);
    EXPECT(ab_route_solve(route, AB_ENERGY, NULL, &result) == AB_CANCELLED);
    EXPECT(questions == 1 && !ab_route_stroke(result) && strstr(ab_route_cause(result), "cancel"));
    ab_route_result_free(result);
    ab_route_set_canceller(route, NULL, NULL);
    EXPECT(ab_route_solve(route, AB_ENERGY, NULL, &result) == AB_OK);
    ab_route_result_free(result);
    ab_route_free(route);
}

static bool is_cancelled_later(void *context) {
    return ++*(int *)context > 2;
}

/* The search over the vias' headings would take a second or two. */
static void a_search_of_many_vias_asks_whether_to_go_on(void) {
    ab_route *route = NULL;
    ab_route_result *result = NULL;
    int questions = 0;
    ab_route_new(&route);
    for (int i = 0; i < 900; i++)
        ab_route_add_stop(route, xy(i, (i * i % 7) / 4.0), NAN);
    ab_route_set(route, AB_ROUTE_MIN_RADIUS, 0.4);
    ab_route_set_canceller(route, is_cancelled_later, &questions);
    EXPECT(ab_route_solve(route, AB_LENGTH, NULL, &result) == AB_CANCELLED);
    ab_route_result_free(result);
    ab_route_free(route);
}

static void bad_curvatures_and_starts_are_refused(void) {
    ab_route *route = NULL;
    ab_route_load load;
    ab_route_new(&route);
    EXPECT(ab_route_set_curvature(route, 0) == AB_INVALID);
    ab_route_add_stop(route, xy(0, 0), NAN);
    EXPECT(ab_route_set_curvature(route, 0) == AB_INVALID);
    ab_route_add_stop(route, xy(1, 0), 0);
    EXPECT(ab_route_set_curvature(route, NAN) == AB_INVALID);
    EXPECT(ab_route_start_from(route, NULL, 1) == AB_INVALID);
    EXPECT(ab_route_start_from(route, NULL, 0) == AB_OK);
    EXPECT(ab_route_crossings(NULL, &(size_t){0}) == AB_INVALID);
    ab_route_loads(NULL, &load, NULL);
    EXPECT(isnan(load.moment));
    ab_route_free(route);
}

static ab_status solve_with_lead(double size, double lead, ab_route_load *load) {
    ab_route *route = NULL;
    ab_route_result *result = NULL;
    ab_route_new(&route);
    ab_route_add_stop(route, xy(0, 0), 0);
    ab_route_add_stop(route, xy(10 * size, 2 * size), 0.3);
    ab_route_set(route, AB_ROUTE_LENGTH, 13 * size);
    ab_route_set(route, AB_ROUTE_LEAD, lead * size);
    ab_route_set(route, AB_ROUTE_LOADS, 1);
    const ab_status status = ab_route_solve(route, AB_ENERGY, NULL, &result);
    ab_route_loads(result, load, NULL);
    ab_route_result_free(result);
    ab_route_free(route);
    return status;
}

static void a_lead_is_a_lever_where_its_force_underflows(void) {
    ab_route_load usual;
    ab_route_load huge;
    EXPECT(solve_with_lead(1, 1, &usual) == AB_OK);
    EXPECT(solve_with_lead(1e170, 1, &huge) == AB_OK);
    EXPECT_CLOSE(huge.moment * 1e170, usual.moment, 1e-4);
}

static void a_lead_lost_in_rounding_is_refused(void) {
    ab_route_load load;
    EXPECT(solve_with_lead(1, 1e-6, &load) == AB_OK);
    EXPECT(solve_with_lead(1, 1e-9, &load) == AB_INVALID);
    EXPECT(solve_with_lead(1, 1e-16, &load) == AB_INVALID);
}

/* The blockers that are named must close the way without the others. */
static void blockers_close_the_way_alone(void) {
    size_t closed = 0;
    for (size_t i = 0; i < 60; i++) {
        random_stream r = random_for(1, "blockers", i);
        route_plan plan = route_plan_new();
        ab_route_result *result = NULL;
        plan.minimize = AB_LENGTH;
        route_plan_add_stop(&plan, xy(-9, 0), NAN);
        route_plan_add_stop(&plan, xy(9, 0), NAN);
        for (int k = 0; k < 32; k++) {
            const ab_point centre = in_square(&r, 5);
            const double y = k == 0 ? 5 : -5;
            const ab_obstacle o =
                k < 2 ? ab_line(xy(0, y), xy(1, y)) : ab_circle(centre, uniform(&r, 0.5, 1.5));
            g_array_append_val(plan.obstacles, o);
        }
        if (route_plan_solve(&plan, NULL, &result) == AB_INFEASIBLE) {
            route_plan few = route_plan_copy(&plan);
            ab_route_result *again = NULL;
            size_t count = 0;
            const ab_route_blocker *blockers = ab_route_blockers(result, &count);
            g_array_set_size(few.obstacles, 0);
            for (size_t k = 0; k < count; k++)
                g_array_append_val(few.obstacles,
                                   g_array_index(plan.obstacles, ab_obstacle, blockers[k].index));
            EXPECT(count < 20 && route_plan_solve(&few, NULL, &again) == AB_INFEASIBLE);
            closed++;
            ab_route_result_free(again);
            route_plan_free(&few);
        }
        ab_route_result_free(result);
        route_plan_free(&plan);
    }
    EXPECT(closed > 10);
}

CU_TestInfo cable_tests[] = {
    TEST(the_reference_gives_eulers_values),
    TEST(a_shallow_buckle_has_eulers_energy),
    TEST(a_sweep_stays_on_its_branch),
    TEST(the_bound_on_sharpness_is_tight),
    TEST(a_solve_can_be_cancelled),
    TEST(a_search_of_many_vias_asks_whether_to_go_on),
    TEST(bad_curvatures_and_starts_are_refused),
    TEST(a_lead_is_a_lever_where_its_force_underflows),
    TEST(a_lead_lost_in_rounding_is_refused),
    TEST(blockers_close_the_way_alone),
    CU_TEST_INFO_NULL,
};

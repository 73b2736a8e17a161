#include "cli/view/viewer.h"
#include "figures/quadratic/figures.h"
#include "tests/support.h"
#include "validate/reference/brute.h"
#include "validate/reference/route.h"

static ab_point pixel_of(const viewer *v, ab_point at) {
    const panel p = viewer_panel(v, NULL);
    return to_page(&p, at);
}

static void expect_sound_frame(const viewer *v, cairo_t *cr) {
    const panel p = viewer_panel(v, cr);
    solved_scene solved = scene_solve(&v->shown, &p);
    viewer_draw(v, cr);
    EXPECT(cairo_status(cr) == CAIRO_STATUS_SUCCESS &&
           solved.solutions[0].status != AB_NOT_CONVERGED && solved.level_status == AB_OK);
    for (size_t i = 0; i < solved.count; i++)
        if (solved.solutions[i].status == AB_OK)
            EXPECT_NEAR(tangency_defect(v->shown.problem, &solved.solutions[i]), 0, 1e-9);
    scene_release(&solved);
}

/* Onto the circle, through its centre, over the line and onto the other end, in every mode. */
static void dragging_through_degenerate_positions(void) {
    static const ab_point stops[] = {{0.3, 1.3}, {0.3, 2}, {0.3, 2.7}, {1, 2},
                                     {2, 1.5},   {-1, 2},  {-1, 0},    {1, 0}};
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 400, 300);
    cairo_t *cr = cairo_create(image);
    viewer v = viewer_new(
        (scene){
            {AB_LENGTH, LEFT_END, RIGHT_END, EXAMPLE_CIRCLE}, false, true, true, true, NULL, NULL},
        xy(400, 300), AB_ANY_DEVICE);
    for (const char *key = "ecoeceo"; *key; key++) {
        viewer_press(&v, pixel_of(&v, v.shown.problem.to), false);
        EXPECT(v.held == GRIP_TO);
        for (size_t i = 0; i < 6 * COUNT(stops); i++) {
            viewer_move(&v,
                        between(v.pointer, pixel_of(&v, stops[i / 6]), (double)(i % 6 + 1) / 6));
            expect_sound_frame(&v, cr);
        }
        viewer_key(&v, *key);
    }
    for (int i = 0; i < 24; i++) {
        viewer_zoom(&v, pixel_of(&v, LEFT_END), i < 8 ? 25 : -25);
        expect_sound_frame(&v, cr);
    }
    viewer_free(&v);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

static void drag_route(viewer *v, cairo_t *cr, ab_point from, ab_point to) {
    viewer_press(v, pixel_of(v, from), false);
    EXPECT(v->held == GRIP_ROUTE);
    for (int i = 1; i <= 8; i++) {
        viewer_move(v, pixel_of(v, between(from, to, i / 8.0)));
        viewer_draw(v, cr);
        const route_breaches b = referee_route(&v->route->plan, ab_route_stroke(v->route->result));
        EXPECT(b.stops + b.clearance + b.joints < 1e-9 && cairo_status(cr) == CAIRO_STATUS_SUCCESS);
    }
    v->held = GRIP_NONE;
}

static double length_after_key(viewer *v, cairo_t *cr, ab_point at, char key) {
    viewer_move(v, pixel_of(v, at));
    viewer_key(v, key);
    viewer_draw(v, cr);
    return ab_stroke_length(ab_route_stroke(v->route->result));
}

static void expect_length(double length, double truth, double tolerance) {
    EXPECT_CLOSE(length, truth, tolerance);
}

static void editing_a_route(void) {
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 760, 400);
    cairo_t *cr = cairo_create(image);
    viewer v = viewer_new((scene){.problem = {AB_LENGTH, LEFT_END, RIGHT_END, EXAMPLE_CIRCLE}},
                          xy(760, 400), AB_ANY_DEVICE);
    route_plan plan = route_plan_new();
    route_plan_add_stop(&plan, xy(0, 0), 0);
    route_plan_add_stop(&plan, xy(10, 0), NAN);
    viewer_show_route(&v, plan);
    expect_length(length_after_key(&v, cr, xy(5, -2), 'd'), 10, 1e-9);
    drag_route(&v, cr, xy(5, -2), xy(5, 1));
    /* The disc has pushed the route ahead of it, and a new search finds the straight way. */
    EXPECT(ab_stroke_length(ab_route_stroke(v.route->result)) > 10.3);
    expect_length(length_after_key(&v, cr, xy(5, 1), 'n'), 10, 1e-9);
    length_after_key(&v, cr, xy(5, 1), 'x');
    EXPECT(v.route->plan.obstacles->len == 0);

    const double loose = length_after_key(&v, cr, xy(5, 2), 'v');
    EXPECT(length_after_key(&v, cr, xy(0, 0), 't') < loose);
    drag_route(&v, cr, xy(5, 2), xy(6, -2));
    const panel p = viewer_panel(&v, cr);
    drag_route(&v, cr, arrow_tip(&p, (given_stop){.degrees = 0}), xy(0, 1));
    EXPECT_NEAR(g_array_index(v.route->plan.stops, given_stop, 0).degrees, 90, 1e-9);
    expect_length(length_after_key(&v, cr, xy(0, 0), 'e'), hypot(6, 2) + hypot(4, 2), 1e-9);
    expect_length(length_after_key(&v, cr, xy(6, -2), 'x'), 10, 1e-9);
    length_after_key(&v, cr, xy(0, 0), 'e');
    expect_length(length_after_key(&v, cr, xy(0, 0), 'a'), 10, 1e-6);
    viewer_key(&v, 'r');
    expect_sound_frame(&v, cr);
    viewer_free(&v);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

static void in_a_real_window(void) {
    if (shell("command -v arcbend-view && command -v xvfb-run && command -v xdotool")->status !=
        0) {
        printf("(skipped: it needs SDL2, Xvfb and xdotool) ");
        return;
    }
    EXPECT_RUN("env -u DISPLAY -u WAYLAND_DISPLAY arcbend-view", 3, "no display");
    EXPECT_RUN(
        "timeout 120 xvfb-run -a -s '-screen 0 1280x800x24' bash \"$TOP/tests/cli/window.sh\"", 0,
        "the window behaved");
    EXPECT_RUN("timeout 120 xvfb-run -a bash \"$TOP/tests/cli/quit.sh\"", 0, "the viewer quit");
}

CU_TestInfo viewer_tests[] = {
    TEST(dragging_through_degenerate_positions),
    TEST(editing_a_route),
    TEST(in_a_real_window),
    CU_TEST_INFO_NULL,
};

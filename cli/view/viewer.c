#include "cli/view/viewer.h"

#include "cli/messages.h"
#include "figures/plot/render.h"
#include "figures/plot/screen.h"
#include "validate/report.h"
#include "validate/route_arguments.h"

#define GRIP_PIXELS 10

panel viewer_panel(const viewer *v, cairo_t *cr) {
    panel p = screen_panel(cr, v->size, v->centre, v->scale);
    p.y_points_down = v->shows_route && v->route->plan.y_points_down;
    return p;
}

static void fit_view(viewer *v) {
    if (v->shows_route)
        route_editor_follow(v->route);
    const ab_box box =
        v->shows_route ? route_bounds(&v->route->plan, v->route->result) : scene_bounds(&v->shown);
    const panel_spec spec = plane_around(box, 0.25, NULL);
    v->centre = xy(mix(spec.x.low, spec.x.high, 0.5), mix(spec.y.low, spec.y.high, 0.5));
    v->scale =
        larger((spec.x.high - spec.x.low) / v->size.x, (spec.y.high - spec.y.low) / v->size.y);
}

viewer viewer_new(scene start, ab_point size, int device_number) {
    const ab_point half = half_way(start.problem.from, start.problem.to);
    const ab_point above =
        along(between(start.problem.from, start.problem.to, 0.5), left_of(half), 1.5);
    viewer v = {.shown = start,
                .size = size,
                .device = start.engine,
                .device_number = device_number,
                .spare = start.problem.obstacle.kind == AB_CIRCLE
                             ? ab_line(minus(above, half), plus(above, half))
                             : ab_circle(above, 0.7 * norm(half))};
    fit_view(&v);
    return v;
}

void viewer_free(viewer *v) {
    ab_engine_close(v->device);
    route_editor_free(v->route);
}

void viewer_show_route(viewer *v, route_plan plan) {
    route_editor_free(v->route);
    v->route = route_editor_new(plan);
    v->shows_route = true;
    fit_view(v);
}

/* The first route is the tangency problem's. */
static void switch_mode(viewer *v) {
    v->held = GRIP_NONE;
    if (v->route) {
        v->shows_route = !v->shows_route;
        fit_view(v);
        return;
    }
    route_plan plan = route_plan_new();
    route_plan_add_stop(&plan, v->shown.problem.from, 60);
    route_plan_add_stop(&plan, v->shown.problem.to, 0);
    g_array_append_val(plan.obstacles, v->shown.problem.obstacle);
    viewer_show_route(v, plan);
}

static grip grip_at(const viewer *v, ab_point at) {
    const ab_tangency *p = &v->shown.problem;
    const ab_obstacle o = p->obstacle;
    const ab_point points[] = {[GRIP_FROM] = p->from,
                               [GRIP_TO] = p->to,
                               [GRIP_FIRST] = o.a,
                               [GRIP_SECOND] = o.kind == AB_LINE ? o.b : NO_POINT};
    const double reach = GRIP_PIXELS * v->scale;
    grip nearest = GRIP_NONE;
    for (grip g = GRIP_FROM; g <= GRIP_SECOND; g++)
        if (distance(at, points[g]) < (nearest ? distance(at, points[nearest]) : reach))
            nearest = g;
    if (nearest)
        return nearest;
    if (o.kind == AB_LINE)
        return fabs(cross(unit(minus(o.b, o.a)), minus(at, o.a))) < reach ? GRIP_LINE : GRIP_VIEW;
    if (fabs(distance(at, o.a) - o.radius) < reach)
        return GRIP_RADIUS;
    return GRIP_VIEW;
}

static ab_point in_scene(const viewer *v, ab_point pixel) {
    const panel p = viewer_panel(v, NULL);
    return from_page(&p, pixel);
}

void viewer_press(viewer *v, ab_point at, bool pans) {
    const panel p = viewer_panel(v, NULL);
    v->pointer = at;
    if (pans)
        v->held = GRIP_VIEW;
    else if (v->shows_route)
        v->held = route_editor_press(v->route, &p, in_scene(v, at)) ? GRIP_ROUTE : GRIP_VIEW;
    else
        v->held = grip_at(v, in_scene(v, at));
    v->notice[0] = '\0';
}

/* An end snaps onto the other end and onto the obstacle, so that the special cases can be reached.
 */
static ab_point snapped(const viewer *v, ab_point at, ab_point other) {
    const ab_obstacle o = v->shown.problem.obstacle;
    const ab_point way = unit(minus(o.kind == AB_LINE ? o.b : at, o.a));
    const ab_point foot = along(o.a, way, o.kind == AB_LINE ? dot(minus(at, o.a), way) : o.radius);
    if (distance(at, other) < 2 * v->scale)
        return other;
    return distance(at, foot) < 2 * v->scale ? foot : at;
}

void viewer_move(viewer *v, ab_point at) {
    ab_tangency *p = &v->shown.problem;
    const panel view = viewer_panel(v, NULL);
    const ab_point here = in_scene(v, at);
    const ab_point step = minus(here, in_scene(v, v->pointer));
    v->pointer = at;
    switch (v->held) {
    case GRIP_FROM:
        p->from = snapped(v, here, p->to);
        break;
    case GRIP_TO:
        p->to = snapped(v, here, p->from);
        break;
    case GRIP_FIRST:
        p->obstacle.a = here;
        break;
    case GRIP_SECOND:
        p->obstacle.b = here;
        break;
    case GRIP_RADIUS:
        p->obstacle.radius = larger(distance(here, p->obstacle.a), v->scale);
        break;
    case GRIP_LINE:
        p->obstacle = ab_line(plus(p->obstacle.a, step), plus(p->obstacle.b, step));
        break;
    case GRIP_ROUTE:
        route_editor_drag(v->route, &view, here);
        break;
    case GRIP_VIEW:
        v->centre = minus(v->centre, step);
        break;
    case GRIP_NONE:
        break;
    }
}

/* No further in than doubles can place a pixel. */
void viewer_zoom(viewer *v, ab_point at, double notches) {
    const ab_point fixed = in_scene(v, at);
    v->scale =
        clamp(v->scale * pow(0.85, notches), larger(1e-12 * extent(v->centre), 1e-200), 1e200);
    v->centre = plus(v->centre, minus(fixed, in_scene(v, at)));
}

static void switch_engine(viewer *v) {
    const ab_status status =
        v->device ? AB_OK : ab_engine_open_device(v->device_number, AB_PRECISION_BEST, &v->device);
    if (status != AB_OK)
        g_snprintf(v->notice, sizeof v->notice, "OpenCL: %s", ab_status_text(status));
    v->shown.engine = v->shown.engine ? NULL : v->device;
}

static void save_sheet(viewer *v, sheet_painter *paint, const void *subject) {
    sheet *page = sheet_compose((sheet_format){0}, paint, subject);
    char name[64];
    int number = 1;
    do
        g_snprintf(name, sizeof name, "arcbend-view-%d.pdf", number++);
    while (g_file_test(name, G_FILE_TEST_EXISTS));
    g_snprintf(v->notice, sizeof v->notice, "%s %s",
               sheet_save(page, name, DEFAULT_DPI, &standard_error) ? "saved" : "could not save",
               name);
    sheet_free(page);
}

static void save_tangency(viewer *v) {
    const panel p = viewer_panel(v, NULL);
    save_sheet(v, paint_scene,
               &(framed_scene){&v->shown, {{p.x.low, p.y.low}, {p.x.high, p.y.high}}, 0});
    char *problem = problem_arguments(v->shown.problem);
    printf("arcbend solve %s%s\n", problem,
           v->shown.keeps_clear    ? " --clear"
           : v->shown.shows_minima ? " --all"
                                   : "");
    fflush(stdout);
    g_free(problem);
}

static void save_route(viewer *v) {
    route_editor_follow(v->route);
    route_plan shown = route_editor_shown(v->route);
    save_sheet(v, paint_route, &(planned_route){&shown, v->route->result});
    char *problem = route_plan_arguments(&shown);
    printf("arcbend %s%s\n", problem, v->drawing_flags ? v->drawing_flags : "");
    fflush(stdout);
    g_free(problem);
    route_plan_free(&shown);
}

static void tangency_key(viewer *v, char key) {
    scene *s = &v->shown;
    const ab_obstacle obstacle = s->problem.obstacle;
    s->keeps_clear ^= key == 'c';
    s->shows_locus ^= key == 't';
    s->shows_level ^= key == 'l';
    s->shows_minima ^= key == 'm';
    if (key == 'e') {
        s->problem.minimize = s->problem.minimize == AB_LENGTH ? AB_ENERGY : AB_LENGTH;
    } else if (key == 'o') {
        s->problem.obstacle = v->spare;
        v->spare = obstacle;
        v->held = GRIP_NONE;
    } else if (key == 'g') {
        switch_engine(v);
    }
}

void viewer_key(viewer *v, char key) {
    const panel p = viewer_panel(v, NULL);
    v->notice[0] = '\0';
    if (key == 'r')
        switch_mode(v);
    else if (key == 'f')
        fit_view(v);
    else if (key == 's')
        (v->shows_route ? save_route : save_tangency)(v);
    else if (v->shows_route)
        route_editor_key(v->route, &p, in_scene(v, v->pointer), key);
    else
        tangency_key(v, key);
}

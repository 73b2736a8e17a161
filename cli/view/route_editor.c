#include "cli/view/route_editor.h"

#define REACH_PIXELS 10
#define NEW_DISC_PIXELS 40
#define TENSION_STEP 1.5
#define LENGTH_STEP 1.03

route_editor *route_editor_new(route_plan plan) {
    const route_editor e = {
        .plan = plan, .shows_shortest = plan.minimize == AB_LENGTH, .is_stale = true};
    return g_memdup2(&e, sizeof e);
}

static void forget_curves(route_editor *e) {
    g_clear_pointer(&e->result, ab_route_result_free);
    g_clear_pointer(&e->earlier, ab_route_result_free);
}

void route_editor_free(route_editor *e) {
    if (!e)
        return;
    forget_curves(e);
    route_plan_free(&e->plan);
    g_free(e);
}

static given_stop *stop_of(const route_editor *e, guint index) {
    return &g_array_index(e->plan.stops, given_stop, index);
}

static ab_obstacle *obstacle_of(const route_editor *e, guint index) {
    return &g_array_index(e->plan.obstacles, ab_obstacle, index);
}

/* Stops lie above discs, and later discs above earlier ones. */
static route_handle handle_at(const route_editor *e, const panel *p, ab_point at) {
    const double reach = REACH_PIXELS * data_per_point(p);
    for (guint i = 0; i < e->plan.stops->len; i++) {
        if (distance(at, stop_of(e, i)->at) < reach)
            return (route_handle){.kind = HANDLE_STOP, .index = i};
        if (!e->shows_shortest && distance(at, arrow_tip(p, *stop_of(e, i))) < reach)
            return (route_handle){.kind = HANDLE_ARROW, .index = i};
    }
    for (guint i = e->plan.obstacles->len; i-- > 0;) {
        const ab_obstacle *o = obstacle_of(e, i);
        const double outside = distance(at, o->a) - o->radius;
        if (o->kind == AB_CIRCLE && outside < reach)
            return (route_handle){outside > -smaller(reach, o->radius / 2) ? HANDLE_RIM
                                                                           : HANDLE_DISC,
                                  i, minus(o->a, at)};
    }
    return (route_handle){.kind = HANDLE_NONE};
}

bool route_editor_press(route_editor *e, const panel *p, ab_point at) {
    e->held = handle_at(e, p, at);
    return e->held.kind != HANDLE_NONE;
}

void route_editor_drag(route_editor *e, const panel *p, ab_point at) {
    const guint i = e->held.index;
    switch (e->held.kind) {
    case HANDLE_STOP:
        stop_of(e, i)->at = at;
        break;
    case HANDLE_ARROW:
        stop_of(e, i)->degrees = angle_of(minus(at, stop_of(e, i)->at)) / DEGREE;
        break;
    case HANDLE_DISC:
        obstacle_of(e, i)->a = plus(at, e->held.offset);
        break;
    case HANDLE_RIM:
        obstacle_of(e, i)->radius = larger(distance(at, obstacle_of(e, i)->a), data_per_point(p));
        break;
    case HANDLE_NONE:
        return;
    }
    e->is_stale = true;
}

static double detour(const route_editor *e, guint leg, ab_point at) {
    const ab_point from = stop_of(e, leg)->at;
    const ab_point to = stop_of(e, leg + 1)->at;
    return distance(from, at) + distance(at, to) - distance(from, to);
}

static void add_via(route_editor *e, ab_point at) {
    const given_stop via = {at, NAN, false, 0};
    guint best = 0;
    for (guint leg = 1; leg + 1 < e->plan.stops->len; leg++)
        best = detour(e, leg, at) < detour(e, best, at) ? leg : best;
    g_array_insert_val(e->plan.stops, best + 1, via);
}

/* The ends stay. */
static void remove_handle(route_editor *e, route_handle h) {
    if (h.kind == HANDLE_DISC || h.kind == HANDLE_RIM)
        g_array_remove_index(e->plan.obstacles, h.index);
    else if (h.kind != HANDLE_NONE && h.index > 0 && h.index + 1 < e->plan.stops->len)
        g_array_remove_index(e->plan.stops, h.index);
}

static void toggle_angle(route_editor *e, route_handle h) {
    if (h.kind != HANDLE_STOP && h.kind != HANDLE_ARROW)
        return;
    const ab_point before = stop_of(e, MAX(h.index, 1) - 1)->at;
    const ab_point after = stop_of(e, MIN(h.index + 1, e->plan.stops->len - 1))->at;
    double *degrees = &stop_of(e, h.index)->degrees;
    *degrees = isnan(*degrees) ? angle_of(minus(after, before)) / DEGREE : NAN;
}

/* A cable of fixed length is tightened by shortening it. */
static void tighten(route_editor *e, double steps) {
    double *settings = e->plan.settings;
    const double used = ab_route_tension(e->result);
    if (settings[AB_ROUTE_TENSION] == 0 && used > 0)
        settings[AB_ROUTE_TENSION] = used;
    settings[AB_ROUTE_TENSION] *= pow(TENSION_STEP, steps);
    settings[AB_ROUTE_LENGTH] /= pow(LENGTH_STEP, steps);
}

void route_editor_key(route_editor *e, const panel *p, ab_point at, char key) {
    const ab_obstacle disc = ab_circle(at, NEW_DISC_PIXELS * data_per_point(p));
    if (key == 'd')
        g_array_append_val(e->plan.obstacles, disc);
    else if (key == 'v')
        add_via(e, at);
    else if (key == 'x')
        remove_handle(e, handle_at(e, p, at));
    else if (key == 'a')
        toggle_angle(e, handle_at(e, p, at));
    else if (key == 't' || key == 'l')
        tighten(e, key == 't' ? 1 : -1);
    else if (key == 'e')
        e->shows_shortest = !e->shows_shortest;
    else if (key != 'n')
        return;
    if (key == 'e' || key == 'n')
        forget_curves(e);
    e->held.kind = HANDLE_NONE;
    e->is_stale = true;
}

route_plan route_editor_shown(const route_editor *e) {
    route_plan shown = route_plan_copy(&e->plan);
    shown.minimize = AB_ENERGY;

    if (e->shows_shortest)
        route_plan_make_shortest(&shown);
    return shown;
}

void route_editor_follow(route_editor *e) {
    if (!e->is_stale)
        return;
    if (ab_route_stroke(e->result)) {
        ab_route_result_free(e->earlier);
        e->earlier = g_steal_pointer(&e->result);
    }
    ab_route_result_free(e->result);
    route_plan shown = route_editor_shown(e);
    e->status = route_plan_solve(&shown, e->earlier, &e->result);
    e->is_stale = false;
    route_plan_free(&shown);
}

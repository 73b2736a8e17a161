/* One frame of the viewer. */
#include "cli/view/viewer.h"

#include "figures/plot/screen.h"
#include "figures/plot/text.h"

#define LINE_HEIGHT 20.0
#define LETTER_SIZE 15.0

/* Lines of plain text on a pale band across the window. */
static void draw_band(const viewer *v, cairo_t *cr, bool at_foot, const char *const *lines,
                      size_t count) {
    const double height = LINE_HEIGHT * (double)count + 8;
    const double top = at_foot ? v->size.y - height : 0;
    set_colour(cr, PALE_GREY);
    cairo_rectangle(cr, 0, top, v->size.x, height);
    cairo_fill(cr);
    set_colour(cr, BLACK);
    for (size_t i = 0; i < count; i++) {
        char *notation = notation_from_plain(lines[i]);
        show_text(cr, notation, LETTER_SIZE, xy(10, top + 6 + LINE_HEIGHT * (double)i), xy(0, 0));
        g_free(notation);
    }
}

static double frame_rate(const viewer *v) {
    return v->frame_seconds > 0 ? 1 / v->frame_seconds : 0;
}

static void draw_read_out(const viewer *v, const solved_scene *solved, cairo_t *cr) {
    static const char *const help[] = {
        "Black: the best curve.   Brown: the locus, where its middle control point can be.   "
        "Blue: other local minima.",
        "Red: the level set, where that point gives the same length or energy.   "
        "Clearance: the curve may not cross.",
        "Drag an end, the centre, the rim or the line. Drag elsewhere to pan, and scroll to zoom.  "
        "F fit   S save   Q quit",
        "E length/energy   O line/circle   C clearance   T locus   L level set   M other "
        "minima   G CPU/OpenCL   R route"};
    char *summary = scene_summary(&v->shown, solved);
    char *state = g_strdup_printf(
        "locus: %s;  %s%s;  %.0f frames/s",
        solved->locus_status == AB_OK ? ab_locus_case_name(solved->locus.kind) : "none",
        v->shown.engine ? "OpenCL on " : "CPU",
        v->shown.engine ? ab_engine_name(v->shown.engine) : "", frame_rate(v));
    draw_band(v, cr, false, (const char *[]){summary, state, v->notice}, v->notice[0] ? 3 : 2);
    draw_band(v, cr, true, help, COUNT(help));
    g_free(summary);
    g_free(state);
}

static void draw_tangency_frame(const viewer *v, cairo_t *cr) {
    const panel p = viewer_panel(v, cr);
    const ab_obstacle o = v->shown.problem.obstacle;
    solved_scene solved = scene_solve(&v->shown, &p);
    screen_clear(&p);
    scene_draw(&v->shown, &solved, &p);
    plot_markers(&p, (ab_point[]){o.a, o.b}, o.kind == AB_LINE ? 2 : 1,
                 (style){GREY, 3, SOLID, NULL, RING});
    draw_read_out(v, &solved, cr);
    scene_release(&solved);
}

/* Free with g_free. */
static char *route_summary(const route_editor *e) {
    const ab_stroke *stroke = ab_route_stroke(e->result);
    const double tension = ab_route_tension(e->result);
    if (!stroke)
        return g_strdup_printf("no route: %s",
                               e->result ? ab_route_cause(e->result) : ab_status_text(e->status));
    if (e->shows_shortest)
        return g_strdup_printf("shortest route: length %.6g", ab_stroke_length(stroke));
    char cost[48] = "a fixed length";
    if (tension > 0)
        g_snprintf(cost, sizeof cost, "tension %.3g", tension);
    return g_strdup_printf("least bent route at %s: length %.6g, energy %.6g, least radius %.4g",
                           cost, ab_stroke_length(stroke), ab_stroke_energy(stroke),
                           ab_stroke_min_radius(stroke, NULL));
}

static void draw_route_frame(const viewer *v, cairo_t *cr) {
    static const char *const help[] = {
        "Blue: the route.   Ring: a via, which it must pass.   Red: where it touches.   "
        "Tension trades bending for length.",
        "Drag an end, a via, an arrow's tip, a disc or its rim. Drag elsewhere to pan, and scroll "
        "to zoom.",
        "At the pointer:   D add a disc   V add a via   X remove   A fix or free the direction",
        "T tighter   L looser   E least bent/shortest   N search anew   R tangency   F fit   "
        "S save   Q quit"};
    const panel p = viewer_panel(v, cr);
    route_editor_follow(v->route);
    route_plan shown = route_editor_shown(v->route);
    screen_clear(&p);
    draw_route(&p, &shown, v->route->result);
    char *summary = route_summary(v->route);
    char *state = g_strdup_printf("%.0f frames/s   %s", frame_rate(v), v->notice);
    draw_band(v, cr, false, (const char *[]){summary, state}, 2);
    draw_band(v, cr, true, help, COUNT(help));
    g_free(summary);
    g_free(state);
    route_plan_free(&shown);
}

void viewer_draw(const viewer *v, cairo_t *cr) {
    (v->shows_route ? draw_route_frame : draw_tangency_frame)(v, cr);
}

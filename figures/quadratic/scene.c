#include "figures/quadratic/scene.h"

#include "figures/quadratic/loci.h"

static bool has_curve(const ab_solution *solution) {
    return solution->status == AB_OK || solution->status == AB_DEGENERATE;
}

static double best_value(const scene *s, const solved_scene *solved) {
    if (s->level)
        return *s->level;
    return s->problem.minimize == AB_ENERGY ? solved->solutions->energy : solved->solutions->length;
}

static void find_curves(const scene *s, solved_scene *solved) {
    if (s->level)
        ab_tangency_at_level(s->problem, *s->level, solved->solutions, AB_MAX_MINIMA,
                             &solved->count);
    else if (s->keeps_clear)
        ab_tangency_clear(s->problem, solved->solutions);
    else if (s->shows_minima)
        ab_tangency_minima(s->problem, solved->solutions, AB_MAX_MINIMA, &solved->count);
    else
        ab_tangency_solve(s->problem, solved->solutions);
    if (solved->count == 0)
        solved->count = has_curve(solved->solutions);
}

char *scene_summary(const scene *s, const solved_scene *solved) {
    const ab_solution *best = solved->solutions;
    if (s->level)
        return g_strdup_printf("%s %g: %zu tangent curve%s",
                               s->problem.minimize == AB_ENERGY ? "energy" : "length", *s->level,
                               solved->count, solved->count == 1 ? "" : "s");
    GString *text =
        g_string_new(s->problem.minimize == AB_ENERGY ? "least energy" : "least length");
    g_string_append_printf(text, "%s: %s", s->keeps_clear ? ", kept clear" : "",
                           ab_status_name(best->status));
    if (solved->count > 0)
        g_string_append_printf(text, ", length %.6g, energy %.6g%s", best->length, best->energy,
                               best->crosses ? ", crosses" : "");
    return g_string_free(text, FALSE);
}

solved_scene scene_solve(const scene *s, const panel *p) {
    const ab_tangency *problem = &s->problem;
    const double tolerance = panel_flatness(p) * data_per_point(p);
    solved_scene solved = {.count = 0};
    find_curves(s, &solved);
    solved.locus_status =
        ab_locus_describe(problem->from, problem->to, problem->obstacle, &solved.locus);
    const double reach = reach_from(p, between(problem->from, problem->to, 0.5));
    for (size_t i = 0; s->shows_locus && i < solved.locus.arc_count; i++)
        ab_locus_trace(problem->from, problem->to, problem->obstacle, i, reach, tolerance,
                       &solved.branches[i]);
    if (s->shows_level && (solved.count > 0 || s->level))
        solved.level_status =
            ab_level_trace(s->engine, problem->minimize, problem->from, problem->to,
                           best_value(s, &solved), tolerance, &solved.level);
    return solved;
}

void scene_release(solved_scene *solved) {
    for (size_t i = 0; i < COUNT(solved->branches); i++)
        ab_polyline_free(&solved->branches[i]);
    ab_polyline_free(&solved->level);
}

static void draw_solution(const panel *p, const ab_solution *solution, style look) {
    plot_line(p, ab_quad_segment(solution->curve).b, 3,
              pen(GREY, THIN, DOTTED, "_control polygon"));
    draw_quad(p, solution->curve, look);
    plot_marker(p, solution->curve.b1, dots(BLACK, RING, "$b_1$"));
    plot_marker(p, solution->contact,
                dots(BLUE, SQUARE, is_finite_point(solution->contact) ? "contact $@c$" : NULL));
}

static void draw_minima(const panel *p, const solved_scene *solved) {
    for (size_t i = 1; i < solved->count; i++) {
        draw_quad(p, solved->solutions[i].curve, pen(BLUE, 0.9, DASH_DOT, "other local minima"));
        plot_marker(p, solved->solutions[i].curve.b1, dots(BLUE, RING, "_their $b_1$"));
    }
    if (solved->count > 0)
        draw_solution(p, solved->solutions, pen(BLACK, BOLD, SOLID, "best curve"));
}

void scene_draw(const scene *s, const solved_scene *solved, const panel *p) {
    draw_obstacle(p, s->problem.obstacle);
    for (size_t i = 0; s->shows_locus && i < solved->locus.arc_count; i++)
        plot_line(p, solved->branches[i].points, solved->branches[i].count, LOCUS_PEN);
    for (size_t i = 0; s->shows_locus && i < solved->locus.line_count; i++)
        draw_axis(p, solved->locus.lines[i], LOCUS_PEN);
    if (solved->level.count > 0)
        plot_line(p, solved->level.points, solved->level.count,
                  pen(RED, 0.9, SOLID, "level set of $b_1$"));
    for (size_t i = 0; s->level && i < solved->count; i++)
        draw_solution(p, &solved->solutions[i], pen(BLACK, 0, SOLID, "tangent curves"));
    if (!s->level)
        draw_minima(p, solved);
    plot_markers(p, (ab_point[]){s->problem.from, s->problem.to}, 2, dots(BLACK, DISC, "_ends"));
}

void scene_show(const scene *s, const panel *p) {
    solved_scene solved = scene_solve(s, p);
    scene_draw(s, &solved, p);
    scene_release(&solved);
}

ab_box scene_bounds(const scene *s) {
    const ab_obstacle o = s->problem.obstacle;
    const double chord = distance(s->problem.from, s->problem.to);
    solved_scene solved = {.count = 0};
    ab_box box = NO_BOUNDS;
    find_curves(s, &solved);

    cover_point(&box, s->problem.from);
    cover_point(&box, s->problem.to);
    for (size_t i = 0; i < solved.count; i++)
        cover_segment(&box, ab_quad_segment(solved.solutions[i].curve), i == 0);
    cover_level(&box, s->problem.minimize, s->problem.from, s->problem.to, best_value(s, &solved));
    if (o.kind == AB_CIRCLE && o.radius < 3 * chord)
        cover_circle(&box, o);
    return box;
}

void paint_scene(sheet *page, const void *framed) {
    const framed_scene *f = framed;
    solved_scene solved = {.count = 0};
    find_curves(f->shown, &solved);
    char *title = scene_summary(f->shown, &solved);
    const panel p = open_fitted(page, PAGE_WIDTH, plane_around(f->box, f->spare, title));
    scene_show(f->shown, &p);
    g_free(title);
}

/* Figures 4 to 7: tangency to a line and to a circle. */
#include "figures/quadratic/figures.h"

#include "figures/quadratic/scene.h"

#define CLOSER_PEN pen(BLUE, BOLD, SOLID, "closer branch")
#define FARTHER_PEN pen(RED, 0.8, SOLID, "farther branch")
#define CURVE_PEN pen(BLACK, 0, SOLID, "tangent curve")

const ab_point special_case_ends[6][2] = {{{-8, -1.5}, {9, -1.5}}, {{-8, -1.5}, {2, -1.5}},
                                          {{-8, -1.5}, {4, -3}},   {{-3, -1.5}, {2.5, -1.5}},
                                          {{-4, -3}, {2, -1.5}},   {{-4, -3}, {4, -3}}};

static void draw_dimension(const panel *p, double x, double y, double degrees, const char *name) {
    plot_arrow(p, xy(x, y / 2), xy(x, y), pen(BLACK, THIN, SOLID, NULL));
    plot_arrow(p, xy(x, y / 2), xy(x, 0), pen(BLACK, THIN, SOLID, NULL));
    plot_label(p, xy(x, y / 2), degrees, name, BLACK);
}

/* The contact that divides z0 z2 as a : c, so that the normal passes through b1. */
void draw_line_construction(sheet *page) {
    const ab_point b0 = LINE_EXAMPLE_FROM;
    const ab_point b2 = LINE_EXAMPLE_TO;
    const double depth = sqrt(b0.y * b2.y);
    const ab_point contact = {mix(b0.x, b2.x, b0.y / (b0.y + b2.y)), 0};
    const ab_point x0 = between(contact, b0, -depth / b0.y);
    const ab_point x2 = between(contact, b2, -depth / b2.y);
    const ab_quad curve = {b0, between(x0, x2, 0.5), b2};
    sheet_layout(page, COLUMN_WIDTH, 255, 1, 1);
    const panel p = panel_open(page, bare_plane(-1.2, 4.2, -1.85, 2.35, NULL));
    plot_level(&p, 0, pen(GREEN, 0, SOLID, NULL));
    plot_level(&p, -depth, pen(BROWN, 0, LONG_DASH, NULL));
    plot_edge(&p, xy(contact.x, -depth), xy(contact.x, 1.7), pen(BLUE, 0.8, DASH_DOT, NULL));
    plot_edge(&p, b0, x0, pen(GREY, THIN, SOLID, NULL));
    plot_edge(&p, b2, x2, pen(GREY, THIN, SOLID, NULL));
    plot_line(&p, ab_quad_segment(curve).b, 3, POLYGON_PEN);
    draw_quad(&p, curve, pen(BLACK, BOLD, SOLID, "tangent curve"));
    draw_dimension(&p, b0.x, b0.y, 180, "$a$");
    draw_dimension(&p, b2.x, b2.y, 0, "$c$");
    draw_dimension(&p, 3.5, -depth, 0, "$b$");
    plot_label(&p, xy(-1, 0), 90, "$T$", GREEN);
    plot_label(&p, xy(-1, -depth), 90, "$T′$", BROWN);
    plot_label(&p, xy(contact.x, 1.7), 90, "$N$", BLUE);
    draw_named_point(&p, b0, 120, "$b_0$");
    draw_named_point(&p, curve.b1, 270, "$b_1$");
    draw_named_point(&p, b2, 60, "$b_2$");
    draw_named_point(&p, x0, 270, "$x_0$");
    draw_named_point(&p, x2, 270, "$x_2$");
    draw_named_point(&p, xy(b0.x, 0), 270, "$z_0$");
    draw_named_point(&p, xy(b2.x, 0), 270, "$z_2$");
    plot_marker(&p, contact, dots(BLUE, SQUARE, "contact $C$"));
    plot_label(&p, plus(contact, xy(0.1, 0.12)), 90, "$C$", BLACK);
}

static void draw_branch(const panel *p, const ab_point ends[2], ab_obstacle circle, size_t arc,
                        style look) {
    ab_polyline line;
    ab_locus_trace(ends[0], ends[1], circle, arc, reach_from(p, between(ends[0], ends[1], 0.5)),
                   panel_flatness(p) * data_per_point(p), &line);
    plot_line(p, line.points, line.count, look);
    ab_polyline_free(&line);
}

static void draw_asymptotes(const panel *p, const ab_locus *locus, ab_point from) {
    for (size_t i = 0; i < locus->asymptote_count; i++) {
        const bool is_first = same_point(locus->asymptotes[i].point, from);
        draw_axis(p, locus->asymptotes[i],
                  is_first ? pen(SKY_BLUE, THIN, DASHED, "tangents from $b_0$")
                           : pen(ORANGE, 0.8, DOTTED, "tangents from $b_2$"));
    }
}

static panel open_example(sheet *page, panel_spec spec) {
    const panel p = panel_open(page, spec);
    draw_circle(&p, FIGURE_CIRCLE.a, FIGURE_CIRCLE.radius, pen(GREY, 0.8, SOLID, NULL));
    plot_marker(&p, FIGURE_CIRCLE.a, dots(GREY, CROSS, "centre $O$"));
    return p;
}

static void name_ends(const panel *p) {
    draw_named_point(p, LEFT_END, 170, "$b_0$");
    draw_named_point(p, RIGHT_END, 0, "$b_2$");
}

static void draw_contact_arcs(sheet *page, const ab_locus *locus) {
    const panel p = open_example(page, plane(-1.4, 2.3, -0.4, 2.4, "arcs of contact"));
    draw_asymptotes(&p, locus, LEFT_END);
    for (size_t i = 0; i < locus->arc_count; i++) {
        const ab_contact_arc arc = locus->arcs[i];
        const double angles[] = {arc.start, arc.end};
        draw_arc(&p, FIGURE_CIRCLE.a, FIGURE_CIRCLE.radius, arc.start, arc.end,
                 pen(arc.is_closer ? BLUE : RED, 2, SOLID, NULL));
        for (int end = 0; end < 2; end++) {
            char name[16];
            g_snprintf(name, sizeof name, "$θ_%d$", end + (arc.is_closer ? 1 : 3));
            const ab_point at = along(FIGURE_CIRCLE.a, heading(angles[end]), FIGURE_CIRCLE.radius);
            plot_marker(&p, at, dots(BLACK, RING, NULL));
            plot_label(&p, at, angles[end] / DEGREE, name, BLACK);
        }
    }
    name_ends(&p);
}

static void draw_angle(const panel *p, ab_point at, ab_point way, ab_point end, double radius,
                       const char *name) {
    const double start = angle_of(way);
    const double sweep = angle_between(way, minus(end, at));
    plot_edge(p, at, end, pen(GREY, THIN, SOLID, NULL));
    draw_arc(p, at, radius, start, start + sweep, pen(BLACK, THIN, SOLID, NULL));
    const double middle = start + sweep * (fabs(sweep) > 1.8 ? 0.75 : 0.4);
    plot_label(p, along(at, heading(middle), radius - 0.04), middle / DEGREE, name, BLACK);
}

static void draw_common_tangent(sheet *page, double angle, ab_quad curve) {
    const panel p = open_example(page, plane(-1.4, 2.3, -0.4, 2.4, "the common tangent"));
    const ab_point contact = along(FIGURE_CIRCLE.a, heading(angle), FIGURE_CIRCLE.radius);
    const ab_point way = left_of(heading(angle));
    draw_axis(&p, (ab_axis){contact, way}, pen(GREEN, 0, LONG_DASH, "common tangent"));
    draw_quad(&p, curve, CURVE_PEN);
    draw_angle(&p, contact, way, LEFT_END, 0.3, "$α_0$");
    draw_angle(&p, contact, way, RIGHT_END, 0.62, "$α_2$");
    draw_named_point(&p, contact, 60, "$C$");
    name_ends(&p);
}

static void draw_parallel_speeds(sheet *page, const ab_locus *locus, double angle, ab_quad curve) {
    const panel p = open_example(page, plane(-1.5, 3.3, -0.4, 3.7, "parallel velocities"));
    const ab_point contact = along(FIGURE_CIRCLE.a, heading(angle), FIGURE_CIRCLE.radius);
    const ab_point way = times(left_of(heading(angle)), 0.9);
    draw_branch(&p, (ab_point[]){LEFT_END, RIGHT_END}, FIGURE_CIRCLE,
                locus->arcs[0].is_closer ? 0 : 1, CLOSER_PEN);
    draw_controls(&p, ab_quad_segment(curve), POLYGON_PEN);
    draw_quad(&p, curve, CURVE_PEN);
    plot_arrow(&p, contact, plus(contact, way), pen(GREEN, 0, SOLID, NULL));
    plot_arrow(&p, curve.b1, plus(curve.b1, way), pen(GREEN, 0, SOLID, NULL));
    plot_label(&p, plus(contact, way), 0, "$C′$", BLACK);
    plot_label(&p, plus(curve.b1, way), 330, "$b_1′$", BLACK);
    draw_named_point(&p, contact, 235, "$C$");
    draw_named_point(&p, curve.b1, 70, "$b_1$");
    name_ends(&p);
}

void draw_circle_locus(sheet *page) {
    const double angle = -2.15;
    ab_locus locus;
    ab_quad curve;
    ab_locus_describe(LEFT_END, RIGHT_END, FIGURE_CIRCLE, &locus);
    ab_locus_curve(LEFT_END, RIGHT_END, FIGURE_CIRCLE, angle, &curve);
    sheet_layout(page, PAGE_WIDTH, 450, 2, 2);
    draw_contact_arcs(page, &locus);
    draw_common_tangent(page, angle, curve);
    draw_parallel_speeds(page, &locus, angle, curve);
    const panel p = open_example(page, plane(-2.2, 6.2, -0.7, 7.5, "the locus of $b_1$"));
    draw_asymptotes(&p, &locus, LEFT_END);
    for (size_t i = 0; i < locus.arc_count; i++)
        draw_branch(&p, (ab_point[]){LEFT_END, RIGHT_END}, FIGURE_CIRCLE, i,
                    locus.arcs[i].is_closer ? CLOSER_PEN : FARTHER_PEN);
    name_ends(&p);
}

/* The paper names no branches in these cases. */
void draw_special_loci(sheet *page) {
    static const char *const titles[] = {"both outside", "outside, inside", "outside, on",
                                         "both inside",  "on, inside",      "both on"};
    static const double label_sides[][2] = {{110, 70}, {110, 100}, {110, 340},
                                            {65, 115}, {200, 100}, {200, 340}};
    const ab_obstacle circle = ab_circle(xy(0, 0), SPECIAL_RADIUS);
    sheet_layout(page, PAGE_WIDTH, 330, 2, 3);
    for (size_t i = 0; i < 6; i++) {
        const ab_point *ends = special_case_ends[i];
        const panel p = panel_open(page, plane(-13, 13, -12, 15, titles[i]));
        ab_locus locus;
        ab_locus_describe(ends[0], ends[1], circle, &locus);
        draw_circle(&p, circle.a, circle.radius, pen(GREY, 0.8, SOLID, "circle"));
        plot_line(&p, ends, 2, pen(GREEN, BOLD, SOLID, "chord"));
        for (size_t line = 0; line < locus.line_count; line++)
            draw_axis(&p, locus.lines[line],
                      pen(BROWN, THIN, SOLID, "locus: the tangent at an end"));
        for (size_t arc = 0; arc < locus.arc_count; arc++)
            draw_branch(&p, ends, circle, arc, pen(RED, 0, SOLID, "locus: the curved part"));
        draw_named_point(&p, ends[0], label_sides[i][0], "$b_0$");
        draw_named_point(&p, ends[1], label_sides[i][1], "$b_2$");
    }
}

void draw_best_curves(sheet *page) {
    sheet_layout(page, PAGE_WIDTH, 245, 1, 2);
    for (ab_objective objective = AB_LENGTH; objective <= AB_ENERGY; objective++) {
        const scene s = {.problem = {objective, LEFT_END, RIGHT_END, FIGURE_CIRCLE},
                         .shows_locus = true,
                         .shows_level = true};
        ab_solution best;
        char title[80];
        ab_tangency_solve(s.problem, &best);
        g_snprintf(title, sizeof title, "least %s: $L$ = %.3f, $E$ = %.3f",
                   objective == AB_LENGTH ? "length" : "energy", best.length, best.energy);
        const panel p = panel_open(page, plane(-3.7, 3.7, -4.3, 4.3, title));
        scene_show(&s, &p);
        draw_named_point(&p, LEFT_END, 180, "$b_0$");
        draw_named_point(&p, RIGHT_END, 0, "$b_2$");
        plot_label(&p, best.curve.b1, 65, "$b_1$", BLACK);
    }
}

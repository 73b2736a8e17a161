/* Figures 5 to 7: tangency to a circle. */
#include "figures/quadratic/figures.h"

#include "figures/quadratic/loci.h"
#include "figures/quadratic/scene.h"

#define CLOSER_PEN pen(BLUE, BOLD, SOLID, "closer branch")
#define FARTHER_PEN pen(RED, 0.8, SOLID, "farther branch")
#define CURVE_PEN pen(BLACK, 0, SOLID, "tangent curve")

/* Off the middle of the closer arc, where a circle on the chord's line would give a fold. */
#define SHOWN_CONTACT 0.45

/* It stands to one side, so that the two optima lie well apart, and it is small enough for the
 * locus to pass clear of it. */
#define CIRCLE_PARAMETER COORDINATES("circle", "1.4,1.6,0.5", "the circle's centre and radius", 3)

const ab_point special_case_ends[6][2] = {{{-8, -1.5}, {9, -1.5}}, {{-8, -1.5}, {2, -1.5}},
                                          {{-8, -1.5}, {4, -3}},   {{-3, -1.5}, {2.5, -1.5}},
                                          {{-4, -3}, {2, -1.5}},   {{-4, -3}, {4, -3}}};

static bool is_visible_circle(sheet *page, ab_obstacle circle) {
    if (circle.radius <= 0)
        sheet_refuse(page, "the circle's radius must be positive");
    return !page->refusal && are_apart(page, circle.a, plus(circle.a, xy(circle.radius, 0)),
                                       "the circle's centre and its rim");
}

static bool place_given_locus(sheet *page, const settings *given, placed_locus *l) {
    const ab_status status =
        place_locus(setting_point(given, "from", 0), setting_point(given, "to", 0),
                    setting_circle(given, "circle"), l);
    if (are_apart(page, l->from, l->to, "the ends") && is_visible_circle(page, l->obstacle) &&
        status != AB_OK)
        sheet_refuse(page, "%s", ab_status_text(status));
    return !page->refusal;
}

static panel open_example(sheet *page, const placed_locus *l, ab_box box, const char *title) {
    const panel p = panel_open(page, plane_around(box, 0.13, title));
    draw_circle(&p, l->obstacle.a, l->obstacle.radius, pen(GREY, 0.8, SOLID, "_circle"));
    plot_marker(&p, l->obstacle.a, dots(GREY, CROSS, "centre $O$"));
    return p;
}

static void name_ends(const panel *p, ab_point from, ab_point to) {
    const double along_chord = angle_of(minus(to, from)) / DEGREE;
    draw_named_point(p, from, along_chord + 180, "$b_0$");
    draw_named_point(p, to, along_chord, "$b_2$");
}

static ab_point contact_at(const placed_locus *l, double angle) {
    return along(l->obstacle.a, heading(angle), l->obstacle.radius);
}

static void draw_contact_arcs(const panel *p, const placed_locus *l) {
    draw_asymptotes(p, l);
    for (size_t i = 0; i < l->locus.arc_count; i++) {
        const ab_contact_arc arc = l->locus.arcs[i];
        const double angles[] = {arc.start, arc.end};
        draw_arc(p, l->obstacle.a, l->obstacle.radius, arc.start, arc.end,
                 arc.is_closer ? pen(BLUE, 2, SOLID, "_closer arc")
                               : pen(RED, 2, SOLID, "_farther arc"));
        for (int end = 0; end < 2; end++) {
            const char *name = worded(p->page, "_$θ_%d$", end + (arc.is_closer ? 1 : 3));
            plot_marker(p, contact_at(l, angles[end]), dots(BLACK, RING, name));
            plot_label(p, contact_at(l, angles[end]), angles[end] / DEGREE, name + 1, BLACK);
        }
    }
    name_ends(p, l->from, l->to);
}

/* `points` is the radius of its arc on the page. */
static void draw_angle(const panel *p, ab_point at, ab_point way, ab_point end, double points,
                       const char *name) {
    const double start = angle_of(way);
    const double sweep = angle_between(way, minus(end, at));
    const double radius = smaller(points * data_per_point(p), 0.6 * distance(at, end));
    plot_edge(p, at, end, pen(GREY, THIN, SOLID, worded(p->page, "_side of %s", name)));
    draw_arc(p, at, radius, start, start + sweep,
             pen(BLACK, THIN, SOLID, worded(p->page, "_%s", name)));
    const double middle = start + sweep * (fabs(sweep) > 1.8 ? 0.75 : 0.4);
    plot_label(p, along(at, heading(middle), radius), middle / DEGREE, name, BLACK);
}

static void draw_common_tangent(const panel *p, const placed_locus *l, double angle,
                                ab_quad curve) {
    const ab_point contact = contact_at(l, angle);
    const ab_point way = left_of(heading(angle));
    draw_axis(p, (ab_axis){contact, way}, pen(GREEN, 0, LONG_DASH, "common tangent"));
    draw_quad(p, curve, CURVE_PEN);
    draw_angle(p, contact, way, l->from, 14, "$α_0$");
    draw_angle(p, contact, way, l->to, 29, "$α_2$");
    draw_named_point(p, contact, angle / DEGREE + 180, "$@c$");
    name_ends(p, l->from, l->to);
}

static void draw_parallel_speeds(const panel *p, const placed_locus *l, size_t closer, double angle,
                                 ab_quad curve) {
    const ab_point contact = contact_at(l, angle);
    const ab_point way = times(left_of(heading(angle)),
                               0.09 * smaller(p->x.high - p->x.low, p->y.high - p->y.low) * 1.6);
    draw_branch(p, l, closer, CLOSER_PEN);
    draw_controls(p, ab_quad_segment(curve), POLYGON_PEN);
    draw_quad(p, curve, CURVE_PEN);
    plot_arrow(p, contact, plus(contact, way), pen(GREEN, 0, SOLID, "_$@c′$"));
    plot_arrow(p, curve.b1, plus(curve.b1, way), pen(GREEN, 0, SOLID, "_$b_1′$"));
    draw_named_point(p, contact, angle / DEGREE, "$@c$");
    draw_named_point(p, curve.b1, angle / DEGREE + 180, "$b_1$");
    name_ends(p, l->from, l->to);
    plot_label(p, plus(contact, way), angle / DEGREE + 90, "$@c′$", BLACK);
    plot_label(p, plus(curve.b1, way), angle / DEGREE + 90, "$b_1′$", BLACK);
}

static void draw_both_branches(const panel *p, const placed_locus *l) {
    draw_asymptotes(p, l);
    for (size_t i = 0; i < l->locus.arc_count; i++)
        draw_branch(p, l, i, l->locus.arcs[i].is_closer ? CLOSER_PEN : FARTHER_PEN);
    name_ends(p, l->from, l->to);
}

static void draw_circle_locus(sheet *page, const settings *given) {
    placed_locus l;
    if (place_given_locus(page, given, &l) && l.locus.kind != AB_LOCUS_GENERAL)
        sheet_refuse(page, "the chord meets the disc, which is a case of figure 6");
    if (page->refusal)
        return;
    const size_t closer = l.locus.arcs[0].is_closer ? 0 : 1;
    const double angle = mix(l.locus.arcs[closer].start, l.locus.arcs[closer].end, SHOWN_CONTACT);
    ab_quad curve;
    ab_locus_curve(l.from, l.to, l.obstacle, angle, &curve);
    ab_box box = NO_BOUNDS;
    cover_circle(&box, l.obstacle);
    cover_segment(&box, ab_quad_segment(curve), false);
    sheet_layout(page, PAGE_WIDTH, 450, 2, 2);
    panel p = open_example(page, &l, box, "arcs of contact");
    draw_contact_arcs(&p, &l);
    p = open_example(page, &l, box, "the common tangent");
    draw_common_tangent(&p, &l, angle, curve);
    cover_circle(&box, ab_circle(curve.b1, 0.1 * distance(curve.b1, between(l.from, l.to, 0.5))));
    p = open_example(page, &l, box, "parallel velocities");
    draw_parallel_speeds(&p, &l, closer, angle, curve);
    cover_locus(&box, &l);
    p = open_example(page, &l, box, "the locus of $b_1$");
    draw_both_branches(&p, &l);
}

const figure circle_locus = {draw_circle_locus, {END_PARAMETERS("-1,0", "1,0"), CIRCLE_PARAMETER}};

/* The paper names no branches in these cases. */
static void draw_special_locus(sheet *page, ab_obstacle circle, size_t index) {
    static const char *const titles[] = {"both outside", "outside, inside", "outside, on",
                                         "both inside",  "on, inside",      "both on"};
    const double scale = circle.radius / SPECIAL_RADIUS;
    const ab_point ends[] = {along(circle.a, special_case_ends[index][0], scale),
                             along(circle.a, special_case_ends[index][1], scale)};
    const ab_box box = {along(circle.a, xy(-13, -12), scale), along(circle.a, xy(13, 15), scale)};
    const panel p = panel_open(page, plane_around(box, 0, titles[index]));
    placed_locus l;
    place_locus(ends[0], ends[1], circle, &l);
    if (l.locus.kind != AB_LOCUS_BOTH_OUTSIDE + index)
        sheet_refuse(
            page,
            "the circle is too small beside its centre's coordinates for an end to lie on it");
    draw_circle(&p, circle.a, circle.radius, pen(GREY, 0.8, SOLID, "circle"));
    draw_asymptotes(&p, &l);
    plot_line(&p, ends, 2, pen(GREEN, BOLD, SOLID, "chord"));
    for (size_t line = 0; line < l.locus.line_count; line++)
        draw_axis(&p, l.locus.lines[line], pen(BROWN, THIN, SOLID, "locus: the tangent at an end"));
    for (size_t arc = 0; arc < l.locus.arc_count; arc++)
        draw_branch(&p, &l, arc, pen(RED, 0, SOLID, "locus: the curved part"));
    name_ends(&p, ends[0], ends[1]);
}

static void draw_special_loci(sheet *page, const settings *given) {
    if (!is_visible_circle(page, setting_circle(given, "circle")))
        return;
    sheet_layout(page, PAGE_WIDTH, 330, 2, 3);
    for (size_t i = 0; i < COUNT(special_case_ends); i++)
        draw_special_locus(page, setting_circle(given, "circle"), i);
}

const figure special_loci = {
    draw_special_loci,
    {COORDINATES("circle", "0,0,5", "the circle's centre and radius; the six chords follow it",
                 3)}};

/* The frame holds both contacts: that of the curve with the circle, and that of the level set with
 * the locus, at b1. */
static void draw_best_curves(sheet *page, const settings *given) {
    placed_locus l;
    ab_solution best[2];
    ab_box box = NO_BOUNDS;
    if (!place_given_locus(page, given, &l))
        return;
    for (ab_objective k = AB_LENGTH; k <= AB_ENERGY; k++) {
        if (ab_tangency_solve((ab_tangency){k, l.from, l.to, l.obstacle}, &best[k]) != AB_OK) {
            sheet_refuse(page,
                         "the best curve is straight or folds back, so no level set shows it");
            return;
        }
        cover_segment(&box, ab_quad_segment(best[k].curve), true);
    }
    if (l.obstacle.radius < size_of_box(box))
        cover_circle(&box, l.obstacle);
    sheet_layout(page, PAGE_WIDTH, 235, 1, 2);
    for (ab_objective k = AB_LENGTH; k <= AB_ENERGY; k++) {
        const scene s = {
            .problem = {k, l.from, l.to, l.obstacle}, .shows_locus = true, .shows_level = true};
        const char *title =
            worded(page, "least %s: $L$ = %#.4g, $E$ = %#.4g", k == AB_LENGTH ? "length" : "energy",
                   best[k].length, best[k].energy);
        const panel p = panel_open(page, plane_around(box, 0.2, title));
        scene_show(&s, &p);
        name_ends(&p, l.from, l.to);
        plot_label(&p, best[k].curve.b1, 65, "$b_1$", BLACK);
        plot_label(&p, best[k].contact, 245, "$@c$", BLACK);
    }
}

const figure best_curves = {draw_best_curves, {END_PARAMETERS("-1,0", "1,0"), CIRCLE_PARAMETER}};

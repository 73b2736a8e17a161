#include "paper-repro/quadratic/checks.h"

#include "figures/quadratic/figures.h"
#include "paper-repro/inspection/shapes.h"
#include "validate/reference/brute.h"
#include "validate/reference/constructions.h"
#include "validate/reference/referee.h"

/* A branch is followed this near to the ends of its arc, where it is infinite or a limit. */
#define BRANCH_END 1e-4

static ab_segment quadratic(ab_point from, ab_point b1, ab_point to) {
    return (ab_segment){.kind = AB_QUAD, .b = {from, b1, to}};
}

static void expect_ends(inspection *in, ab_point from, ab_point to) {
    expect_plane(in);
    expect_named_point(in, "$b_0$", from);
    expect_named_point(in, "$b_2$", to);
}

static void expect_levels(inspection *in, const settings *given, level_set set) {
    size_t count = 0;
    const double *levels = setting_list(given, "levels", &count);
    for (size_t i = 0; i < count; i++) {
        set.level = levels[i];
        expect_level_set(
            in, named(in, set.objective == AB_LENGTH ? "$L = %g$" : "$E = %g$", levels[i]), set);
    }
}

static void check_level_figure(inspection *in, const settings *given, ab_objective objective) {
    const level_set set = {objective, setting_point(given, "from", 0),
                           setting_point(given, "to", 0), NAN};
    next_panel(in);
    expect_levels(in, given, set);
    expect_ends(in, set.from, set.to);
}

void check_length_orbits(inspection *in, const settings *given) {
    check_level_figure(in, given, AB_LENGTH);
}

void check_energy_contours(inspection *in, const settings *given) {
    check_level_figure(in, given, AB_ENERGY);
}

static ab_point by_equation_5(double theta, const void *level) {
    const double c = cos(theta);
    const double squared_radius = (c + 2) * (1 - c) / (6 * (1 + c) * *(const double *)level);
    return along(xy(-1, 0), heading(theta), sqrt(squared_radius));
}

void check_energy_near_end(inspection *in, const settings *given) {
    size_t count = 0;
    const double *levels = setting_list(given, "levels", &count);
    next_panel(in);
    expect_plane(in);
    expect_levels(in, given, (level_set){AB_ENERGY, {-1, 0}, {1, 0}, NAN});
    for (size_t i = 0; i < count; i++)
        expect_curve(in, named(in, "(5) for $E = %g$", levels[i]), by_equation_5, &levels[i],
                     xy(-3.1, 3.1));
    expect_named_point(in, "$b_0$", xy(-1, 0));
}

static ab_point foot_on(ab_axis line, ab_point point) {
    return along(line.point, line.direction, dot(minus(point, line.point), line.direction));
}

static ab_point meeting(ab_axis line, ab_point a, ab_point b) {
    return between(
        a, b, cross(minus(line.point, a), line.direction) / cross(minus(b, a), line.direction));
}

static void expect_dimension(inspection *in, const char *name, ab_point foot, ab_point tip) {
    const ab_point middle = between(foot, tip, 0.5);
    expect_points(in, named(in, "distance %s", name), POINTS(middle, foot));
    expect_points(in, named(in, "distance %s", name), POINTS(middle, tip));
    expect_label(in, name, middle);
}

static void expect_named_line(inspection *in, const char *name, ab_axis line) {
    expect_line(in, name, line.point, line.direction);
    expect_label(in, name, foot_on(line, label_place(in, name)));
}

/* A point from which the normal through b1 meets T at the contact. */
static void expect_normal(inspection *in, ab_point b1, ab_point contact) {
    const ab_axis normal = {b1, unit(minus(contact, b1))};
    expect_points(in, "$N$", POINTS(b1, foot_on(normal, label_place(in, "$N$"))));
}

/* The curve touches T at the parameter that the roots of the ends' heights give. */
void check_line_construction(inspection *in, const settings *given) {
    const ab_point b0 = setting_point(given, "from", 0);
    const ab_point b2 = setting_point(given, "to", 0);
    const ab_axis line = {
        setting_point(given, "line", 0),
        unit(minus(setting_point(given, "line", 1), setting_point(given, "line", 0)))};
    const ab_point z0 = foot_on(line, b0);
    const ab_point z2 = foot_on(line, b2);
    const ab_point roots = {sqrt(distance(b0, z0)), sqrt(distance(b2, z2))};
    const ab_axis parallel = {between(z0, b0, -roots.y / roots.x), line.direction};
    next_panel(in);
    const ab_point b1 = foot_on(parallel, drawn_point(in, "$b_1$"));
    const ab_point contact = bernstein_point(quadratic(b0, b1, b2), roots.x / (roots.x + roots.y));
    const ab_point beside = label_place(in, "$b$");
    expect_ends(in, b0, b2);
    expect_named_point(in, "$b_1$", b1);
    expect_named_point(in, "$z_0$", z0);
    expect_named_point(in, "$z_2$", z2);
    expect_named_point(in, "$x_0$", meeting(parallel, b0, contact));
    expect_named_point(in, "$x_2$", meeting(parallel, b2, contact));
    expect_points(in, "contact $@c$", POINTS(contact));
    expect_label(in, "$@c$", foot_on(line, b1));
    expect_label(in, "$@c$", contact);
    expect_named_line(in, "$T$", line);
    expect_named_line(in, "$T′$", parallel);
    expect_normal(in, b1, contact);
    expect_points(in, "from $b_0$ through $@c$", POINTS(b0, meeting(parallel, b0, contact)));
    expect_points(in, "from $b_2$ through $@c$", POINTS(b2, meeting(parallel, b2, contact)));
    expect_points(in, "control polygon", POINTS(b0, b1, b2));
    expect_segment(in, "tangent curve", quadratic(b0, b1, b2));
    expect_dimension(in, "$a$", z0, b0);
    expect_dimension(in, "$c$", z2, b2);
    expect_dimension(in, "$b$", foot_on(line, beside), foot_on(parallel, beside));
}

typedef struct {
    ab_point from, to;
    ab_obstacle circle;
    ab_contact_arc arcs[4];
    size_t arc_count;
} circle_case;

static circle_case case_of(ab_point from, ab_point to, ab_obstacle circle) {
    circle_case c = {.from = from, .to = to, .circle = circle};
    c.arc_count = contact_arcs(from, to, circle, c.arcs);
    return c;
}

static circle_case given_case(const settings *given) {
    return case_of(setting_point(given, "from", 0), setting_point(given, "to", 0),
                   setting_circle(given, "circle"));
}

static ab_point rim_at(const circle_case *c, double angle) {
    return along(c->circle.a, heading(angle), c->circle.radius);
}

typedef struct {
    const circle_case *of;
    ab_contact_arc arc;
} branch;

static ab_point branch_point(double phi, const void *context) {
    const branch *b = context;
    return touching_middle(b->of->from, b->of->to, b->of->circle,
                           mix(b->arc.start, b->arc.end, pow(sin(phi), 2)));
}

static void expect_branch(inspection *in, const char *name, const circle_case *c,
                          ab_contact_arc arc) {
    expect_curve(in, name, branch_point, &(branch){c, arc}, xy(BRANCH_END, M_PI / 2 - BRANCH_END));
}

/* The tangent at an end on the circle is part of the locus, and those from an end outside it are
 * asymptotes. Either name may be NULL, to expect none. */
static void expect_tangents(inspection *in, const circle_case *c, bool has_asymptotes,
                            const char *locus_name) {
    for (int end = 0; end < 2; end++) {
        double angles[2];
        const size_t count = tangent_angles(end ? c->to : c->from, c->circle, angles);
        const char *name = count == 1       ? locus_name
                           : has_asymptotes ? named(in, "tangents from $b_%d$", 2 * end)
                                            : NULL;
        for (size_t i = 0; i < count && name; i++)
            expect_line(in, name, rim_at(c, angles[i]), left_of(heading(angles[i])));
    }
}

static void open_example(inspection *in, const circle_case *c, const char *title) {
    next_panel(in);
    expect_title(in, title);
    expect_ends(in, c->from, c->to);
    expect_arc(in, "circle", c->circle.a, c->circle.radius, xy(0, 2 * M_PI));
    expect_points(in, "centre $O$", POINTS(c->circle.a));
}

static void check_contact_arcs(inspection *in, const circle_case *c) {
    open_example(in, c, "arcs of contact");
    expect_tangents(in, c, true, NULL);
    for (const ab_contact_arc *arc = c->arcs; arc < c->arcs + c->arc_count; arc++) {
        expect_arc(in, arc->is_closer ? "closer arc" : "farther arc", c->circle.a, c->circle.radius,
                   xy(arc->start, arc->end));
        expect_named_point(in, arc->is_closer ? "$θ_1$" : "$θ_3$", rim_at(c, arc->start));
        expect_named_point(in, arc->is_closer ? "$θ_2$" : "$θ_4$", rim_at(c, arc->end));
    }
}

/* Any contact on the closer arc will do. Returns its angle. */
static double expect_tangent_curve(inspection *in, const circle_case *c) {
    const double angle = angle_of(minus(drawn_point(in, "$@c$"), c->circle.a));
    require(in, !(dot(minus(c->from, rim_at(c, angle)), heading(angle)) < 0),
            "the contact is not on the closer arc");
    expect_named_point(in, "$@c$", rim_at(c, angle));
    expect_segment(in, "tangent curve",
                   quadratic(c->from, touching_middle(c->from, c->to, c->circle, angle), c->to));
    return angle;
}

static void check_common_tangent(inspection *in, const circle_case *c) {
    open_example(in, c, "the common tangent");
    const double angle = expect_tangent_curve(in, c);
    const ab_point contact = rim_at(c, angle);
    const ab_point way = left_of(heading(angle));
    expect_line(in, "common tangent", contact, way);
    for (int i = 0; i < 2; i++) {
        const ab_point end = i ? c->to : c->from;
        expect_points(in, i ? "side of $α_2$" : "side of $α_0$", POINTS(contact, end));
        expect_angle(in, i ? "$α_2$" : "$α_0$", contact,
                     xy(angle_of(way), angle_of(way) + angle_between(way, minus(end, contact))));
    }
}

static void check_parallel_speeds(inspection *in, const circle_case *c) {
    open_example(in, c, "parallel velocities");
    const double angle = expect_tangent_curve(in, c);
    const ab_point b1 = touching_middle(c->from, c->to, c->circle, angle);
    const ab_point step = minus(touching_middle(c->from, c->to, c->circle, angle + 1e-5),
                                touching_middle(c->from, c->to, c->circle, angle - 1e-5));
    expect_branch(in, "closer branch", c, c->arcs[c->arcs[0].is_closer ? 0 : 1]);
    expect_controls(in, "control polygon", quadratic(c->from, b1, c->to));
    expect_named_point(in, "$b_1$", b1);
    expect_label(in, "$@c′$", expect_arrow(in, "$@c′$", rim_at(c, angle), left_of(heading(angle))));
    expect_label(in, "$b_1′$", expect_arrow(in, "$b_1′$", b1, step));
}

void check_circle_locus(inspection *in, const settings *given) {
    const circle_case c = given_case(given);
    check_contact_arcs(in, &c);
    check_common_tangent(in, &c);
    check_parallel_speeds(in, &c);
    open_example(in, &c, "the locus of $b_1$");
    expect_tangents(in, &c, true, NULL);
    for (size_t i = 0; i < c.arc_count; i++)
        expect_branch(in, c.arcs[i].is_closer ? "closer branch" : "farther branch", &c, c.arcs[i]);
}

static const char *case_title(inspection *in, const circle_case *c) {
    static const char *const places[] = {"inside", "on", "outside"};
    double angles[2];
    const size_t first = tangent_angles(c->from, c->circle, angles);
    const size_t last = tangent_angles(c->to, c->circle, angles);
    return first == last ? named(in, "both %s", places[first])
                         : named(in, "%s, %s", places[first], places[last]);
}

void check_special_loci(inspection *in, const settings *given) {
    static const char *const titles[] = {"both outside", "outside, inside", "outside, on",
                                         "both inside",  "on, inside",      "both on"};
    const ab_obstacle circle = setting_circle(given, "circle");
    for (size_t i = 0; i < COUNT(titles); i++) {
        const circle_case c = case_of(
            along(circle.a, special_case_ends[i][0], circle.radius / SPECIAL_RADIUS),
            along(circle.a, special_case_ends[i][1], circle.radius / SPECIAL_RADIUS), circle);
        next_panel(in);
        expect_title(in, titles[i]);
        expect_title(in, case_title(in, &c));
        require(in, distance_to_segment(circle.a, c.from, c.to) < circle.radius,
                "the chord misses the disc");
        expect_ends(in, c.from, c.to);
        expect_points(in, "chord", POINTS(c.from, c.to));
        expect_arc(in, "circle", circle.a, circle.radius, xy(0, 2 * M_PI));
        expect_tangents(in, &c, true, "locus: the tangent at an end");
        for (size_t arc = 0; arc < c.arc_count; arc++)
            expect_branch(in, "locus: the curved part", &c, c.arcs[arc]);
    }
}

/* Where the drawn contact says that b1 is. A curve that touches at an end has b1 on that tangent.
 */
static ab_point middle_for_contact(inspection *in, const circle_case *c, double angle) {
    const ab_point contact = rim_at(c, angle);
    if (smaller(distance(contact, c->from), distance(contact, c->to)) < 1e-9 * c->circle.radius)
        return foot_on((ab_axis){contact, left_of(heading(angle))}, drawn_point(in, "$b_1$"));
    return touching_middle(c->from, c->to, c->circle, angle);
}

static void check_best_curve(inspection *in, const circle_case *c, ab_objective objective) {
    const double least = brute_tangency((ab_tangency){objective, c->from, c->to, c->circle}).least;
    const double angle = angle_of(minus(drawn_point(in, "contact $@c$"), c->circle.a));
    const ab_segment best = quadratic(c->from, middle_for_contact(in, c, angle), c->to);
    const true_measures truth = referee(best);
    require(in, relative_error(least, true_value(truth, objective)) < 1e-7,
            "the curve is not the best one");
    expect_title(in, named(in, "least %s: $L$ = %#.4g, $E$ = %#.4g",
                           objective == AB_LENGTH ? "length" : "energy", (double)truth.length,
                           (double)truth.energy));
    expect_segment(in, "best curve", best);
    expect_points(in, "control polygon", (point_run){best.b, 3});
    expect_named_point(in, "$b_1$", best.b[1]);
    expect_points(in, "contact $@c$", POINTS(rim_at(c, angle)));
    expect_label(in, "$@c$", rim_at(c, angle));
    expect_level_set(in, "level set of $b_1$", (level_set){objective, c->from, c->to, least});
}

void check_best_curves(inspection *in, const settings *given) {
    const circle_case c = given_case(given);
    for (ab_objective objective = AB_LENGTH; objective <= AB_ENERGY; objective++) {
        if (!next_panel(in))
            continue;
        check_best_curve(in, &c, objective);
        expect_ends(in, c.from, c.to);
        expect_points(in, "ends", POINTS(c.from, c.to));
        expect_arc(in, "circle", c.circle.a, c.circle.radius, xy(0, 2 * M_PI));
        expect_tangents(in, &c, false, "tangency locus of $b_1$");
        for (size_t i = 0; i < c.arc_count; i++)
            expect_branch(in, "tangency locus of $b_1$", &c, c.arcs[i]);
    }
}

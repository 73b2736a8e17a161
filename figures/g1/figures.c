#include "figures/g1/figures.h"

#include "figures/shapes.h"

/* Of the picture's size. */
#define ARROW_SHARE 0.2

#define ANGLES(name, preset, what)                                                                 \
    NUMBERS(name, preset, "alpha and beta" what ", in degrees from the chord", 2, -180, 180)

enum {
    MOST_LEGS = 5
};

typedef struct {
    ab_hermite data;
    ab_segment pieces[3];
    size_t count;
} interpolant;

ab_hermite hermite_at(double alpha, double beta) {
    return (ab_hermite){{0, 0}, {1, 0}, heading_degrees(alpha), heading_degrees(beta)};
}

static ab_hermite given_data(const settings *given, const char *name) {
    const ab_point angles = setting_point(given, name, 0);
    return hermite_at(angles.x, angles.y);
}

static interpolant pair_of(sheet *page, ab_hermite data, double r) {
    ab_quad pair[2];
    if (ab_hermite_pair(data, r, pair) != AB_OK)
        sheet_refuse(page, "at r = %g a piece folds back, or the two meet in a corner", r);
    return (interpolant){data, {ab_quad_segment(pair[0]), ab_quad_segment(pair[1])}, 2};
}

/* The panels of a figure share one frame, and arrows of one length. */
typedef struct {
    ab_box box;
    double arrow;
} shared_frame;

static shared_frame frame_of(const interpolant *curves, size_t count) {
    ab_box box = NO_BOUNDS;
    for (const interpolant *c = curves; c < curves + count; c++)
        for (size_t i = 0; i < c->count; i++)
            cover_segment(&box, c->pieces[i], true);
    const double arrow = ARROW_SHARE * size_of_box(box);
    for (const interpolant *c = curves; c < curves + count; c++) {
        cover_point(&box, along(c->data.from, unit(c->data.leaving), arrow));
        cover_point(&box, along(c->data.to, unit(c->data.arriving), arrow));
    }
    return (shared_frame){box, arrow};
}

/* In the frame's shape, within reason. */
static void lay_out_grid(sheet *page, shared_frame frame, size_t panels) {
    const panel_spec spec = bare_around(frame.box, 0.11, NULL);
    const double aspect = clamp((spec.y.high - spec.y.low) / (spec.x.high - spec.x.low), 0.45, 0.9);
    const int rows = ((int)panels + 1) / 2;
    sheet_layout(page, PAGE_WIDTH, rows * round(21 + aspect * (PAGE_WIDTH / 2 - 8)), rows, 2);
}

static void draw_data(const panel *p, ab_hermite data, double arrow) {
    const ab_point ends[] = {data.from, data.to};
    const ab_point ways[] = {data.leaving, data.arriving};
    for (int i = 0; i < 2; i++) {
        const ab_point tip = along(ends[i], unit(ways[i]), arrow);
        const double degrees = angle_of(ways[i]) / DEGREE;
        plot_arrow(p, ends[i], tip, pen(GREEN, 0.9, SOLID, i ? "_$V_1$" : "_$V_0$"));
        draw_named_point(p, ends[i], i == 0 ? 175 : degrees - 80, i ? "$Q_1$" : "$Q_0$");
        plot_label(p, tip, i ? degrees : degrees + 80, i ? "$V_1$" : "$V_0$", GREEN);
    }
}

/* `label` is for a curve of one piece. */
static style piece_pen(size_t index, const char *label) {
    const style looks[] = {pen(BLUE, BOLD, SOLID, label ? label : "first piece"),
                           pen(RED, BOLD, DASH_DOT, "second piece"),
                           pen(ORANGE, BOLD, DASHED, "third piece")};
    return looks[index];
}

static void draw_interpolant(const panel *p, const interpolant *c, double arrow,
                             const char *label) {
    for (size_t i = 0; i < c->count; i++)
        draw_segment(p, c->pieces[i], piece_pen(i, label));
    for (size_t i = 0; i < c->count; i++)
        draw_controls(p, c->pieces[i], POLYGON_PEN);
    draw_data(p, c->data, arrow);
}

static void draw_one(sheet *page, interpolant c, const char *label, ab_point named,
                     const char *name) {
    const shared_frame frame = frame_of(&c, 1);
    const panel p = open_fitted(page, 260, bare_around(frame.box, 0.1, NULL));
    draw_interpolant(&p, &c, frame.arrow, label);
    if (c.pieces[0].kind == AB_CUBIC)
        plot_marker(&p, named, dots(RED, RING, worded(page, "_%s", name)));
    plot_label(&p, named, 90, name, BLACK);
}

static void draw_cusped_cubic(sheet *page, const settings *given) {
    const ab_cubic b = setting_cubic(given, "points");
    const ab_segment curve = ab_cubic_segment(b);
    double t = NAN;
    const double radius = ab_segment_min_radius(curve, &t);
    if (isinf(radius))
        sheet_refuse(page, "the cubic is straight");
    if (!are_apart(page, b.b0, b.b1, "the first two points") ||
        !are_apart(page, b.b2, b.b3, "the last two points") || page->refusal)
        return;
    draw_one(page, (interpolant){{b.b0, b.b3, minus(b.b1, b.b0), minus(b.b3, b.b2)}, {curve}, 1},
             "cubic Hermite curve", ab_segment_point(curve, t),
             radius == 0 ? "cusp" : "tightest bend");
}

const figure cusped_cubic = {
    draw_cusped_cubic, {COORDINATES("points", "0,0,1,1,0,1,1,0", "the four control points", 8)}};

/* Where the tangent lines meet on the wrong side of an end, the one quadratic on them runs against
 * that end's direction. */
static void draw_unfit_data(sheet *page, const settings *given) {
    const ab_hermite data = given_data(given, "angles");
    ab_quad forced;
    if (ab_hermite_single(data, &forced) == AB_OK)
        sheet_refuse(page, "one quadratic fits these angles, as in figure 3");
    for (int flips = 1; flips < 4 && !page->refusal; flips++) {
        const ab_hermite flipped = {data.from, data.to, times(data.leaving, flips & 1 ? -1 : 1),
                                    times(data.arriving, flips & 2 ? -1 : 1)};
        if (ab_hermite_single(flipped, &forced) == AB_OK && forced.b1.y != 0) {
            draw_one(page, (interpolant){data, {ab_quad_segment(forced)}, 1},
                     "the quadratic on the tangent lines", forced.b1, "$P$");
            return;
        }
    }
    sheet_refuse(page, "the tangent lines are parallel, or meet on an end");
}

const figure unfit_data = {draw_unfit_data, {ANGLES("angles", "60,20", "")}};

static void draw_single_fit(sheet *page, const settings *given) {
    const ab_hermite data = given_data(given, "angles");
    ab_quad curve;
    if (ab_hermite_single(data, &curve) == AB_OK && curve.b1.y != 0)
        draw_one(page, (interpolant){data, {ab_quad_segment(curve)}, 1}, "quadratic", curve.b1,
                 "$P$");
    else
        sheet_refuse(page,
                     "no curved quadratic fits: the angles must differ in sign, and their sizes "
                     "must add up to under 180");
}

const figure single_fit = {draw_single_fit, {ANGLES("angles", "60,-45", "")}};

/* From the chord's direction to a tangent. */
static void mark_angle(const panel *p, ab_point at, double degrees, double radius,
                       const char *name) {
    draw_arc(p, at, radius, 0, degrees * DEGREE,
             pen(BLACK, THIN, SOLID, worded(p->page, "_%s", name)));
    plot_label(p, along(at, heading_degrees(degrees * 0.4), radius), degrees * 0.3, name, BLACK);
}

/* A dimension line beside a leg, on the side away from the joint. */
static void mark_leg(const panel *p, ab_point from, ab_point to, ab_point joint) {
    const ab_point way = unit(minus(to, from));
    const ab_point aside =
        times(left_of(way), (cross(way, minus(joint, from)) > 0 ? -6 : 6) * data_per_point(p));
    const ab_point middle = plus(between(from, to, 0.5), aside);
    plot_arrow(p, middle, plus(from, aside), pen(GREY, 0.4, SOLID, NULL));
    plot_arrow(p, middle, plus(to, aside), pen(GREY, 0.4, SOLID, NULL));
    plot_label(p, middle, angle_of(aside) / DEGREE, "$r$", BLACK);
}

static void draw_construction(sheet *page, const interpolant *c, ab_point angles,
                              shared_frame frame) {
    const ab_point *first = c->pieces[0].b;
    const ab_point *second = c->pieces[1].b;
    const ab_point middle_leg = minus(second[1], first[1]);
    const bool is_c = cross(c->data.leaving, middle_leg) * cross(middle_leg, c->data.arriving) >= 0;
    const char *title =
        worded(page, "%s: $α = %g°$, $β = %g°$", is_c ? "a C" : "an S", angles.x, angles.y);
    const panel p = panel_open(page, bare_around(frame.box, 0.11, title));
    plot_edge(&p, c->data.from, xy(1 + frame.arrow / 2, 0), pen(GREY, 0.4, SOLID, "chord"));
    mark_angle(&p, c->data.from, angles.x, 0.45 * frame.arrow, "$α$");
    mark_angle(&p, c->data.to, angles.y, 0.45 * frame.arrow, "$β$");
    mark_leg(&p, first[0], first[1], first[2]);
    mark_leg(&p, second[1], second[2], second[0]);
    draw_interpolant(&p, c, frame.arrow, NULL);
    plot_label(&p, first[1], 90, "$P_{1,1}$", BLACK);
    plot_label(&p, second[1], 90, "$P_{1,2}$", BLACK);
    plot_label(&p, first[2], 270, "$P_{2,1} = P_{0,2}$", BLACK);
}

static void draw_pair_shapes(sheet *page, const settings *given) {
    const interpolant pairs[] = {pair_of(page, given_data(given, "first"), setting(given, "r")),
                                 pair_of(page, given_data(given, "second"), setting(given, "r"))};
    if (page->refusal)
        return;
    const shared_frame frame = frame_of(pairs, 2);
    lay_out_grid(page, frame, 2);
    draw_construction(page, &pairs[0], setting_point(given, "first", 0), frame);
    draw_construction(page, &pairs[1], setting_point(given, "second", 0), frame);
}

const figure pair_shapes = {draw_pair_shapes,
                            {ANGLES("first", "60,-45", " of panel (a)"),
                             ANGLES("second", "60,45", " of panel (b)"),
                             NUMBER("r", "0.3", "the outer legs' length, in chords", 0.01, 100)}};

static void draw_grid(sheet *page, const interpolant *curves, const char *const *titles,
                      size_t count) {
    if (page->refusal)
        return;
    const shared_frame frame = frame_of(curves, count);
    lay_out_grid(page, frame, count);
    for (size_t i = 0; i < count; i++) {
        const panel p = panel_open(page, bare_around(frame.box, 0.11, titles[i]));
        draw_interpolant(&p, &curves[i], frame.arrow, NULL);
    }
}

/* Returns how many. */
static size_t make_pairs(sheet *page, const settings *given, const char *prefix,
                         interpolant *curves, const char **titles) {
    size_t count = 0;
    const double *legs = setting_list(given, "r", &count);
    for (size_t i = 0; i < count; i++) {
        curves[i] = pair_of(page, given_data(given, "angles"), legs[i]);
        titles[i] = worded(page, "%s$r = %g$", prefix, legs[i]);
    }
    return count;
}

static void draw_leg_effect(sheet *page, const settings *given) {
    interpolant curves[MOST_LEGS + 1];
    const char *titles[MOST_LEGS + 1];
    const size_t count = make_pairs(page, given, "", curves, titles);
    double equal = NAN;
    if (ab_hermite_equal_r(given_data(given, "angles"), &equal) != AB_OK)
        sheet_refuse(page, "no r makes the four legs equal at these angles");
    curves[count] = pair_of(page, given_data(given, "angles"), equal);
    titles[count] = worded(page, "$r = %.4g$, equal legs", equal);
    draw_grid(page, curves, titles, count + 1);
}

#define LEGS_PARAMETER(preset)                                                                     \
    LIST("r", preset, "lengths of the outer legs, in chords", 1, MOST_LEGS, 0.01, 100)

const figure leg_effect = {draw_leg_effect,
                           {ANGLES("angles", "0,60", ""), LEGS_PARAMETER("0.1,0.3,0.75")}};

static void draw_scheme_comparison(sheet *page, const settings *given) {
    const ab_hermite data = given_data(given, "angles");
    interpolant curves[MOST_LEGS + 2];
    const char *titles[MOST_LEGS + 2];
    const size_t count = make_pairs(page, given, "two quadratics, ", curves, titles);
    ab_cubic cubics[3];
    ab_conic arcs[2];
    if (ab_hermite_three_cubics(data, cubics) != AB_OK)
        sheet_refuse(page,
                     "the three cubics do not exist; they are meant for alpha from 60 to 120 and "
                     "beta from 0 to 120");
    if (ab_hermite_biarc(data, arcs) != AB_OK)
        sheet_refuse(page, "there is no biarc on equal legs at these angles");
    curves[count] = (interpolant){
        data,
        {ab_cubic_segment(cubics[0]), ab_cubic_segment(cubics[1]), ab_cubic_segment(cubics[2])},
        3};
    titles[count] = "three cubics (a reconstruction)";
    curves[count + 1] =
        (interpolant){data, {ab_conic_segment(arcs[0]), ab_conic_segment(arcs[1])}, 2};
    titles[count + 1] = "biarc";
    for (size_t i = 0; i < COUNT(cubics); i++)
        sheet_add_legend(page, piece_pen(i, NULL));
    draw_grid(page, curves, titles, count + 2);
}

const figure scheme_comparison = {draw_scheme_comparison,
                                  {ANGLES("angles", "60,60", ""), LEGS_PARAMETER("0.3,0.5")}};

/* Figures 6, 10 and 12 to 15: moving a cubic's handles. */
#include "figures/elastica/figures.h"

#include "figures/elastica/shapes.h"
#include "lib/elastica/projection.h"

#define INPUT_PEN pen(GREY, 0, DASH_DOT, "input")

enum {
    SHOWN_DESCENTS = 3,
    STEPS_BETWEEN = 10,

    MOST_KNOTS = 8
};

/* Steps of a fixed length down the gradient of the energy, in the logarithms of the legs. */
static polygon descend_energy(polygon form, int steps) {
    for (int i = 0; i < steps; i++) {
        const double here = ab_cubic_energy(ab_polygon_cubic(form));
        const ab_point fall = {here - ab_cubic_energy(ab_polygon_cubic(
                                          (polygon){form.a, form.b, form.l1 * 1.000001, form.l2})),
                               here - ab_cubic_energy(ab_polygon_cubic(
                                          (polygon){form.a, form.b, form.l1, form.l2 * 1.000001}))};
        form.l1 *= exp(0.05 * unit(fall).x);
        form.l2 *= exp(0.05 * unit(fall).y);
    }
    return form;
}

static panel open_around(sheet *page, const ab_cubic *curves, size_t count, const char *title) {
    ab_box box = NO_BOUNDS;
    for (size_t i = 0; i < count; i++)
        cover_exactly(&box, ab_cubic_segment(curves[i]));
    return panel_open(page, plane_around(box, 0.1, title));
}

static void draw_energy_descent(sheet *page, polygon start) {
    ab_cubic curves[SHOWN_DESCENTS + 1];
    for (int i = 0; i <= SHOWN_DESCENTS; i++)
        curves[i] = ab_polygon_cubic(descend_energy(start, i * STEPS_BETWEEN));
    const panel p = open_around(page, curves, COUNT(curves), "descent on the bending energy");
    draw_cubic(&p, curves[0], pen(GREY, 0, SOLID, "input"));
    for (int i = 1; i <= SHOWN_DESCENTS; i++) {
        draw_cubic(&p, curves[i], pen(RED, 0, SOLID, "output"));
        plot_label(&p, ab_cubic_point(curves[i], 0.5), 90,
                   worded(page, "%d steps", i * STEPS_BETWEEN), RED);
    }
}

static void draw_residual_descent(sheet *page, const polygon similar[2]) {
    ab_cubic curves[4];
    for (size_t i = 0; i < 2; i++) {
        curves[i] = ab_polygon_cubic(similar[i]);
        curves[i + 2] = ab_polygon_cubic(ab_descend_residual(similar[i], 0.05, 0));
    }
    const panel p = open_around(page, curves, COUNT(curves), "descent on $e_λ$");
    for (size_t i = 0; i < 2; i++) {
        const dash_kind dash = i ? DASHED : SOLID;
        draw_cubic(&p, curves[i], pen(GREY, 0, dash, i ? "a similar input" : "input"));
        draw_cubic(&p, curves[i + 2], pen(RED, 0, dash, i ? "its output" : "output"));
    }
}

static void draw_descent_troubles(sheet *page, const settings *given) {
    const polygon start = given_polygon(page, given, "first", 0);
    const polygon similar[] = {given_polygon(page, given, "second", 0),
                               given_polygon(page, given, "second", 1)};
    if (page->refusal)
        return;
    sheet_layout(page, PAGE_WIDTH, 190, 1, 2);
    draw_energy_descent(page, start);
    draw_residual_descent(page, similar);
}

const figure descent_troubles = {
    draw_descent_troubles,
    {POLYGONS("first", "125,115,0.7,0.5", "the input of panel (a)", 1, 1),
     POLYGONS("second", "100,90,0.95,0.3,100,90,1,0.3", "the two inputs of panel (b)", 2, 2)}};

static void draw_leg_range(const panel *p, ab_cubic shortest, ab_cubic longest, bool is_last) {
    const ab_point limits[] = {is_last ? shortest.b2 : shortest.b1,
                               is_last ? longest.b2 : longest.b1};
    plot_line(p, limits, 2, pen(0xbfe3cb, 5, SOLID, "allowed legs"));
    plot_label(p, limits[0], is_last ? 10 : 190, "$L_{\\m\\i\\n}$", BLACK);
    plot_label(p, limits[1], is_last ? 10 : 190, "$L_{\\m\\a\\x}$", BLACK);
}

static void draw_leg_limits(sheet *page, const settings *given) {
    const polygon before = given_polygon(page, given, "polygon", 0);
    const leg_range range = ab_leg_range(ab_polygon_delta(before));
    const ab_cubic shortest =
        ab_polygon_cubic((polygon){before.a, before.b, range.shortest, range.shortest});
    const ab_cubic longest =
        ab_polygon_cubic((polygon){before.a, before.b, range.longest, range.longest});
    polygon after;
    ab_box box = NO_BOUNDS;
    if (ab_project_by_geometry(before, &after) != AB_OK) {
        sheet_refuse(page, "the projection needs angles under 120 in size and under 72 apart");
        return;
    }
    cover_segment(&box, ab_cubic_segment(longest), true);
    cover_segment(&box, ab_cubic_segment(ab_polygon_cubic(before)), true);
    const panel p = open_fitted(page, COLUMN_WIDTH, plane_around(box, 0.14, NULL));
    draw_leg_range(&p, shortest, longest, false);
    draw_leg_range(&p, shortest, longest, true);
    draw_cubic(&p, ab_polygon_cubic(before), INPUT_PEN);
    draw_controls(&p, ab_cubic_segment(ab_polygon_cubic(before)),
                  pen(GREY, THIN, DASHED, "_polygon of the input"));
    draw_cubic(&p, ab_polygon_cubic(after), pen(BLUE, BOLD, SOLID, "projected cubic"));
    draw_controls(&p, ab_cubic_segment(ab_polygon_cubic(after)),
                  pen(BLUE, THIN, DASHED, "_projected polygon"));
}

const figure leg_limits = {draw_leg_limits,
                           {POLYGONS("polygon", "105,75,1.15,0.42", "the input", 1, 1)}};

static void draw_projection(sheet *page, polygon form, double threshold, double gain,
                            const char *prefix) {
    const ab_cubic input = ab_polygon_cubic(form);
    ab_cubic output;
    ab_elastica_fit guess;
    ab_box box = NO_BOUNDS;
    ab_cubic_project(input, AB_PROJECT_PUBLISHED, threshold, &output);
    if (!(ab_cubic_length(output) < 20))
        sheet_refuse(page, "at the angles %g and %g the method runs away to legs too long to draw",
                     form.a / DEGREE, form.b / DEGREE);
    if (page->refusal)
        return;
    ab_cubic_fit(output, AB_FIT_FIRST_GUESS, &guess);
    close_pair pair = {output, guess.curve, 1};
    pair.gain = gain_for(&pair, 1, gain);
    cover_exactly(&box, ab_cubic_segment(input));
    cover_pair(&box, pair);
    const char *title = worded(page, "%s$e_λ$: %.2f → %.3f%s", prefix, ab_cubic_residual(input),
                               ab_cubic_residual(output), gain_in_words(page, pair.gain));
    const panel p = panel_open(page, bare_around(box, 0.06, title));
    draw_cubic(&p, input, INPUT_PEN);
    draw_pair(&p, pair, "projected cubic", "first-guess elastica");
}

static void lay_out(sheet *page, size_t panels, size_t most_columns, double row_height) {
    const size_t columns = MIN(panels, most_columns);
    const size_t rows = (panels + columns - 1) / columns;
    sheet_layout(page, columns > 1 ? PAGE_WIDTH : COLUMN_WIDTH, row_height * (double)rows,
                 (int)rows, (int)columns);
}

static void draw_two_thresholds(sheet *page, const settings *given) {
    size_t count = 0;
    const double *thresholds = setting_list(given, "thresholds", &count);
    lay_out(page, count, 2, 140);
    for (size_t i = 0; i < count; i++)
        draw_projection(page, given_polygon(page, given, "polygon", 0), thresholds[i],
                        setting(given, "gain"), worded(page, "threshold %g;  ", thresholds[i]));
}

const figure two_thresholds = {draw_two_thresholds,
                               {POLYGONS("polygon", "50,35,0.55,1.1", "the input", 1, 1),
                                LIST("thresholds", "0.4,0.1", "one for each panel", 1, 6, 0, 1),
                                GAIN_PARAMETER("1")}};

static const char *broken_constraint(polygon form) {
    return larger(fabs(form.a), fabs(form.b)) >= ANGLE_LIMIT ? "breaks constraint 1;  "
           : fabs(form.a - form.b) >= ASYMMETRY_LIMIT        ? "breaks constraint 2;  "
                                                             : "";
}

static void draw_projections(sheet *page, const settings *given) {
    size_t count = 0;
    setting_list(given, "polygons", &count);
    lay_out(page, count, count == 4 ? 2 : 3, count <= 4 ? 145 : 125);
    for (size_t i = 0; i < count; i++) {
        const polygon form = given_polygon(page, given, "polygons", i);
        draw_projection(page, form, setting(given, "threshold"), setting(given, "gain"),
                        broken_constraint(form));
    }
}

#define PROJECTION_PARAMETERS(polygons, gain)                                                      \
    POLYGONS("polygons", polygons, "an input for each panel", 1, 9),                               \
        NUMBER("threshold", "0", "the residual at which the search stops", 0, 1),                  \
        GAIN_PARAMETER(gain)

const figure feedback_examples = {
    draw_projections,
    {PROJECTION_PARAMETERS("60,45,1.3,0.2,100,80,0.25,1.5,35,-30,1.3,0.9,115,110,0.3,0.35,50,-10,0."
                           "2,1.1,40,85,1.6,1.2",
                           "0")}};

const figure unconstrained_examples = {
    draw_projections,
    {PROJECTION_PARAMETERS("124,121,0.8,1.5,130,85,1.5,0.3,55,-50,1.2,0.5,60,-20,0.9,0.9", "1")}};

/* Returns how many pieces. The handles start at a third of the chord. */
static size_t given_spline(sheet *page, const settings *given, const char *name, ab_cubic *pieces) {
    size_t knots = 0;
    const double *n = setting_list(given, name, &knots);
    for (size_t i = 0; i + 1 < knots; i++, n += 3) {
        const ab_point from = {n[0], n[1]};
        const ab_point to = {n[3], n[4]};
        const double handle = distance(from, to) / 3;
        are_apart(page, from, to, "two knots");
        pieces[i] = (ab_cubic){from, along(from, heading_degrees(n[2]), handle),
                               along(to, heading_degrees(n[5]), -handle), to};
    }
    if (ab_spline_project(pieces, knots - 1, pieces) != AB_OK)
        sheet_refuse(page, "the knots of %s give no spline", name);
    return knots - 1;
}

static void draw_spline(sheet *page, const settings *given, const char *name) {
    ab_cubic pieces[MOST_KNOTS] = {0};
    close_pair pairs[MOST_KNOTS];
    ab_box box = NO_BOUNDS;
    const char *title = "$e_λ$ =";
    const size_t count = given_spline(page, given, name, pieces);
    for (size_t i = 0; i < count; i++) {
        ab_elastica_fit fit;
        if (!is_curved_and_regular(page, pieces[i]))
            return;
        ab_cubic_fit(pieces[i], AB_FIT_L2, &fit);
        pairs[i] = (close_pair){pieces[i], fit.curve, 1};
        title = worded(page, "%s%s %.3f", title, i ? "," : "", ab_cubic_residual(pieces[i]));
    }
    const double gain = gain_for(pairs, count, setting(given, "gain"));
    for (size_t i = 0; i < count; i++) {
        pairs[i].gain = gain;
        cover_pair(&box, pairs[i]);
    }
    const panel p = panel_open(
        page, bare_around(box, 0.06, worded(page, "%s%s", title, gain_in_words(page, gain))));
    for (size_t i = 0; i < count; i++)
        draw_pair(&p, pairs[i], "cubics", "nearest elastica");
}

static void draw_elastic_splines(sheet *page, const settings *given) {
    sheet_layout(page, PAGE_WIDTH, 150, 1, 2);
    draw_spline(page, given, "first");
    draw_spline(page, given, "second");
}

/* clang-format off */
#define KNOTS(name, preset, panel) {name, preset, "x, y and the direction in degrees at each knot of panel " panel, 3, 2, MOST_KNOTS, -1e3, 1e3, false, NULL}
/* clang-format on */

const figure elastic_splines = {
    draw_elastic_splines,
    {KNOTS("first", "0,0,75,1,0.3,-45,2,0.1,35,3,0.5,-5", "(a)"),
     KNOTS("second", "0,0,135,0.1,1,40,1.15,1.05,-45,1.9,0.3,-15", "(b)"), GAIN_PARAMETER("0")}};

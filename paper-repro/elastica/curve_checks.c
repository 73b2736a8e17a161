/* The figures of single curves. Where a figure shows the result of a search, the library supplies a
 * candidate, and a reference must confirm that it is a minimum. */
#include "paper-repro/elastica/checks.h"

#include "lib/elastica/projection.h"
#include "paper-repro/inspection/shapes.h"
#include "validate/reference/constructions.h"
#include "validate/reference/elastica.h"
#include "validate/reference/referee.h"
#include "validate/reference/zone.h"

#include <string.h>

/* A handle is tried this much longer and shorter, in its logarithm. */
#define NUDGE 0.003

static ab_point elastica_point(double share, const void *traced) {
    return traced_point(traced, share);
}

static void expect_elastica(inspection *in, const char *name, ab_elastica curve) {
    const traced_elastica traced = trace_elastica(curve);
    expect_curve(in, name, elastica_point, &traced, xy(0, 1));
}

static ab_elastica confirmed_fit(inspection *in, ab_cubic curve, ab_fit_goal goal) {
    ab_elastica_fit fit;
    ab_cubic_fit(curve, goal, &fit);
    if (goal == AB_FIT_L2 && !in->only)
        require(in, is_nearest_elastica(curve, fit.curve, false),
                "the elastica is not the nearest");
    return fit.curve;
}

void check_two_fits(inspection *in, const settings *given) {
    for (int i = 0; i < 2; i++) {
        const ab_cubic curve = setting_cubic(given, i ? "second" : "first");
        if (!next_panel(in))
            continue;
        const ab_elastica nearest = confirmed_fit(in, curve, AB_FIT_L2);
        expect_title(in, named(in, "$L^2$ distance %.2g,  $e_λ$ = %.3f",
                               fit_distances(curve, nearest).x, referee_residual(curve)));
        expect_plane(in);
        expect_segment(in, "cubic", as_segment(curve));
        expect_elastica(in, "nearest elastica", nearest);
    }
}

void check_twin_elastica(inspection *in, const settings *given) {
    const double k = setting(given, "k");
    const double period = elastica_period(k);
    next_panel(in);
    expect_plane(in);
    for (int i = 0; i < 2; i++) {
        ab_elastica curve = {
            k,      period * (i ? 0.5 - setting(given, "phase") : setting(given, "phase")),
            period, 1,
            0,      {0, 0}};
        const traced_elastica basic = trace_elastica(curve);
        curve.scale = 1 / (basic.points[ELASTICA_STEPS].x - basic.points[0].x);
        curve.origin = times(basic.points[0], -curve.scale);
        expect_elastica(in, named(in, "%slength %.4f", i ? "also " : "", curve.scale * period),
                        curve);
        /* Each curve gives the direction at one end, which shows that they share it. */
        expect_arrow(in, "end tangents", xy(i, 0), heading(basic.angles[0]));
        expect_points(in, "ends", POINTS({i, 0}));
    }
}

void check_elastica_gallery(inspection *in, const settings *given) {
    size_t count = 0;
    const double *moduli = setting_list(given, "k", &count);
    for (size_t i = 0; i < count; i++) {
        const double k = moduli[i];
        const double reach = k == 1 ? 6 : (k < 1 ? 1.5 : 0.75) * elastica_period(k);
        if (!next_panel(in))
            continue;
        expect_title(in, named(in, "$k = %g$", k));
        expect_plane(in);
        expect_elastica(in, "$ξ_k$", (ab_elastica){k, -reach, 2 * reach, 1, 0, {0, 0}});
    }
}

static leg_form given_form(const settings *given, const char *name, size_t index) {
    return (leg_form){times(setting_point(given, name, 2 * index), DEGREE),
                      setting_point(given, name, 2 * index + 1)};
}

static ab_segment curve_of(leg_form form) {
    return as_segment(cubic_on_legs(form));
}

static leg_form stretched(leg_form form, ab_point logarithms) {
    return (leg_form){form.angles,
                      {form.legs.x * exp(logarithms.x), form.legs.y * exp(logarithms.y)}};
}

static double energy_fall(leg_form form, ab_point step) {
    return (double)(referee(curve_of(form)).energy -
                    referee(curve_of(stretched(form, step))).energy);
}

static void check_energy_descent(inspection *in, leg_form form) {
    expect_title(in, "descent on the bending energy");
    expect_plane(in);
    expect_segment(in, "input", curve_of(form));
    for (int step = 1; step <= 30; step++) {
        const ab_point fall = {energy_fall(form, xy(1e-6, 0)), energy_fall(form, xy(0, 1e-6))};
        form = stretched(form, times(unit(fall), 0.05));
        if (step % 10 != 0)
            continue;
        expect_segment(in, "output", curve_of(form));
        expect_label(in, named(in, "%d steps", step), bernstein_point(curve_of(form), 0.5));
    }
}

static void check_residual_descent(inspection *in, leg_form form, const char *input_name,
                                   const char *output_name) {
    const polygon end = ab_descend_residual(
        (polygon){form.angles.x, form.angles.y, form.legs.x, form.legs.y}, 0.05, 0);
    const leg_form output = {form.angles, {end.l1, end.l2}};
    const double least = referee_residual(cubic_on_legs(output));
    require(in, least <= referee_residual(cubic_on_legs(form)), "the descent goes up");
    for (int side = 0; side < 4; side++) {
        const leg_form near = stretched(output, times(heading(side * M_PI / 2), NUDGE));
        const bool is_searched = smaller(near.legs.x, near.legs.y) >= 0.05 &&
                                 extent(near.legs) <= 5 && !polygon_crosses(near);
        require(in, !is_searched || referee_residual(cubic_on_legs(near)) > least - 1e-4,
                "the descent stops short of a minimum");
    }
    expect_segment(in, input_name, curve_of(form));
    expect_segment(in, output_name, curve_of(output));
}

void check_descent_troubles(inspection *in, const settings *given) {
    if (next_panel(in))
        check_energy_descent(in, given_form(given, "first", 0));
    if (!next_panel(in))
        return;
    expect_title(in, "descent on $e_λ$");
    expect_plane(in);
    check_residual_descent(in, given_form(given, "second", 0), "input", "output");
    check_residual_descent(in, given_form(given, "second", 1), "a similar input", "its output");
}

void check_leg_limits(inspection *in, const settings *given) {
    const leg_form input = given_form(given, "polygon", 0);
    const ab_point bounds = leg_bounds(input);
    const ab_segment shortest = curve_of((leg_form){input.angles, {bounds.x, bounds.x}});
    const ab_segment longest = curve_of((leg_form){input.angles, {bounds.y, bounds.y}});
    next_panel(in);
    expect_plane(in);
    for (int i = 1; i <= 2; i++) {
        expect_points(in, "allowed legs", POINTS(shortest.b[i], longest.b[i]));
        expect_label(in, "$L_{\\m\\i\\n}$", shortest.b[i]);
        expect_label(in, "$L_{\\m\\a\\x}$", longest.b[i]);
    }
    expect_segment(in, "input", curve_of(input));
    expect_controls(in, "polygon of the input", curve_of(input));
    expect_segment(in, "projected cubic", curve_of(projected_by_geometry(input)));
    expect_controls(in, "projected polygon", curve_of(projected_by_geometry(input)));
}

typedef struct {
    ab_cubic cubic;
    traced_elastica elastica;
    double gain;
} magnified_gap;

static ab_point magnified_point(double t, const void *context) {
    const magnified_gap *g = context;
    const ab_point at = bernstein_point(as_segment(g->cubic), t);
    return along(at, minus(traced_point(&g->elastica, length_share(g->cubic, t)), at), g->gain);
}

static void expect_pair(inspection *in, const char *cubic_name, ab_cubic cubic, ab_fit_goal goal,
                        double gain) {
    const magnified_gap gap = {cubic, trace_elastica(confirmed_fit(in, cubic, goal)), gain};
    expect_segment(in, cubic_name, as_segment(cubic));
    expect_controls(in, "control polygon", as_segment(cubic));
    expect_curve(in, goal == AB_FIT_L2 ? "nearest elastica" : "first-guess elastica",
                 elastica_point, &gap.elastica, xy(0, 1));
    if (gain > 1)
        expect_curve(in, "their gap, magnified", magnified_point, &gap, xy(0, 1));
}

/* For 0 any gain will do, as long as the title states it. */
static double stated_gain(const inspection *in, double given) {
    const char *stated = in->frame->title ? strstr(in->frame->title, "× ") : NULL;
    return given > 0 ? given : stated ? g_ascii_strtod(stated + strlen("× "), NULL) : 1;
}

static void expect_title_with_gain(inspection *in, const char *title, double gain) {
    expect_title(in, gain > 1 ? named(in, "%s;  gap\u00a0$× %g$", title, gain) : title);
    expect_plane(in);
}

static void check_projection(inspection *in, leg_form input, double threshold, double gain,
                             const char *prefix) {
    if (!next_panel(in))
        return;
    const ab_cubic output = cubic_on_legs(projected_by_feedback(input, threshold));
    gain = stated_gain(in, gain);
    expect_title_with_gain(in,
                           named(in, "%s$e_λ$: %.2f → %.3f", prefix,
                                 referee_residual(cubic_on_legs(input)), referee_residual(output)),
                           gain);
    expect_segment(in, "input", curve_of(input));
    expect_pair(in, "projected cubic", output, AB_FIT_FIRST_GUESS, gain);
}

void check_two_thresholds(inspection *in, const settings *given) {
    size_t count = 0;
    const double *thresholds = setting_list(given, "thresholds", &count);
    for (size_t i = 0; i < count; i++)
        check_projection(in, given_form(given, "polygon", 0), thresholds[i], setting(given, "gain"),
                         named(in, "threshold %g;  ", thresholds[i]));
}

void check_projections(inspection *in, const settings *given) {
    size_t count = 0;
    setting_list(given, "polygons", &count);
    for (size_t i = 0; i < count; i++) {
        const leg_form input = given_form(given, "polygons", i);
        const int broken = broken_angle_constraint(input);
        check_projection(in, input, setting(given, "threshold"), setting(given, "gain"),
                         broken ? named(in, "breaks constraint %d;  ", broken) : "");
    }
}

typedef struct {
    const double *knots; /* x, y and degrees */
    size_t pieces;
    double handles[MAX_VALUES];
} shared_handles;

static ab_cubic spline_piece(const shared_handles *s, size_t i) {
    const double *n = s->knots + 3 * i;
    return (ab_cubic){{n[0], n[1]},
                      along(xy(n[0], n[1]), heading(n[2] * DEGREE), s->handles[i]),
                      along(xy(n[3], n[4]), heading(n[5] * DEGREE), -s->handles[i + 1]),
                      {n[3], n[4]}};
}

/* The handles are read from the drawn polygons. */
static void read_handles(const inspection *in, shared_handles *s) {
    size_t found = 0;
    for (size_t i = 0; i < in->record->series->len && found < s->pieces; i++) {
        const series *drawn = series_at(in->record, i);
        if (drawn->panel + 1 != in->panels_opened ||
            g_strcmp0(drawn->name, "control polygon") != 0 || drawn->count != 4)
            continue;
        s->handles[found++] = distance(drawn->points[0], drawn->points[1]);
        s->handles[found] = distance(drawn->points[2], drawn->points[3]);
    }
}

/* The squared residuals of the pieces that meet at a knot, with its handle stretched. NaN if that
 * takes the handle out of the range that is searched. */
static double misfit_at(shared_handles s, size_t knot, double stretch) {
    double sum = 0;
    double chord = INFINITY;
    s.handles[knot] *= exp(stretch);
    for (size_t i = knot > 0 ? knot - 1 : 0; i <= knot && i < s.pieces; i++) {
        sum += pow(referee_residual(spline_piece(&s, i)), 2);
        chord = smaller(distance(spline_piece(&s, i).b0, spline_piece(&s, i).b3), chord);
    }
    return stretch != 0 && (s.handles[knot] < 0.12 * chord || s.handles[knot] > 1.5 * chord) ? NAN
                                                                                             : sum;
}

static void check_spline(inspection *in, const settings *given, const char *name) {
    size_t knots = 0;
    shared_handles s = {.knots = setting_list(given, name, &knots)};
    const char *title = "$e_λ$ =";
    const double gain = stated_gain(in, setting(given, "gain"));
    s.pieces = knots - 1;
    read_handles(in, &s);
    /* The first and the last handle of a closed spline cannot move alone. */
    const bool is_closed = same_point(spline_piece(&s, 0).b0, spline_piece(&s, s.pieces - 1).b3);
    for (size_t i = is_closed; i + is_closed < knots; i++)
        require(
            in,
            !(fmin(misfit_at(s, i, NUDGE), misfit_at(s, i, -NUDGE)) < misfit_at(s, i, 0) - 1e-8),
            "another handle at knot %zu would be better", i + 1);
    for (size_t i = 0; i < s.pieces && !in->fault; i++) {
        expect_pair(in, "cubics", spline_piece(&s, i), AB_FIT_L2, gain);
        title = named(in, "%s%s %.3f", title, i ? "," : "", referee_residual(spline_piece(&s, i)));
    }
    expect_title_with_gain(in, title, gain);
}

void check_elastic_splines(inspection *in, const settings *given) {
    for (int i = 0; i < 2; i++)
        if (next_panel(in))
            check_spline(in, given, i ? "second" : "first");
}

#include "paper-repro/conic/checks.h"

#include "figures/plot/text.h"
#include "paper-repro/inspection/shapes.h"
#include "validate/reference/estimates.h"
#include "validate/reference/referee.h"

#include <string.h>

/* What rounding adds to an estimate's error, over the larger semi-axis. */
#define ROUNDING 4e-15

static const length_estimate tabulated[] = {{LINEAR_ESTIMATE, GIVEN_MU, 2},
                                            {LINEAR_ESTIMATE, OWN_MU, 0},
                                            {POWER_ESTIMATE, OWN_MU, 0},
                                            {POWER_ESTIMATE, GIVEN_MU, 1.2}};

static ab_segment conic_on(ab_point b1, double w) {
    return (ab_segment){AB_CONIC, {{-1, 0}, b1, {1, 0}}, w};
}

static polygon_lengths lengths_on(ab_point b1) {
    return lengths_of_polygon(xy(-1, 0), b1, xy(1, 0));
}

static void expect_conics(inspection *in, const settings *given, ab_point b1) {
    size_t count = 0;
    const double *weights = setting_list(given, "weights", &count);
    expect_plane(in);
    for (size_t i = 0; i < count; i++)
        expect_segment(in, named(in, "$w = %s$", fraction_of(weights[i]).text),
                       conic_on(b1, weights[i]));
    expect_controls(in, "control polygon", conic_on(b1, 1));
    for (int i = 0; i < 3; i++)
        expect_label(in, named(in, "$b_%d$", i), conic_on(b1, 1).b[i]);
}

void check_conic_weights(inspection *in, const settings *given) {
    size_t count = 0;
    const double *w = setting_list(given, "weights", &count);
    const ab_point b1 = setting_point(given, "middle", 0);
    next_panel(in);
    expect_conics(in, given, b1);
    for (size_t i = 0; i < count && count <= 3; i++)
        expect_label(in,
                     w[i] == 1  ? "parabola"
                     : w[i] < 1 ? "ellipse"
                                : "hyperbola",
                     times(b1, w[i] / (1 + w[i])));
}

static polygon_lengths lengths_at_height(double h, const void *chord) {
    const double half = *(const double *)chord / 2;
    return lengths_of_polygon(xy(-half, 0), xy(0, h), xy(half, 0));
}

static double mu_hat_at(double h, const void *chord) {
    return (double)lengths_at_height(h, chord).mu_hat;
}

static double mu_star_at(double h, const void *chord) {
    return (double)lengths_at_height(h, chord).mu_star;
}

static void expect_level(inspection *in, const char *name, double y) {
    if (in->frame)
        expect_points(in, name, POINTS({in->frame->x.low, y}, {in->frame->x.high, y}));
}

static void check_mu_graph(inspection *in, const settings *given, const char *name,
                           double (*mu)(double, const void *), double flat_limit) {
    const double chord = setting(given, "chord");
    const ab_point heights = setting_point(given, "heights", 0);
    next_panel(in);
    expect_axes(in, named(in, "height $h$ of $b_1$ over a chord of length %g", chord), name);
    expect_graph(in, name, (graph){mu, &chord, heights.x, heights.y, 0});
    expect_level(in, "limit as $h → 0$", flat_limit);
    expect_level(in, "limit as $h → ∞$", 1);
}

void check_mu_hat_graph(inspection *in, const settings *given) {
    check_mu_graph(in, given, "$μ̂$", mu_hat_at, 2);
}

void check_mu_star_graph(inspection *in, const settings *given) {
    check_mu_graph(in, given, "$μ*$", mu_star_at, 1.2);
}

static double true_length(double w, const void *b1) {
    return (double)referee(conic_on(*(const ab_point *)b1, w)).length;
}

typedef struct {
    polygon_lengths lengths;
    length_estimate kind;
} polygon_estimate;

static double estimate_at(double w, const void *context) {
    const polygon_estimate *e = context;
    return (double)estimated_length(&e->lengths, w, e->kind);
}

static void expect_named_level(inspection *in, const char *name, long double y) {
    expect_level(in, name, (double)y);
    expect_label(in, name, xy(label_place(in, name).x, (double)y));
}

static void expect_estimates(inspection *in, ab_point b1, ab_point range) {
    static const char *const names[] = {"$λ(2)$", "$λ(μ̂)$", "$ℒ(μ*)$"};
    const polygon_lengths lengths = lengths_on(b1);
    expect_title(in, named(in, "$μ̂$ = %.3Lf,  $μ* = %.3Lf$", lengths.mu_hat, lengths.mu_star));
    expect_axes(in, "weight $w$", "length");
    expect_named_level(in, "$L_b$", lengths.chord);
    expect_named_level(in, "$L_q$", lengths.parabola);
    expect_named_level(in, "$L_p$", lengths.polygon);
    expect_graph(in, "length $L(w)$", (graph){true_length, &b1, range.x, range.y, 0});
    for (size_t i = 0; i < COUNT(names); i++)
        expect_graph(
            in, names[i],
            (graph){estimate_at, &(polygon_estimate){lengths, tabulated[i]}, range.x, range.y, 0});
}

void check_conic_estimates(inspection *in, const settings *given) {
    size_t count = 0;
    setting_list(given, "middles", &count);
    for (size_t i = 0; i < count; i++) {
        const ab_point b1 = setting_point(given, "middles", i);
        next_panel(in);
        expect_title(in, named(in, "$b_1 = (%g, %g)$", b1.x, b1.y));
        expect_conics(in, given, b1);
        if (next_panel(in))
            expect_estimates(in, b1, setting_point(given, "range", 0));
    }
}

/* One lobe, from the chord's midpoint round an end. */
typedef struct {
    ab_point middle, half;
} lobe;

static bool is_in_lobe(ab_point in_half_chords) {
    return lengths_on(in_half_chords).mu_star < 0;
}

/* A step of the tolerance along the ray must cross mu* = 0. Near the chord's line and its midpoint,
 * mu* is a quotient of rounding errors. */
static bool bounds_lobe(const panel_record *frame, const series *drawn, const void *expected) {
    const lobe *l = expected;
    const double step = DRAWING_TOLERANCE * (frame->x.high - frame->x.low) /
                        (frame->box.high.x - frame->box.low.x) / norm(l->half);
    const ab_point inverse = times(xy(l->half.x, -l->half.y), 1 / dot(l->half, l->half));
    size_t sides[] = {0, 0};
    for (size_t i = 0; i < drawn->count; i++) {
        const ab_point at = turned(minus(drawn->points[i], l->middle), inverse);
        const bool is_end = i == 0 || i + 1 == drawn->count;
        if (is_end ? norm(at) > step : at.x < 0)
            return false;
        if (norm(at) < 0.05 || fabs(at.y) < 1e-3)
            continue;
        if (!is_in_lobe(along(at, unit(at), -step)) || is_in_lobe(along(at, unit(at), step)))
            return false;
        sides[at.y > 0]++;
    }
    return MIN(sides[0], sides[1]) >= 8;
}

void check_gamma_curve(inspection *in, const settings *given) {
    const ab_point ends[] = {setting_point(given, "from", 0), setting_point(given, "to", 0)};
    const ab_point middle = between(ends[0], ends[1], 0.5);
    next_panel(in);
    expect_plane(in);
    for (int side = 0; side < 2; side++) {
        const lobe l = {middle, minus(ends[side], middle)};
        expect_series(in, "$γ$, where $μ* = 0$", bounds_lobe, &l);
        expect_line(in, "at 45° to the chord", middle, turned(l.half, xy(1, side ? 1 : -1)));
        expect_named_point(in, side ? "$b_2$" : "$b_0$", ends[side]);
    }
    require(in,
            !(lengths_of_polygon(ends[0], label_place(in, "$μ* < 0$"), ends[1]).mu_star > 0) &&
                !(lengths_of_polygon(ends[0], label_place(in, "$μ* > 0$"), ends[1]).mu_star < 0),
            "a region is labelled with the wrong sign");
}

typedef struct {
    const measured_ellipse *ellipse;
    estimate_family family;
    double factor, rounding;
} error_graph;

static double error_at(double mu, const void *context) {
    const error_graph *g = context;
    return g->factor * whole_error(g->ellipse, (length_estimate){g->family, GIVEN_MU, mu});
}

/* In two parts, which meet where the error changes sign. */
static void check_whole_range(inspection *in, const error_graph *g, const char *name) {
    expect_title(in, name);
    expect_axes(in, "$μ$", "error");
    const series *first =
        expect_graph(in, name, (graph){error_at, g, in->frame->x.low, NAN, g->rounding});
    if (first)
        expect_graph(in, name,
                     (graph){error_at, g, first->points[first->count - 1].x, in->frame->x.high,
                             g->rounding});
}

static void check_near_limit(inspection *in, error_graph g, const char *name, double limit) {
    const panel_record *f = in->frame;
    const char *power = f->y.label ? strchr(f->y.label, '{') : NULL;
    g.factor = power ? pow(10, g_ascii_strtod(power + 1, NULL)) : 1;
    expect_title(in, named(in, "near $μ = %g$", limit));
    expect_axes(in, "$μ$", named(in, "error $× 10^{%.0f}$", log10(g.factor)));
    expect_points(in, "the flat limit, 2 or 6/5", POINTS({limit, f->y.low}, {limit, f->y.high}));
    expect_graph(in, name, (graph){error_at, &g, f->x.low, f->x.high, g.factor * g.rounding});
}

void check_estimate_errors(inspection *in, const settings *given) {
    const ab_point semi_axes = setting_point(given, "semi_axes", 0);
    const measured_ellipse e = measure_ellipse(semi_axes, (size_t)setting(given, "pieces"));
    for (estimate_family family = LINEAR_ESTIMATE; family <= POWER_ESTIMATE; family++) {
        const error_graph g = {&e, family, 1, ROUNDING * extent(semi_axes)};
        const char *name = family == LINEAR_ESTIMATE ? "$|λ(μ) - L|$" : "$|ℒ(μ) - L|$";
        if (next_panel(in))
            check_whole_range(in, &g, name);
        if (next_panel(in))
            check_near_limit(in, g, name, family == LINEAR_ESTIMATE ? 2 : 1.2);
    }
}

/* `errors` has those of the row before, or NaN, and gets these. */
static void expect_errors(cell_reader *in, const measured_ellipse *e, ab_point semi_axes,
                          double errors[COUNT(tabulated)]) {
    const double rounding = ROUNDING * extent(semi_axes);
    for (size_t i = 0; i < COUNT(tabulated); i++) {
        const bool is_exact = semi_axes.x == semi_axes.y && tabulated[i].family == POWER_ESTIMATE &&
                              tabulated[i].choice == OWN_MU;
        const double error = whole_error(e, tabulated[i]);
        const double ratio = is_exact ? NAN : errors[i] / error;
        expect_number(in, error, rounding + 1e-9 * error);
        expect_number(in, ratio, ratio * (1e-8 + 2 * rounding / smaller(error, errors[i])));
        errors[i] = error;
    }
}

static void check_error_table(cell_reader *in, ab_point semi_axes, bool has_exponents) {
    double errors[] = {NAN, NAN, NAN, NAN};
    expect_texts(in, "$k$|error of\n$λ(2)$|ratio|error of\n$λ(μ̂)$|ratio|error "
                     "of\n$ℒ(μ*)$|ratio|error of\n$ℒ(6/5)$|ratio");
    expect_texts(in, has_exponents ? "$μ̂$|$μ*$" : "");
    for (size_t pieces = 4; pieces <= 64; pieces *= 2) {
        const measured_ellipse e = measure_ellipse(semi_axes, pieces);
        expect_number(in, (double)pieces, 0);
        expect_errors(in, &e, semi_axes, errors);
        if (has_exponents) {
            expect_number(in, (double)e.pieces[0].mu_hat, 1e-8);
            expect_number(in, (double)e.pieces[0].mu_star, 1e-8);
        }
    }
}

void check_circle_table(cell_reader *in, const settings *given) {
    check_error_table(in, xy(setting(given, "radius"), setting(given, "radius")), true);
}

void check_ellipse_table(cell_reader *in, const settings *given) {
    check_error_table(in, setting_point(given, "semi_axes", 0), false);
}

/* Figures 1 to 3: elastica, and fits. */
#include "figures/elastica/figures.h"

#include "figures/elastica/shapes.h"

#include <gsl/gsl_sf_ellint.h>

static double quarter_period(double k) {
    return gsl_sf_ellint_Kcomp(k, GSL_PREC_DOUBLE);
}

static void draw_two_fits(sheet *page, const settings *given) {
    const ab_cubic curves[] = {setting_cubic(given, "first"), setting_cubic(given, "second")};
    sheet_layout(page, PAGE_WIDTH, 195, 1, 2);
    for (size_t i = 0; i < COUNT(curves) && is_curved_and_regular(page, curves[i]); i++) {
        ab_elastica_fit fit;
        ab_box box = NO_BOUNDS;
        ab_cubic_fit(curves[i], AB_FIT_L2, &fit);
        cover_exactly(&box, ab_cubic_segment(curves[i]));
        cover_elastica(&box, fit.curve);
        const char *title = worded(page, "$L^2$ distance %.2g,  $e_λ$ = %.3f", fit.l2,
                                   ab_cubic_residual(curves[i]));
        const panel p = panel_open(page, plane_around(box, 0.09, title));
        draw_cubic(&p, curves[i], pen(PALE_BLUE, 3.2, SOLID, "cubic"));
        draw_elastica(&p, fit.curve, pen(RED, 0.8, SOLID, "nearest elastica"));
    }
}

const figure two_fits = {
    draw_two_fits,
    {COORDINATES("first", "0,0,0,0.75,1,0.75,1,0", "the control points of panel (a)", 8),
     COORDINATES("second", "0,0,1.5,1,-0.5,1,1,0", "those of panel (b)", 8)}};

/* One whole period of xi_k. Its end tangents are parallel and its chord lies along the axis, so
 * every start with the same tangent angle gives the same boundary data. */
static ab_elastica whole_period(double k, double phase) {
    const double period = 4 * quarter_period(k);
    ab_elastica curve = {k, phase * period, period, 1, 0, {0, 0}};
    curve.scale = 1 / distance(ab_elastica_point(curve, 0), ab_elastica_point(curve, 1));
    curve.origin = times(ab_elastica_point(curve, 0), -1);
    return curve;
}

static void draw_twin_elastica(sheet *page, const settings *given) {
    const ab_elastica first = whole_period(setting(given, "k"), setting(given, "phase"));
    const ab_elastica second = whole_period(setting(given, "k"), 0.5 - setting(given, "phase"));
    ab_box box = NO_BOUNDS;
    cover_elastica(&box, first);
    cover_elastica(&box, second);
    const ab_point arrow = times(heading(ab_elastica_angle(first, 0)), 0.15 * size_of_box(box));
    cover_point(&box, plus(ab_elastica_point(first, 1), arrow));
    const panel p = open_fitted(page, 280, plane_around(box, 0.08, NULL));
    draw_elastica(&p, first,
                  pen(BLUE, 0, SOLID, worded(page, "length %.4f", first.scale * first.span)));
    draw_elastica(
        &p, second,
        pen(RED, 0, DASH_DOT, worded(page, "also length %.4f", second.scale * second.span)));
    for (int end = 0; end < 2; end++) {
        const ab_point at = ab_elastica_point(first, end);
        plot_arrow(&p, at, plus(at, arrow), pen(GREEN, 0.9, SOLID, "end tangents"));
        plot_marker(&p, at, dots(BLACK, DISC, "_ends"));
    }
}

const figure twin_elastica = {
    draw_twin_elastica,
    {NUMBER("k", "0.68", "the modulus", 0.05, 0.88),
     NUMBER("phase", "0.09", "where the first curve starts, as a share of the period", 0.01,
            0.24)}};

static void draw_elastica_gallery(sheet *page, const settings *given) {
    size_t count = 0;
    const double *moduli = setting_list(given, "k", &count);
    const int columns = (int)MIN(count, 3);
    const int rows = ((int)count + columns - 1) / columns;
    sheet_layout(page, PAGE_WIDTH, 100.0 * rows, rows, columns);
    for (size_t i = 0; i < count; i++) {
        const double k = moduli[i];
        const double reach = k < 1    ? 6 * quarter_period(k)
                             : k == 1 ? 6
                                      : 3 * quarter_period(1 / k) / k;
        const ab_elastica curve = {k, -reach, 2 * reach, 1, 0, {0, 0}};
        ab_box box = NO_BOUNDS;
        cover_elastica(&box, curve);
        const panel p = panel_open(page, bare_around(box, 0.06, worded(page, "$k = %g$", k)));
        draw_elastica(&p, curve, pen(RED, 0, SOLID, "_$ξ_k$"));
    }
}

const figure elastica_gallery = {draw_elastica_gallery,
                                 {LIST("k", "0.3,0.707,0.855,0.909,0.97,1,1.02,1.2,3",
                                       "a modulus for each panel", 1, 12, 0.01, 20)}};

#include "paper-repro/elastica/claims.h"
#include "paper-repro/elastica/regions.h"

static void show_sample_space(sheet *page, const repro_options *options) {
    const cloud first = pair_handles(options, false);
    const cloud second = pair_handles(options, true);
    size_t highest[2] = {0, 0};
    for (size_t i = 0; i < second.count; i++) {
        highest[0] = first.points[i].y - first.points[i].x >
                             first.points[highest[0]].y - first.points[highest[0]].x
                         ? i
                         : highest[0];
        highest[1] = second.points[i].y + second.points[i].x >
                             second.points[highest[1]].y + second.points[highest[1]].x
                         ? i
                         : highest[1];
    }
    const cloud_point p1 = first.points[highest[0]];
    const cloud_point p2 = second.points[highest[1]];
    draw_sample_space(page, first, second, (ab_cubic){{0, 0}, {p1.x, p1.y}, {p2.x, p2.y}, {1, 0}});
}

static void show_distances(sheet *page, const repro_options *options) {
    ab_point trend[19];
    size_t count = 0;
    for (size_t i = 0; i < COUNT(trend); i++) {
        const double residual = 0.05 * (double)(i + 1);
        trend[count] = xy(residual, median_distance(fit_pairs(options), residual).value);
        count += isnan(trend[count].y) ? 0 : 1;
    }
    draw_distance_against_residual(page, fit_pairs(options), trend, count);
}

static void show_constraints(sheet *page, const repro_options *options) {
    draw_angle_constraints(page, survey_disc(options)->first_handles,
                           survey_disc(options)->second_handles);
}

static void show_corners(sheet *page, const repro_options *options) {
    draw_corner_scatter(page, survey_disc(options)->shown, survey_disc(options)->within_lengths);
}

static void show_regions(sheet *page) {
    const region_outline region_m = trace_region(false);
    const region_outline region_n = trace_region(true);
    draw_projection_regions(page, &region_m, &region_n);
}

static void show_zone_fits(sheet *page, const repro_options *options) {
    draw_zone_fits(page, fit_zone(options, false), fit_zone(options, true));
}

static table grade_table(const repro_options *options) {
    static const char *const names[] = {"best", "good", "borderline"};
    static const double printed[] = {0.003, 0.007, 0.01};
    table t =
        table_new("grade|largest\n$e_λ$|$L^2$,\nprinted|$L^2$,\nour median|standard\nerror|curves");
    for (size_t i = 0; i < COUNT(names); i++) {
        const estimate median = median_distance(fit_disc(options), grade_limits[i]);
        table_text(&t, names[i]);
        table_fixed(&t, grade_limits[i], 2);
        table_fixed(&t, printed[i], 3);
        table_fixed(&t, median.value, 4);
        table_fixed(&t, median.error, 4);
        table_fixed(&t, (double)median.samples, 0);
    }
    return t;
}

static const figure_entry figures[] = {
    {draw_two_fits,
     "Two cubics and their nearest elastica: one fits well, and one does not. The paper gives no "
     "control points for any example, so all the curves here and below are ours.",
     NULL},
    {draw_twin_elastica,
     "Two elastica with the same length, ends and end tangents, and two inflections each. Both are "
     "one period of $ξ_k$ for $k = 0.68$, which is our choice.",
     NULL},
    {draw_elastica_gallery,
     "The basic elastica $ξ_k$, each at its own scale. It has inflections for $k < 1$, and tends "
     "to a circle as $k$ grows. The values of $k$ are ours.",
     NULL},
    {NULL,
     "The sample space of figure 5: every pair of a place for $p_1$ and a place for $p_2$, with "
     "the paper’s ends (0, 0) and (1, 0). The point sets are ours; the paper has 80,000 pairs.",
     show_sample_space},
    {NULL,
     "The $L^2$ distance to the nearest elastica against the residual, for the pairs of figure 4. "
     "The trend is our running median, over ±0.02.",
     show_distances},
    {draw_descent_troubles,
     "Why plain descent fails, with the ends and end tangents fixed. (a) Descent on the bending "
     "energy only lengthens the curve. (b) Descent on the residual takes two similar curves to "
     "different minima. The inputs and the steps are ours.",
     NULL},
    {NULL,
     "(a) The angles of a control polygon, and the directions that the paper’s first constraint "
     "excludes. (b, c) The handles of our random curves that meet both angle constraints and do "
     "not cross.",
     show_constraints},
    {NULL,
     "Corner angles of random curves, coloured by the residual, without and with the paper’s "
     "limits on the legs. The counts under each panel are of the curves inside the boundary. The "
     "sample is ours: four points uniform in a disc. The bound $e_λ ≤ 0.4$ "
     "inside Π is not strict, as the marked counterexample shows.",
     show_corners},
    {show_regions,
     "The geometric projection moves $(φ_1, φ_2)$ towards the diagonal. At the latest it stops in "
     "$M$, for an inflectional curve, or in $N$. $M$ lies in Π. $N$ grazes the boundary, and with "
     "our parametrisation of it a sliver lies outside (claim elastica.10). The example polygon is "
     "ours.",
     NULL},
    {draw_leg_limits,
     "The limits on the legs while a curve without inflection is projected. The limits are the "
     "paper’s, and the curve is ours.",
     NULL},
    {NULL,
     "Distances to the best elastica for curves in Π. We draw the angles and the legs uniformly; "
     "the paper does not give its distribution.",
     show_zone_fits},
    {draw_two_thresholds,
     "One inflectional curve under the feedback projection, at two thresholds. The curve and the "
     "thresholds are ours.",
     NULL},
    {draw_feedback_examples,
     "Feedback projections of six curves of ours within the angle constraints, at threshold 0.",
     NULL},
    {draw_unconstrained_examples,
     "The same for four curves of ours that break one of the angle constraints.", NULL},
    {draw_elastic_splines,
     "$C^1$ splines whose three cubics are each close to an elastica. The data and the "
     "construction are ours: neighbours share a handle length, and those lengths minimise the sum "
     "of squared residuals.",
     NULL},
};

static const table_entry tables[] = {
    {grade_table, "The paper’s grades, whose distances it reads from the trend curve of figure 5. "
                  "Beside them is the median for our random curves within 0.02 of each residual."},
};

static const key_finding findings[] = {
    {"08",
     "The zone Π does not quite guarantee a residual of at most 0.4. One curve in it has %s."},
    {"14",
     "The feedback projection has two misprints. Its least leg should be 0.27: the printed 2.7 "
     "raises the mean residual to %s. And a “min” should be “max”."},
    {"16", "With both mended, the mean residual is %s, a little better than the printed 0.048. The "
           "likely cause is the paper’s random sample, which it does not fully describe."},
};

const paper elastica_paper = {"elastica",
                              "Bézier curves that are close to elastica",
                              "D. Brander, J. A. Bærentzen, A.-S. Fisker and J. Gravesen, “Bézier "
                              "curves that are close to elastica”, Computer-Aided Design 104 "
                              "(2018), 36–44, doi:10.1016/j.cad.2018.05.003, arXiv:1710.09192.",
                              figures,
                              COUNT(figures),
                              tables,
                              COUNT(tables),
                              elastica_claim_table,
                              claim_elastica,
                              findings,
                              COUNT(findings)};

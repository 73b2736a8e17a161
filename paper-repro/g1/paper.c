#include "paper-repro/paper.h"
#include "figures/g1/figures.h"
#include "paper-repro/g1/checks.h"

extern const char g1_claim_table[];

static const figure_entry figures[] = {
    {&cusped_cubic, check_cusped_cubic,
     "A cubic Hermite curve can have a cusp. The control points are ours."},
    {&unfit_data, check_unfit_data,
     "End data that no single quadratic fits: the tangent lines meet behind $Q_0$, so the "
     "quadratic on them leaves against $V_0$. The angles, 60° and 20°, are ours."},
    {&single_fit, check_single_fit,
     "End data that one quadratic fits. The angles, 60° and −45°, are ours."},
    {&pair_shapes, check_pair_shapes,
     "Two pieces make a C or an S. The middle control points $P_{1,1}$ and $P_{1,2}$ lie at the "
     "distance $r$ along the end tangents, which make the angles $α$ and $β$ with the chord, and "
     "the joint is half way between them. The scan’s angles are illegible, so these and $r = 0.3$ "
     "are ours."},
    {&leg_effect, check_leg_effect,
     "The effect of the leg length $r$. The first three values are the paper’s, and the fourth is "
     "computed. The angles, 0° and 60°, are inferred from its printed 0.3028."},
    {&scheme_comparison, check_scheme_comparison,
     "Four curves for the same end data, at angles of 60° that are inferred from the printed $r = "
     "0.5$. Panel (c) is a reconstruction from a second-hand account of Yong and Cheng’s method "
     "M4. The biarc’s joint is our choice."},
};

static double equal_r(double alpha, double beta) {
    double r = NAN;
    ab_hermite_equal_r(hermite_at(alpha, beta), &r);
    return r;
}

/* The equal-leg r grows with the angle, up to a right angle. */
static double angle_for_r(double r, double alpha_share) {
    double low = 0;
    double high = 89;
    for (int step = 0; step < 60; step++) {
        const double middle = (low + high) / 2;
        *(equal_r(alpha_share * middle, middle) < r ? &low : &high) = middle;
    }
    return high;
}

typedef struct {
    double single, coincident, disagreements, end_error, default_folds, no_equal_r, equal_folds,
        nearest_collapse, root_error;
} sweep;

/* Theorem 1 in terms of the angles, where the library solves for the middle point. Its second part
 * is for tangent lines that coincide. */
static bool fits_by_angles(int alpha, int beta) {
    if (alpha % 180 == 0 && beta % 180 == 0)
        return alpha == 0 || beta == 0;
    return alpha * beta < 0 && abs(alpha) + abs(beta) < 180;
}

/* How far the curves' ends and their directions there are from the data. */
static double end_error(ab_hermite data, ab_quad first, ab_quad last) {
    return distance(first.b0, data.from) + distance(unit(minus(first.b1, first.b0)), data.leaving) +
           distance(last.b2, data.to) + distance(unit(minus(last.b2, last.b1)), data.arriving);
}

/* The theorems speak of the end conditions alone, so a curve that folds back counts. */
static bool is_made(ab_status status) {
    return status == AB_OK || status == AB_DEGENERATE;
}

static void sweep_pair(sweep *s, int alpha, int beta) {
    const ab_hermite data = hermite_at(alpha, beta);
    ab_quad pieces[2];
    double r = NAN;
    const bool fits =
        is_made(ab_hermite_single(data, pieces)) && end_error(data, pieces[0], pieces[0]) < 1e-12;
    *(alpha % 180 == 0 && beta % 180 == 0 ? &s->coincident : &s->single) += fits;
    s->disagreements += fits != fits_by_angles(alpha, beta);
    s->default_folds += ab_hermite_pair(data, ab_hermite_default_r(data), pieces) != AB_OK;
    const ab_point joint = pieces[0].b2;
    s->end_error =
        larger(end_error(data, pieces[0], pieces[1]) + distance(joint, pieces[1].b0) +
                   distance(unit(minus(joint, pieces[0].b1)), unit(minus(pieces[1].b1, joint))),
               s->end_error);
    const ab_point sum = plus(data.leaving, data.arriving);
    if (sum.y == 0 && sum.x > 0 && ab_hermite_pair(data, 1 / sum.x, pieces) == AB_DEGENERATE)
        s->nearest_collapse = smaller(s->nearest_collapse, 1 / sum.x);
    if (ab_hermite_equal_r(data, &r) != AB_OK) {
        s->no_equal_r++;
        return;
    }
    s->equal_folds += ab_hermite_pair(data, r, pieces) != AB_OK;
    const double h2 = 2 * dot(data.leaving, data.arriving) - 2;
    if (alpha != beta)
        s->root_error =
            larger(s->root_error, fabs((sum.x - sqrt(sum.x * sum.x - h2)) / h2 / r - 1));
}

static void claim_sweep(ledger *book) {
    sweep s = {.nearest_collapse = INFINITY};
    for (int alpha = -179; alpha <= 180; alpha++)
        for (int beta = -179; beta <= 180; beta++)
            sweep_pair(&s, alpha, beta);
    claim_value(book, s.disagreements == 0 ? s.single : NAN, "thm1.count");
    claim_value(book, s.disagreements == 0 ? s.coincident : NAN, "thm1.coincident");
    claim_value(book, s.end_error, "thm2.ends");
    claim_value(book, s.nearest_collapse, "thm2.bound");
    claim_value(book, s.default_folds, "thm2.folds");
    claim_value(book, s.no_equal_r, "equal_edge.none");
    claim_value(book, s.equal_folds, "equal_edge.folds");
    claim_value(book, s.root_error, "equal_edge.root");
}

static void claim_largest_leg(ledger *book) {
    const settings drawn = preset_settings(leg_effect.parameters, false);
    size_t count = 0;
    const double *legs = setting_list(&drawn, "r", &count);
    size_t largest = 0;
    char text[8];
    for (size_t i = 1; i < count; i++)
        largest = legs[i] > legs[largest] ? i : largest;
    g_snprintf(text, sizeof text, "5(%c)",
               'a' + (int)(legs[largest] > equal_r(0, 60) ? largest : count));
    claim_text(book, text, legs[largest], "fig5.panel");
}

static void check_claims(ledger *book, const table *printed, const repro_options *options) {
    (void)printed;
    (void)options;
    claim_value(book, equal_r(0, 60), "fig5.r_equal");
    claim_value(book, equal_r(60, 60), "fig6.r_equal");
    claim_value(book, round(angle_for_r(ledger_printed(g1_claim_table, "fig5.r_equal"), 0)),
                "fig5.beta_deg");
    claim_value(book, angle_for_r(ledger_printed(g1_claim_table, "fig6.r_equal"), 1),
                "fig6.alpha_deg");
    claim_outcome(book, (outcome){.text = "not recoverable"}, "fig4.angles");
    claim_largest_leg(book);
    claim_sweep(book);
}

static const omission omissions[] = {
    {"(1) and (2)", "They state the condition of equal legs. Its root has a claim, and figure 5 is "
                    "checked on it."},
};

const paper g1_paper = {
    "g1",
    "$G^1$ pairs of quadratics",
    "Gu, Yong, Paul and Cheng, “Constructing $G^1$ quadratic Bézier curves with arbitrary endpoint "
    "tangent vectors”, 11th IEEE International Conference on CAD/Graphics.",
    figures,
    COUNT(figures),
    NULL,
    0,
    g1_claim_table,
    check_claims,
    NULL,
    0,
    omissions,
    COUNT(omissions)};

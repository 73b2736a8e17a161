#include "figures/conic/figures.h"
#include "paper-repro/conic/checks.h"
#include "paper-repro/conic/claims.h"

static const figure_entry figures[] = {
    {&conic_weights, check_conic_weights,
     "Conics of three weights on one control polygon. The polygon and the weights are our choice, "
     "from the first row of figure 3."},
    {&mu_hat_graph, check_mu_hat_graph,
     "$μ̂$ of a symmetric polygon falls from 2 to 1 as it grows taller. The chord and the range are "
     "ours."},
    {&conic_estimates, check_conic_estimates,
     "Three polygons, and their length against the weight beside three estimates: $λ(μ) = (μL_b + "
     "wL_p)/(μ + w)$, and $ℒ(μ)$, which has $w^μ$ for $w$ and $μ̂$ for $μ$. Each estimate is exact "
     "at the length $L_b$ of the chord and $L_p$ of the polygon, where $w$ is 0 and ∞. All but "
     "$λ(2)$ are also exact at the length $L_q$ of the parabola, where $w$ is 1. The polygons and "
     "the weights on the left are the paper’s; the range of $w$ is ours."},
    {&gamma_curve, check_gamma_curve,
     "The figure eight $γ$ of the $b_1$ for which $μ* = 0$. It crosses the chord’s midpoint at "
     "±45°. The chord is ours."},
    {&mu_star_graph, check_mu_star_graph,
     "$μ*$ of a symmetric polygon starts at 6/5, and tends to 1 only logarithmically. The chord "
     "and the range are ours."},
    {&estimate_errors, check_estimate_errors,
     "Errors of both families against $μ$, on the ellipse with semi-axes 2 and 1 cut into 64 "
     "pieces, as in the paper. The windows are ours."},
};

static const table_entry tables[] = {
    {&circle_table, check_circle_table,
     "Errors of four estimates on the unit circle cut into $k$ pieces, and the factor by which "
     "each halving reduces them. $ℒ(μ*)$ is exact here, so its column shows rounding alone and has "
     "no ratio."},
    {&ellipse_table, check_ellipse_table, "The same for the ellipse with semi-axes 2 and 1."},
};

static void check_claims(ledger *book, const table *printed, const repro_options *options) {
    (void)printed;
    (void)options;
    claim_conic_estimates(book);
    claim_conic_limits(book);
}

static const key_finding findings[] = {
    {"series_large.remainder", "A series for tall conics has the remainder %s, and not $O(1/h^2)$. "
                               "The limits drawn from it still hold."},
};

static const omission omissions[] = {
    {"(2.1) to (2.4), (3.1) and (3.2)", "They define the curve, the lengths and the estimates. "
                                        "Every cell of both tables rests on them."},
    {"Remarks 2.3 and 3.4", "They draw the choices $μ$ = 2 and 6/5 from Propositions 2.2 and 3.3. "
                            "Figure 6 shows the least errors near those."},
};

const paper conic_paper = {"conic",
                           "Arc-length estimates for conics",
                           "S.-H. Kim and Y. J. Ahn, “Arc-length estimations for quadratic "
                           "rational Bézier curves coinciding with arc-length of special shapes”, "
                           "accepted 5 April 2011. Our copy does not name the journal.",
                           figures,
                           COUNT(figures),
                           tables,
                           COUNT(tables),
                           conic_claim_table,
                           check_claims,
                           findings,
                           COUNT(findings),
                           omissions,
                           COUNT(omissions)};

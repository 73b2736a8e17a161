#include "figures/aspline/figures.h"
#include "paper-repro/aspline/checks.h"
#include "paper-repro/aspline/claims.h"

static const figure_entry figures[] = {
    {&cubic_outlines, check_cubic_outlines,
     "Closed outlines made of cubic A-spline pieces, each inside its triangle. The paper gives no "
     "data, so the shapes and the coefficients are ours."},
    {&coefficient_signs, check_coefficient_signs,
     "Signs of the ten coefficients of a cubic piece. Panel (b) is the paper’s (4.11). Its $C^1$ "
     "pattern is not in the text, so panel (a) shows only what passing through the ends, tangent "
     "to the sides, demands."},
    {&ray_parameter, check_ray_parameter,
     "Each ray from the apex meets the piece once, which gives it the parameter $u$. The piece and "
     "the ray are ours."},
    {&triangle_optima, check_triangle_optima,
     "The quadratic pieces of least true and least simplified energy, which can hardly be told "
     "apart. The triangle and $β = γ = 1$ are the paper’s. In this paper energy is $β$ times the "
     "length plus $γ∫κ^2$ d$s$, with no half."},
    {&semicircle_setup, check_semicircle_setup,
     "Two pieces whose joint slides along a semicircle. The joint $x_0 = 0.35$ and the weights $β "
     "= 1$, $γ = 1/12$ are ours."},
    {&semicircle_optima, check_semicircle_optima,
     "(a, b) The best splines with the joint held at $x_0 = 0$, for the paper’s weights. (c, d) "
     "Our extra panels: the least energy falls as the joint moves either way, so the printed "
     "global minimum is a saddle."},
    {&contour_setup, check_contour_setup,
     "A closed contour whose joints slide along a triangle, all by one fraction $u$. The triangle "
     "is the paper’s; $u = 0.4$ and $b = 1.2$ are ours."},
    {&contour_optima, check_contour_optima,
     "The contours of least simplified energy, for the paper’s five ratios of stretching to "
     "bending. Each is the minimum that lies downhill from $u = 1/2$. They differ little, so the "
     "first is repeated in grey, and we add a panel with one "
     "piece of each, enlarged."},
};

static const table_entry tables[] = {
    {&equilateral_table, check_measure_table,
     "True and simplified length and bending, $∫κ^2$ d$s$, of the quadratic "
     "piece in an equilateral triangle of side 1."},
    {&obtuse_table, check_measure_table, "The same for the triangle with sides 1, 1 and √3."},
    {&contour_table, check_contour_table,
     "The optima of figure 8. The energies, for $γ = 1$, are our addition."},
};

static void check_claims(ledger *book, const table *printed, const repro_options *options) {
    (void)options;
    claim_aspline_tables(book, printed);
    claim_case_studies(book);
    claim_aspline_formulas(book);
}

static const key_finding findings[] = {
    {"semicircle.b.global", "The semicircle example’s “global minimum” of 3.382 is a saddle. "
                            "Moving the joint aside lowers the energy to %s."},
    {"table2.accuracy", "The simplified energy is said to be within 20% on the obtuse triangle. "
                        "The paper’s own table has an error of %s%."},
};

static const omission omissions[] = {
    {"(2.1) to (2.13), and section 3",
     "They define A-splines and their energies, and restate known geometry. They print no number."},
    {"(4.1) to (4.14)", "They derive the energy integrals. The reference for the tables integrates "
                        "(4.8), and figure 2 is checked against (4.11)."},
    {"(4.20)", "It names a piece’s energy in a chain. The printed minima of that sum have claims."},
};

const paper aspline_paper = {
    "aspline",
    "Energy of A-splines",
    "C. L. Bajaj, J. Chen, R. J. Holt and A. N. Netravali, “Energy formulations of A-splines”, "
    "Computer Aided Geometric Design 16 (1999), 39–59, PII S0167-8396(98)00029-6.",
    figures,
    COUNT(figures),
    tables,
    COUNT(tables),
    aspline_claim_table,
    check_claims,
    findings,
    COUNT(findings),
    omissions,
    COUNT(omissions)};

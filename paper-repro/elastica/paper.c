#include "figures/elastica/figures.h"
#include "paper-repro/elastica/checks.h"
#include "paper-repro/elastica/claims.h"
#include "paper-repro/elastica/sampled.h"

static const figure_entry figures[] = {
    {&two_fits, check_two_fits,
     "Two cubics and their nearest elastica: one fits well, and one does not. The paper gives no "
     "control points for any example, so all the curves here and below are ours."},
    {&twin_elastica, check_twin_elastica,
     "Two elastica with the same length, ends and end tangents, and two inflections each. Both are "
     "one period of $ξ_k$ for $k = 0.68$, which is our choice."},
    {&elastica_gallery, check_elastica_gallery,
     "The basic elastica $ξ_k$, each at its own scale. It has inflections for $k < 1$, and tends "
     "to a circle as $k$ grows. The values of $k$ are ours."},
    {&sample_space, check_sample_space,
     "The sample space of figure 5: every pair of a place for $p_1$ and a place for $p_2$, with "
     "the paper’s ends (0, 0) and (1, 0). The point sets are ours; the paper has 80,000 pairs."},
    {&distance_scatter, check_distance_scatter,
     "The $L^2$ distance to the nearest elastica against the residual, for the pairs of figure 4. "
     "The trend is our running median, over ±0.02."},
    {&descent_troubles, check_descent_troubles,
     "Why plain descent fails, with the ends and end tangents fixed. (a) Descent on the bending "
     "energy only lengthens the curve. (b) Descent on the residual takes two similar curves to "
     "different minima. The inputs and the steps are ours."},
    {&angle_constraints, check_angle_constraints,
     "(a) The angles of a control polygon, and the directions that the paper’s first constraint "
     "excludes. (b, c) The handles of our random curves that meet both angle constraints and do "
     "not cross."},
    {&corner_scatter, check_corner_scatter,
     "Corner angles of random curves, coloured by the residual, without and with the paper’s "
     "limits on the legs. The counts in the titles are of the curves inside the boundary: a best "
     "curve has $e_λ ≤ 0.22$, and a bad one $e_λ > 0.4$. The "
     "sample is ours: four points uniform in a disc. The bound $e_λ ≤ 0.4$ inside Π is not strict, "
     "as the marked counterexample shows."},
    {&projection_regions, check_projection_regions,
     "The geometric projection moves $(φ_1, φ_2)$ towards the diagonal. At the latest it stops in "
     "$M$, for an inflectional curve, or in $N$. $M$ lies in Π. $N$ grazes the boundary, and with "
     "our parametrisation of it a sliver lies outside (claim elastica.10). The example polygon is "
     "ours."},
    {&leg_limits, check_leg_limits,
     "The limits on the legs while a curve without inflection is projected. The limits are the "
     "paper’s, and the curve is ours."},
    {&zone_fits, check_zone_fits,
     "Distances to the best elastica for curves in Π. We draw the angles and the legs uniformly; "
     "the paper does not give its distribution."},
    {&two_thresholds, check_two_thresholds,
     "One inflectional curve under the feedback projection, at two thresholds. The curve and the "
     "thresholds are ours."},
    {&feedback_examples, check_projections,
     "Feedback projections of six curves of ours within the angle constraints, at threshold 0. "
     "Each elastica lies within the width of its cubic’s line, so the dashed curve shows their "
     "gap, magnified."},
    {&unconstrained_examples, check_projections,
     "The same for four curves of ours that break one of the angle constraints."},
    {&elastic_splines, check_elastic_splines,
     "$C^1$ splines whose three cubics are each close to an elastica. The data and the "
     "construction are ours: neighbours share a handle length, and those lengths minimise the sum "
     "of squared residuals. The dashed curves show each gap to the elastica, magnified."},
};

static const table_entry tables[] = {
    {&grade_table, check_grade_table,
     "The paper’s grades, whose distances it reads from the trend curve of figure 5. "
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

static const omission omissions[] = {
    {"Remark 1",
     "It says that the target lengths are partly arbitrary, and prints nothing to compare with."},
    {"(1) to (4)",
     "They define the two projections and the distance. Figures 1 and 10 to 14 are checked on them."
     "the statistics are checked on them."},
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
                              COUNT(findings),
                              omissions,
                              COUNT(omissions)};

#include "figures/quadratic/figures.h"
#include "paper-repro/quadratic/checks.h"
#include "paper-repro/quadratic/claims.h"

static const figure_entry figures[] = {
    {&length_orbits, check_length_orbits,
     "Places of $b_1$ that give one length. Each orbit is convex. We trace it along rays from the "
     "chord’s midpoint, where the paper uses continuation. The ends $(±1, 0)$ and the lengths are "
     "the paper’s."},
    {&energy_contours, check_energy_contours,
     "Places of $b_1$ that give one energy. Each contour is two lobes that meet in cusps on the "
     "ends. The ends and the energies are the paper’s."},
    {&energy_near_end, check_energy_near_end,
     "Energy contours near $b_0$, which they reach tangent to the chord. The energies are the "
     "paper’s; the window and the dashed estimate (5) are ours."},
    {&line_construction, check_line_construction,
     "A quadratic touches $T$ when $b_1$ lies on the parallel $T′$ with $b^2 = ac$, half way "
     "between $x_0$ and $x_2$. Here the normal $N$ at the contact $@c$ passes through $b_1$. The "
     "ends (0, 1), (3, 2) and the line $y = 0$ are ours."},
    {&circle_locus, check_circle_locus,
     "Tangency to a circle. (a) Contact is possible on a closer and a farther arc, between the "
     "tangents from the ends. (b) One contact $@c$ and its angles. (c) The contact and $b_1$ move "
     "in parallel; the arrows show direction only. (d) Both branches, with their asymptotes. The "
     "circle, of centre (1.4, 1.6) and radius 0.5, is ours."},
    {&special_loci, check_special_loci,
     "The locus of $b_1$ in the six cases where the chord meets the disc, by the places of the two "
     "ends. The tangents from an end outside the circle are asymptotes, and an end on it adds its "
     "tangent to the locus. The cases are the paper’s; the circle and the ends are ours."},
    {&best_curves, check_best_curves,
     "The shortest and the least bent quadratic that touch the circle of figure 5. At the optimum "
     "the curve touches the circle at $@c$, and a level set touches the tangency locus at $b_1$. "
     "The colours are the paper’s, and the geometry is ours."},
};

static const table_entry tables[] = {
    {&frame_rate_table, check_frame_rates,
     "Frames per second while one end is dragged. The printed rates are from a Xeon X5460 and a "
     "GeForce GTX 285 at 2560×1600. Ours are from the hardware named at the foot of this page, "
     "drawing into a 1280×800 image, so the two are not a like-for-like comparison. The drawn "
     "rates rest on our own line rasteriser. With cairo’s strokes they are several times lower. "
     "The last two columns trace level sets on the "
     "OpenCL device, and are left out if it was skipped. Our rates vary from run to run, and are "
     "given to two digits."},
};

static void check_claims(ledger *book, const table *printed, const repro_options *options) {
    (void)printed;
    (void)options;
    claim_measures(book);
    claim_line_tangency(book);
    claim_circle_tangency(book);
}

static const key_finding findings[] = {
    {"eq8", "Equation (8), the velocity of the tangency locus, needs the factor %s where 1/2 is "
            "printed. Proposition 4.2, which it serves, still holds."},
};

static const omission omissions[] = {
    {"(1) and (2)", "They define the length and the energy."},
    {"(7)", "It gives an end’s distance from the tangent, which the claims of (6) and of (8) to "
            "(11) all use."},
    {"Remark 4.3 (a) and (b)", "The first names the arcs and the branches, on which figure 5 is "
                               "checked. The second restates Proposition 4.2."},
};

const paper quadratic_paper = {
    "quadratic",
    "Length and energy of quadratic Bézier curves",
    "Y. J. Ahn, C. Hoffmann and P. Rosen, “Length and Energy of Quadratic Bézier Curves and "
    "Applications”, preprint. Brander et al. cite these authors’ “Geometric constraints on "
    "quadratic Bézier curves using minimal length and energy”, Journal of Computational and "
    "Applied Mathematics 255 (2014), 887–897, doi:10.1016/j.cam.2013.07.005; we have read only the "
    "preprint.",
    figures,
    COUNT(figures),
    tables,
    COUNT(tables),
    quadratic_claim_table,
    check_claims,
    findings,
    COUNT(findings),
    omissions,
    COUNT(omissions)};

/* The claims of the first two case studies, and of the conclusion. */
#include "figures/aspline/studies.h"

#include "figures/aspline/figures.h"
#include "paper-repro/aspline/claims.h"

/* The optimum that figure 4 draws. */
static study drawn_optimum(ab_aspline_model model) {
    const settings drawn = preset_settings(triangle_optima.parameters, false);
    const ab_point weights = setting_point(&drawn, "weights", 0);
    return solve_one_triangle(setting_triangle(&drawn, "triangle"),
                              paper_cost(weights.x, weights.y, model));
}

/* a1, a2 and a3 of a point. */
static void barycentric(ab_triangle t, ab_point at, double a[3]) {
    const double area = cross(minus(t.p1, t.p3), minus(t.p2, t.p3));
    a[0] = cross(minus(at, t.p3), minus(t.p2, t.p3)) / area;
    a[1] = cross(minus(t.p1, t.p3), minus(at, t.p3)) / area;
    a[2] = 1 - a[0] - a[1];
}

static double implicit(ab_triangle t, double b101, double x, double y) {
    double a[3];
    barycentric(t, xy(x, y), a);
    return 2 * b101 * a[0] * a[2] - a[1] * a[1];
}

typedef struct {
    double xx, xy, yy, x, y, constant;
} conic_equation;

static conic_equation equation_of(ab_triangle t, double b101) {
    conic_equation e = {.constant = implicit(t, b101, 0, 0)};
    e.x = (implicit(t, b101, 1, 0) - implicit(t, b101, -1, 0)) / 2;
    e.y = (implicit(t, b101, 0, 1) - implicit(t, b101, 0, -1)) / 2;
    e.xx = implicit(t, b101, 1, 0) - e.x - e.constant;
    e.yy = implicit(t, b101, 0, 1) - e.y - e.constant;
    e.xy = implicit(t, b101, 1, 1) - e.xx - e.yy - e.x - e.y - e.constant;
    return e;
}

/* The paper rounds b101 to three decimals before it uses it. */
static double rounded_b101(const study *s) {
    return round(500 * s->b[0] * s->b[0]) / 1000;
}

static void claim_optimum(ledger *book, const study *s, const char *id) {
    claim_value(book, s->b[0], "%s.b", id);
    claim_value(book, s->b[0] * s->b[0] / 2, "%s.b101", id);
    claim_value(book, s->cost, "%s.energy", id);
}

/* The printed equations are the implicit form times -9. */
static void claim_one_triangle(ledger *book, ab_aspline_model model, const char *id,
                               const char *equation_id) {
    const study s = drawn_optimum(model);
    const conic_equation e = equation_of(STUDY_TRIANGLE, rounded_b101(&s));
    claim_optimum(book, &s, id);
    claim_value(book, -9 * e.xx, "%s.xx", equation_id);
    claim_value(book, -9 * e.xy, "%s.xy", equation_id);
    claim_value(book, -9 * e.yy, "%s.yy", equation_id);
    claim_value(book, -9 * e.x, "%s.x", equation_id);
    claim_value(book, -9 * e.y, "%s.y", equation_id);
}

static void claim_semicircle(ledger *book, size_t which, const char *id) {
    const settings drawn = preset_settings(semicircle_optima.parameters, false);
    const ab_point weights = setting_point(&drawn, "weights", which);
    const ab_aspline_cost cost = paper_cost(weights.x, weights.y, AB_ASPLINE_SIMPLIFIED);
    const study s = solve_semicircle(setting(&drawn, "joint"), cost);
    const conic_equation e = equation_of(s.triangles[0], rounded_b101(&s));
    claim_optimum(book, &s, id);
    claim_value(book, e.xy / e.xx, "%s.xy", id);
    claim_value(book, (e.x + e.y) / (2 * e.xx), "%s.x_and_y", id);
    claim_value(book, e.constant / e.xx, "%s.const", id);
    claim_value(book, solve_semicircle(0.5, cost).cost, "%s.global", id);
}

static ab_point piece_point(double t, double b101) {
    return ab_conic_point(ab_aspline_conic(STUDY_TRIANGLE, sqrt(2 * b101)), t);
}

/* |grad F|^6 on the piece, which is the denominator of its squared curvature. */
static double denominator(double t, double b101) {
    const conic_equation e = equation_of(STUDY_TRIANGLE, b101);
    const ab_point at = piece_point(t, b101);
    return pow(hypot(2 * e.xx * at.x + e.xy * at.y + e.x, 2 * e.yy * at.y + e.xy * at.x + e.y), 6);
}

/* It has one minimum, so a ternary search finds that. */
static double place_of_least_denominator(double b101) {
    double low = 0;
    double high = 1;
    while (high - low > 1e-10) {
        const double third = (high - low) / 3;
        if (denominator(low + third, b101) < denominator(high - third, b101))
            high -= third;
        else
            low += third;
    }
    return low;
}

static double log_variation(double b101, double lowest) {
    enum {
        STEPS = 20000
    };
    double variation = 0;
    for (int side = 0; side < 2; side++)
        for (int i = 0; i < STEPS; i++)
            variation += fabs(log(denominator(mix(lowest, side, (i + 1.0) / STEPS), b101) /
                                  denominator(mix(lowest, side, (double)i / STEPS), b101)));
    return variation;
}

static void claim_conclusion(ledger *book) {
    const study s = drawn_optimum(AB_ASPLINE_TRUE);
    const double b101 = rounded_b101(&s);
    const double lowest = place_of_least_denominator(b101);
    double a[3];
    barycentric(STUDY_TRIANGLE, piece_point(lowest, b101), a);
    const double variation = log_variation(b101, lowest);
    claim_value(book, denominator(0, b101), "conclusion.den_start");
    claim_value(book, denominator(lowest, b101), "conclusion.den_min");
    claim_value(book, a[0], "conclusion.alpha1_min");
    claim_value(book, denominator(1, b101), "conclusion.den_end");
    claim_value(book, variation / log(1.01), "conclusion.n_1pct");
    claim_value(book, variation / log(1.05), "conclusion.n_5pct");
}

/* b^2 / b101, for the b101 whose implicit curve passes through a point of the piece. */
static void claim_meaning_of_b(ledger *book) {
    const double b = 0.8;
    double a[3];
    char text[32];
    barycentric(STUDY_TRIANGLE, ab_conic_point(ab_aspline_conic(STUDY_TRIANGLE, b), 0.3), a);
    const double factor = b * b / (a[1] * a[1] / (2 * a[0] * a[2]));
    g_snprintf(text, sizeof text, "$√(%.6g b_{101})$", factor);
    claim_text(book, text, factor, "b_def");
}

void claim_case_studies(ledger *book) {
    claim_one_triangle(book, AB_ASPLINE_TRUE, "case_true", "eq4_16");
    claim_one_triangle(book, AB_ASPLINE_SIMPLIFIED, "case_simp", "eq4_19");
    claim_semicircle(book, 0, "semicircle.a");
    claim_semicircle(book, 1, "semicircle.b");
    claim_conclusion(book);
    claim_meaning_of_b(book);
}

/* The claims about tangency to a line, which is y = 0 throughout. */
#include "paper-repro/quadratic/claims.h"
#include "validate/cases/random.h"

#include <arcbend/arcbend.h>

enum {
    SAMPLES = 1000,
    SCAN = 400
};
#define X_AXIS ab_line(xy(0, 0), xy(1, 0))

typedef struct {
    ab_point b0, b2;
    double height; /* of the library's locus */
} line_problem;

static line_problem problem_between(ab_point b0, ab_point b2) {
    ab_locus locus;
    ab_locus_describe(b0, b2, X_AXIS, &locus);
    return (line_problem){b0, b2, locus.lines[0].point.y};
}

static ab_quad curve_at(line_problem p, double x) {
    return (ab_quad){p.b0, {x, p.height}, p.b2};
}

static ab_point lowest_point(ab_quad c) {
    return ab_quad_point(c, (c.b0.y - c.b1.y) / (c.b0.y - 2 * c.b1.y + c.b2.y));
}

/* The lowest point's x is affine in that of b1, so two curves give where they are equal. */
static ab_quad curve_with_normal_through_b1(line_problem p) {
    const double at_zero = lowest_point(curve_at(p, 0)).x;
    return curve_at(p, at_zero / (1 - (lowest_point(curve_at(p, 1)).x - at_zero)));
}

static double midpoint_defect(ab_quad c) {
    const ab_point contact = lowest_point(c);
    const ab_point x0 = between(contact, c.b0, c.b1.y / c.b0.y);
    const ab_point x2 = between(contact, c.b2, c.b1.y / c.b2.y);
    return distance(between(x0, x2, 0.5), c.b1);
}

static double bisection_defect(line_problem p) {
    const ab_point contact = lowest_point(curve_with_normal_through_b1(p));
    const double angles = angle_of(minus(p.b0, contact)) + angle_of(minus(p.b2, contact));
    return fabs(angles - M_PI) +
           fabs((contact.x - p.b0.x) * p.b2.y - (p.b2.x - contact.x) * p.b0.y);
}

static size_t count_dips(line_problem p) {
    size_t dips = 0;
    for (int i = -SCAN; i <= SCAN; i++) {
        const double here = ab_quad_length(curve_at(p, i / 40.0));
        dips += here < ab_quad_length(curve_at(p, (i - 1) / 40.0)) &&
                here <= ab_quad_length(curve_at(p, (i + 1) / 40.0));
    }
    return dips;
}

/* In percent of the least length. */
static double excess_at_normal(line_problem p) {
    ab_solution best;
    ab_tangency_solve((ab_tangency){AB_LENGTH, p.b0, p.b2, X_AXIS}, &best);
    return 100 * (ab_quad_length(curve_with_normal_through_b1(p)) / best.length - 1);
}

void claim_line_tangency(ledger *book) {
    double excesses[SAMPLES];
    double defects[3] = {0, 0, 0};
    size_t most_dips = 0;
    for (size_t i = 0; i < SAMPLES; i++) {
        random_stream r = random_for(1, "line", i);
        const ab_point b0 = plus(in_square(&r, 2), xy(0, 2.2));
        const line_problem p = problem_between(b0, plus(in_square(&r, 2), xy(0, 2.2)));
        const ab_quad curve = curve_at(p, uniform(&r, -5, 5));
        defects[0] += fabs(lowest_point(curve).y) + fabs(p.height + sqrt(p.b0.y * p.b2.y));
        defects[1] += midpoint_defect(curve);
        defects[2] += bisection_defect(p);
        excesses[i] = excess_at_normal(p);
        most_dips = MAX(most_dips, count_dips(p));
    }
    for (int part = 0; part < 3; part++)
        claim_value(book, defects[part], "prop4_1.%c", 'a' + part);
    claim_value(book, (double)most_dips, "line.unique");
    claim_statistics(book, "line.near_normal", 0,
                     (estimate[]){quantile_of(excesses, SAMPLES, 0.5),
                                  quantile_of(excesses, SAMPLES, 0.9),
                                  maximum_of(excesses, SAMPLES)},
                     3);
}

/* The claims about tangency to a circle. */
#include "figures/quadratic/figures.h"
#include "figures/shapes.h"
#include "paper-repro/quadratic/claims.h"
#include "validate/cases/problems.h"
#include "validate/reference/brute.h"

enum {
    SAMPLES = 400,
    STEPS = 20
};
#define STEP 1e-5

static ab_point locus_at(ab_tangency p, double angle) {
    ab_quad curve;
    ab_locus_curve(p.from, p.to, p.obstacle, angle, &curve);
    return curve.b1;
}

static ab_point contact_at(ab_tangency p, double angle) {
    return along(p.obstacle.a, heading(angle), p.obstacle.radius);
}

static ab_point distances_at(ab_tangency p, double angle) {
    return xy(fabs(dot(minus(contact_at(p, angle), p.from), heading(angle))),
              fabs(dot(minus(contact_at(p, angle), p.to), heading(angle))));
}

/* By the five-point difference. */
static ab_point rate_of(ab_point (*f)(ab_tangency, double), ab_tangency p, double angle) {
    const ab_point near = minus(f(p, angle + STEP), f(p, angle - STEP));
    const ab_point far = minus(f(p, angle + 2 * STEP), f(p, angle - 2 * STEP));
    return times(along(times(near, 8), far, -1), 1 / (12 * STEP));
}

static ab_locus locus_of(ab_tangency p) {
    ab_locus locus;
    ab_locus_describe(p.from, p.to, p.obstacle, &locus);
    return locus;
}

/* The factor that the second term of (8) needs, to give the derivative of (6). */
static double factor_of_8(ab_tangency p, double angle) {
    const ab_point d = distances_at(p, angle);
    const ab_point c = contact_at(p, angle);
    const ab_point first =
        times(rate_of(contact_at, p, angle), 1 + (sqrt(d.y / d.x) + sqrt(d.x / d.y)) / 2);
    const ab_point second = times(along(times(minus(c, p.from), d.y), minus(c, p.to), -d.x),
                                  cross(d, rate_of(distances_at, p, angle)) / pow(d.x * d.y, 1.5));
    return dot(minus(rate_of(locus_at, p, angle), first), second) / dot(second, second);
}

/* How far the two sides of (9), (10) and (11) are apart, each over the size of its terms. (10) and
 * (11) are stated for the closer arc. */
static void compare_sides(ab_tangency p, double angle, bool is_closer, double worst[3]) {
    const double r = p.obstacle.radius;
    const ab_point c = contact_at(p, angle);
    const ab_point d = distances_at(p, angle);
    const ab_point first = minus(c, p.from);
    const ab_point last = minus(c, p.to);
    const ab_point radial = minus(c, p.obstacle.a);
    const ab_point velocity = rate_of(contact_at, p, angle);
    const ab_point blend = along(times(first, d.y), last, -d.x);
    const double size = norm(first) * norm(last);
    const double turn = sin(fabs(angle_between(velocity, minus(p.from, c))) -
                            fabs(angle_between(velocity, minus(p.to, c))));
    const double growth = cross(d, rate_of(distances_at, p, angle));
    worst[0] = larger(distance(blend, times(xy(radial.y, -radial.x),
                                            (is_closer ? -1 : 1) * cross(first, last) / r)) /
                          size,
                      worst[0]);
    if (!is_closer)
        return;
    worst[1] = larger(distance(blend, times(velocity, cross(first, last) / r)) / size, worst[1]);
    worst[2] = larger(fabs(growth - size * norm(radial) * norm(velocity) * turn / (r * r)) / size,
                      worst[2]);
    worst[2] = growth * cross(first, last) > 0 ? worst[2] : 1;
}

typedef struct {
    double contact, skew, sides[3];
    size_t reversals, on_farther;
} tallies;

static void tally_arc(ab_tangency p, ab_contact_arc arc, tallies *t) {
    for (int i = 1; i < STEPS; i++) {
        const double angle = mix(arc.start, arc.end, (double)i / STEPS);
        const ab_point d = distances_at(p, angle);
        const ab_solution touching = {.curve = {p.from, locus_at(p, angle), p.to},
                                      .t = sqrt(d.x) / (sqrt(d.x) + sqrt(d.y)),
                                      .contact = contact_at(p, angle)};
        const ab_point velocity = rate_of(locus_at, p, angle);
        compare_sides(p, angle, arc.is_closer, t->sides);
        t->contact += tangency_defect(p, &touching);
        t->skew =
            larger(fabs(dot(velocity, heading(angle))) / (norm(velocity) + distance(p.from, p.to)),
                   t->skew);
        t->reversals += arc.is_closer && !(cross(heading(angle), velocity) > p.obstacle.radius);
    }
}

/* The distance to an asymptote should fall as the square root of the angle that is left. */
static double approach_power(ab_tangency p, const ab_locus *locus, double end, double inward) {
    double gaps[2] = {INFINITY, INFINITY};
    for (int k = 0; k < 2; k++)
        for (size_t i = 0; i < locus->asymptote_count; i++) {
            const ab_axis line = locus->asymptotes[i];
            gaps[k] = smaller(
                gaps[k],
                fabs(cross(line.direction,
                           minus(locus_at(p, end + inward * (k ? 1e-8 : 1e-6)), line.point))));
        }
    return log10(gaps[0] / gaps[1]) / 2;
}

static void claim_general_position(ledger *book) {
    tallies t = {0};
    for (size_t i = 0; i < SAMPLES; i++) {
        const ab_tangency p = family_problem(find_problem_family("apart"), 1, 2 * i);
        const ab_locus locus = locus_of(p);
        ab_solution best;
        for (size_t arc = 0; arc < locus.arc_count; arc++)
            tally_arc(p, locus.arcs[arc], &t);
        ab_tangency_solve(p, &best);
        t.on_farther += !(dot(minus(best.contact, p.from), minus(best.contact, p.obstacle.a)) < 0);
    }
    claim_value(book, t.contact, "eq6");
    for (size_t i = 0; i < COUNT(t.sides); i++)
        claim_value(book, t.sides[i], "eq%zu", 9 + i);
    claim_value(book, t.skew, "prop4_2");
    claim_value(book, (double)t.reversals, "cor4_4");
    claim_value(book, (double)t.on_farther, "prop4_5");
}

/* The proof joins the chord's midpoint, the origin, to a point of the farther branch. */
static double convexity_gap(ab_tangency p, ab_contact_arc closer, ab_contact_arc farther) {
    const ab_point far = locus_at(p, (farther.start + farther.end) / 2);
    for (int step = 0; step < 60; step++) {
        const double middle = (closer.start + closer.end) / 2;
        *(cross(locus_at(p, middle), far) < 0 ? &closer.start : &closer.end) = middle;
    }
    const ab_point near = locus_at(p, closer.start);
    return mix(2, ab_quad_length((ab_quad){p.from, far, p.to}), norm(near) / norm(far)) -
           ab_quad_length((ab_quad){p.from, near, p.to});
}

static void claim_example(ledger *book) {
    const ab_tangency p = {AB_LENGTH, LEFT_END, RIGHT_END, EXAMPLE_CIRCLE};
    const ab_locus locus = locus_of(p);
    const ab_contact_arc closer = locus.arcs[locus.arcs[0].is_closer ? 0 : 1];
    size_t approached = 0;
    for (size_t end = 0; end < 2 * locus.arc_count; end++) {
        const ab_contact_arc arc = locus.arcs[end / 2];
        approached +=
            fabs(approach_power(p, &locus, end % 2 ? arc.end : arc.start, end % 2 ? -1 : 1) - 0.5) <
            0.01;
    }
    claim_value(book, (double)approached, "remark4_3.c");
    claim_value(book, factor_of_8(p, mix(closer.start, closer.end, 0.3)), "eq8");
    claim_value(book, convexity_gap(p, closer, locus.arcs[locus.arcs[0].is_closer ? 1 : 0]),
                "prop4_5.equality");
}

static ab_tangency special_case(size_t index) {
    return (ab_tangency){AB_LENGTH, special_case_ends[index][0], special_case_ends[index][1],
                         ab_circle(xy(0, 0), SPECIAL_RADIUS)};
}

/* Judged from how far b1 gets just inside the ends of its arcs. */
static bool branches_are_bounded(ab_tangency p) {
    const ab_locus locus = locus_of(p);
    for (size_t i = 0; i < locus.arc_count; i++)
        if (!(norm(locus_at(p, locus.arcs[i].start + 1e-6)) +
                  norm(locus_at(p, locus.arcs[i].end - 1e-6)) <
              20 * SPECIAL_RADIUS))
            return false;
    return true;
}

static double circular_arc_defect(ab_tangency p) {
    const ab_locus locus = locus_of(p);
    const ab_point middle = between(p.from, p.to, 0.5);
    double defect = locus.line_count == 2 && locus.arc_count == 2 ? 0 : INFINITY;
    for (size_t arc = 0; arc < locus.arc_count; arc++) {
        const double side =
            dot(heading((locus.arcs[arc].start + locus.arcs[arc].end) / 2), middle) > 0 ? 1 : -1;
        for (int i = 1; i < STEPS; i++) {
            const ab_point b1 =
                locus_at(p, mix(locus.arcs[arc].start, locus.arcs[arc].end, (double)i / STEPS));
            defect += fabs(distance(b1, times(unit(middle), side * SPECIAL_RADIUS)) -
                           (SPECIAL_RADIUS - side * norm(middle)));
        }
    }
    return defect;
}

static void claim_special_cases(ledger *book) {
    size_t exceptions = 0;
    for (size_t i = 0; i < 6; i++) {
        const ab_tangency p = special_case(i);
        const bool is_bounded = locus_of(p).line_count == 0 && branches_are_bounded(p);
        exceptions += is_bounded != (larger(norm(p.from), norm(p.to)) < SPECIAL_RADIUS);
    }
    claim_value(book, (double)exceptions, "prop4_6.a");
    const ab_locus on_inside = locus_of(special_case(4));
    claim_pair(book, (double)on_inside.line_count,
               branches_are_bounded(special_case(4)) ? (double)on_inside.arc_count : 0,
               "prop4_6.b");
    claim_value(book, circular_arc_defect(special_case(5)), "prop4_6.c");
}

static void claim_symmetric_tie(ledger *book) {
    ab_solution minima[AB_MAX_MINIMA];
    size_t count = 0;
    double tied = 0;
    ab_tangency_minima((ab_tangency){AB_LENGTH, {-2, 0}, {2, 0}, ab_circle(xy(0, 0), 1)}, minima,
                       AB_MAX_MINIMA, &count);
    for (size_t i = 0; i < count; i++)
        tied += minima[i].is_global;
    claim_value(book, tied, "circle.two_minima");
}

void claim_circle_tangency(ledger *book) {
    claim_general_position(book);
    claim_example(book);
    claim_special_cases(book);
    claim_symmetric_tie(book);
}

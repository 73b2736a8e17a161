#include "validate/cases/nurbs.h"

ab_nurbs *spline_of_draft(const spline_draft *d) {
    double points[3 * MOST_DRAFT_POINTS];
    for (size_t i = 0; i < d->count * (size_t)d->dimension; i++)
        points[i] = d->points[i / (size_t)d->dimension][i % (size_t)d->dimension];
    ab_nurbs *curve = NULL;
    ab_nurbs_new(d->dimension, d->degree, d->count, points, d->is_rational ? d->weights : NULL,
                 d->knots, &curve);
    return curve;
}

static size_t below(random_stream *r, size_t limit) {
    return random_bits(r) % limit;
}

static size_t knot_count(const spline_draft *d) {
    return d->count + (size_t)d->degree + 1;
}

/* Clamped, with spans of uneven widths. */
static void resize(spline_draft *d, random_stream *r, size_t degree, size_t spans) {
    d->degree = (int)degree;
    d->count = degree + spans;
    for (size_t i = 1; i < knot_count(d); i++)
        d->knots[i] = d->knots[i - 1] + (i > degree && i <= d->count ? uniform(r, 0.2, 1) : 0);
}

static void any_low_degree(spline_draft *d, random_stream *r) {
    const size_t degree = 2 + below(r, 4);
    resize(d, r, degree, 1 + below(r, 4));
}

static void ordinary(spline_draft *d, random_stream *r) {
    (void)d;
    (void)r;
}

static void planar(spline_draft *d, random_stream *r) {
    any_low_degree(d, r);
    d->dimension = 2;
}

/* A fine piece of a helix, as in a tool path. */
static void smooth(spline_draft *d, random_stream *r) {
    const double step = decades(r, -6, 0);
    for (size_t i = 0; i < d->count; i++) {
        const double angle = 1 + step * (double)i;
        d->points[i][0] = cos(angle);
        d->points[i][1] = sin(angle);
        d->points[i][2] = angle / 3;
    }
}

static void high_degree(spline_draft *d, random_stream *r) {
    const size_t degree = (size_t)(6 * pow(26.0 / 6, pow(uniform(r, 0, 1), 2)));
    resize(d, r, degree, 1 + below(r, 2));
}

static void weigh(spline_draft *d, random_stream *r, double spread) {
    d->is_rational = true;
    for (size_t i = 0; i < d->count; i++)
        d->weights[i] = decades(r, -spread, spread);
}

static void rational(spline_draft *d, random_stream *r) {
    any_low_degree(d, r);
    weigh(d, r, 0.5);
}

static void rational_wide(spline_draft *d, random_stream *r) {
    const size_t degree = 2 + below(r, 2);
    resize(d, r, degree, 1 + below(r, 2));
    weigh(d, r, uniform(r, 1, 6));
}

static void clustered(spline_draft *d, random_stream *r) {
    resize(d, r, 3, 5);
    for (size_t i = 4; i < knot_count(d); i++)
        d->knots[i] = d->knots[i - 1] + (i > d->count ? 0 : below(r, 2) ? decades(r, -12, -3) : 1);
}

/* Up to a multiplicity of degree + 1, which leaves a gap. */
static void multiple_knots(spline_draft *d, random_stream *r) {
    resize(d, r, 2 + below(r, 3), 7);
    for (size_t i = (size_t)d->degree + 2; i < d->count; i++)
        d->knots[i] = below(r, 3) && d->knots[i - (size_t)d->degree - 1] < d->knots[i - 1]
                          ? d->knots[i - 1]
                          : d->knots[i];
}

static void unclamped(spline_draft *d, random_stream *r) {
    any_low_degree(d, r);
    for (size_t i = 1; i < knot_count(d); i++)
        d->knots[i] = d->knots[i - 1] + uniform(r, 0.2, 1);
}

static void repeated(spline_draft *d, random_stream *r) {
    resize(d, r, 3 + below(r, 2), 4);
    const size_t first = below(r, d->count - 1);
    const size_t last = first + 1 + below(r, (size_t)d->degree);
    for (size_t i = first + 1; i <= last && i < d->count; i++)
        for (int k = 0; k < 3; k++)
            d->points[i][k] = d->points[first][k];
}

/* They coincide, line up, fold and make exact cusps. */
static void small_integers(spline_draft *d, random_stream *r) {
    any_low_degree(d, r);
    d->dimension = 2;
    const int height = (int)below(r, 2);
    for (size_t i = 0; i < d->count; i++) {
        d->points[i][0] = whole_number(r, 1);
        d->points[i][1] = whole_number(r, height);
    }
    for (size_t i = 0; i < knot_count(d); i++)
        d->knots[i] = clamp((double)i, d->degree, (double)d->count);
}

/* About an axis that no coordinate shares. */
static void turn_in_space(spline_draft *d, random_stream *r) {
    for (int axis = 0; axis < 3; axis++) {
        const ab_point turn = random_direction(r);
        for (size_t i = 0; i < d->count; i++) {
            double *p = d->points[i];
            const ab_point moved = turned(xy(p[axis], p[(axis + 1) % 3]), turn);
            p[axis] = moved.x;
            p[(axis + 1) % 3] = moved.y;
        }
    }
}

static void near_cusp(spline_draft *d, random_stream *r) {
    static const double cusp[4][3] = {{0, 0, 0}, {1, 1, 0}, {0, 1, 0}, {1, 0, 0}};
    const double nearness = decades(r, -12, -2);
    resize(d, r, 3, 1);
    for (size_t i = 0; i < d->count; i++)
        for (int k = 0; k < 3; k++)
            d->points[i][k] = cusp[i][k] + nearness * d->points[i][k];
    turn_in_space(d, r);
}

static void nearly_straight(spline_draft *d, random_stream *r) {
    any_low_degree(d, r);
    const double flatness = decades(r, -16, -2);
    for (size_t i = 0; i < d->count; i++) {
        d->points[i][0] = (double)i + d->points[i][0] / 3;
        d->points[i][1] *= flatness;
        d->points[i][2] *= flatness;
    }
    turn_in_space(d, r);
    if (below(r, 3) == 0)
        weigh(d, r, 0.3);
}

static void move(spline_draft *d, double factor, double shift) {
    for (size_t i = 0; i < d->count; i++)
        for (int k = 0; k < 3; k++)
            d->points[i][k] = d->points[i][k] * factor + shift * (k + 1);
}

static void far(spline_draft *d, random_stream *r) {
    move(d, 1, decades(r, 3, 12));
    const double shift = decades(r, 3, 12);
    for (size_t i = 0; i < knot_count(d); i++)
        d->knots[i] += shift;
}

static void huge_or_tiny(spline_draft *d, random_stream *r) {
    move(d, decades(r, -300, 300), 0);
    const double factor = decades(r, -300, 300);
    for (size_t i = 0; i < knot_count(d); i++)
        d->knots[i] *= factor;
}

const spline_family spline_families[] = {
    {"ordinary", ordinary, true},
    {"planar", planar, true},
    {"smooth", smooth, false},
    {"high-degree", high_degree, false},
    {"rational", rational, true},
    {"rational-wide", rational_wide, false},
    {"clustered", clustered, false},
    {"multiple-knots", multiple_knots, true},
    {"unclamped", unclamped, true},
    {"repeated", repeated, false},
    {"small-integers", small_integers, false},
    {"near-cusp", near_cusp, false},
    {"nearly-straight", nearly_straight, false},
    {"far", far, false},
    {"huge-or-tiny", huge_or_tiny, false},
};
const size_t spline_family_count = COUNT(spline_families);

spline_draft family_draft(const spline_family *family, uint64_t seed, size_t index) {
    random_stream r = random_for(seed, family->name, index);
    spline_draft d = {.dimension = 3};
    for (size_t i = 0; i < MOST_DRAFT_POINTS; i++)
        for (int k = 0; k < 3; k++)
            d.points[i][k] = uniform(&r, -1, 1);
    resize(&d, &r, 3, 1 + below(&r, 4));
    family->shape(&d, &r);
    return d;
}

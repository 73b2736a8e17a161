#include "lib/numeric/anchors.h"

#include "lib/core/vector.h"

/* A step gains about 50 bits, and no root of doubles is nearer the axis than some 2^-7000. */
enum {
    MAX_STEPS = 200
};

/* at * 2^exponent, as a complex number. */
typedef struct {
    ab_point at;
    int exponent;
} wide_complex;

void ab_taylor(const exact_quadratic *p, const exact *origin, wide result[3]) {
    if (origin->sign == 0 || (p->c[1].sign == 0 && p->c[2].sign == 0)) {
        for (int k = 0; k < 3; k++)
            result[k] = ab_exact_round(&p->c[k]);
        return;
    }
    exact lead;
    exact sum;
    exact term;
    ab_exact_multiply(&lead, &p->c[2], origin);
    ab_exact_add(&sum, &p->c[1], &lead);
    ab_exact_multiply(&term, &sum, origin);
    ab_exact_add(&term, &term, &p->c[0]);
    ab_exact_add(&sum, &sum, &lead);
    result[0] = ab_exact_round(&term);
    result[1] = ab_exact_round(&sum);
    result[2] = ab_exact_round(&p->c[2]);
}

static wide_complex complex_of(wide re, wide im) {
    re = wide_scaled(re.fraction, re.exponent);
    im = wide_scaled(im.fraction, im.exponent);
    const int top =
        wide_magnitude(re) > wide_magnitude(im) ? wide_magnitude(re) : wide_magnitude(im);
    return (wide_complex){{wide_in_units(re, top), wide_in_units(im, top)}, top};
}

static wide_complex complex_sum(wide_complex a, wide_complex b) {
    return complex_of(wide_plus((wide){a.at.x, a.exponent}, (wide){b.at.x, b.exponent}),
                      wide_plus((wide){a.at.y, a.exponent}, (wide){b.at.y, b.exponent}));
}

/* Not finite if b is zero. */
static wide_complex complex_quotient(wide_complex a, wide_complex b, double factor) {
    return (wide_complex){times(turned(a.at, xy(b.at.x, -b.at.y)), factor / dot(b.at, b.at)),
                          a.exponent - b.exponent};
}

static wide_complex complex_root(wide_complex z) {
    const int odd = z.exponent % 2 != 0;
    const ab_point at = times(z.at, odd ? 2 : 1);
    const double major = sqrt((sqrt(dot(at, at)) + fabs(at.x)) / 2);
    const double minor = major > 0 ? at.y / (2 * major) : 0;
    return (wide_complex){at.x >= 0 ? xy(major, minor) : xy(minor, major), (z.exponent - odd) / 2};
}

/* The imaginary part of c1^2 - 4 c0 c2, or the real part. */
static wide discriminant_part(const hodograph *v, bool is_imaginary) {
    const exact *x = v->x.c;
    const exact *y = v->y.c;
    exact sums[2];
    exact term;
    for (int i = 0; i < 2; i++) {
        ab_exact_multiply(&sums[i], &x[1 - i], is_imaginary ? &y[1 + i] : &x[1 + i]);
        ab_exact_multiply(&term, &y[1 - i], is_imaginary ? &x[1 + i] : &y[1 + i]);
        (is_imaginary ? ab_exact_add : ab_exact_subtract)(&sums[i], &sums[i], &term);
    }
    ab_exact_scale(&sums[1], &sums[1], 4);
    ab_exact_subtract(&term, &sums[0], &sums[1]);
    return ab_exact_round(&term);
}

/* Exact arithmetic is needed only if the two roots nearly meet. */
static wide_complex discriminant_of(const hodograph *v) {
    wide_complex c[3];
    for (int k = 0; k < 3; k++)
        c[k] = complex_of(ab_exact_round(&v->x.c[k]), ab_exact_round(&v->y.c[k]));
    const wide_complex square = {turned(c[1].at, c[1].at), 2 * c[1].exponent};
    const wide_complex product = {times(turned(c[0].at, c[2].at), -4),
                                  c[0].exponent + c[2].exponent};
    const wide_complex rounded = complex_sum(square, product);
    return rounded.exponent > square.exponent - 8
               ? rounded
               : complex_of(discriminant_part(v, false), discriminant_part(v, true));
}

/* From the origin to the root (-c1 + radical) / 2 c2, by whichever form does not cancel. */
static wide_complex way_to_root(const hodograph *v, const exact *origin, wide_complex radical) {
    wide x[3];
    wide y[3];
    ab_taylor(&v->x, origin, x);
    ab_taylor(&v->y, origin, y);
    const wide_complex slope = complex_of(x[1], y[1]);
    if (dot(slope.at, radical.at) > 0)
        return complex_quotient(complex_of(x[0], y[0]), complex_sum(slope, radical), -2);
    radical.at = times(radical.at, -1);
    return complex_quotient(complex_sum(slope, radical), complex_of(x[2], y[2]), -0.5);
}

static int compare(const exact *a, const exact *b) {
    exact difference;
    ab_exact_subtract(&difference, a, b);
    return difference.sign;
}

/* False if one of the ends serves as well. */
static bool approach_root(const hodograph *v, wide_complex radical, const exact ends[2],
                          double width, exact *place) {
    exact step;
    ab_exact_copy(place, &ends[0]);
    for (int i = 0; i < MAX_STEPS; i++) {
        const wide_complex way = way_to_root(v, place, radical);
        if (!(fabs(way.at.x) > fabs(way.at.y)) ||
            !(times_power(fabs(way.at.y), way.exponent) < width / 2) ||
            !(times_power(fabs(way.at.x), way.exponent) < 2 * width))
            break;
        const int side = way.at.x > 0 ? 1 : -1;
        const exact *end = &ends[side > 0];
        if (compare(place, end) == 0)
            break;
        ab_exact_set(&step, way.at.x, way.exponent);
        ab_exact_add(place, place, &step);
        if (compare(place, end) == side)
            ab_exact_copy(place, end);
    }
    return compare(place, &ends[0]) != 0 && compare(place, &ends[1]) != 0;
}

size_t ab_motion_anchors(const hodograph *velocity, double t0, double t1,
                         exact anchors[MAX_MOTION_ANCHORS]) {
    exact ends[2];
    exact inner[2];
    size_t found = 0;
    ab_exact_set(&ends[0], t0, 0);
    ab_exact_set(&ends[1], t1, 0);
    wide_complex radical = complex_root(discriminant_of(velocity));
    for (int root = 0; root < 2; root++) {
        found += approach_root(velocity, radical, ends, t1 - t0, &inner[found]);
        radical.at = times(radical.at, -1);
    }
    const bool swaps = found == 2 && compare(&inner[0], &inner[1]) > 0;
    ab_exact_set(&anchors[0], t0, 0);
    for (size_t i = 0; i < found; i++)
        ab_exact_copy(&anchors[1 + i], &inner[swaps ? 1 - i : i]);
    ab_exact_set(&anchors[1 + found], t1, 0);
    return found + 2;
}

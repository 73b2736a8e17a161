/* For the velocity v and its derivatives a and j, dk/ds = (v x j |v|^2 - 3 (v x a)(v . a)) / |v|^6.
 * The Bernstein coefficients of the two parts bound it, and halving tightens the bound. */
#include "lib/route/sharpness.h"

#include "lib/core/vector.h"

#define TIGHTNESS 1e-3

enum {
    MAX_HALVINGS = 14
};

/* The velocity over a part of the cubic, as a quadratic Bézier curve. */
typedef struct {
    ab_point v[3];
    double width;
} hodograph;

/* Bernstein coefficients times their binomials multiply by convolution. */
static double bound_on(const hodograph *h) {
    static const double of_four[] = {1, 4, 6, 4, 1};
    static const double of_six[] = {1, 6, 15, 20, 15, 6, 1};
    const ab_point v[] = {h->v[0], times(h->v[1], 2), h->v[2]};
    const ab_point a[] = {times(minus(h->v[1], h->v[0]), 2), times(minus(h->v[2], h->v[1]), 2)};
    const ab_point j = minus(a[1], a[0]);
    double square[5] = {0};
    double numerator[7] = {0};
    for (size_t i = 0; i < 3; i++) {
        for (size_t k = 0; k < 3; k++) {
            square[i + k] += dot(v[i], v[k]);
            for (size_t m = 0; m < 3; m++)
                numerator[i + k + m] += cross(v[m], j) * dot(v[i], v[k]) -
                                        3 * cross(v[i], a[m / 2]) * dot(v[k], a[(m + 1) / 2]);
            numerator[i + k + 1] -= 3 * cross(v[i], a[1]) * dot(v[k], a[0]);
        }
    }
    double most = 0;
    double least = INFINITY;
    for (size_t i = 0; i < COUNT(numerator); i++)
        most = larger(most, fabs(numerator[i]) / of_six[i]);
    for (size_t i = 0; i < COUNT(square); i++)
        least = smaller(least, square[i] / of_four[i]);
    return least > 0 ? most / (least * least * least * h->width * h->width) : INFINITY;
}

static double sharpness_at_start(const hodograph *h) {
    const ab_point v = h->v[0];
    const ab_point a = times(minus(h->v[1], v), 2 / h->width);
    const ab_point j = times(along(plus(v, h->v[2]), h->v[1], -2), 2 / (h->width * h->width));
    return fabs(cross(v, j) * dot(v, v) - 3 * cross(v, a) * dot(v, a)) / pow(dot(v, v), 3);
}

/* `enough` rises with the values that are seen. */
static double bound_by_halving(const hodograph *h, int halvings, double *enough) {
    const double bound = bound_on(h);
    *enough = larger(*enough, (1 + TIGHTNESS) * sharpness_at_start(h));
    if (bound <= *enough || halvings == MAX_HALVINGS)
        return bound;
    const ab_point first = between(h->v[0], h->v[1], 0.5);
    const ab_point last = between(h->v[1], h->v[2], 0.5);
    const ab_point middle = between(first, last, 0.5);
    const hodograph before = {{h->v[0], first, middle}, h->width / 2};
    const hodograph after = {{h->v[2], last, middle}, h->width / 2};
    const double own = bound_by_halving(&before, halvings + 1, enough);
    return larger(own, bound_by_halving(&after, halvings + 1, enough));
}

double ab_sharpness_bound(ab_segment curve, double enough) {
    if (curve.kind != AB_CUBIC)
        return 0;
    /* Its sixth power must stay in range. */
    const double size = distance(curve.b[0], curve.b[1]) + distance(curve.b[1], curve.b[3]);
    hodograph whole = {.width = 1};
    enough *= size * size;
    for (size_t i = 0; i < 3; i++)
        whole.v[i] = times(minus(curve.b[i + 1], curve.b[i]), 3 / size);
    return bound_by_halving(&whole, 0, &enough) / size / size;
}

double ab_greatest_step(const segment_chain *chain) {
    const ab_segment *segments = chain->segments.items;
    double greatest = 0;
    for (size_t i = 1; i < chain->segments.count; i++)
        greatest = larger(greatest, fabs(ab_segment_curvature(segments[i], 0) -
                                         ab_segment_curvature(segments[i - 1], 1)));
    return greatest;
}

#include "lib/segment/ruler.h"

#include "kernels/quad_measure.h"
#include "lib/core/vector.h"

enum {
    GUESS_STEPS = 2,
    HALLEY_STEPS = 5
};

/* A step of Halley's method this small, beside the scale on which the speed changes, leaves a miss
 * of about its cube. */
#define LAST_STEP 1e-5

/* Over a step this small, the short rule is right to the last digit. */
#define SHORT_STEP 0.06

FORMULA void tabulate(ruler *r, motion_terms terms, int mode) {
    start_walk(&r->walk, &terms, mode);
    for (r->count = 0; r->walk.at < 1 && r->count < RULER_PANELS; r->count++) {
        step_walk(&r->walk, mode);
        r->ends[r->count + 1] = r->walk.at;
        r->sums[r->count + 1] = r->walk.sum;
    }
    r->count = r->walk.at < 1 ? 0 : r->count;
}

static double short_length(const ruler *r, double start, double t) {
    double terms[SHORT_NODES];
    for (int node = 0; node < SHORT_NODES; node++)
        terms[node] = short_weights[node] *
                      speed_at(&r->walk, start + (t - start) * short_nodes[node], OF_CONIC);
    return (t - start) * ((terms[0] + terms[1]) + (terms[2] + terms[3]));
}

/* With a closed form for every stretch, one panel will do, and its length is only for a guess. */
static void set_quadratic(ruler *r, ab_quad curve) {
    const motion_terms terms = terms_of_conic((ab_conic){curve.b0, curve.b1, curve.b2, 1}, false);
    r->walk.c[0] = terms.h[0];
    r->walk.c[1] = point_minus(terms.h[2], terms.h[0]);
    r->walk.c[2] = (lane_point){0, 0};
    r->walk.unit = terms.unit;
    r->count = 1;
    r->ends[1] = 1;
    r->sums[1] = short_length(r, 0, 1);
}

void ab_ruler_set(ruler *r, ab_segment curve) {
    r->kind = curve.kind;
    r->count = 0;
    r->ends[0] = 0;
    r->sums[0] = 0;
    r->walk.bulge = 0;
    if (curve.kind == AB_CUBIC)
        tabulate(r, terms_of_cubic(cubic_of(curve), false), 0);
    else if (curve.kind == AB_CONIC)
        tabulate(r, terms_of_conic(conic_of(curve), false), OF_CONIC);
    else if (curve.kind == AB_QUAD)
        set_quadratic(r, quad_of(curve));
    r->count = r->sums[r->count] > 0 && r->walk.unit > 0 ? r->count : 0;
}

static double length_from(const ruler *r, double start, double t) {
    if (r->kind == AB_CUBIC)
        return length_over(&r->walk, start, t - start, 0);
    if (r->kind == AB_CONIC)
        return length_over(&r->walk, start, t - start, OF_CONIC);
    const lane_point last = h_at(&r->walk, t);
    const quad_legs legs = {r->walk.c[0].x, r->walk.c[0].y, last.x, last.y};
    return shape_length(quad_shape_of(legs, legs_cross(legs))) * (t / 2);
}

/* From the cubic that has the panel's length, and its speeds at both ends. */
static double first_guess(const ruler *r, size_t panel, double share) {
    const double width = r->ends[panel + 1] - r->ends[panel];
    const double scale = width / (r->sums[panel + 1] - r->sums[panel]);
    const double first = scale * speed_at(&r->walk, r->ends[panel], OF_CONIC);
    const double last = scale * speed_at(&r->walk, r->ends[panel + 1], OF_CONIC);
    const double square = 3 - 2 * first - last;
    const double cube = first + last - 2;
    double x = share;
    for (int i = 0; i < GUESS_STEPS; i++) {
        const double next = x - (x * (first + x * (square + x * cube)) - share) /
                                    (first + x * (2 * square + 3 * x * cube));
        x = next > 0 && next < 1 ? next : x;
    }
    return r->ends[panel] + width * x;
}

/* Moves t. Returns the square of the step, over the scale on which the speed changes. */
static double halley_step(const motion_walk *walk, double miss, double *t) {
    const lane_point h = h_at(walk, *t);
    const lane_point slope = {walk->c[1].x + 2 * *t * walk->c[2].x,
                              walk->c[1].y + 2 * *t * walk->c[2].y};
    const double size = sqrt(square_of(h));
    const double inverse = 1 / square_of(h);
    const double w = w_at(walk, *t);
    const double w_rate = 2 * walk->bulge * (1 - 2 * *t) / w;
    const double newton = miss * (w * w * size * inverse);
    const double rate = (h.x * slope.x + h.y * slope.y) * inverse - w_rate;
    const double roughness = (square_of(slope) + size_of(walk->c[2]) * size) * inverse +
                             w_rate * w_rate + 4 * fabs(walk->bulge);
    *t -= newton / larger(1 - newton * rate / 2, 0.5);
    return newton * newton * roughness;
}

double ab_ruler_parameter_at(const ruler *r, double distance) {
    if (r->count == 0)
        return NAN;
    const double wanted = distance / r->walk.unit;
    size_t panel = 0;
    while (panel + 1 < r->count && r->sums[panel + 1] < wanted)
        panel++;
    const double left = wanted - r->sums[panel];
    double t = first_guess(r, panel, smaller(left / (r->sums[panel + 1] - r->sums[panel]), 1));
    double miss = length_from(r, r->ends[panel], t) - left;
    for (int i = 0; i < HALLEY_STEPS; i++) {
        const double before = t;
        const double square = halley_step(&r->walk, miss, &t);
        t = clamp(t, r->ends[panel], r->ends[panel + 1]);
        if (square < LAST_STEP * LAST_STEP)
            return t;
        miss = square < SHORT_STEP * SHORT_STEP ? miss + short_length(r, before, t)
                                                : length_from(r, r->ends[panel], t) - left;
    }
    return NAN;
}

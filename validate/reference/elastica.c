#include "validate/reference/elastica.h"

#include "lib/core/vector.h"
#include "validate/reference/constructions.h"

/* The tangent turns by at most twice this in a step. */
#define LONGEST_STEP 0.01

enum {
    SIMPSON_STEPS = 512
};

typedef struct {
    ab_point at;
    double phase;
} state;

/* The basic curve has unit speed, and its tangent swings as a pendulum does. That equation is
 * integrated in first-order form, since the usual one is unstable for k near 1. */
static double phase_rate(double k, double phase) {
    return sqrt(fabs((1 - k) * (1 + k)) + pow(smaller(k, 1) * cos(phase), 2));
}

static double tangent_angle(double k, double phase) {
    return 2 * (k > 1 ? phase : atan2(k * sin(phase), phase_rate(k, phase)));
}

static state rate_at(double k, state s) {
    return (state){heading(tangent_angle(k, s.phase)), phase_rate(k, s.phase)};
}

static state moved(state s, state rate, double step) {
    return (state){along(s.at, rate.at, step), s.phase + step * rate.phase};
}

static state integrate(double k, state s, double span) {
    const int steps = (int)clamp(ceil(fabs(span) * larger(k, 1) / LONGEST_STEP), 1, 1e6);
    const double h = span / steps;
    for (int i = 0; i < steps; i++) {
        const state first = rate_at(k, s);
        const state second = rate_at(k, moved(s, first, h / 2));
        const state third = rate_at(k, moved(s, second, h / 2));
        const state fourth = rate_at(k, moved(s, third, h));
        s = moved(moved(moved(moved(s, first, h / 6), second, h / 3), third, h / 3), fourth, h / 6);
    }
    return s;
}

traced_elastica trace_elastica(ab_elastica curve) {
    traced_elastica traced = {.length = fabs(curve.scale * curve.span)};
    state s = integrate(curve.k, (state){{0, 0}, 0}, curve.start);
    for (int i = 0; i <= ELASTICA_STEPS; i++) {
        traced.points[i] = along(curve.origin, turned(s.at, heading(curve.rotation)), curve.scale);
        traced.angles[i] = tangent_angle(curve.k, s.phase) + curve.rotation +
                           (curve.scale * curve.span < 0 ? M_PI : 0);
        s = integrate(curve.k, s, curve.span / ELASTICA_STEPS);
    }
    return traced;
}

static int step_before(double share) {
    return (int)clamp(share * ELASTICA_STEPS, 0, ELASTICA_STEPS - 1);
}

ab_point traced_point(const traced_elastica *traced, double share) {
    const int i = step_before(share);
    const double handle = traced->length / ELASTICA_STEPS / 3;
    const ab_point *p = traced->points + i;
    const ab_segment step = {.kind = AB_CUBIC,
                             .b = {p[0], along(p[0], heading(traced->angles[i]), handle),
                                   along(p[1], heading(traced->angles[i + 1]), -handle), p[1]}};
    return bernstein_point(step, share * ELASTICA_STEPS - i);
}

/* By the arithmetic-geometric mean. */
double elastica_period(double k) {
    ab_point means = {larger(k, 1), sqrt(fabs(1 - k * k))};
    for (int step = 0; step < 20; step++)
        means = xy((means.x + means.y) / 2, sqrt(means.x * means.y));
    return 2 * M_PI / means.x;
}

static ab_point velocity_at(ab_cubic c, double t) {
    const ab_segment legs = {.kind = AB_QUAD,
                             .b = {minus(c.b1, c.b0), minus(c.b2, c.b1), minus(c.b3, c.b2)}};
    return times(bernstein_point(legs, t), 3);
}

static double step_length(ab_cubic curve, double t, double h) {
    return h / 6 *
           (norm(velocity_at(curve, t)) + 4 * norm(velocity_at(curve, t + h / 2)) +
            norm(velocity_at(curve, t + h)));
}

static double length_up_to(ab_cubic curve, double t, int steps) {
    double length = 0;
    for (int i = 0; i < steps; i++)
        length += step_length(curve, t * i / steps, t / steps);
    return length;
}

double length_share(ab_cubic curve, double t) {
    return length_up_to(curve, t, SIMPSON_STEPS / 4) / length_up_to(curve, 1, SIMPSON_STEPS / 4);
}

ab_point fit_distances(ab_cubic curve, ab_elastica elastica) {
    const traced_elastica traced = trace_elastica(elastica);
    const ab_segment cubic = {.kind = AB_CUBIC, .b = {curve.b0, curve.b1, curve.b2, curve.b3}};
    const double length = length_up_to(curve, 1, SIMPSON_STEPS);
    double share = 0;
    double turn = 0;
    ab_point sums = {0, 0};
    for (int i = 0; i <= SIMPSON_STEPS; i++) {
        const double t = (double)i / SIMPSON_STEPS;
        const int k = step_before(share);
        const ab_point velocity = velocity_at(curve, t);
        const double angle =
            mix(traced.angles[k], traced.angles[k + 1], share * ELASTICA_STEPS - k);
        const double weight = (i % SIMPSON_STEPS == 0 ? 1 : 2 + 2 * (i % 2)) * norm(velocity) /
                              (3 * SIMPSON_STEPS * length);
        turn += angle_between(heading(angle + turn), velocity);
        sums = along(
            sums,
            xy(pow(distance(bernstein_point(cubic, t), traced_point(&traced, share)) / length, 2),
               turn * turn),
            weight);
        share += step_length(curve, t, 1.0 / SIMPSON_STEPS) / length;
    }
    return xy(sqrt(sums.x), sqrt(sums.x + sums.y));
}

static double distance_in(ab_cubic curve, ab_elastica elastica, bool in_h1) {
    const ab_point both = fit_distances(curve, elastica);
    return in_h1 ? both.y : both.x;
}

bool is_nearest_elastica(ab_cubic curve, ab_elastica elastica, bool in_h1) {
    const double least = distance_in(curve, elastica, in_h1);
    const double length = fabs(elastica.scale * elastica.span);
    const double sizes[] = {elastica.k, elastica.span, elastica.span, elastica.scale,
                            1,          length,        length};
    for (size_t i = 0; i < 2 * COUNT(sizes); i++) {
        ab_elastica other = elastica;
        double *parts[] = {&other.k,        &other.start,    &other.span,    &other.scale,
                           &other.rotation, &other.origin.x, &other.origin.y};
        *parts[i / 2] += (i % 2 ? 0.2 : -0.2) * least * sizes[i / 2];
        if (distance_in(curve, other, in_h1) < 0.998 * least - 1e-8)
            return false;
    }
    return true;
}

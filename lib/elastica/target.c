#include "lib/elastica/target.h"

#include "kernels/real_scalar.h"

#include "kernels/grading.h"
#include "kernels/tables.h"
#include "lib/core/vector.h"
#include "lib/cubic/cubic.h"
#include "lib/elastica/curve.h"
#include "lib/segment/derivative.h"

#define CLEARANCE 1.8
#define NARROWEST_PANEL 0x1p-12
#define WIDEST_PANEL 0.34

/* A span this short makes an elastica a circle to 1e-12. */
#define SHORTEST_SPAN 1e-6

static void add_node(fit_target *target, ab_segment curve, double t, double weight) {
    const double angle = angle_of(ab_segment_tangent(curve, t));
    const double before = target->count > 0 ? target->nodes[target->count - 1].angle : angle;
    const double curvature = ab_segment_curvature(curve, t);
    const target_node node = {weight * ab_segment_speed(curve, t),
                              ab_segment_length_between(curve, 0, t), ab_segment_point(curve, t),
                              before + remainder(angle - before, 2 * M_PI),
                              isfinite(curvature) ? curvature : 0};
    target->nodes[target->count++] = node;
}

void ab_sample_target(ab_cubic curve, double length, fit_target *target) {
    ab_point legs[3];
    const double factor = ab_cubic_scaled_legs(curve, legs) / length;
    ab_segment unit_curve = {AB_CUBIC, {{0, 0}}, 1};
    for (int i = 0; i < 3; i++)
        unit_curve.b[i + 1] = along(unit_curve.b[i], legs[i], factor);
    const root_pair roots = roots_of(quadratic_through((complex_scalar){legs[0].x, legs[0].y},
                                                       (complex_scalar){legs[1].x, legs[1].y},
                                                       (complex_scalar){legs[2].x, legs[2].y}));
    target->count = 0;
    double start = 0;
    while (start < 1) {
        const double width =
            clamp(panel_width(roots, start, CLEARANCE), NARROWEST_PANEL, WIDEST_PANEL);
        const bool is_last = target->count + 2 * (size_t)GAUSS_NODES > MAX_NODES;
        const double end = is_last ? 1 : smaller(start + width, 1);
        for (int i = 0; i < GAUSS_NODES; i++)
            add_node(target, unit_curve, mix(start, end, gauss_nodes[i]),
                     (end - start) * gauss_weights[i]);
        start = end;
    }
    double total = 0;
    for (size_t i = 0; i < target->count; i++)
        total += target->nodes[i].weight;
    target->mean = xy(0, 0);
    for (size_t i = 0; i < target->count; i++) {
        target->nodes[i].weight /= total;
        target->mean = along(target->mean, target->nodes[i].point, target->nodes[i].weight);
    }
}

similarity ab_best_similarity(const fit_target *target, const ab_point *points) {
    ab_point mean = {0, 0};
    for (size_t i = 0; i < target->count; i++)
        mean = along(mean, points[i], target->nodes[i].weight);
    ab_point overlap = {0, 0};
    double spread = 0;
    for (size_t i = 0; i < target->count; i++) {
        const ab_point q = minus(points[i], mean);
        const ab_point z = minus(target->nodes[i].point, target->mean);
        overlap = along(overlap, xy(dot(q, z), cross(q, z)), target->nodes[i].weight);
        spread += target->nodes[i].weight * dot(q, q);
    }
    const ab_point factor = times(overlap, 1 / spread);
    return (similarity){factor, minus(target->mean, turned(mean, factor))};
}

/* The curvature is nearest to mean + gradient . (point - target->mean). The trace added to the
 * covariance settles the gradient across a straight curve. */
static ab_point curvature_gradient(const fit_target *target, double *mean) {
    ab_point row_x = {0, 0};
    ab_point row_y = {0, 0};
    ab_point moment = {0, 0};
    *mean = 0;
    for (size_t i = 0; i < target->count; i++) {
        const target_node *node = &target->nodes[i];
        const ab_point z = minus(node->point, target->mean);
        row_x = along(row_x, z, node->weight * z.x);
        row_y = along(row_y, z, node->weight * z.y);
        moment = along(moment, z, node->weight * node->curvature);
        *mean += node->weight * node->curvature;
    }
    const double ridge = 1e-14 * (row_x.x + row_y.y);
    row_x.x += ridge;
    row_y.y += ridge;
    return times(xy(cross(moment, row_y), cross(row_x, moment)), 1 / cross(row_x, row_y));
}

/* On an elastica (k cn, k sn) is (scaled curvature / 2, sine of half the angle from the axis). */
typedef struct {
    double k_cn, half_angle;
} phase;

static double mean_start(const fit_target *target, const phase *phases, double k, double span) {
    double mean_angle = 0;
    for (size_t i = 0; i < target->count; i++)
        mean_angle += target->nodes[i].weight * phases[i].half_angle;
    const double shift = M_PI * round(mean_angle / M_PI);
    double start = 0;
    double amplitude = 0;
    for (size_t i = 0; i < target->count; i++) {
        const double h = phases[i].half_angle - shift;
        amplitude += remainder(atan2(sin(h), phases[i].k_cn) - amplitude, 2 * M_PI);
        const double s =
            k < 1 ? ab_elliptic_f(amplitude, k * k) : ab_elliptic_f(h, 1 / (k * k)) / k;
        start += target->nodes[i].weight * (s - span * target->nodes[i].tau);
    }
    return start;
}

ab_elastica ab_first_guess(const fit_target *target) {
    double mean = 0;
    const ab_point gradient = curvature_gradient(target, &mean);
    const bool is_straight = mean == 0 && extent(gradient) == 0;
    const double span = is_straight ? 1 : larger(sqrt(norm(gradient)), SHORTEST_SPAN);
    const double axis = is_straight ? target->nodes[0].angle : angle_of(left_of(gradient));
    phase phases[MAX_NODES];
    double square = 0;
    for (size_t i = 0; i < target->count; i++) {
        const target_node *node = &target->nodes[i];
        const double fitted = mean + dot(gradient, minus(node->point, target->mean));
        phases[i] = (phase){fitted / (2 * span), (node->angle - axis) / 2};
        square += node->weight * (pow(phases[i].k_cn, 2) + pow(sin(phases[i].half_angle), 2));
    }
    ab_elastica guess = {.k = sqrt(square), .span = square >= 1 && mean < 0 ? -span : span};
    guess.start = mean_start(target, phases, guess.k, guess.span);
    ab_point points[MAX_NODES];
    for (size_t i = 0; i < target->count; i++)
        points[i] =
            ab_basic_elastica(guess.k, guess.start + guess.span * target->nodes[i].tau).point;
    const similarity place = ab_best_similarity(target, points);
    guess.scale = norm(place.factor);
    guess.rotation = angle_of(place.factor);
    guess.origin = place.shift;
    return guess;
}

void ab_measure_fit(const fit_target *target, ab_elastica_fit *fit) {
    double gaps[MAX_NODES];
    double mean_gap = 0;
    double square = 0;
    for (size_t i = 0; i < target->count; i++) {
        const target_node *node = &target->nodes[i];
        const elastica_state state = ab_elastica_state(fit->curve, node->tau);
        const ab_point miss = minus(state.point, node->point);
        square += node->weight * dot(miss, miss);
        gaps[i] = state.angle - node->angle;
        mean_gap += node->weight * gaps[i];
    }
    fit->l2 = sqrt(square);
    const double branch = mean_gap - remainder(mean_gap, 2 * M_PI);
    for (size_t i = 0; i < target->count; i++)
        square += target->nodes[i].weight * pow(gaps[i] - branch, 2);
    fit->h1 = sqrt(square);
}

/* Adaptive Gauss quadrature of a span_form's speed, or of its energy's density.
 *
 * A panel is judged by the integrand, and by 1 / |H| too. A near stop can hide in the speed, but
 * never in that. Where rounding could break the bound, the form is refused. */
#pragma once

#include "span_nodes.h"

/* Of the whole form's integral, for one panel. Its relative error is at most about the square of
 * its roughness. */
#define LENGTH_TOLERANCE 2e-15
#define ENERGY_TOLERANCE 1e-14
/* A rougher panel may be wrong by all that it holds. */
#define MOST_ROUGHNESS 1e-4
/* The inverse square root of a zero is that much rougher than its square root. */
#define INVERSE_SHARE 0.05
#define MOST_HALVINGS 45

/* What rounding may take. */
#define LENGTH_ROUNDING 5e-15
#define HODOGRAPH_ROUNDING 5e-13
#define ENERGY_ROUNDING 2e-12
#define CURVATURE_ROUNDING 1e-10

typedef struct {
    double integral, roughness;
    double most;                          /* what the integral can be, however rough */
    double rounding;                      /* in the integral */
    double curvature, curvature_rounding; /* the largest at a node */
    bool is_lost;                         /* H has too few digits for an energy */
} panel_estimate;

/* The speed of a plain cubic has only two pairs of singularities, and needs fewer tests. */
FORMULA double joint_roughness(form_shape shape, const node_values values, double mean,
                               const node_values inverses) {
    const double inverse_mean = weighted_sum(inverses, span_weights);
    double own = mean > 0 ? roughness(values, mean) : 0;
    double hidden = INVERSE_SHARE * roughness(inverses, inverse_mean);
    if (shape.hodograph_degree > 2 || shape.is_rational) {
        own += mean > 0 ? tail_roughness(values, mean) : 0;
        hidden += INVERSE_SHARE * tail_roughness(inverses, inverse_mean);
    }
    return own > hidden ? own : hidden;
}

/* A quadratic H in powers of the panel's own parameter, from its middle: a third fewer operations.
 */
FORMULA void quadratic_speeds(const vector4 *h, double from, double to, node_values speeds) {
    const double t = (from + to) / 2;
    const double width = to - from;
    const vector4 left = h[0] * (1 - t) + h[1] * (t / 2);
    const vector4 right = h[1] * ((1 - t) / 2) + h[2] * t;
    const vector4 c[] = {left * (1 - t) + right * t, (right - left) * (2 * width),
                         (h[0] - h[1] + h[2]) * (width * width)};
#pragma GCC unroll 6
    for (int i = 0; i < SPAN_NODES; i += REAL_LANES) {
        const real x = r_load(span_nodes + i) - 0.5;
        const lane_vector4 at = {c[0][0] + x * (c[1][0] + x * c[2][0]),
                                 c[0][1] + x * (c[1][1] + x * c[2][1]),
                                 c[0][2] + x * (c[1][2] + x * c[2][2]), r_of(0)};
        store_nodes(speeds + i, r_sqrt(lane_dot(at, at)));
    }
}

/* `sizes` gets |H|, and `errors` the bound on the speed's rounding, but only for a rational form.
 */
FORMULA void speeds_on(const span_form *form, form_shape shape, double from, double to,
                       node_values speeds, node_values sizes, node_values errors) {
    if (shape.hodograph_degree == 2 && !shape.is_rational) {
        quadratic_speeds(form->hodograph, from, to, speeds);
        return;
    }
    for (int i = 0; i < SPAN_NODES; i += REAL_LANES) {
        const lane_parameter at = nodes_from(from, to - from, 1 - to, i);
        const lane_vector4 h = terms_at(form->hodograph, shape.hodograph_degree, at);
        const real size = r_sqrt(lane_dot(h, h));
        const real scale = 1 / weight_square_at(form, shape.is_rational, at);
        store_nodes(speeds + i, size * scale);
        if (shape.is_rational) {
            store_nodes(sizes + i, size);
            store_nodes(errors + i, h.fourth * scale);
        }
    }
}

/* Three to a division. */
FORMULA void invert_nodes(const node_values values, node_values inverses) {
    enum {
        THIRD = SPAN_NODES / 3
    };
#pragma GCC unroll 2
    for (int i = 0; i < THIRD; i += REAL_LANES) {
        const real a = r_load(values + i);
        const real b = r_load(values + THIRD + i);
        const real c = r_load(values + (SPAN_NODES - THIRD) + i);
        const real inverse = 1 / (a * b * c);
        store_nodes(inverses + i, inverse * c * b);
        store_nodes(inverses + THIRD + i, inverse * c * a);
        store_nodes(inverses + (SPAN_NODES - THIRD) + i, inverse * (a * b));
    }
}

FORMULA panel_estimate length_panel(const span_form *form, form_shape shape, double from,
                                    double to) {
    node_values speeds;
    node_values sizes;
    node_values errors;
    node_values inverses;
    speeds_on(form, shape, from, to, speeds, sizes, errors);
    invert_nodes(shape.is_rational ? sizes : speeds, inverses);
    const double mean = weighted_sum(speeds, span_weights);
    panel_estimate found = {.integral = mean * (to - from),
                            .roughness = joint_roughness(shape, speeds, mean, inverses)};
    /* Near a stop the ends can be far above the mean. */
    found.most = 4 * (mean + speeds[0] + speeds[SPAN_NODES - 1]) * (to - from);
    if (shape.is_rational)
        found.rounding = form->rounding * weighted_sum(errors, span_weights) * (to - from);
    return found;
}

FORMULA panel_estimate energy_panel(const span_form *form, form_shape shape, double from,
                                    double to) {
    node_values densities;
    node_values inverses;
    node_values errors;
    node_values curvatures;
    node_values factors;
    for (int i = 0; i < SPAN_NODES; i += REAL_LANES) {
        const lane_parameter at = nodes_from(from, to - from, 1 - to, i);
        const lane_vector4 h = terms_at(form->hodograph, shape.hodograph_degree, at);
        const lane_vector4 turn = terms_at(form->turn, shape.turn_degree, at);
        const real inverse = 1 / r_sqrt(lane_dot(h, h));
        const real factor =
            weight_square_at(form, shape.is_rational, at) * inverse * inverse * inverse;
        const real bend = r_sqrt(lane_dot(turn, turn));
        const real rate = bend * factor * inverse * inverse;
        store_nodes(densities + i, bend * rate / 2);
        store_nodes(errors + i, rate);
        store_nodes(inverses + i, inverse);
        store_nodes(curvatures + i, bend * factor);
        store_nodes(factors + i, factor);
    }
    const double mean = weighted_sum(densities, span_weights);
    return (panel_estimate){
        .integral = mean * (to - from),
        .roughness = joint_roughness(shape, densities, mean, inverses),
        .most = INFINITY,
        .rounding = form->turn_error * weighted_sum(errors, span_weights) * (to - from),
        .curvature = largest_value(curvatures),
        .curvature_rounding = form->turn_error * largest_value(factors),
        .is_lost = !(form->hodograph_error * largest_value(inverses) <= HODOGRAPH_ROUNDING)};
}

FORMULA bool is_resolved(const panel_estimate *p, double tolerance) {
    return (p->roughness <= MOST_ROUGHNESS ? p->integral * p->roughness * p->roughness : p->most) <=
           tolerance;
}

FORMULA void record_panel(panel_table *table, panel_estimate *total, const panel_estimate *p,
                          double to) {
    total->integral += p->integral;
    total->rounding += p->rounding;
    total->curvature = p->curvature > total->curvature ? p->curvature : total->curvature;
    if (p->curvature_rounding > total->curvature_rounding)
        total->curvature_rounding = p->curvature_rounding;
    table->count++;
    table->ends[table->count] = to;
    table->sums[table->count] = total->integral;
}

typedef struct {
    double to;
    panel_estimate estimate;
} waiting_panel;

/* Three in four quadratic hodographs that change this much need halving, so theirs is not waited
 * for. */
FORMULA bool changes_fast(const vector4 *h) {
    const vector4 slope = h[2] - h[0];
    const vector4 bend = h[0] - h[1] + h[2];
    const vector4 middle = h[0] + h[1] + h[2];
    const vector4 excess = slope * slope + bend * bend - 0.375 * middle * middle;
    return excess[0] + excess[1] + excess[2] > 0;
}

/* From left to right. The first estimate sets the scale of the tolerance. Both halves of a panel
 * are estimated before either is judged, so that their roots and divisions overlap. */
FORMULA bool tabulate_panels(const span_form *form, form_shape shape, bool of_energy,
                             panel_table *table, panel_estimate *total) {
#define ESTIMATE(from, to)                                                                         \
    (of_energy ? energy_panel(form, shape, from, to) : length_panel(form, shape, from, to))
    waiting_panel waiting[MOST_HALVINGS + 2];
    const bool skips_whole =
        !of_energy && shape.hodograph_degree == 2 && changes_fast(form->hodograph);
    waiting[0] = (waiting_panel){1, ESTIMATE(skips_whole ? 0.5 : 0, 1)};
    if (skips_whole)
        waiting[1] = (waiting_panel){0.5, ESTIMATE(0, 0.5)};
    const double size =
        waiting[0].estimate.integral + (skips_whole ? waiting[1].estimate.integral : 0);
    const double tolerance = size * (of_energy ? ENERGY_TOLERANCE : LENGTH_TOLERANCE);
    table->count = 0;
    table->ends[0] = 0;
    table->sums[0] = 0;
    for (int top = skips_whole; top >= 0;) {
        const double from = table->ends[table->count];
        const double to = waiting[top].to;
        if ((of_energy && waiting[top].estimate.is_lost) || table->count == MOST_PANELS ||
            (to - from) * (double)(1LL << MOST_HALVINGS) < 1)
            return false;
        if (is_resolved(&waiting[top].estimate, tolerance)) {
            record_panel(table, total, &waiting[top--].estimate, to);
            continue;
        }
        const double middle = (from + to) / 2;
        waiting[top].estimate = ESTIMATE(middle, to);
        waiting[++top] = (waiting_panel){middle, ESTIMATE(from, middle)};
    }
    return true;
#undef ESTIMATE
}

/* `least` is a length beside which this one's rounding may be judged, if that is more. */
FORMULA bool length_panels(const span_form *form, form_shape shape, double least,
                           panel_table *table) {
    panel_estimate total = {.rounding = shape.is_rational ? 0 : form->hodograph_error};
    return tabulate_panels(form, shape, false, table, &total) &&
           total.rounding <= LENGTH_ROUNDING * (total.integral + least);
}

FORMULA bool energy_panels(const span_form *form, form_shape shape, panel_table *table) {
    panel_estimate total = {0};
    return tabulate_panels(form, shape, true, table, &total) &&
           total.rounding <= ENERGY_ROUNDING * total.integral &&
           total.curvature_rounding <= CURVATURE_ROUNDING * total.curvature;
}

/* The length from `from` to `to`. `ending` gets the speed there, and about its derivative. */
FORMULA double length_within(const span_form *form, form_shape shape, double from, double to,
                             double ending[2]) {
    node_values speeds;
    node_values unused[2];
    speeds_on(form, shape, from, to, speeds, unused[0], unused[1]);
    ending[0] = speeds[SPAN_NODES - 1];
    ending[1] = (ending[0] - speeds[SPAN_NODES - 2]) / (span_nodes[1] * (to - from));
    return weighted_sum(speeds, span_weights) * (to - from);
}

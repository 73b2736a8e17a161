/* Adaptive Gauss quadrature of a span_form's speed, or of its energy's density.
 *
 * A panel is judged by the integrand, and by 1 / |H| too. A near stop can hide in the speed, but
 * never in that. Where rounding could break the bound, the form is refused. */
#pragma once

#include "span_nodes.h"

/* Of the whole form's integral, for one panel. The estimate of an error is the square of a
 * roughness, which overstates it. */
#define LENGTH_TOLERANCE 2e-15
#define ENERGY_TOLERANCE 1e-14
/* A rougher panel may be wrong by all that it holds. */
#define MOST_ROUGHNESS 1e-4
/* The inverse square root of a zero is that much rougher than its square root. */
#define INVERSE_SHARE 0.05
#define NARROWEST_WIDTH 0x1p-45

/* What rounding may take. */
#define LENGTH_ROUNDING 5e-15
#define HODOGRAPH_ROUNDING 5e-13
#define ENERGY_ROUNDING 2e-12
#define CURVATURE_ROUNDING 1e-10

typedef struct {
    double integral, roughness;
    double most;                          /* the largest value at a node, times the width */
    double rounding;                      /* in the integral */
    double curvature, curvature_rounding; /* the largest at a node */
    bool is_lost;                         /* H has too few digits for an energy */
} panel_estimate;

FORMULA double joint_roughness(const node_values values, double mean, const node_values inverses) {
    const double own = mean > 0 ? roughness(values, mean) : 0;
    const double hidden = INVERSE_SHARE * roughness(inverses, weighted_sum(inverses, span_weights));
    return own > hidden ? own : hidden;
}

FORMULA panel_estimate length_panel(const span_form *form, int degree, bool is_rational,
                                    double from, double to) {
    node_values speeds;
    node_values inverses;
    node_values errors;
    for (int i = 0; i < SPAN_NODES; i += REAL_LANES) {
        const lane_parameter at = nodes_from(from, to - from, 1 - to, i);
        const lane_vector4 h = terms_at(form->hodograph, degree, at);
        const real size = r_sqrt(lane_dot(h, h));
        const real scale = 1 / weight_square_at(form, is_rational, at);
        store_nodes(speeds + i, size * scale);
        store_nodes(inverses + i, 1 / size);
        if (is_rational)
            store_nodes(errors + i, h.fourth * scale);
    }
    const double mean = weighted_sum(speeds, span_weights);
    panel_estimate found = {.integral = mean * (to - from),
                            .roughness = joint_roughness(speeds, mean, inverses)};
    if (!(found.roughness <= MOST_ROUGHNESS))
        found.most = largest_value(speeds) * (to - from);
    if (is_rational)
        found.rounding = form->rounding * weighted_sum(errors, span_weights) * (to - from);
    return found;
}

FORMULA panel_estimate energy_panel(const span_form *form, double from, double to) {
    node_values densities;
    node_values inverses;
    node_values errors;
    node_values curvatures;
    node_values factors;
    for (int i = 0; i < SPAN_NODES; i += REAL_LANES) {
        const lane_parameter at = nodes_from(from, to - from, 1 - to, i);
        const lane_vector4 h = terms_at(form->hodograph, form->hodograph_degree, at);
        const lane_vector4 turn = terms_at(form->turn, form->turn_degree, at);
        const real inverse = 1 / r_sqrt(lane_dot(h, h));
        const real factor =
            weight_square_at(form, form->is_rational, at) * inverse * inverse * inverse;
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
        .roughness = joint_roughness(densities, mean, inverses),
        .most = INFINITY,
        .rounding = form->turn_error * weighted_sum(errors, span_weights) * (to - from),
        .curvature = largest_value(curvatures),
        .curvature_rounding = form->turn_error * largest_value(factors),
        .is_lost = !(form->hodograph_error * largest_value(inverses) <= HODOGRAPH_ROUNDING)};
}

FORMULA bool is_resolved(panel_estimate p, double tolerance) {
    return (p.roughness <= MOST_ROUGHNESS ? p.integral * p.roughness * p.roughness : p.most) <=
           tolerance;
}

FORMULA void record_panel(panel_table *table, panel_estimate *total, panel_estimate p, double to) {
    total->integral += p.integral;
    total->rounding += p.rounding;
    total->curvature = p.curvature > total->curvature ? p.curvature : total->curvature;
    if (p.curvature_rounding > total->curvature_rounding)
        total->curvature_rounding = p.curvature_rounding;
    table->count++;
    table->ends[table->count] = to;
    table->sums[table->count] = total->integral;
}

/* From left to right. The first estimate sets the scale of the tolerance. */
FORMULA bool tabulate_panels(const span_form *form, int degree, bool is_rational, bool of_energy,
                             panel_table *table, panel_estimate *total) {
    double waiting[64] = {1};
    double tolerance = -1;
    table->count = 0;
    table->ends[0] = 0;
    table->sums[0] = 0;
    for (int top = 0; top >= 0;) {
        const double from = table->ends[table->count];
        const double to = waiting[top];
        const panel_estimate p = of_energy ? energy_panel(form, from, to)
                                           : length_panel(form, degree, is_rational, from, to);
        if (p.is_lost || table->count == MOST_PANELS || to - from < NARROWEST_WIDTH)
            return false;
        if (tolerance < 0)
            tolerance = p.integral * (of_energy ? ENERGY_TOLERANCE : LENGTH_TOLERANCE);
        if (is_resolved(p, tolerance))
            record_panel(table, total, p, waiting[top--]);
        else
            waiting[++top] = (from + to) / 2;
    }
    return true;
}

/* `least` is a length beside which this one's rounding may be judged, if that is more. */
FORMULA bool length_panels(const span_form *form, int degree, bool is_rational, double least,
                           panel_table *table) {
    panel_estimate total = {.rounding = is_rational ? 0 : form->hodograph_error};
    return tabulate_panels(form, degree, is_rational, false, table, &total) &&
           total.rounding <= LENGTH_ROUNDING * (total.integral + least);
}

FORMULA bool energy_panels(const span_form *form, panel_table *table) {
    panel_estimate total = {0};
    return tabulate_panels(form, 0, false, true, table, &total) &&
           total.rounding <= ENERGY_ROUNDING * total.integral &&
           total.curvature_rounding <= CURVATURE_ROUNDING * total.curvature;
}

/* The length from `from` to `to`. `ending` gets the speed there, and about its derivative. */
FORMULA double length_within(const span_form *form, int degree, bool is_rational, double from,
                             double to, double ending[2]) {
    node_values speeds;
    for (int i = 0; i < SPAN_NODES; i += REAL_LANES) {
        const lane_parameter at = nodes_from(from, to - from, 1 - to, i);
        const lane_vector4 h = terms_at(form->hodograph, degree, at);
        store_nodes(speeds + i, r_sqrt(lane_dot(h, h)) / weight_square_at(form, is_rational, at));
    }
    ending[0] = speeds[SPAN_NODES - 1];
    ending[1] = (ending[0] - speeds[SPAN_NODES - 2]) / (span_nodes[1] * (to - from));
    return weighted_sum(speeds, span_weights) * (to - from);
}

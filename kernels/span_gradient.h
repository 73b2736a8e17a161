/* The derivatives of a span_form's length or energy, by the coefficients of its whole span.
 *
 * With the velocity v, the acceleration a, the speed s, the unit tangent e and the curvature vector
 * n, the speed changes by e . dv, and the energy's density by
 *     n . da / s - (s' n / s^2 + 3 |n|^2 e / 2) . dv. */
#pragma once

#include "span_nodes.h"

typedef struct {
    real x, y, z;
} lane_vector;

typedef struct {
    lane_vector orders[3][PLACE_TERMS];
} lane_adjoint;

FORMULA lane_vector blend_lanes(real a, lane_vector u, real b, lane_vector v) {
    return (lane_vector){a * u.x + b * v.x, a * u.y + b * v.y, a * u.z + b * v.z};
}

FORMULA lane_vector scale_lanes(real a, lane_vector u) {
    return (lane_vector){a * u.x, a * u.y, a * u.z};
}

FORMULA void differentiate_terms(const vector4 *c, int degree, vector4 *slopes) {
    slopes[0] = (vector4){0};
    for (int i = 0; i < degree; i++)
        slopes[i] = (i + 1) * c[i + 1] - (degree - i) * c[i];
}

FORMULA real numbers_at(const double *c, int degree, lane_parameter at) {
    real sum = r_of(c[0]);
    real power = at.t;
    for (int i = 1; i <= degree; i++) {
        sum = sum * at.rest + c[i] * power;
        power = power * at.t;
    }
    return sum;
}

FORMULA void spread(lane_vector *sums, int degree, lane_parameter at, lane_vector value) {
    real rests[PLACE_TERMS];
    rests[0] = r_of(1);
#pragma GCC unroll 2
    for (int i = 0; i < degree; i++)
        rests[i + 1] = rests[i] * at.rest;
    real power = r_of(1);
#pragma GCC unroll 3
    for (int i = 0; i <= degree; i++) {
        sums[i] = blend_lanes(r_of(1), sums[i], power * rests[degree - i], value);
        power = power * at.t;
    }
}

/* From the derivatives by v and a, to those by A, A' and A'', where the curve is A / W. */
FORMULA void spread_through_weights(lane_adjoint *sums, const gradient_setting *s, int degree,
                                    lane_parameter at, lane_vector by_v, lane_vector by_a) {
    const real inverse = 1 / numbers_at(s->weights[0], degree, at);
    const real rate = numbers_at(s->weights[1], degree - 1, at) * inverse;
    const real curving = numbers_at(s->weights[2], degree - 2, at) * inverse;
    const lane_vector by_slope = blend_lanes(r_of(1), by_v, -2 * rate, by_a);
    spread(sums->orders[0], degree, at,
           scale_lanes(inverse, blend_lanes(-rate, by_slope, -curving, by_a)));
    spread(sums->orders[1], degree - 1, at, scale_lanes(inverse, by_slope));
    if (s->of_energy)
        spread(sums->orders[2], degree - 2, at, scale_lanes(inverse, by_a));
}

typedef struct {
    const span_form *form;
    vector4 hodograph_slopes[HODOGRAPH_TERMS], place_slopes[PLACE_TERMS];
} sloped_form;

/* The energy density's derivatives by v and a, in the form's own parameter. */
FORMULA void bending_forces(const sloped_form *f, form_shape shape, const gradient_setting *s,
                            lane_parameter at, lane_vector4 h, real inverse,
                            lane_vector forces[2]) {
    const lane_vector e = {h.x * inverse, h.y * inverse, h.z * inverse};
    const real w = shape.is_rational ? terms_at(f->form->place, shape.degree, at).fourth : r_of(1);
    const real w_rate =
        shape.is_rational ? terms_at(f->place_slopes, shape.degree - 1, at).fourth / w : r_of(0);
    const lane_vector4 t = terms_at(f->form->turn, shape.turn_degree, at);
    const real factor = w * w * inverse * inverse * inverse * s->curvature_unit;
    const lane_vector n = {(t.y * e.z - t.z * e.y) * factor, (t.z * e.x - t.x * e.z) * factor,
                           (t.x * e.y - t.y * e.x) * factor};
    const lane_vector4 slope = terms_at(f->hodograph_slopes, shape.hodograph_degree - 1, at);
    const real growth = lane_dot(h, slope) * inverse * inverse - 2 * w_rate;
    forces[1] = scale_lanes(w * w * inverse * s->per_length_unit, n);
    forces[0] = blend_lanes(-growth, forces[1], -1.5 * (n.x * n.x + n.y * n.y + n.z * n.z), e);
}

FORMULA void add_nodes(lane_adjoint *sums, const sloped_form *f, form_shape shape, bool of_energy,
                       const gradient_setting *s, const double ends[2], int first) {
    const lane_parameter at = nodes_from(ends[0], ends[1] - ends[0], 1 - ends[1], first);
    const lane_vector4 h = terms_at(f->form->hodograph, shape.hodograph_degree, at);
    const real square = lane_dot(h, h);
    const real inverse = r_select(square > 0, 1 / r_sqrt(square), r_of(0));
    lane_vector forces[2] = {{h.x * inverse, h.y * inverse, h.z * inverse},
                             {r_of(0), r_of(0), r_of(0)}};
    if (of_energy)
        bending_forces(f, shape, s, at, h, inverse, forces);
    const real weight = r_load(span_weights + first) * ((ends[1] - ends[0]) * s->width);
    const lane_vector by_v = scale_lanes(weight, forces[0]);
    const lane_vector by_a = scale_lanes(weight * s->width, forces[1]);
    const lane_parameter in_span = {s->from + s->width * at.t, s->rest + s->width * at.rest};
    if (shape.is_rational && s->is_rational) {
        spread_through_weights(sums, s, shape.degree, in_span, by_v, by_a);
        return;
    }
    spread(sums->orders[1], shape.degree - 1, in_span, by_v);
    if (of_energy)
        spread(sums->orders[2], shape.degree - 2, in_span, by_a);
}

FORMULA void sum_lanes_into(vector4 *sum, lane_vector v) {
    *sum = (vector4){0};
    for (int lane = 0; lane < REAL_LANES; lane++)
        *sum += (vector4){r_lane(v.x, lane), r_lane(v.y, lane), r_lane(v.z, lane), 0};
}

FORMULA void span_adjoint_of(const span_form *form, form_shape shape, bool of_energy,
                             const panel_table *table, const gradient_setting *s,
                             span_adjoint *adjoint) {
    sloped_form f;
    f.form = form;
    if (of_energy) {
        differentiate_terms(form->hodograph, shape.hodograph_degree, f.hodograph_slopes);
        differentiate_terms(form->place, shape.is_rational ? shape.degree : 0, f.place_slopes);
    }
    const int lowest = shape.is_rational && s->is_rational ? 0 : 1;
    const int highest = of_energy ? 2 : 1;
    lane_adjoint sums;
    for (int order = lowest; order <= highest; order++)
        for (int i = 0; i <= shape.degree - order; i++)
            sums.orders[order][i] = (lane_vector){r_of(0), r_of(0), r_of(0)};
    for (int panel = 0; panel < table->count; panel++)
        for (int first = 0; first < SPAN_NODES; first += REAL_LANES)
            add_nodes(&sums, &f, shape, of_energy, s, table->ends + panel, first);
    for (int order = lowest; order <= highest; order++)
        for (int i = 0; i <= shape.degree - order; i++)
            sum_lanes_into(&adjoint->orders[order][i], sums.orders[order][i]);
}

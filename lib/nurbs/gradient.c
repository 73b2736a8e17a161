/* The kernels give the derivatives by a span's polynomials. The steps that made those from the
 * control points are linear, and here they are taken backwards, each transposed. */
#include "lib/numeric/wide.h"
#include "lib/nurbs/curve.h"
#include "lib/nurbs/pieces.h"

static void set_weight_derivatives(const span *s, const double *weights,
                                   gradient_setting *setting) {
    double controls[PLACE_TERMS];
    memcpy(controls, weights, ((size_t)s->degree + 1) * sizeof *controls);
    setting->weights[2][0] = 0;
    for (int order = 0; order < 3 && order <= s->degree; order++) {
        const int degree = s->degree - order;
        vector4 c[PLACE_TERMS];
        for (int i = 0; i <= degree; i++)
            c[i] = (vector4){controls[i], 0, 0, 0};
        insert_knots(degree, s->knots + order, c);
        multiply_binomials(degree, c);
        for (int i = 0; i <= degree; i++)
            setting->weights[order][i] = c[i][0];
        for (int i = 0; i < degree; i++)
            controls[i] =
                slope_factor(degree, s->knots + order, i) * (controls[i + 1] - controls[i]);
    }
}

static void uninsert_knots(int degree, const double *knots, vector4 *c) {
    insertion steps[MOST_INSERTIONS];
    multiply_binomials(degree, c);
    for (int i = plan_insertions(degree, knots, steps); i-- > 0;) {
        const insertion *s = steps + i;
        const vector4 moved = c[s->target];
        c[s->target] = (vector4){0};
        c[s->first] += knot_ratio(s->to, s->at, s->to, s->from) * moved;
        c[s->first + 1] += knot_ratio(s->at, s->from, s->to, s->from) * moved;
    }
}

/* Leaves the derivatives by the weighted control points as order 0. */
static void to_control_points(const span *s, int lowest, int highest, span_adjoint *adjoint) {
    for (int order = highest; order >= 0; order--) {
        const int degree = s->degree - order;
        vector4 *c = adjoint->orders[order];
        if (order >= lowest)
            uninsert_knots(degree, s->knots + order, c);
        else
            memset(c, 0, ((size_t)degree + 1) * sizeof *c);
        for (int i = 0; i < degree && order < highest; i++) {
            const vector4 share =
                slope_factor(degree, s->knots + order, i) * adjoint->orders[order + 1][i];
            c[i] -= share;
            c[i + 1] += share;
        }
    }
}

/* The control point that has the largest share in the middle of the piece. */
static int heaviest_point(const span *s, const double *weights, const piece *p) {
    vector4 shares[PLACE_TERMS];
    for (int i = 0; i <= s->degree; i++)
        shares[i] = (vector4){
            pow(p->from + p->width / 2, i) * pow(p->rest + p->width / 2, s->degree - i), 0, 0, 0};
    uninsert_knots(s->degree, s->knots, shares);
    int heaviest = 0;
    for (int i = 1; i <= s->degree; i++)
        heaviest =
            weights[i] * shares[i][0] > weights[heaviest] * shares[heaviest][0] ? i : heaviest;
    return heaviest;
}

/* The derivative by a point that outweighs the others cancels. Moving them all changes nothing, so
 * it is taken as what the others leave. */
static void add_piece(const span *s, const double *weights, const piece *p,
                      const vector4 *by_weighted, double *gradient) {
    const int heaviest = s->weights ? heaviest_point(s, weights, p) : -1;
    for (int i = 0; i <= s->degree; i++) {
        const vector4 by_point = weights[i] * TURNED_BACK(p, by_weighted[i]);
        for (int k = 0; k < s->dimension && i != heaviest; k++) {
            gradient[i * s->dimension + k] += by_point[k];
            if (s->weights)
                gradient[heaviest * s->dimension + k] -= by_point[k];
        }
    }
}

static ab_status add_span(const ab_nurbs *curve, size_t index, bool of_energy, double *gradient) {
    const span s = span_of(curve, index);
    span_pieces pieces;
    const ab_status status =
        ab_cut_span(&s, of_energy ? FOR_ENERGY : FOR_LENGTH, curve->kernels, &pieces);
    double weights[PLACE_TERMS];
    scale_weights(&s, weights);
    gradient_setting setting;
    setting.of_energy = of_energy;

    setting.is_rational = s.weights;
    if (s.weights)
        set_weight_derivatives(&s, weights, &setting);
    for (const piece *p = pieces.items; p && p < pieces.items + pieces.count; p++) {
        setting.from = p->from;
        setting.width = p->width;
        setting.rest = p->rest;
        setting.per_length_unit = times_power(1, -p->length_exponent);
        setting.curvature_unit = of_energy ? times_power(1, p->curvature_exponent) : 0;
        span_adjoint adjoint;
        curve->kernels->span_adjoint(&p->form, &p->panels, &setting, &adjoint);
        to_control_points(&s, s.weights ? 0 : 1, of_energy ? 2 : 1, &adjoint);
        add_piece(&s, weights, p, adjoint.orders[0], gradient);
    }
    ab_free_pieces(&pieces);
    return status == AB_OK && (pieces.diverges || pieces.has_stop) ? AB_DEGENERATE : status;
}

static ab_status gradient_of(const ab_nurbs *curve, bool of_energy, double *gradient) {
    if (!curve || !gradient)
        return AB_INVALID;
    const size_t size = curve->count * (size_t)curve->dimension;
    memset(gradient, 0, size * sizeof *gradient);
    ab_status status = AB_OK;
    for (size_t i = (size_t)curve->degree; i < curve->count && status == AB_OK; i++)
        if (has_span(curve, i) && (curve->degree > 1 || !of_energy))
            status = add_span(curve, i, of_energy,
                              gradient + (i - (size_t)curve->degree) * (size_t)curve->dimension);
    for (size_t i = 0; i < size && status == AB_OK; i++)
        status = isfinite(gradient[i]) ? AB_OK : AB_NOT_CONVERGED;
    for (size_t i = 0; i < size && status != AB_OK; i++)
        gradient[i] = NAN;
    return status;
}

ab_status ab_nurbs_length_gradient(const ab_nurbs *curve, double *gradient) {
    return gradient_of(curve, false, gradient);
}

ab_status ab_nurbs_energy_gradient(const ab_nurbs *curve, double *gradient) {
    return gradient_of(curve, true, gradient);
}

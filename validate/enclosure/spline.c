#include "validate/enclosure/spline.h"

#include "validate/enclosure/integral.h"

bool is_spline_span(const ab_nurbs *spline, size_t span) {
    const double *knots = ab_nurbs_knots(spline);
    return span >= (size_t)ab_nurbs_degree(spline) && span < ab_nurbs_count(spline) &&
           knots[span] < knots[span + 1];
}

static void set_constant(fmpq_poly_t p, double value) {
    fmpq_t number;
    fmpq_init(number);
    set_exactly(number, value);
    fmpq_poly_set_fmpq(p, number);
    fmpq_clear(number);
}

/* (u - from) / (to - from). */
static void set_ramp(fmpq_poly_t ramp, const fmpq_poly_t u, double from, double to) {
    fmpq_poly_t start;
    fmpq_poly_t width;
    fmpq_poly_init(start);
    fmpq_poly_init(width);
    set_constant(start, from);
    set_constant(width, to);
    fmpq_poly_sub(width, width, start);
    fmpq_poly_sub(ramp, u, start);
    fmpq_poly_div(ramp, ramp, width);
    fmpq_poly_clear(start);
    fmpq_poly_clear(width);
}

/* basis[i] becomes that of control point span - degree + i. `knots` starts at the span. */
static void set_basis(fmpq_poly_struct *basis, int degree, const double *knots,
                      const fmpq_poly_t u) {
    fmpq_poly_t share;
    fmpq_poly_init(share);
    fmpq_poly_one(basis + degree);
    for (int order = 1; order <= degree; order++) {
        for (int i = degree - order + 1; i <= degree; i++) {
            set_ramp(share, u, knots[i - degree], knots[i - degree + order]);
            fmpq_poly_mul(share, share, basis + i);
            fmpq_poly_sub(basis + i, basis + i, share);
            fmpq_poly_add(basis + i - 1, basis + i - 1, basis + i);
            fmpq_poly_swap(basis + i, share);
        }
    }
    fmpq_poly_clear(share);
}

static void add_control_point(rational_curve *curve, const ab_nurbs *spline, size_t index,
                              fmpq_poly_t basis) {
    const size_t dimension = (size_t)ab_nurbs_dimension(spline);
    fmpq_poly_t number;
    fmpq_poly_init(number);
    set_constant(number, ab_nurbs_weights(spline) ? ab_nurbs_weights(spline)[index] : 1);
    fmpq_poly_mul(basis, basis, number);
    fmpq_poly_add(curve->parts + WEIGHT, curve->parts + WEIGHT, basis);
    for (size_t k = 0; k < dimension; k++) {
        set_constant(number, ab_nurbs_points(spline)[index * dimension + k]);
        fmpq_poly_addmul(curve->parts + k, basis, number);
    }
    fmpq_poly_clear(number);
}

void rational_of_span(rational_curve *curve, const ab_nurbs *spline, size_t span, double u0,
                      double u1) {
    const int degree = ab_nurbs_degree(spline);
    fmpq_poly_struct basis[AB_NURBS_MAX_DEGREE + 1];
    fmpq_poly_t u;
    fmpq_poly_init(u);
    set_line(u, u0, u1);
    for (int i = 0; i <= degree; i++)
        fmpq_poly_init(basis + i);
    set_basis(basis, degree, ab_nurbs_knots(spline) + span, u);
    for (int k = 0; k <= WEIGHT; k++)
        fmpq_poly_zero(curve->parts + k);
    for (int i = 0; i <= degree; i++) {
        add_control_point(curve, spline, span - (size_t)(degree - i), basis + i);
        fmpq_poly_clear(basis + i);
    }
    fmpq_poly_clear(u);
}

void enclose_spline(enclosure *e, const ab_nurbs *spline) {
    const double *knots = ab_nurbs_knots(spline);
    arb_zero(e->length);
    arb_zero(e->energy);
#pragma omp parallel for ordered schedule(dynamic)
    for (size_t span = 0; span < ab_nurbs_count(spline); span++) {
        if (!is_spline_span(spline, span))
            continue;
        rational_curve curve;
        enclosure part;
        rational_curve_init(&curve);
        enclosure_init(&part);
        rational_of_span(&curve, spline, span, knots[span], knots[span + 1]);
        enclose_rational(part.length, part.energy, &curve, ENCLOSURE_EFFORT);
#pragma omp ordered
        enclosure_add(e, &part);
        enclosure_clear(&part);
        rational_curve_clear(&curve);
    }
}

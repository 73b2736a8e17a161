#include "validate/reference/nurbs.h"

#include "validate/enclosure/integral.h"
#include "validate/enclosure/spline.h"

#include <math.h>

true_measures referee_spline(const ab_nurbs *curve) {
    enclosure e;
    enclosure_init(&e);
    enclose_spline(&e, curve);
    const true_measures truth = {tight_value(e.length), tight_value(e.energy)};
    enclosure_clear(&e);
    return truth;
}

long double referee_spline_radius(const ab_nurbs *curve) {
    const double *knots = ab_nurbs_knots(curve);
    long double peak = 0;
    rational_curve exact;
    rational_curve_init(&exact);
    for (size_t span = 0; span < ab_nurbs_count(curve) && isfinite(peak); span++) {
        if (!is_spline_span(curve, span))
            continue;
        rational_of_span(&exact, curve, span, knots[span], knots[span + 1]);
        const long double own = peak_curvature_square(&exact);
        peak = own <= peak ? peak : own;
    }
    rational_curve_clear(&exact);
    return 1 / sqrtl(peak);
}

static long double length_until(const ab_nurbs *curve, size_t last, double u) {
    const double *knots = ab_nurbs_knots(curve);
    long double length = 0;
    rational_curve exact;
    arb_t part;
    rational_curve_init(&exact);
    arb_init(part);
    for (size_t span = 0; span <= last; span++) {
        if (!is_spline_span(curve, span))
            continue;
        rational_of_span(&exact, curve, span, knots[span], span < last ? knots[span + 1] : u);
        enclose_rational(part, NULL, &exact, ENCLOSURE_EFFORT);
        length += tight_value(part);
    }
    rational_curve_clear(&exact);
    arb_clear(part);
    return length;
}

static long double coefficient(const fmpq_poly_t p, slong k) {
    fmpq_t exact;
    fmpq_init(exact);
    fmpq_poly_get_coeff_fmpq(exact, p, k);
    MPFR_DECL_INIT(value, BALL_BITS);
    fmpq_get_mpfr(value, exact, MPFR_RNDN);
    fmpq_clear(exact);
    return mpfr_get_ld(value, MPFR_RNDN);
}

/* Half the cross product of the velocity and the acceleration, from two Taylor series. */
static long double half_cross(const fmpq_poly_t a, const fmpq_poly_t b) {
    fmpq_poly_t slopes[2];
    fmpq_poly_t part;
    fmpq_poly_init(part);
    for (int i = 0; i < 2; i++) {
        fmpq_poly_init(slopes[i]);
        fmpq_poly_derivative(slopes[i], i ? b : a);
    }
    fmpq_poly_derivative(part, slopes[1]);
    fmpq_poly_mul(part, part, slopes[0]);
    fmpq_poly_derivative(slopes[0], slopes[0]);
    fmpq_poly_submul(part, slopes[0], slopes[1]);
    const long double cross = coefficient(part, 0) / 2;
    fmpq_poly_clear(slopes[0]);
    fmpq_poly_clear(slopes[1]);
    fmpq_poly_clear(part);
    return cross;
}

true_place referee_spline_place(const ab_nurbs *curve, size_t span, double u) {
    true_place place = {.distance = length_until(curve, span, u)};
    rational_curve series;
    rational_curve_init(&series);
    rational_of_span(&series, curve, span, u, nextafter(u, INFINITY));
    long double speed = 0;
    for (int k = 0; k < AXES; k++) {
        fmpq_poly_div_series(series.parts + k, series.parts + k, series.parts + WEIGHT, 3);
        place.point[k] = coefficient(series.parts + k, 0);
        speed = hypotl(speed, coefficient(series.parts + k, 1));
    }
    for (int k = 0; k < AXES; k++) {
        const long double bend =
            2 * half_cross(series.parts + (k + 1) % AXES, series.parts + (k + 2) % AXES) / speed /
            speed / speed;
        place.tangent[k] = coefficient(series.parts + k, 1) / speed;
        place.curvature = ab_nurbs_dimension(curve) == 2 ? bend : hypotl(place.curvature, bend);
    }
    rational_curve_clear(&series);
    return place;
}

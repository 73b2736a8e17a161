/* Carlson's integrals stand in for GSL's E(phi, k), which loses digits near quarter periods. */
#include "lib/elastica/curve.h"

#include "lib/core/gsl_guard.h"
#include "lib/core/vector.h"

#include <float.h>
#include <gsl/gsl_sf_ellint.h>
#include <gsl/gsl_sf_elljac.h>

static double carlson_f(double x, double y) {
    return gsl_sf_ellint_RF(x, y, 1, GSL_PREC_DOUBLE);
}
static double carlson_d(double x, double y) {
    return gsl_sf_ellint_RD(x, y, 1, GSL_PREC_DOUBLE);
}

double ab_elliptic_f(double phi, double m) {
    ab_guard_gsl();
    const double complement = larger(1 - m, DBL_EPSILON / 2);
    const double half_turns = round(phi / M_PI);
    const ab_point rest = heading(phi - half_turns * M_PI);
    const double part =
        rest.y * carlson_f(rest.x * rest.x, rest.x * rest.x + complement * rest.y * rest.y);
    return half_turns == 0 ? part : part + 2 * half_turns * carlson_f(0, complement);
}

typedef struct {
    double sn, cn, dn, amplitude;
    double sn_square_integral; /* from 0 */
} jacobi;

/* GSL takes a parameter within two ulps of 1 for 1, which has no period to reduce by. */
static jacobi jacobi_at(double u, double m) {
    if (1 - m <= 2 * DBL_EPSILON)
        return (jacobi){tanh(u), 1 / cosh(u), 1 / cosh(u), atan(sinh(u)), u - tanh(u)};
    const double half_period = 2 * carlson_f(0, 1 - m);
    const double halves = round(u / half_period);
    jacobi j = {0};
    gsl_sf_elljac_e(fma(-halves, half_period, u), m, &j.sn, &j.cn, &j.dn);
    j.amplitude = atan2(j.sn, j.cn) + halves * M_PI;
    j.sn_square_integral = j.sn * j.sn * j.sn * carlson_d(j.cn * j.cn, j.dn * j.dn) / 3;
    if (halves != 0)
        j.sn_square_integral += 2 * halves * carlson_d(0, 1 - m) / 3;
    if (fmod(halves, 2) != 0) {
        j.sn = -j.sn;
        j.cn = -j.cn;
    }
    return j;
}

/* 2 E - s is s - 2 k^2 times the integral of sn^2, which does not cancel for large k. */
elastica_state ab_basic_elastica(double k, double s) {
    ab_guard_gsl();
    if (!(k >= 0 && isfinite(k * s)))
        return (elastica_state){NO_POINT, NAN, NAN};
    if (k <= 1) {
        const jacobi j = jacobi_at(s, k * k);
        const double versine = j.cn > 0 ? j.sn * j.sn / (1 + j.cn) : 1 - j.cn;
        return (elastica_state){{s - 2 * k * k * j.sn_square_integral, 2 * k * versine},
                                2 * atan2(k * j.sn, j.dn),
                                2 * k * j.cn};
    }
    const jacobi j = jacobi_at(k * s, 1 / (k * k));
    return (elastica_state){{s - 2 * j.sn_square_integral / k, 2 * j.sn * j.sn / (k * (1 + j.dn))},
                            2 * j.amplitude,
                            2 * k * j.dn};
}

elastica_state ab_elastica_state(ab_elastica curve, double tau) {
    const elastica_state basic = ab_basic_elastica(curve.k, curve.start + curve.span * tau);
    const double reversal = curve.span * curve.scale < 0 ? M_PI : 0;
    return (elastica_state){
        along(curve.origin, turned(basic.point, heading(curve.rotation)), curve.scale),
        basic.angle + curve.rotation + reversal, basic.curvature * curve.span};
}

ab_point ab_elastica_point(ab_elastica curve, double tau) {
    return ab_elastica_state(curve, tau).point;
}

double ab_elastica_angle(ab_elastica curve, double tau) {
    return ab_elastica_state(curve, tau).angle;
}

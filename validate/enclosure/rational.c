#include "validate/enclosure/rational.h"

#include "validate/enclosure/integral.h"
#include "validate/enclosure/roots.h"

#include <math.h>

/* The velocity is stops * direction / weight^2, and the direction vanishes nowhere. */
typedef struct {
    fmpq_poly_struct direction[AXES];
    fmpq_poly_t stops;
    fmpq_poly_t weight_square;
} factored_velocity;

void rational_curve_init(rational_curve *curve) {
    free_balls_at_thread_exit();
    for (int k = 0; k <= WEIGHT; k++)
        fmpq_poly_init(curve->parts + k);
}

void rational_curve_clear(rational_curve *curve) {
    for (int k = 0; k <= WEIGHT; k++)
        fmpq_poly_clear(curve->parts + k);
}

void set_exactly(fmpq_t number, double value) {
    arf_t binary;
    arf_init(binary);
    arf_set_d(binary, value);
    arf_get_fmpq(number, binary);
    arf_clear(binary);
}

/* De Casteljau's algorithm, at a t that is itself a polynomial. */
static void blend(fmpq_poly_t result, const double *values, const double *weights, size_t count,
                  const fmpq_poly_t t) {
    fmpq_poly_t rows[4];
    fmpq_t number;
    fmpq_init(number);
    for (size_t i = 0; i < count; i++) {
        fmpq_poly_init(rows[i]);
        set_exactly(number, values[i]);
        fmpq_poly_set_fmpq(rows[i], number);
        set_exactly(number, weights[i]);
        fmpq_poly_scalar_mul_fmpq(rows[i], rows[i], number);
    }
    for (size_t last = count - 1; last > 0; last--) {
        for (size_t i = 0; i < last; i++) {
            fmpq_poly_sub(result, rows[i + 1], rows[i]);
            fmpq_poly_addmul(rows[i], result, t);
        }
        fmpq_poly_clear(rows[last]);
    }
    fmpq_poly_swap(result, rows[0]);
    fmpq_poly_clear(rows[0]);
    fmpq_clear(number);
}

void set_line(fmpq_poly_t line, double from, double to) {
    fmpq_poly_t t;
    fmpq_poly_init(t);
    fmpq_poly_set_coeff_si(t, 1, 1);
    blend(line, (const double[]){from, to}, (const double[]){1, 1}, 2, t);
    fmpq_poly_clear(t);
}

void rational_of_segment(rational_curve *curve, ab_segment segment, double t0, double t1) {
    const ab_point *b = segment.b;
    const size_t count = ab_segment_point_count(segment);
    const double ones[] = {1, 1, 1, 1};
    const double weights[] = {1, segment.kind == AB_CONIC ? segment.w : 1, 1, 1};
    fmpq_poly_t t;
    fmpq_poly_init(t);
    set_line(t, t0, t1);
    blend(curve->parts + 0, (const double[]){b[0].x, b[1].x, b[2].x, b[3].x}, weights, count, t);
    blend(curve->parts + 1, (const double[]){b[0].y, b[1].y, b[2].y, b[3].y}, weights, count, t);
    fmpq_poly_zero(curve->parts + 2);
    blend(curve->parts + WEIGHT, ones, weights, count, t);
    fmpq_poly_clear(t);
}

/* a' b - a b'. */
static void wronskian(fmpq_poly_t result, const fmpq_poly_t a, const fmpq_poly_t b) {
    fmpq_poly_t slope;
    fmpq_poly_init(slope);
    fmpq_poly_derivative(slope, a);
    fmpq_poly_mul(result, slope, b);
    fmpq_poly_derivative(slope, b);
    fmpq_poly_submul(result, a, slope);
    fmpq_poly_clear(slope);
}

static void factor_velocity(factored_velocity *v, const rational_curve *curve) {
    fmpq_poly_init(v->stops);
    fmpq_poly_init(v->weight_square);
    fmpq_poly_pow(v->weight_square, curve->parts + WEIGHT, 2);
    for (int k = 0; k < AXES; k++) {
        fmpq_poly_init(v->direction + k);
        wronskian(v->direction + k, curve->parts + k, curve->parts + WEIGHT);
        fmpq_poly_gcd(v->stops, v->stops, v->direction + k);
    }
    for (int k = 0; k < AXES && v->stops->length > 1; k++)
        fmpq_poly_div(v->direction + k, v->direction + k, v->stops);
}

static void clear_velocity(factored_velocity *v) {
    for (int k = 0; k < AXES; k++)
        fmpq_poly_clear(v->direction + k);
    fmpq_poly_clear(v->stops);
    fmpq_poly_clear(v->weight_square);
}

/* |direction x direction'|^2. */
static void turn_square(fmpq_poly_t square, const factored_velocity *v) {
    fmpq_poly_t part;
    fmpq_poly_init(part);
    fmpq_poly_zero(square);
    for (int k = 0; k < AXES; k++) {
        wronskian(part, v->direction + k, v->direction + (k + 1) % AXES);
        fmpq_poly_addmul(square, part, part);
    }
    fmpq_poly_clear(part);
}

/* The speed: |stops| |direction| / weight^2. */
static void init_speed(algebraic_integrand *f, const factored_velocity *v) {
    *f = (algebraic_integrand){.power = 1, .changes_sign = changes_sign(v->stops)};
    for (int i = 0; i < FACTOR_COUNT; i++)
        fmpq_poly_init(f->factors + i);
    for (int k = 0; k < AXES; k++)
        fmpq_poly_addmul(f->factors + RADICAND, v->direction + k, v->direction + k);
    fmpq_poly_set(f->factors + NUMERATOR, v->stops);
    fmpq_poly_set(f->factors + DENOMINATOR, v->weight_square);
}

static void clear_integrand(algebraic_integrand *f) {
    for (int i = 0; i < FACTOR_COUNT; i++)
        fmpq_poly_clear(f->factors + i);
}

/* From the speed to (turn^2 weight^2 / stops)(weight^2 / stops)^more / |direction|^(5 + more), in
 * lowest terms. For `more` = 0 that is twice the energy's density, and for 1 the squared curvature.
 * False if it is unbounded, or the curve turns back. */
static bool make_bending(algebraic_integrand *f, const factored_velocity *v, int more) {
    fmpq_poly_struct *above = f->factors + NUMERATOR;
    fmpq_poly_struct *below = f->factors + DENOMINATOR;
    fmpq_poly_t common;
    fmpq_poly_init(common);
    turn_square(above, v);
    fmpq_poly_pow(below, v->stops, 1 + (ulong)more);
    fmpq_poly_gcd(common, above, below);
    fmpq_poly_div(above, above, common);
    fmpq_poly_div(below, below, common);
    fmpq_poly_pow(common, v->weight_square, 1 + (ulong)more);
    fmpq_poly_mul(above, above, common);
    fmpq_poly_clear(common);
    f->power = -5 - more;
    return !f->changes_sign && !vanishes_somewhere(below);
}

static void enclose_moving(arb_t length, arb_t energy, const factored_velocity *v, double effort) {
    algebraic_integrand f;
    init_speed(&f, v);
    if (length)
        enclose_integral(length, &f, effort);
    if (energy && !make_bending(&f, v, 0)) {
        arb_pos_inf(energy);
    } else if (energy && !fmpq_poly_is_zero(f.factors + NUMERATOR)) {
        enclose_integral(energy, &f, effort);
        arb_mul_2exp_si(energy, energy, -1);
    }
    clear_integrand(&f);
}

long double peak_curvature_square(const rational_curve *curve) {
    factored_velocity v;
    factor_velocity(&v, curve);
    long double peak = 0;
    if (!fmpq_poly_is_zero(v.stops)) {
        algebraic_integrand f;
        init_speed(&f, &v);
        if (!make_bending(&f, &v, 1))
            peak = INFINITY;
        else if (!fmpq_poly_is_zero(f.factors + NUMERATOR))
            peak = integrand_peak(&f);
        clear_integrand(&f);
    }
    clear_velocity(&v);
    return peak;
}

void enclose_rational(arb_t length, arb_t energy, const rational_curve *curve, double effort) {
    factored_velocity v;
    factor_velocity(&v, curve);
    if (length)
        arb_zero(length);
    if (energy)
        arb_zero(energy);
    if (!fmpq_poly_is_zero(v.stops))
        enclose_moving(length, energy, &v, effort);
    clear_velocity(&v);
}

#include "validate/enclosure/quadratic.h"

#define EXACTLY ARF_PREC_EXACT

/* For the legs u and v, with p = |u| and q = |v|. Those before P are exact. */
enum {
    UX,
    UY,
    VX,
    VY,
    PP,
    QQ,
    DOT,
    AREA_SQUARE,
    LAMBDA_1, /* the paper's lambda at 1/4, 1/2 and 3/4 */
    LAMBDA_2,
    LAMBDA_3,
    P,
    Q,
    SPAN,
    FIRST,
    SECOND,
    VALUE_COUNT
};

static void set_difference(arb_t result, double from, double to, arb_t scratch) {
    arb_set_d(result, to);
    arb_set_d(scratch, from);
    arb_sub(result, result, scratch, EXACTLY);
}

static void set_dot(arb_t result, arb_srcptr a, arb_srcptr b) {
    arb_mul(result, a, b, EXACTLY);
    arb_addmul(result, a + 1, b + 1, EXACTLY);
}

static void set_invariants(arb_ptr v, ab_quad curve) {
    set_difference(v + UX, curve.b0.x, curve.b1.x, v + FIRST);
    set_difference(v + UY, curve.b0.y, curve.b1.y, v + FIRST);
    set_difference(v + VX, curve.b1.x, curve.b2.x, v + FIRST);
    set_difference(v + VY, curve.b1.y, curve.b2.y, v + FIRST);
    set_dot(v + PP, v + UX, v + UX);
    set_dot(v + QQ, v + VX, v + VX);
    set_dot(v + DOT, v + UX, v + VX);
    arb_mul(v + AREA_SQUARE, v + PP, v + QQ, EXACTLY);
    arb_submul(v + AREA_SQUARE, v + DOT, v + DOT, EXACTLY);
    /* (i pp + (4 - i) qq - chord^2) / 4, where chord^2 = pp + qq + 2 dot. */
    for (int i = 1; i <= 3; i++) {
        arb_ptr lambda = v + LAMBDA_1 + (i - 1);
        arb_mul_si(lambda, v + DOT, -2, EXACTLY);
        arb_addmul_si(lambda, v + PP, i - 1, EXACTLY);
        arb_addmul_si(lambda, v + QQ, 3 - i, EXACTLY);
        arb_mul_2exp_si(lambda, lambda, -2);
    }
}

static void measure_collinear(arb_t length, arb_t energy, arb_ptr v, slong bits) {
    arb_add(length, v + P, v + Q, bits);
    arb_zero(energy);
    if (!arb_is_negative(v + DOT))
        return;
    arb_add(v + FIRST, v + PP, v + QQ, bits);
    arb_div(length, v + FIRST, length, bits);
    arb_pos_inf(energy);
}

/* (l1 q + l3 p) / (2 l2) + area^2 / (8 l2 span) ln((l1 + q span) / (p span - l3)). */
static void equation_3(arb_t length, arb_ptr v, slong bits) {
    arb_sqrt(v + SPAN, v + LAMBDA_2, bits);
    arb_set(v + FIRST, v + LAMBDA_1);
    arb_addmul(v + FIRST, v + Q, v + SPAN, bits);
    arb_neg(v + SECOND, v + LAMBDA_3);
    arb_addmul(v + SECOND, v + P, v + SPAN, bits);
    arb_div(length, v + FIRST, v + SECOND, bits);
    arb_log(length, length, bits);
    arb_mul(length, length, v + AREA_SQUARE, bits);
    arb_div(length, length, v + SPAN, bits);
    arb_mul_2exp_si(length, length, -2);
    arb_addmul(length, v + LAMBDA_1, v + Q, bits);
    arb_addmul(length, v + LAMBDA_3, v + P, bits);
    arb_div(length, length, v + LAMBDA_2, bits);
    arb_mul_2exp_si(length, length, -1);
}

/* lambda (3 l2 leg^2 - lambda^2) / leg^3. */
static void energy_term(arb_t term, const arb_t lambda, const arb_t lambda_2,
                        const arb_t leg_square, const arb_t leg, slong bits) {
    arb_mul(term, lambda_2, leg_square, bits);
    arb_mul_si(term, term, 3, bits);
    arb_submul(term, lambda, lambda, bits);
    arb_mul(term, term, lambda, bits);
    arb_div(term, term, leg_square, bits);
    arb_div(term, term, leg, bits);
}

/* 2 (A + B) / (3 area^2). */
static void equation_4(arb_t energy, arb_ptr v, slong bits) {
    energy_term(v + FIRST, v + LAMBDA_1, v + LAMBDA_2, v + QQ, v + Q, bits);
    energy_term(v + SECOND, v + LAMBDA_3, v + LAMBDA_2, v + PP, v + P, bits);
    arb_add(energy, v + FIRST, v + SECOND, bits);
    arb_div(energy, energy, v + AREA_SQUARE, bits);
    arb_div_si(energy, energy, 3, bits);
    arb_mul_2exp_si(energy, energy, 1);
}

void enclose_quadratic(arb_t length, arb_t energy, ab_quad curve) {
    arb_ptr v = _arb_vec_init(VALUE_COUNT);
    set_invariants(v, curve);
    slong bits = BALL_BITS;
    do {
        arb_sqrt(v + P, v + PP, bits);
        arb_sqrt(v + Q, v + QQ, bits);
        if (arb_is_zero(v + AREA_SQUARE)) {
            measure_collinear(length, energy, v, bits);
        } else {
            equation_3(length, v, bits);
            equation_4(energy, v, bits);
        }
        bits *= 2;
    } while (!is_tight(length) || !is_tight(energy));
    _arb_vec_clear(v, VALUE_COUNT);
}

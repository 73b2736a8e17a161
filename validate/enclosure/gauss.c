#include "validate/enclosure/gauss.h"

#include <glib.h>

enum {
    MOST_PAIRS = 32
};

/* The rule with twice as many nodes as it has pairs. Its balls own no memory, so it is never freed.
 */
typedef struct {
    arb_struct nodes[MOST_PAIRS], weights[MOST_PAIRS];
    mag_t remainder; /* for a function that is at most 1 */
} gauss_rule;

/* Trefethen, Approximation Theory and Approximation Practice, theorem 19.3: n nodes miss by at most
 * 64 / (15 (rho^2 - 1) rho^(2n - 2)) on the ellipse rho. That of 3.73 < 2 + sqrt(3) is in the disc.
 */
static void bound_remainder(mag_t remainder, slong pairs) {
    mag_t decay;
    mag_init(decay);
    mag_set_d(decay, 1 / 3.73);
    mag_pow_ui(decay, decay, (ulong)(4 * pairs - 2));
    mag_set_d(remainder, 64 / (15 * (3.73 * 3.73 - 1)));
    mag_mul(remainder, remainder, decay);
    mag_clear(decay);
}

static void make_rule(gauss_rule *rule, slong pairs) {
    arb_t node;
    arb_t weight;
    arb_init(node);
    arb_init(weight);
    for (slong i = 0; i < pairs; i++) {
        arb_hypgeom_legendre_p_ui_root(node, weight, (ulong)(2 * pairs), (ulong)i, BALL_BITS);
        arb_set_round(rule->nodes + i, node, BALL_BITS);
        arb_set_round(rule->weights + i, weight, BALL_BITS);
    }
    bound_remainder(rule->remainder, pairs);
    arb_clear(node);
    arb_clear(weight);
}

static const gauss_rule *rule_of(slong pairs) {
    static gauss_rule rules[MOST_PAIRS + 1];
    static void *made[MOST_PAIRS + 1];
    if (g_once_init_enter(&made[pairs])) {
        make_rule(&rules[pairs], pairs);
        g_once_init_leave(&made[pairs], &rules[pairs]);
    }
    return &rules[pairs];
}

/* A pair of nodes gains 4 log2(3.73) bits. */
static slong pairs_needed(const mag_t bound, const mag_t tolerance) {
    const double bits = mag_get_d_log2_approx(bound) - mag_get_d_log2_approx(tolerance);
    return (slong)CLAMP((bits + 3) / 7.59 + 1, 1, MOST_PAIRS);
}

void gauss_enclose(arb_t integral, ball_function *f, const void *context, const mag_t bound,
                   const mag_t tolerance) {
    arb_zero(integral);
    if (mag_cmp(bound, tolerance) <= 0) {
        mag_mul_2exp_si(arb_radref(integral), bound, 1);
        return;
    }
    const slong pairs = pairs_needed(bound, tolerance);
    const gauss_rule *rule = rule_of(pairs);
    arb_t x;
    arb_t value;
    arb_init(x);
    arb_init(value);
    for (slong i = 0; i < 2 * pairs; i++) {
        arb_mul_si(x, rule->nodes + i / 2, i % 2 ? -1 : 1, BALL_BITS);
        f(value, x, context);
        arb_addmul(integral, value, rule->weights + i / 2, BALL_BITS);
    }
    mag_addmul(arb_radref(integral), bound, rule->remainder);
    arb_clear(x);
    arb_clear(value);
}

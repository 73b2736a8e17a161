#include "validate/enclosure/enclosure.h"

#include "validate/enclosure/integral.h"
#include "validate/enclosure/quadratic.h"
#include "validate/enclosure/rational.h"

#include <math.h>
#include <mpfr.h>

void enclosure_init(enclosure *e) {
    arb_init(e->length);
    arb_init(e->energy);
}

void enclosure_clear(enclosure *e) {
    arb_clear(e->length);
    arb_clear(e->energy);
}

static void enclose_part(arb_t length, arb_t energy, ab_segment curve, double t0, double t1) {
    rational_curve exact;
    rational_curve_init(&exact);
    rational_of_segment(&exact, curve, t0, t1);
    enclose_rational(length, energy, &exact, ENCLOSURE_EFFORT);
    rational_curve_clear(&exact);
}

void enclose_segment(enclosure *e, ab_segment curve) {
    free_balls_at_thread_exit();
    const ab_point *b = curve.b;
    if (curve.kind == AB_STRAIGHT)
        enclose_quadratic(e->length, e->energy, (ab_quad){b[0], b[0], b[1]});
    else if (curve.kind == AB_QUAD)
        enclose_quadratic(e->length, e->energy, (ab_quad){b[0], b[1], b[2]});
    else
        enclose_part(e->length, e->energy, curve, 0, 1);
}

void enclose_length_between(enclosure *e, ab_segment curve, double t0, double t1) {
    enclose_part(e->length, NULL, curve, t0, t1);
}

static bool diverges(const arb_t ball) {
    return arf_is_pos_inf(arb_midref(ball)) && arb_is_exact(ball);
}

void enclosure_add(enclosure *total, const enclosure *part) {
    arb_add(total->length, total->length, part->length, BALL_BITS);
    if (diverges(total->energy) || diverges(part->energy))
        arb_pos_inf(total->energy);
    else
        arb_add(total->energy, total->energy, part->energy, BALL_BITS);
}

static bool round_outwards(const arb_t ball, double ends[2]) {
    arf_t end;
    arf_init(end);
    arb_get_lbound_arf(end, ball, BALL_BITS);
    const double low = arf_get_d(end, ARF_RND_FLOOR);
    arb_get_ubound_arf(end, ball, BALL_BITS);
    const double high = arf_get_d(end, ARF_RND_CEIL);
    arf_clear(end);
    ends[0] = low > 0 ? low : 0;
    ends[1] = isnan(high) ? INFINITY : high;
    return ends[1] <= nextafter(nextafter(ends[0], INFINITY), INFINITY);
}

bool enclosure_cells(const enclosure *e, double cells[ENCLOSURE_CELLS]) {
    const bool is_length_narrow = round_outwards(e->length, cells);
    return round_outwards(e->energy, cells + 2) && is_length_narrow;
}

long double tight_value(const arb_t ball) {
    if (!is_tight(ball))
        return NAN;
    MPFR_DECL_INIT(middle, BALL_BITS);
    arf_get_mpfr(middle, arb_midref(ball), MPFR_RNDN);
    return mpfr_get_ld(middle, MPFR_RNDN);
}

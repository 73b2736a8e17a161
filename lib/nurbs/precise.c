#include "lib/nurbs/precise.h"

#include "lib/core/vector.h"

#include <stdlib.h>

/* Beyond a double's 53, what must be right in the largest coefficient of H and of T. */
#define NEEDED_BITS 70

static precise_part *allocate_like(const precise_part *model) {
    precise_part *part = malloc(sizeof *part + 4 * ((size_t)model->degree + 1) * sizeof(exact));
    if (part)
        *part = *model;
    return part;
}

#define TERMS(part, k) ((part)->terms + (size_t)(k) * ((size_t)(part)->degree + 1))

static bool is_used(const precise_part *part, int k) {
    return k < part->dimension || (k == 3 && part->is_rational);
}

static wide wide_larger(wide a, wide b) {
    return wide_magnitude(wide_scaled(a.fraction, a.exponent)) >=
                   wide_magnitude(wide_scaled(b.fraction, b.exponent))
               ? a
               : b;
}

static void insert_knot(precise_part *part, const insertion *step) {
    exact inverse;
    exact shares[2];
    ab_exact_between(&inverse, step->from, step->to);
    ab_exact_invert(&inverse, &inverse, part->limbs + 1);
    ab_exact_between(&shares[0], step->at, step->to);
    ab_exact_between(&shares[1], step->from, step->at);
    for (int i = 0; i < 2; i++) {
        ab_exact_multiply(&shares[i], &shares[i], &inverse);
        ab_exact_shorten(&shares[i], part->limbs + 1);
    }
    for (int k = 0; k < 4; k++) {
        exact *c = TERMS(part, k);
        exact first;
        ab_exact_multiply(&first, &shares[0], &c[step->first]);
        ab_exact_multiply(&c[step->target], &shares[1], &c[step->first + 1]);
        ab_exact_add(&c[step->target], &c[step->target], &first);
        ab_exact_shorten(&c[step->target], part->limbs);
    }
}

static void set_controls(precise_part *part, const span *s) {
    for (int i = 0; i <= s->degree; i++) {
        const vector4 point = POINT_OF(s, i);
        ab_exact_set(TERMS(part, 3) + i, s->weights ? s->weights[i] : 0, 0);
        for (int k = 0; k < 3; k++) {
            exact *c = TERMS(part, k) + i;
            ab_exact_between(c, part->origin[k], point[k]);
            if (s->weights)
                ab_exact_multiply(c, c, TERMS(part, 3) + i);
            ab_exact_shorten(c, part->limbs);
            part->extent = wide_larger(part->extent, ab_exact_round(c));
        }
    }
}

precise_part *ab_precise_span(const span *s, int limbs, bool is_straight, const int orders[2]) {
    precise_part *part = allocate_like(&(precise_part){.dimension = s->dimension,
                                                       .degree = s->degree,
                                                       .limbs = limbs,
                                                       .is_rational = s->weights,
                                                       .is_straight = is_straight,
                                                       .orders = {orders[0], orders[1]},
                                                       .width = 1,
                                                       .origin = POINT_OF(s, s->degree / 2)});
    if (!part)
        return NULL;
    set_controls(part, s);
    insertion steps[MOST_INSERTIONS];
    const int count = plan_insertions(s->degree, s->knots, steps);
    for (int i = 0; i < count; i++)
        insert_knot(part, &steps[i]);
    double binomial = 1;
    for (int i = 1; i < s->degree; i++) {
        binomial = next_binomial(binomial, s->degree, i);
        for (int k = 0; k < 4; k++)
            ab_exact_scale(TERMS(part, k) + i, TERMS(part, k) + i, binomial);
    }
    return part;
}

/* On the first half, t = x / 2 and 1 - t = (1 - x) + x / 2. `c` runs backwards for the second. */
static void halve_terms(exact *c, ptrdiff_t step, int degree, int limbs) {
    for (int last = degree; last > 0; last--)
        for (int i = 1; i <= last; i++)
            ab_exact_add(c + i * step, c + i * step, c + (i - 1) * step);
    for (int i = 1; i <= degree; i++) {
        ab_exact_scale(c + i * step, c + i * step, ldexp(1, -i));
        ab_exact_shorten(c + i * step, limbs);
    }
}

precise_part *ab_precise_half(const precise_part *whole, int side) {
    precise_part *half = allocate_like(whole);
    if (!half)
        return NULL;
    half->width /= 2;
    *(side ? &half->from : &half->rest) += half->width;
    half->orders[!side] = 0;
    for (int i = 0; i < 4 * (whole->degree + 1); i++)
        ab_exact_copy(half->terms + i, whole->terms + i);
    for (int k = 0; k < 4; k++)
        if (is_used(half, k))
            halve_terms(TERMS(half, k) + (side ? half->degree : 0), side ? -1 : 1, half->degree,
                        half->limbs);
    return half;
}

/* The coefficient of a' b - a b' at an index, for two of one degree. */
static void wronskian_term(exact *sum, const exact *a, const exact *b, int degree, int index) {
    exact pair;
    exact other;
    ab_exact_set(sum, 0, 0);
    for (int i = index / 2 + 1; i <= degree && i <= index + 1; i++) {
        const int j = index + 1 - i;
        ab_exact_multiply(&pair, a + i, b + j);
        ab_exact_multiply(&other, a + j, b + i);
        ab_exact_subtract(&pair, &pair, &other);
        ab_exact_scale(&pair, &pair, i - j);
        ab_exact_add(sum, sum, &pair);
    }
}

static void hodograph_term(exact *result, const precise_part *part, int k, int index, int degree) {
    const exact *a = TERMS(part, k);
    if (index < part->orders[0] || degree - index < part->orders[1]) {
        ab_exact_set(result, 0, 0);
    } else if (part->is_rational) {
        wronskian_term(result, a, TERMS(part, 3), part->degree, index);
    } else {
        exact before;
        ab_exact_scale(&before, a + index, part->degree - index);
        ab_exact_scale(result, a + index + 1, index + 1);
        ab_exact_subtract(result, result, &before);
    }
    ab_exact_shorten(result, part->limbs);
}

/* Rounds `count` coordinates from the first on, in units of the largest Bernstein coefficient's
 * power of two, and returns that. */
static int round_terms(wide (*values)[4], int degree, int first, int count, vector4 *c) {
    int exponent = wide_magnitude((wide){0, 0});
    double binomial = 1;
    for (int i = 0; i <= degree; i++) {
        binomial = next_binomial(binomial, degree, i);
        for (int k = first; k < first + count; k++) {
            const int own = wide_magnitude(
                wide_scaled(values[i][k].fraction / binomial, values[i][k].exponent));
            exponent = own > exponent ? own : exponent;
        }
    }
    for (int i = 0; i <= degree; i++)
        for (int k = first; k < first + count; k++)
            c[i][k] = wide_in_units(values[i][k], exponent);
    return exponent;
}

/* Returns W's exponent. */
static int round_place(const precise_part *part, piece *p) {
    wide values[PLACE_TERMS][4];
    double binomial = 1;
    for (int i = 0; i <= part->degree; i++) {
        binomial = next_binomial(binomial, part->degree, i);
        for (int k = 0; k < 4; k++)
            values[i][k] =
                k < 3 || part->is_rational ? ab_exact_round(TERMS(part, k) + i) : wide_of(binomial);
    }
    const int exponent = round_terms(values, part->degree, 3, 1, p->form.place);
    p->place_exponent = round_terms(values, part->degree, 0, 3, p->form.place) - exponent;
    return exponent;
}

/* Returns its exponent. `h` gets a coordinate after another. */
static int round_hodograph(const precise_part *part, exact *h, span_form *form) {
    const int degree = form->hodograph_degree;
    wide values[HODOGRAPH_TERMS][4];
    for (int k = 0; k < 3; k++) {
        for (int i = 0; i <= degree; i++, h++) {
            hodograph_term(h, part, k, i, degree);
            values[i][k] = ab_exact_round(h);
        }
    }
    const int exponent = round_terms(values, degree, 0, 3, form->hodograph);
    for (int i = 0; i <= degree; i++)
        form->hodograph[i][3] = SIZE_OF(form->hodograph[i]);
    return exponent;
}

static int round_turn(const precise_part *part, const exact *h, span_form *form) {
    const int degree = form->hodograph_degree;
    wide values[TURN_TERMS][4] = {0};
    form->turn_degree = part->is_straight ? 0 : 2 * degree - 2;
    for (int k = part->dimension == 3 ? 0 : 2; k < 3 && !part->is_straight; k++) {
        for (int i = 0; i <= form->turn_degree; i++) {
            exact sum;
            wronskian_term(&sum, h + (ptrdiff_t)((k + 2) % 3) * (degree + 1),
                           h + (ptrdiff_t)((k + 1) % 3) * (degree + 1), degree, i);
            values[i][k] = ab_exact_round(&sum);
        }
    }
    memset(form->turn, 0, ((size_t)form->turn_degree + 1) * sizeof(vector4));
    return round_terms(values, form->turn_degree, 0, 3, form->turn);
}

static void start_piece(const precise_part *part, piece *p) {
    p->from = part->from;
    p->width = part->width;
    p->rest = part->rest;
    p->origin = part->origin;
    for (int axis = 0; axis < 3; axis++)
        p->axes[axis] = UNTURNED(axis);
    span_form *form = &p->form;
    form->degree = part->degree;
    form->turn_degree = 0;
    form->hodograph_degree = part->is_rational ? 2 * part->degree - 2 : part->degree - 1;
    /* So that rounding is judged at each t, which matters beside a stop. */
    form->is_rational = true;
    form->rounding = rounding_of_degree(form->hodograph_degree);
    form->hodograph_error = 2 * form->rounding;
    form->turn_error = part->is_straight ? 0 : 3 * form->rounding;
}

static bool has_near_weights(const span_form *form) {
    double binomial = 1;
    bool are_near = true;
    for (int i = 0; i <= form->degree; i++) {
        binomial = next_binomial(binomial, form->degree, i);
        are_near = are_near && form->place[i][3] * MOST_WEIGHT_RATIO > binomial;
    }
    return are_near;
}

part_rounding ab_round_part(const precise_part *part, purpose need, piece *p) {
    start_piece(part, p);
    exact *h = malloc(3 * ((size_t)p->form.hodograph_degree + 1) * sizeof *h);
    if (!h)
        return PART_NEEDS_MEMORY;
    const int weight = round_place(part, p);
    const int hodograph = round_hodograph(part, h, &p->form);
    const int turn = need == FOR_LENGTH ? 0 : round_turn(part, h, &p->form);
    free(h);
    p->length_exponent = hodograph - 2 * weight;
    p->curvature_exponent = part->is_straight ? 0 : turn + 2 * weight - 3 * hodograph;
    const int noise = wide_magnitude(part->extent) + weight - 32 * (part->limbs - 1) + 12;
    if (hodograph < noise + NEEDED_BITS ||
        (need != FOR_LENGTH && !part->is_straight && turn < noise + hodograph + NEEDED_BITS + 8))
        return PART_NEEDS_LIMBS;
    return has_near_weights(&p->form) ? PART_IS_ROUNDED : PART_NEEDS_HALVING;
}

#include "lib/numeric/exact.h"

#include "lib/core/vector.h"

#include <string.h>

enum {
    LIMB_BITS = 32
};

/* Stores a magnitude without its leading and trailing zeros. */
static void store(exact *result, int sign, int shift, const uint32_t *limbs, int count) {
    while (count > 0 && limbs[count - 1] == 0)
        count--;
    int first = count > EXACT_LIMBS ? count - EXACT_LIMBS : 0;
    while (first < count && limbs[first] == 0)
        first++;
    result->sign = first < count ? sign : 0;
    result->shift = first < count ? shift + first : 0;
    result->count = count - first;
    for (int i = first; i < count; i++)
        result->limbs[i - first] = limbs[i];
}

static uint32_t limb_at(const exact *a, int place) {
    const int index = place - a->shift;
    return index >= 0 && index < a->count ? a->limbs[index] : 0;
}

static int top_of(const exact *a) {
    return a->shift + a->count;
}

void ab_exact_set(exact *result, double value, int exponent) {
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    const int field = (int)(bits >> 52 & 0x7ff);
    const uint64_t integer = (bits & ((1ULL << 52) - 1)) | (field ? 1ULL << 52 : 0);
    const int lowest = (field ? field : 1) - 1075 + exponent;
    const int offset = (lowest % LIMB_BITS + LIMB_BITS) % LIMB_BITS;
    const uint64_t upper = integer >> (LIMB_BITS - offset);
    const uint32_t limbs[] = {(uint32_t)(integer << offset), (uint32_t)upper,
                              (uint32_t)(upper >> LIMB_BITS)};
    store(result, value < 0 ? -1 : 1, (lowest - offset) / LIMB_BITS, limbs, 3);
}

void ab_exact_copy(exact *result, const exact *a) {
    store(result, a->sign, a->shift, a->limbs, a->count);
}

/* Leaves out the limbs below `bottom`. */
static void add_limbs(int64_t *columns, int bottom, const exact *a, int sign) {
    for (int i = a->shift < bottom ? bottom - a->shift : 0; i < a->count; i++)
        columns[a->shift - bottom + i] += (int64_t)a->limbs[i] * sign;
}

/* Returns whether the columns, times the sign, add up to a number that is not negative. */
static bool carry_columns(const int64_t *columns, int count, int sign, uint32_t *limbs) {
    int64_t carry = 0;
    for (int i = 0; i < count; i++) {
        carry += columns[i] * sign;
        limbs[i] = (uint32_t)carry;
        carry = (carry - limbs[i]) / (1LL << LIMB_BITS);
    }
    return carry >= 0;
}

static void add_signed(exact *result, const exact *a, const exact *b, int b_sign) {
    if (a->sign == 0 || b_sign == 0) {
        const exact *other = a->sign == 0 ? b : a;
        store(result, a->sign + b_sign, other->shift, other->limbs, other->count);
        return;
    }
    const int top = (top_of(a) > top_of(b) ? top_of(a) : top_of(b)) + 1;
    const int lowest = a->shift < b->shift ? a->shift : b->shift;
    const int count = top - lowest < EXACT_LIMBS ? top - lowest : EXACT_LIMBS;
    int64_t columns[EXACT_LIMBS];
    uint32_t limbs[EXACT_LIMBS];
    memset(columns, 0, (size_t)count * sizeof *columns);
    add_limbs(columns, top - count, a, a->sign);
    add_limbs(columns, top - count, b, b_sign);
    int sign = top_of(a) > top_of(b) ? a->sign : b_sign;
    if (!carry_columns(columns, count, sign, limbs)) {
        sign = -sign;
        carry_columns(columns, count, sign, limbs);
    }
    store(result, sign, top - count, limbs, count);
}

void ab_exact_add(exact *result, const exact *a, const exact *b) {
    add_signed(result, a, b, b->sign);
}

void ab_exact_subtract(exact *result, const exact *a, const exact *b) {
    add_signed(result, a, b, -b->sign);
}

void ab_exact_multiply(exact *result, const exact *a, const exact *b) {
    uint32_t limbs[2 * EXACT_LIMBS];
    if (a->count <= 0 || b->count <= 0) {
        ab_exact_set(result, 0, 0);
        return;
    }
    for (int i = 0; i < a->count; i++) {
        uint64_t carry = 0;
        for (int j = 0; j < b->count; j++) {
            carry += (uint64_t)a->limbs[i] * b->limbs[j] + (i > 0 ? limbs[i + j] : 0);
            limbs[i + j] = (uint32_t)carry;
            carry >>= LIMB_BITS;
        }
        limbs[i + b->count] = (uint32_t)carry;
    }
    store(result, a->sign * b->sign, a->shift + b->shift, limbs, a->count + b->count);
}

void ab_exact_scale(exact *result, const exact *a, double factor) {
    exact other;
    ab_exact_set(&other, factor, 0);
    ab_exact_multiply(result, a, &other);
}

wide ab_exact_round(const exact *a) {
    const int top = top_of(a);
    const double rest = limb_at(a, top - 2) * 0x1p-32 + limb_at(a, top - 3) * 0x1p-64;
    return wide_scaled(a->sign * (limb_at(a, top - 1) + rest), LIMB_BITS * (top - 1));
}

void ab_exact_shorten(exact *a, int limbs) {
    if (a->count > limbs)
        store(a, a->sign, top_of(a) - limbs, a->limbs + (a->count - limbs), limbs);
}

/* By Newton's method, which doubles the digits with each step. */
void ab_exact_invert(exact *result, const exact *a, int limbs) {
    const wide rounded = ab_exact_round(a);
    exact inverse;
    exact one;
    exact miss;
    ab_exact_set(&inverse, 1 / rounded.fraction, -rounded.exponent);
    ab_exact_set(&one, 1, 0);
    for (int bits = 50; bits < LIMB_BITS * limbs; bits *= 2) {
        ab_exact_multiply(&miss, a, &inverse);
        ab_exact_subtract(&miss, &one, &miss);
        ab_exact_shorten(&miss, bits / LIMB_BITS + 3);
        ab_exact_multiply(&miss, &miss, &inverse);
        ab_exact_add(&inverse, &inverse, &miss);
        ab_exact_shorten(&inverse, 2 * bits / LIMB_BITS + 3);
    }
    ab_exact_copy(result, &inverse);
    ab_exact_shorten(result, limbs);
}

void ab_exact_between(exact *result, double from, double to) {
    exact start;
    ab_exact_set(&start, from, 0);
    ab_exact_set(result, to, 0);
    ab_exact_subtract(result, result, &start);
}

void ab_exact_difference(exact_point *result, ab_point from, ab_point to) {
    ab_exact_between(&result->x, from.x, to.x);
    ab_exact_between(&result->y, from.y, to.y);
}

void ab_exact_cross(exact *result, const exact_point *a, const exact_point *b) {
    exact right;
    ab_exact_multiply(&right, &a->y, &b->x);
    ab_exact_multiply(result, &a->x, &b->y);
    ab_exact_subtract(result, result, &right);
}

void ab_exact_dot(exact *result, const exact_point *a, const exact_point *b) {
    exact right;
    ab_exact_multiply(&right, &a->y, &b->y);
    ab_exact_multiply(result, &a->x, &b->x);
    ab_exact_add(result, result, &right);
}

wide ab_exact_rounded_cross(const exact_point *a, const exact_point *b) {
    exact result;
    ab_exact_cross(&result, a, b);
    return ab_exact_round(&result);
}

wide ab_exact_rounded_dot(const exact_point *a, const exact_point *b) {
    exact result;
    ab_exact_dot(&result, a, b);
    return ab_exact_round(&result);
}

static bool is_moderate(double x) {
    return x > 0x1p-100 && x < 0x1p100;
}

wide ab_cross_of_edges(ab_point a, ab_point b, ab_point c, ab_point d) {
    const double left = (b.x - a.x) * (d.y - c.y);
    const double right = (b.y - a.y) * (d.x - c.x);
    if (is_moderate(fabs(left - right)) && 32 * fabs(left - right) > fabs(left))
        return (wide){left - right, 0};
    exact_point first;
    exact_point second;
    ab_exact_difference(&first, a, b);
    ab_exact_difference(&second, c, d);
    return ab_exact_rounded_cross(&first, &second);
}

wide ab_edge_length(ab_point a, ab_point b) {
    const double square = dot(minus(b, a), minus(b, a));
    if (is_moderate(square))
        return (wide){sqrt(square), 0};
    exact_point edge;
    ab_exact_difference(&edge, a, b);
    return wide_sqrt(ab_exact_rounded_dot(&edge, &edge));
}

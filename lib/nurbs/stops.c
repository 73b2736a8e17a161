#include "lib/nurbs/stops.h"

#include <stdint.h>
#include <string.h>

typedef uint64_t residue;

/* In the basis of span_form.h. As a polynomial in t / (1 - t) its low zeros are a root at t = 0,
 * and its high zeros a root at t = 1. */
typedef struct {
    int degree;
    residue c[2 * TURN_TERMS];
} modular;

static residue power_of(residue base, residue exponent, residue prime) {
    residue result = 1;
    for (; exponent > 0; exponent /= 2) {
        result = exponent % 2 ? result * base % prime : result;
        base = base * base % prime;
    }
    return result;
}

static residue residue_of(double x, residue prime) {
    int exponent = 0;
    const residue whole = (residue)ldexp(frexp(fabs(x), &exponent), 53) % prime;
    const residue base = exponent < 0 ? (prime + 1) / 2 : 2;
    const residue size =
        whole * power_of(base, (residue)(exponent < 0 ? -exponent : exponent), prime) % prime;
    return x < 0 ? (prime - size) % prime : size;
}

static residue less(residue a, residue b, residue prime) {
    return (a + prime - b) % prime;
}

/* A and W, times some number. False if a difference of knots vanishes for this prime. */
static bool set_place(const span *s, residue prime, modular place[4]) {
    double binomial = 1;
    for (int i = 0; i <= s->degree; i++) {
        const vector4 point = POINT_OF(s, i);
        place[3].c[i] = residue_of(s->weights ? s->weights[i] : 1, prime);
        for (int k = 0; k < 3; k++)
            place[k].c[i] = residue_of(point[k], prime) * place[3].c[i] % prime;
    }
    insertion steps[MOST_INSERTIONS];
    const int count = plan_insertions(s->degree, s->knots, steps);
    for (const insertion *step = steps; step < steps + count; step++) {
        const residue from = residue_of(step->from, prime);
        const residue width = less(residue_of(step->to, prime), from, prime);
        if (width == 0)
            return false;
        const residue share = less(residue_of(step->at, prime), from, prime) *
                              power_of(width, prime - 2, prime) % prime;
        for (modular *p = place; p < place + 4; p++)
            p->c[step->target] = (p->c[step->first] +
                                  share * less(p->c[step->first + 1], p->c[step->first], prime)) %
                                 prime;
    }
    for (int i = 0; i <= s->degree; i++) {
        binomial = next_binomial(binomial, s->degree, i);
        for (modular *p = place; p < place + 4; p++) {
            p->c[i] = p->c[i] * (residue)binomial % prime;
            p->degree = s->degree;
        }
    }
    return true;
}

/* a' b - a b', for two of one degree. */
static modular wronskian(const modular *a, const modular *b, residue prime) {
    modular result = {.degree = a->degree > 0 ? 2 * a->degree - 2 : 0};
    for (int i = 1; i <= a->degree; i++) {
        for (int j = 0; j < i; j++) {
            const residue pair = less(a->c[i] * b->c[j] % prime, a->c[j] * b->c[i] % prime, prime);
            result.c[i + j - 1] = (result.c[i + j - 1] + (residue)(i - j) * pair) % prime;
        }
    }
    return result;
}

static void add_square(modular *sum, const modular *a, residue prime) {
    sum->degree = 2 * a->degree;
    for (int i = 0; i <= a->degree; i++)
        for (int j = 0; j <= a->degree; j++)
            sum->c[i + j] = (sum->c[i + j] + a->c[i] * a->c[j]) % prime;
}

/* The index of the last coefficient that is not 0, or -1. */
static int top_of(const modular *a) {
    int top = a->degree;
    while (top >= 0 && a->c[top] == 0)
        top--;
    return top;
}

/* Leaves the remainder in `a`. */
static modular divide(modular *a, const modular *b, residue prime) {
    const int top = top_of(b);
    const residue inverse = power_of(b->c[top], prime - 2, prime);
    modular quotient = {.degree = a->degree - top};
    for (int i = a->degree - top; i >= 0; i--) {
        quotient.c[i] = a->c[i + top] * inverse % prime;
        for (int j = 0; j <= top; j++)
            a->c[i + j] = less(a->c[i + j], quotient.c[i] * b->c[j] % prime, prime);
    }
    return quotient;
}

static bool divides(const modular *b, modular a, residue prime) {
    divide(&a, b, prime);
    return top_of(&a) < 0;
}

static modular common_factor(modular a, modular b, residue prime) {
    while (top_of(&b) >= 0) {
        divide(&a, &b, prime);
        const modular remainder = a;
        a = b;
        b = remainder;
    }
    return a;
}

/* The order of the common zero of three at one end. It exceeds their degree if they are 0. */
static int order_at(const modular v[3], int end) {
    int order = 0;
    for (; order <= v->degree; order++) {
        const int i = end ? v->degree - order : order;
        if (v[0].c[i] || v[1].c[i] || v[2].c[i])
            return order;
    }
    return 4 * TURN_TERMS;
}

static void drop_end_zeros(modular h[3], const int orders[2]) {
    for (modular *p = h; p < h + 3; p++) {
        p->degree -= orders[0] + orders[1];
        memmove(p->c, p->c + orders[0], ((size_t)p->degree + 1) * sizeof(residue));
    }
}

/* With H = g G and U = G x G', the energy's density is |U|^2 / g and the curvature |U| / g, times
 * what is neither 0 nor infinite. */
static void judge_stops(modular h[3], const modular *factor, residue prime, span_stops *stops) {
    modular turn[3];
    modular square = {0};
    for (int k = 0; k < 3; k++)
        h[k] = divide(&h[k], factor, prime);
    for (int k = 0; k < 3; k++) {
        turn[k] = wronskian(&h[k], &h[(k + 1) % 3], prime);
        add_square(&square, &turn[k], prime);
        stops->inside_is_sharp = stops->inside_is_sharp || !divides(factor, turn[k], prime);
    }
    stops->inside_diverges = !divides(factor, square, prime);
    for (int end = 0; end < 2; end++) {
        stops->end_diverges[end] = 2 * order_at(turn, end) < stops->orders[end];
        stops->end_is_sharp[end] = order_at(turn, end) < stops->orders[end];
    }
}

/* The degree of H's common factor, or a large number if this prime does not serve. */
static int stops_modulo(const span *s, residue prime, span_stops *stops) {
    modular place[4] = {0};
    modular h[3];
    if (!set_place(s, prime, place))
        return TURN_TERMS;
    for (int k = 0; k < 3; k++)
        h[k] = wronskian(&place[k], &place[3], prime);
    *stops = (span_stops){.orders = {order_at(h, 0), order_at(h, 1)}};
    if (stops->orders[0] > h->degree)
        return TURN_TERMS;
    drop_end_zeros(h, stops->orders);
    modular factor = common_factor(common_factor(h[0], h[1], prime), h[2], prime);
    /* Without weights, W is (t + (1 - t))^degree, and H has gained all but one of those factors. */
    const modular one = {1, {1, 1}};
    int harmless = 0;
    for (modular rest = factor; top_of(&rest) > 0 && divides(&one, rest, prime); harmless++)
        rest = divide(&rest, &one, prime);
    for (int i = 0; i < harmless; i++) {
        factor = divide(&factor, &one, prime);
        for (int k = 0; k < 3; k++)
            h[k] = divide(&h[k], &one, prime);
    }
    stops->may_stop_inside = top_of(&factor) > 0;
    judge_stops(h, &factor, prime, stops);
    return stops->orders[0] + stops->orders[1] + top_of(&factor);
}

span_stops ab_span_stops(const span *s) {
    static const residue primes[] = {3918764221U, 3517280959U, 2870177467U};
    span_stops best = {0};
    int least = TURN_TERMS;
    for (size_t i = 0; i < sizeof primes / sizeof *primes && least > 0; i++) {
        span_stops found = {0};
        const int degree = stops_modulo(s, primes[i], &found);
        /* An unlucky prime only ever adds zeros, which hide a divergence. */
        if (degree < least)
            best = found;
        for (int end = 0; end < 2 && degree == least; end++) {
            best.end_diverges[end] = best.end_diverges[end] || found.end_diverges[end];
            best.end_is_sharp[end] = best.end_is_sharp[end] || found.end_is_sharp[end];
        }
        least = degree < least ? degree : least;
    }
    return best;
}

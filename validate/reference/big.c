#include "validate/reference/big.h"

#include <glib.h>
#include <math.h>

static _Thread_local struct {
    GPtrArray *numbers;
    size_t used;
    long precision;
} pool;

static void free_number(void *number) {
    mpfr_clear(number);
    g_free(number);
}

static void free_at_thread_exit(void *numbers) {
    g_ptr_array_free(numbers, TRUE);
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
}

void big_start(long precision) {
    static GPrivate owner = G_PRIVATE_INIT(free_at_thread_exit);
    if (!pool.numbers) {
        pool.numbers = g_ptr_array_new_with_free_func(free_number);
        g_private_set(&owner, pool.numbers);
    }
    pool.used = 0;
    pool.precision = precision;
}

size_t big_mark(void) {
    return pool.used;
}

void big_rewind(size_t mark) {
    pool.used = mark;
}

static mpfr_ptr fresh(void) {
    if (pool.used == pool.numbers->len) {
        mpfr_ptr added = g_malloc(sizeof(mpfr_t));
        mpfr_init2(added, pool.precision);
        g_ptr_array_add(pool.numbers, added);
    }
    mpfr_ptr number = g_ptr_array_index(pool.numbers, pool.used++);
    if (mpfr_get_prec(number) != pool.precision)
        mpfr_set_prec(number, pool.precision);
    return number;
}

long coordinate_bits(ab_segment curve) {
    double least = INFINITY;
    double most = 0;
    for (size_t i = 0; i < 2 * ab_segment_point_count(curve); i++) {
        const double size = fabs(i % 2 ? curve.b[i / 2].y : curve.b[i / 2].x);
        least = size > 0 ? fmin(least, size) : least;
        most = fmax(most, size);
    }
    return 54 + (most > 0 ? ilogb(most) - ilogb(least) : 0);
}

big big_of(double value) {
    mpfr_ptr result = fresh();
    mpfr_set_d(result, value, MPFR_RNDN);
    return result;
}

static big binary(int (*operation)(mpfr_ptr, big, big, mpfr_rnd_t), big a, big b) {
    mpfr_ptr result = fresh();
    operation(result, a, b, MPFR_RNDN);
    return result;
}

big add(big a, big b) {
    return binary(mpfr_add, a, b);
}
big sub(big a, big b) {
    return binary(mpfr_sub, a, b);
}
big mul(big a, big b) {
    return binary(mpfr_mul, a, b);
}
big quo(big a, big b) {
    return binary(mpfr_div, a, b);
}

big root(big a) {
    mpfr_ptr result = fresh();
    mpfr_sqrt(result, a, MPFR_RNDN);
    return result;
}

big scaled(big a, double factor) {
    mpfr_ptr result = fresh();
    mpfr_mul_d(result, a, factor, MPFR_RNDN);
    return result;
}

int sign_of(big a) {
    return mpfr_sgn(a);
}

long double rounded(big a) {
    return mpfr_get_ld(a, MPFR_RNDN);
}

big_point big_edge(ab_point from, ab_point to) {
    return (big_point){sub(big_of(to.x), big_of(from.x)), sub(big_of(to.y), big_of(from.y))};
}

big big_dot(big_point a, big_point b) {
    return add(mul(a.x, b.x), mul(a.y, b.y));
}

big big_cross(big_point a, big_point b) {
    return sub(mul(a.x, b.y), mul(a.y, b.x));
}

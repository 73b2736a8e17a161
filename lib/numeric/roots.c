#include "lib/numeric/roots.h"

#include <math.h>
#include <stdbool.h>

enum {
    MAX_STEPS = 100
};

static int degree_of(const polynomial *p) {
    int degree = MAX_DEGREE;
    while (degree > 0 && p->c[degree] == 0)
        degree--;
    return degree;
}

static double value_at(const polynomial *p, double x) {
    double sum = 0;
    for (int k = degree_of(p); k >= 0; k--)
        sum = sum * x + p->c[k];
    return sum;
}

polynomial ab_polynomial_derivative(polynomial p) {
    polynomial slope = {{0}};
    for (int k = 1; k <= MAX_DEGREE; k++)
        slope.c[k - 1] = k * p.c[k];
    return slope;
}

polynomial ab_polynomial_product(polynomial a, polynomial b) {
    polynomial product = {{0}};
    for (int i = 0; i <= MAX_DEGREE; i++)
        for (int j = 0; a.c[i] != 0 && i + j <= MAX_DEGREE; j++)
            product.c[i + j] += a.c[i] * b.c[j];
    return product;
}

polynomial ab_polynomial_blend(double a, polynomial p, double b, polynomial q) {
    for (int k = 0; k <= MAX_DEGREE; k++)
        p.c[k] = a * p.c[k] + b * q.c[k];
    return p;
}

/* Newton's method inside a bracket on which p is monotonic. Bisection takes over from a step that
 * leaves the bracket, or is not under half of the one before. */
static double root_between(const polynomial *p, const polynomial *slope, double low, double high) {
    const bool rises = value_at(p, low) < 0;
    const double tolerance = 1e-15 * fmax(fabs(low), fabs(high));
    double x = (low + high) / 2;
    double step = high - low;
    for (int i = 0; i < MAX_STEPS && fabs(step) > tolerance; i++) {
        const double value = value_at(p, x);
        if ((value < 0) == rises)
            low = x;
        else
            high = x;
        const double newton = x - value / value_at(slope, x);
        const bool is_sound = newton >= low && newton <= high && fabs(newton - x) < fabs(step) / 2;
        step = (is_sound ? newton : (low + high) / 2) - x;
        x += step;
    }
    return x;
}

/* Between two turning points there is one root at most. */
size_t ab_sign_changes(polynomial p, double low, double high, double places[MAX_DEGREE]) {
    if (degree_of(&p) == 0)
        return 0;
    const polynomial slope = ab_polynomial_derivative(p);
    double stops[MAX_DEGREE + 1];
    const size_t turns = ab_sign_changes(slope, low, high, stops);
    stops[turns] = high;
    size_t count = 0;
    for (size_t i = 0; i <= turns; i++) {
        const double start = i > 0 ? stops[i - 1] : low;
        if ((value_at(&p, start) < 0) != (value_at(&p, stops[i]) < 0))
            places[count++] = root_between(&p, &slope, start, stops[i]);
    }
    return count;
}

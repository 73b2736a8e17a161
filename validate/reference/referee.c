#include "validate/reference/referee.h"

#include "lib/core/vector.h"
#include "validate/enclosure/enclosure.h"
#include "validate/reference/survey.h"

#include <float.h>
#include <glib.h>
#include <gsl/gsl_integration.h>

enum {
    NODES = 16
};

/* Tried at run time, since an emulator may round what the compiler took for wider. */
const char *referee_fault(void) {
    volatile long double fine = 1 + 0x1p-63L;
    volatile long double large = DBL_MAX;
    fine = fine - 1;
    large = large * large * large * large * large * large * large * large;
    return fine == 0x1p-63L && large / 2 < large
               ? NULL
               : "the referee needs a long double with 64 bits of precision and 15 of exponent, as "
                 "on "
                 "x86-64 and 64-bit ARM Linux, and this machine's has less";
}

double relative_error(double value, long double truth) {
    if (value == truth || (isinf(value) && value == (double)truth))
        return 0;
    /* A result at the very top of the range may round up to the first number that overflows. */
    const long double found = isinf(value) ? copysignl(ldexpl(1, DBL_MAX_EXP), value) : value;
    const long double error = fabsl(found - truth) / fmaxl(fabsl(truth), DBL_MIN);
    return isnan(error) || truth == 0 || (isinf(value) && error > 1) ? INFINITY : (double)error;
}

true_measures referee(ab_segment curve) {
    if (!ab_segment_is_valid(curve))
        return (true_measures){NAN, NAN};
    enclosure e;
    enclosure_init(&e);
    enclose_segment(&e, curve);
    const true_measures truth = {tight_value(e.length), tight_value(e.energy)};
    enclosure_clear(&e);
    return truth;
}

long double referee_length_between(ab_segment curve, double t0, double t1) {
    enclosure e;
    enclosure_init(&e);
    enclose_length_between(&e, curve, t0, t1);
    const long double length = tight_value(e.length);
    enclosure_clear(&e);
    return length;
}

typedef struct {
    long double t, ds, curvature;
} quadrature_node;

/* Free with g_array_free. */
static GArray *nodes_of(const survey *s) {
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(NODES);
    GArray *nodes = g_array_new(FALSE, FALSE, sizeof(quadrature_node));
    for (size_t i = 0; i < (size_t)NODES * s->stretches->len; i++) {
        const stretch *part = &g_array_index(s->stretches, stretch, i / NODES);
        double x = 0;
        double weight = 0;
        gsl_integration_glfixed_point(-1, 1, i % NODES, &x, &weight, rule);
        const quadrature_node node = {part->middle + part->half * x,
                                      weight * speed_at(&part->velocity, x),
                                      curvature_at(&part->velocity, x)};
        g_array_append_val(nodes, node);
    }
    gsl_integration_glfixed_table_free(rule);
    return nodes;
}

/* A column of the least-squares problem holds a value at each node, times the root of its ds. */
static long double inner(const long double *a, const long double *b, size_t count) {
    long double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += a[i] * b[i];
    return sum;
}

/* The columns 1, x, y and curvature, with x along the longest edge from b0. */
static long double *residual_columns(ab_segment curve, const GArray *nodes) {
    const size_t count = nodes->len;
    size_t tip = 1;
    for (size_t i = 2; i < 4; i++)
        tip = distance(curve.b[0], curve.b[i]) > distance(curve.b[0], curve.b[tip]) ? i : tip;
    long double places[2][4];
    for (int i = 1; i < 4; i++) {
        places[0][i] =
            rounded(big_dot(big_edge(curve.b[0], curve.b[tip]), big_edge(curve.b[0], curve.b[i])));
        places[1][i] = rounded(
            big_cross(big_edge(curve.b[0], curve.b[tip]), big_edge(curve.b[0], curve.b[i])));
    }
    long double *columns = g_new(long double, 4 * count);
    for (size_t i = 0; i < count; i++) {
        const quadrature_node node = g_array_index(nodes, quadrature_node, i);
        const long double t = node.t;
        columns[i] = sqrtl(node.ds);
        for (size_t k = 0; k < 2; k++)
            columns[(k + 1) * count + i] =
                columns[i] * t *
                (3 * (1 - t) * ((1 - t) * places[k][1] + t * places[k][2]) + t * t * places[k][3]);
        columns[3 * count + i] = columns[i] * node.curvature;
    }
    return columns;
}

static double unexplained_share(long double *columns, size_t count) {
    const long double *curvature = columns + 3 * count;
    const long double whole = inner(curvature, curvature, count);
    for (size_t k = 0; k < 3; k++) {
        const long double *basis = columns + k * count;
        for (size_t j = k + 1; j < 4; j++) {
            const long double share =
                inner(basis, columns + j * count, count) / inner(basis, basis, count);
            for (size_t i = 0; i < count; i++)
                columns[j * count + i] -= share * basis[i];
        }
    }
    return (double)sqrtl(inner(curvature, curvature, count) / whole);
}

double referee_residual(ab_cubic curve) {
    const survey s = survey_between(ab_cubic_segment(curve), 0, 1);
    const bool is_point = same_point(curve.b0, curve.b1) && same_point(curve.b0, curve.b2) &&
                          same_point(curve.b0, curve.b3);
    double residual = is_singular(&s) ? 1 : is_point ? NAN : 0;
    if (s.bends && !s.stops) {
        GArray *nodes = nodes_of(&s);
        long double *columns = residual_columns(ab_cubic_segment(curve), nodes);
        residual = unexplained_share(columns, nodes->len);
        g_free(columns);
        g_array_free(nodes, TRUE);
    }
    g_array_free(s.stretches, TRUE);
    return residual;
}

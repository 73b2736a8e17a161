/* One span of a spline in space. The inputs are its control points, the widths between the knots
 * that bear on it, and perhaps its weights. */
#include "validate/checks/nurbs.h"
#include "validate/checks/checks.h"
#include "validate/reference/nurbs.h"
#include "validate/search/subject.h"

#define SPLINE_SECONDS 30.0
#define SPAN_INPUTS(degree) (3 * ((degree) + 1) + 2 * (degree)-1)

static bool has_weights(const search_subject *s) {
    return s->input_count > (size_t)SPAN_INPUTS(s->variant);
}

static ab_nurbs *spline_in(const search_subject *s, const double *n) {
    const int degree = s->variant;
    spline_draft d = {.dimension = 3,
                      .degree = degree,
                      .count = (size_t)degree + 1,
                      .is_rational = has_weights(s)};
    memcpy(d.points, n, d.count * sizeof *d.points);
    const double *widths = n + 3 * d.count;
    for (int i = degree + 1; i <= 2 * degree + 1; i++)
        d.knots[i] = d.knots[i - 1] + (i <= 2 * degree ? fabs(widths[i - 2]) : 0);
    for (int i = degree - 1; i >= 0; i--)
        d.knots[i] = d.knots[i + 1] - (i > 0 ? fabs(widths[i - 1]) : 0);
    for (int i = 0; i <= degree && d.is_rational; i++)
        d.weights[i] = fabs(n[SPAN_INPUTS(degree) + i]);
    return spline_of_draft(&d);
}

static input_list start(const search_subject *s, random_stream *r) {
    const spline_draft d =
        family_draft(&spline_families[random_bits(r) % spline_family_count], random_bits(r), 0);
    const size_t count = (size_t)s->variant + 1;
    const bool is_bezier = random_bits(r) % 2;
    input_list list = {{0}};
    for (size_t i = 0; i < 3 * count; i++)
        list.n[i] = i % 3 < (size_t)d.dimension ? d.points[i / 3][i % 3] : 0;
    for (size_t i = 3 * count; i < s->input_count; i++) {
        const bool is_outer_width = i < (size_t)SPAN_INPUTS(s->variant) && i != 4 * count - 2;
        list.n[i] = is_bezier && is_outer_width ? 0 : decades(r, -1, 1);
    }
    return list;
}

/* The referee's numbers grow with the range of the inputs' sizes. */
static double effort(const search_subject *s, const double *n) {
    ab_nurbs *curve = spline_in(s, n);
    const bool is_valid = curve != NULL;
    ab_nurbs_free(curve);
    double least = INFINITY;
    double most = 0;
    for (size_t i = 0; i < s->input_count; i++) {
        least = n[i] != 0 ? smaller(fabs(n[i]), least) : least;
        most = larger(fabs(n[i]), most);
    }
    const double bits = 54 + log2(most) - log2(least);
    return is_valid ? (has_weights(s) ? 5 : s->variant / 2.0) * pow(bits / 60, 2) : 0;
}

static double measure(const search_subject *s, const double *n, long double *truth) {
    ab_nurbs *curve = spline_in(s, n);
    const bool is_length = s->bound == SPLINE_LENGTH_BOUND;
    const bool is_radius = s->bound == RADIUS_BOUND;
    const double value = is_radius   ? ab_nurbs_min_radius(curve, NULL)
                         : is_length ? ab_nurbs_length(curve)
                                     : ab_nurbs_energy(curve);
    if (truth)
        *truth = is_radius ? referee_spline_radius(curve)
                           : true_value(referee_spline(curve), is_length ? AB_LENGTH : AB_ENERGY);
    ab_nurbs_free(curve);
    return value;
}

static double call(const search_subject *s, const double *n) {
    return measure(s, n, NULL);
}

static double error(const search_subject *s, const double *n) {
    long double truth = 0;
    const double value = measure(s, n, &truth);
    return relative_error(value, truth);
}

#define SUBJECT(name, degree, inputs, bound)                                                       \
    { name, degree, inputs, bound, SPLINE_SECONDS, start, effort, error, call }
#define SUBJECTS(name, degree, inputs)                                                             \
    SUBJECT(name "_length", degree, inputs, SPLINE_LENGTH_BOUND),                                  \
        SUBJECT(name "_energy", degree, inputs, SPLINE_ENERGY_BOUND),                              \
        SUBJECT(name "_min_radius", degree, inputs, RADIUS_BOUND)

const search_subject nurbs_subjects[] = {SUBJECTS("nurbs_cubic", 3, SPAN_INPUTS(3)),
                                         SUBJECTS("nurbs_rational", 3, SPAN_INPUTS(3) + 4),
                                         SUBJECTS("nurbs_quintic", 5, SPAN_INPUTS(5)),
                                         {.name = NULL}};

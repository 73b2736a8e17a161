/* The measures of one segment. The inputs are its coordinates, a conic's weight, and then two
 * shares from 0 to 1 for the functions that take parameters or a distance. */
#include "lib/core/vector.h"
#include "validate/cases/curves.h"
#include "validate/checks/errors.h"
#include "validate/reference/big.h"
#include "validate/reference/radius.h"
#include "validate/reference/referee.h"
#include "validate/search/subject.h"

#define MEASURE_SECONDS 0.01

/* Enough to fill the lanes of a vector. */
enum {
    COPIES = 8
};

static size_t curve_inputs(const search_subject *s) {
    return s->variant == AB_QUAD ? 6 : s->variant == AB_CONIC ? 7 : 8;
}

static ab_segment curve_in(const search_subject *s, const double *n) {
    return segment_of((ab_segment_kind)s->variant, n, s->variant == AB_CONIC ? n[6] : 1);
}

static ab_segment from_a_family(ab_segment_kind kind, random_stream *r) {
    const curve_family *family = NULL;
    while (!family || family->kind != kind)
        family = &curve_families[random_bits(r) % curve_family_count];
    return family_curve(family, random_bits(r), 0);
}

/* Small whole numbers coincide, line up and meet at right angles. Some become extreme. */
static double from_a_threshold(random_stream *r) {
    const double whole = whole_number(r, 1);
    return random_bits(r) % 4 == 0 ? whole * threshold_size(r) : whole;
}

/* Panels of quadrature are sized by the roots of the velocity, and have least to spare where two
 * roots meet. This flat cubic has them together, near its range of t. */
static ab_segment with_double_root(random_stream *r) {
    const double root = random_sign(r) * uniform(r, 0.5, 3) + 0.5;
    const double legs[] = {root * root, root * (root - 1), (root - 1) * (root - 1)};
    const double flatness = decades(r, -8, 0);
    ab_segment curve = {.kind = AB_CUBIC};
    for (size_t i = 0; i < 3; i++)
        curve.b[i + 1] = plus(curve.b[i], xy(legs[i], flatness * whole_number(r, 1)));
    return curve;
}

static input_list start(const search_subject *s, random_stream *r) {
    const ab_segment curve = s->variant == AB_CUBIC && random_bits(r) % 12 == 0
                                 ? with_double_root(r)
                                 : from_a_family((ab_segment_kind)s->variant, r);
    const bool is_at_threshold = random_bits(r) % 3 == 0;
    input_list list;
    for (size_t i = 0; i < 8; i++)
        list.n[i] = is_at_threshold ? from_a_threshold(r)
                    : i % 2         ? curve.b[i / 2].y
                                    : curve.b[i / 2].x;
    const bool is_subnormal = s->input_count == curve_inputs(s) + 1 && random_bits(r) % 6 == 0;
    for (size_t i = 0; i < 8 && is_subnormal; i++)
        list.n[i] = ldexp(list.n[i], -1055);
    if (s->variant == AB_CONIC)
        list.n[6] = is_at_threshold && random_bits(r) % 2 ? threshold_size(r) : curve.w;
    for (size_t i = curve_inputs(s); i < s->input_count; i++)
        list.n[i] = uniform(r, 0, 1);
    return list;
}

/* The referee halves a curve about once for each bit, with numbers of that many bits. */
static double halving_effort(const search_subject *s, const double *n) {
    const ab_segment curve = curve_in(s, n);
    for (size_t i = curve_inputs(s); i < s->input_count; i++)
        if (!(n[i] >= 0 && n[i] <= 1))
            return 0;
    if (!ab_segment_is_valid(curve))
        return 0;
    const double bits = (double)coordinate_bits(curve) + fabs(log2(curve.w));
    return (s->input_count > curve_inputs(s) ? 1.5 : 1) * pow(bits / 56, 1.8);
}

static double closed_form_effort(const search_subject *s, const double *n) {
    return 2e-4 * (double)coordinate_bits(curve_in(s, n));
}

static double batch_value(ab_segment curve, ab_objective objective) {
    ab_segment curves[COPIES];
    double values[COPIES];
    for (size_t i = 0; i < COPIES; i++)
        curves[i] = curve;
    measure_in_batch(NULL, curves, COPIES, objective, values);
    return values[COPIES / 2];
}

static double length_of(const search_subject *s, const double *n) {
    return ab_segment_length(curve_in(s, n));
}

static double energy_of(const search_subject *s, const double *n) {
    return ab_segment_energy(curve_in(s, n));
}

/* Alone, and in a batch. */
static double measure_error(const search_subject *s, const double *n) {
    const ab_objective objective = s->call == length_of ? AB_LENGTH : AB_ENERGY;
    const long double truth = true_value(referee(curve_in(s, n)), objective);
    return larger(relative_error(s->call(s, n), truth),
                  relative_error(batch_value(curve_in(s, n), objective), truth));
}

static double span_of(const search_subject *s, const double *n) {
    return ab_segment_length_between(curve_in(s, n), n[curve_inputs(s)], n[curve_inputs(s) + 1]);
}

static double span_error(const search_subject *s, const double *n) {
    const double *t = n + curve_inputs(s);
    return length_between_error(curve_in(s, n), smaller(t[0], t[1]), larger(t[0], t[1]));
}

static double parameter_of(const search_subject *s, const double *n) {
    return ab_segment_parameter_at(curve_in(s, n), n[curve_inputs(s)] * length_of(s, n));
}

static double parameter_error(const search_subject *s, const double *n) {
    return parameter_at_error(curve_in(s, n), n[curve_inputs(s)]);
}

static double sample_of(const search_subject *s, const double *n) {
    return ab_segment_point_at(curve_in(s, n), n[curve_inputs(s)] * length_of(s, n)).x;
}

static double place_error(const search_subject *s, const double *n) {
    return sample_error(curve_in(s, n), n[curve_inputs(s)]);
}

/* Half of them are heavy, with legs of unequal length, and some are asked for their corner. */
static input_list start_sampled_conic(const search_subject *s, random_stream *r) {
    input_list list = start(s, r);
    const ab_segment curve = curve_in(s, list.n);
    const double first_leg = distance(curve.b[0], curve.b[1]);
    if (random_bits(r) % 2)
        list.n[6] = decades(r, 0, 45);
    if (random_bits(r) % 4 == 0 && first_leg > 0)
        list.n[7] = first_leg / (first_leg + distance(curve.b[1], curve.b[2]));
    return list;
}

static double radius_of(const search_subject *s, const double *n) {
    return ab_segment_min_radius(curve_in(s, n), NULL);
}

static double radius_error(const search_subject *s, const double *n) {
    return relative_error(radius_of(s, n), referee_min_radius(curve_in(s, n), 0, 1));
}

static double residual_of(const search_subject *s, const double *n) {
    return ab_cubic_residual(cubic_of(curve_in(s, n)));
}

/* A handle that is too short to follow gets 1 by definition. */
static double residual_error(const search_subject *s, const double *n) {
    const ab_segment c = curve_in(s, n);
    const double handle = smaller(distance(c.b[0], c.b[1]), distance(c.b[2], c.b[3]));
    if (handle < 1e-47 * ab_segment_length(c) && residual_of(s, n) == 1)
        return 0;
    const double truth = referee_residual(cubic_of(curve_in(s, n)));
    return isnan(truth) && isnan(residual_of(s, n)) ? 0 : residual_of(s, n) - truth;
}

/* The curve, and a line from its end to a point of the two last inputs. */
static double corner_of(const search_subject *s, const double *n, long double *truth) {
    const ab_segment curve = curve_in(s, n);
    const ab_segment chain[] = {curve, ab_straight_segment(curve.b[3], xy(n[8], n[9]))};
    ab_stroke *stroke = NULL;
    ab_stroke_new(chain, COUNT(chain), &stroke);
    const double corner = ab_stroke_max_corner(stroke, NULL);
    const bool is_nearly_closed =
        ab_stroke_is_closed(stroke) && !same_point(chain[1].b[1], curve.b[0]);
    ab_stroke_free(stroke);
    if (truth)
        *truth = is_nearly_closed ? corner : true_corner(chain, COUNT(chain));
    return corner;
}

static double corner_call(const search_subject *s, const double *n) {
    return corner_of(s, n, NULL);
}

static double corner_error(const search_subject *s, const double *n) {
    long double truth = 0;
    const double corner = corner_of(s, n, &truth);
    return (double)(corner - truth);
}

const search_subject segment_subjects[] = {
    {"quad_length", AB_QUAD, 6, 2e-15, MEASURE_SECONDS, start, closed_form_effort, measure_error,
     length_of},
    {"quad_energy", AB_QUAD, 6, 6e-15, MEASURE_SECONDS, start, closed_form_effort, measure_error,
     energy_of},
    {"quad_length_between", AB_QUAD, 8, 1e-14, MEASURE_SECONDS, start, halving_effort, span_error,
     span_of},
    {"quad_parameter_at", AB_QUAD, 7, 1e-13, MEASURE_SECONDS, start, halving_effort,
     parameter_error, parameter_of},
    {"quad_sample", AB_QUAD, 7, 1e-13, MEASURE_SECONDS, start, halving_effort, place_error,
     sample_of},
    {"quad_min_radius", AB_QUAD, 6, 1e-9, MEASURE_SECONDS, start, closed_form_effort, radius_error,
     radius_of},
    {"conic_length", AB_CONIC, 7, 1e-14, MEASURE_SECONDS, start, halving_effort, measure_error,
     length_of},
    {"conic_energy", AB_CONIC, 7, 1e-12, MEASURE_SECONDS, start, halving_effort, measure_error,
     energy_of},
    {"conic_length_between", AB_CONIC, 9, 1e-14, MEASURE_SECONDS, start, halving_effort, span_error,
     span_of},
    {"conic_parameter_at", AB_CONIC, 8, 1e-13, MEASURE_SECONDS, start, halving_effort,
     parameter_error, parameter_of},
    {"conic_sample", AB_CONIC, 8, 1e-13, MEASURE_SECONDS, start_sampled_conic, halving_effort,
     place_error, sample_of},
    {"conic_min_radius", AB_CONIC, 7, 1e-9, MEASURE_SECONDS, start, halving_effort, radius_error,
     radius_of},
    {"cubic_length", AB_CUBIC, 8, 1e-14, MEASURE_SECONDS, start, halving_effort, measure_error,
     length_of},
    {"cubic_energy", AB_CUBIC, 8, 1e-12, MEASURE_SECONDS, start, halving_effort, measure_error,
     energy_of},
    {"cubic_length_between", AB_CUBIC, 10, 1e-14, MEASURE_SECONDS, start, halving_effort,
     span_error, span_of},
    {"cubic_parameter_at", AB_CUBIC, 9, 1e-13, MEASURE_SECONDS, start, halving_effort,
     parameter_error, parameter_of},
    {"cubic_sample", AB_CUBIC, 9, 1e-13, MEASURE_SECONDS, start, halving_effort, place_error,
     sample_of},
    {"cubic_min_radius", AB_CUBIC, 8, 1e-9, MEASURE_SECONDS, start, halving_effort, radius_error,
     radius_of},
    {"cubic_residual", AB_CUBIC, 8, 1e-10, MEASURE_SECONDS, start, halving_effort, residual_error,
     residual_of},
    {"stroke_max_corner", AB_CUBIC, 10, 1e-14, MEASURE_SECONDS, start, closed_form_effort,
     corner_error, corner_call},
    {.name = NULL}};

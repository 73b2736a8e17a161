/* Strokes: their sums, places and corners, and their path data. */
#include "lib/core/vector.h"
#include "validate/cases/curves.h"
#include "validate/checks/checks.h"
#include "validate/checks/errors.h"
#include "validate/reference/big.h"
#include "validate/reference/radius.h"
#include "validate/reference/referee.h"

#include <float.h>
#include <stdlib.h>

enum {
    SEGMENTS = 6
};

enum {
    LENGTH,
    ENERGY,
    PLACE,
    RADIUS,
    CORNER,
    QUANTITIES
};

static const struct {
    const char *name;
    double bound;
} quantities[] = {{"length", 1e-14},
                  {"energy", 1e-12},
                  {"place at a distance", 1e-13},
                  {"least radius", RADIUS_BOUND},
                  {"largest corner", 1e-14}};

/* Curves of every kind that has the family, and a line, moved end to end. */
static void chain_family(const char *name, uint64_t seed, size_t index, ab_segment *chain) {
    for (size_t i = 0; i < SEGMENTS; i++) {
        const curve_family *family = find_curve_family((ab_segment_kind)(AB_QUAD + i % 3), name);
        const ab_segment drawn = family_curve(family ? family : find_curve_family(AB_CUBIC, name),
                                              seed, index * SEGMENTS + i);
        chain[i] = i + 1 < SEGMENTS ? drawn : ab_straight_segment(drawn.b[0], end_of(drawn));
        for (size_t k = 0; i > 0 && k < ab_segment_point_count(chain[i]); k++)
            chain[i].b[k] = plus(end_of(chain[i - 1]), minus(drawn.b[k], drawn.b[0]));
    }
}

/* The first leg that has a length, or the last one. */
static big_point outer_leg(ab_segment curve, bool is_last) {
    const size_t last = ab_segment_point_count(curve) - 1;
    size_t i = is_last ? last - 1 : 0;
    for (size_t tried = 1; tried < last && same_point(curve.b[i], curve.b[i + 1]); tried++)
        i = is_last ? i - 1 : i + 1;
    return big_edge(curve.b[i], curve.b[i + 1]);
}

long double true_corner(const ab_segment *chain, size_t count) {
    long double corner = 0;
    big_start(4400);
    big_point arriving = outer_leg(chain[0], true);
    const size_t joints = same_point(chain[0].b[0], end_of(chain[count - 1])) ? count : count - 1;
    for (size_t i = 1; i <= joints; i++) {
        const big_point leaving = outer_leg(chain[i % count], false);
        if (sign_of(big_dot(leaving, leaving)) == 0)
            continue;
        if (sign_of(big_dot(arriving, arriving)) != 0)
            corner = fmaxl(corner, fabsl(atan2l(rounded(big_cross(arriving, leaving)),
                                                rounded(big_dot(arriving, leaving)))));
        arriving = outer_leg(chain[i % count], true);
    }
    return corner;
}

/* A heavy conic moves far within the last digit of t, which is allowed for. */
static double place_error(const ab_stroke *stroke, const long double *starts, double share) {
    const double wanted = (double)(starts[SEGMENTS] * share);
    ab_place at;
    if (ab_stroke_sample(stroke, &wanted, 1, &at) != AB_OK)
        return INFINITY;
    const ab_segment curve = ab_stroke_segments(stroke)[at.segment];
    const long double length = starts[at.segment + 1] - starts[at.segment];
    const long double within = curve.kind == AB_STRAIGHT || at.t == 0
                                   ? length * at.t
                                   : referee_length_between(curve, 0, at.t);
    const long double allowed =
        curve.kind == AB_CONIC && curve.w > 1000 ? DBL_EPSILON * curve.w * length : 0;
    return (double)(fmaxl(fabsl(starts[at.segment] + within - wanted) - allowed, 0) /
                    starts[SEGMENTS]);
}

static void stroke_errors(const ab_segment *chain, double share, double errors[QUANTITIES]) {
    long double starts[SEGMENTS + 1] = {0};
    long double energy = 0;
    long double radius = INFINITY;
    for (size_t i = 0; i < SEGMENTS; i++) {
        const true_measures truth = referee(chain[i]);
        starts[i + 1] = starts[i] + truth.length;
        energy += truth.energy;
        radius = fminl(radius, referee_min_radius(chain[i], 0, 1));
    }
    ab_stroke *stroke = NULL;
    ab_stroke_new(chain, SEGMENTS, &stroke);
    errors[LENGTH] = relative_error(ab_stroke_length(stroke), starts[SEGMENTS]);
    errors[ENERGY] = relative_error(ab_stroke_energy(stroke), energy);
    errors[PLACE] = place_error(stroke, starts, share);
    errors[RADIUS] = relative_error(ab_stroke_min_radius(stroke, NULL), radius);
    errors[CORNER] = (double)(ab_stroke_max_corner(stroke, NULL) - true_corner(chain, SEGMENTS));
    ab_stroke_free(stroke);
}

static void check_chains(const validation *v, const char *family) {
    const size_t count = share_of_samples(v, 40);
    double *errors = g_new(double, QUANTITIES *count);
#pragma omp parallel for schedule(dynamic)
    for (size_t i = 0; i < count; i++) {
        random_stream r = random_for(v->options.seed, "stroke", i);
        ab_segment chain[SEGMENTS];
        chain_family(family, v->options.seed, i, chain);
        stroke_errors(chain, uniform(&r, 0, 1), errors + QUANTITIES * i);
    }
    for (size_t k = 0; k < QUANTITIES; k++) {
        finding *f =
            report_add(v->findings, family, quantities[k].bound, "stroke %s: library vs %s",
                       quantities[k].name, k < RADIUS ? "Arb" : "MPFR");
        for (size_t i = 0; i < count; i++)
            if (record_error(f, errors[QUANTITIES * i + k]))
                g_snprintf(f->input, sizeof f->input,
                           "validate --seed %" G_GUINT64_FORMAT " --samples %zu", v->options.seed,
                           v->options.samples);
    }
    g_free(errors);
}

/* Points at equal shares of the two lengths are compared, which overstates the distance between the
 * curves. */
double path_data_error(ab_segment curve) {
    ab_stroke *stroke = NULL;
    char *data = NULL;
    ab_shape back = {NULL, 0};
    ab_stroke_new(&curve, 1, &stroke);
    ab_stroke_to_svg(stroke, &data);
    double worst = ab_shape_from_svg(data, &back, NULL) == AB_OK && back.count == 1 ? 0 : INFINITY;
    const double size = larger(distance(curve.b[0], curve.b[1]), distance(curve.b[1], curve.b[2]));
    for (int i = 1; i < 24 && back.count == 1; i++) {
        ab_place was;
        ab_place is;
        ab_stroke_sample(stroke, &(double){ab_stroke_length(stroke) * (i / 23.3)}, 1, &was);
        ab_stroke_sample(back.strokes[0], &(double){ab_stroke_length(back.strokes[0]) * (i / 23.3)},
                         1, &is);
        const double gap = distance(was.point, is.point);
        if (!(gap <= worst * size))
            worst = gap / size;
    }
    ab_shape_free(&back);
    free(data);
    ab_stroke_free(stroke);
    return worst;
}

static void check_path_data(const validation *v, const curve_family *family) {
    finding *f =
        report_add(v->findings, family->name, 1e-9, "conic path data: read back vs written");
    for (size_t i = 0; i < share_of_samples(v, 10); i++) {
        const ab_segment curve = family_curve(family, v->options.seed, i);
        record_curve(f, path_data_error(curve), curve);
    }
}

void check_strokes(const validation *v) {
    static const char *const families[] = {"ordinary",  "glyph",     "nearly-straight",
                                           "near-cusp", "collinear", "far-from-origin",
                                           "tiny"};
    for (size_t i = 0; i < COUNT(families); i++)
        check_chains(v, families[i]);
    for (size_t i = 0; i < curve_family_count; i++)
        if (curve_families[i].kind == AB_CONIC)
            check_path_data(v, &curve_families[i]);
}

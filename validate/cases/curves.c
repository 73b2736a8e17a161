#include "validate/cases/curves.h"

#include <string.h>

static size_t last_of(const ab_segment *c) {
    return ab_segment_point_count(*c) - 1;
}

static void scale_by(ab_segment *c, double factor) {
    for (size_t i = 0; i <= last_of(c); i++)
        c->b[i] = times(c->b[i], factor);
}

static ab_point nudged(ab_point point, random_stream *r, double least, double most) {
    const double size = decades(r, least, most);
    return along(point, random_direction(r), size);
}

static void ordinary(ab_segment *c, random_stream *r) {
    scale_by(c, decades(r, 0, 2));
}
static void tiny(ab_segment *c, random_stream *r) {
    scale_by(c, decades(r, -300, -100));
}
static void huge(ab_segment *c, random_stream *r) {
    scale_by(c, decades(r, 100, 307));
}

static void glyph(ab_segment *c, random_stream *r) {
    for (size_t i = 0; i <= last_of(c); i++) {
        c->b[i].x = 20 * whole_number(r, 50);
        c->b[i].y = 20 * whole_number(r, 50);
    }
}

static void nearly_straight(ab_segment *c, random_stream *r) {
    const size_t last = last_of(c);
    const double depth = uniform(r, -17, -2);
    for (size_t i = 1; i < last; i++) {
        const double place = ((double)i - 1 + uniform(r, 0.05, 0.95)) / (double)(last - 1);
        c->b[i] = nudged(between(c->b[0], c->b[last], place), r, depth, depth + 1);
    }
}

static void near_midpoint(ab_segment *c, random_stream *r) {
    c->b[1] = nudged(between(c->b[0], c->b[2], 0.5), r, -16, -1);
}

static void nearly_folded(ab_segment *c, random_stream *r) {
    const double depth = uniform(r, -16, -2);
    for (size_t i = 1; i < last_of(c); i++) {
        const double side = random_sign(r);
        c->b[i] = nudged(between(c->b[0], c->b[last_of(c)], 0.5 + side * uniform(r, 0.6, 3)), r,
                         depth, depth + 1);
    }
}

static void near_end(ab_segment *c, random_stream *r) {
    const bool at_start = random_sign(r) > 0;
    c->b[at_start ? 1 : last_of(c) - 1] = nudged(c->b[at_start ? 0 : last_of(c)], r, -15, -1);
}

static void collinear(ab_segment *c, random_stream *r) {
    ab_point step = {whole_number(r, 9), 0};
    step.y = whole_number(r, 9);
    const ab_point origin = {round(50 * c->b[0].x), round(50 * c->b[0].y)};
    for (size_t i = 0; i <= last_of(c); i++)
        c->b[i] = along(origin, step, whole_number(r, 4));
}

/* Exactly collinear, though the differences of the coordinates round. */
static void on_diagonal(ab_segment *c, random_stream *r) {
    for (size_t i = 0; i <= last_of(c); i++)
        c->b[i] = times(xy(1, -2), c->b[i].x * decades(r, -3, 3));
}

static void nearly_closed(ab_segment *c, random_stream *r) {
    c->b[last_of(c)] = nudged(c->b[0], r, -15, -1);
}

static void far_from_origin(ab_segment *c, random_stream *r) {
    const ab_point shift = nudged(xy(0, 0), r, 4, 13);
    for (size_t i = 0; i <= last_of(c); i++)
        c->b[i] = plus(c->b[i], shift);
}

/* Every coordinate has a magnitude of its own. For quadratics that is the whole range. */
static void mixed_scales(ab_segment *c, random_stream *r) {
    const double reach = c->kind == AB_QUAD ? decades(r, 1, 2.51) : 20;
    for (size_t i = 0; i <= last_of(c); i++) {
        c->b[i].x *= smaller(decades(r, -reach, reach), 1.7e308);
        c->b[i].y *= smaller(decades(r, -reach, reach), 1.7e308);
    }
}

static void light(ab_segment *c, random_stream *r) {
    c->w = decades(r, -5, -1);
}
static void heavy(ab_segment *c, random_stream *r) {
    c->w = decades(r, 1, 5);
}

static void gentle(ab_segment *c, random_stream *r) {
    c->b[3] = along(c->b[0], random_direction(r), 3);
    for (int i = 1; i < 3; i++)
        c->b[i] = along(between(c->b[0], c->b[3], i / 3.0), c->b[i], 0.5);
}

/* The last leg is chosen to stop the curve at t, and then moved a little. */
static void near_cusp(ab_segment *c, random_stream *r) {
    const double t = uniform(r, 0.3, 0.9);
    const ab_point rest = along(times(minus(c->b[1], c->b[0]), (1 - t) * (1 - t)),
                                minus(c->b[2], c->b[1]), 2 * t * (1 - t));
    c->b[3] = nudged(along(c->b[2], rest, -1 / (t * t)), r, -17, -1);
}

/* In whole numbers the curve stops exactly, at t = 1 / (k + 1), or on a handle for k = 0. */
static void cusp(ab_segment *c, random_stream *r) {
    glyph(c, r);
    const double k = 2 + whole_number(r, 2);
    c->b[3] =
        along(along(c->b[2], minus(c->b[1], c->b[0]), -k * k), minus(c->b[2], c->b[1]), -2 * k);
}

const curve_family curve_families[] = {
    {"ordinary", AB_QUAD, ordinary},
    {"glyph", AB_QUAD, glyph},
    {"nearly-straight", AB_QUAD, nearly_straight},
    {"near-midpoint", AB_QUAD, near_midpoint},
    {"near-cusp", AB_QUAD, nearly_folded},
    {"near-end", AB_QUAD, near_end},
    {"collinear", AB_QUAD, collinear},
    {"on-diagonal", AB_QUAD, on_diagonal},
    {"nearly-closed", AB_QUAD, nearly_closed},
    {"far-from-origin", AB_QUAD, far_from_origin},
    {"tiny", AB_QUAD, tiny},
    {"huge", AB_QUAD, huge},
    {"mixed-scales", AB_QUAD, mixed_scales},

    {"ordinary", AB_CONIC, ordinary},
    {"light", AB_CONIC, light},
    {"heavy", AB_CONIC, heavy},
    {"nearly-straight", AB_CONIC, nearly_straight},
    {"near-cusp", AB_CONIC, nearly_folded},
    {"near-end", AB_CONIC, near_end},
    {"collinear", AB_CONIC, collinear},
    {"nearly-closed", AB_CONIC, nearly_closed},
    {"tiny", AB_CONIC, tiny},
    {"huge", AB_CONIC, huge},
    {"mixed-scales", AB_CONIC, mixed_scales},

    {"ordinary", AB_CUBIC, ordinary},
    {"gentle", AB_CUBIC, gentle},
    {"glyph", AB_CUBIC, glyph},
    {"nearly-straight", AB_CUBIC, nearly_straight},
    {"nearly-folded", AB_CUBIC, nearly_folded},
    {"near-cusp", AB_CUBIC, near_cusp},
    {"cusp", AB_CUBIC, cusp},
    {"short-handle", AB_CUBIC, near_end},
    {"collinear", AB_CUBIC, collinear},
    {"nearly-closed", AB_CUBIC, nearly_closed},
    {"far-from-origin", AB_CUBIC, far_from_origin},
    {"tiny", AB_CUBIC, tiny},
    {"huge", AB_CUBIC, huge},
    {"mixed-scales", AB_CUBIC, mixed_scales},
};
const size_t curve_family_count = COUNT(curve_families);

const curve_family *find_curve_family(ab_segment_kind kind, const char *name) {
    for (size_t i = 0; i < curve_family_count; i++)
        if (curve_families[i].kind == kind && strcmp(curve_families[i].name, name) == 0)
            return &curve_families[i];
    return NULL;
}

ab_segment family_curve(const curve_family *family, uint64_t seed, size_t index) {
    random_stream r = random_for(seed, family->name, 4 * index + family->kind);
    ab_segment curve = {.kind = family->kind, .w = 1};
    for (size_t i = 0; i <= last_of(&curve); i++)
        curve.b[i] = in_square(&r, 1);
    if (family->kind == AB_CONIC)
        curve.w = family->shape == ordinary ? decades(&r, -1, 1) : decades(&r, -5, 5);
    family->shape(&curve, &r);
    return curve;
}

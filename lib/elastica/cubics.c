#include "lib/elastica/cubics.h"

#include "lib/core/vector.h"
#include "lib/elastica/curve.h"

#include <arcbend/segment.h>

/* Half of the promise, since a piece is tried at three places only. */
#define TOLERANCE 5e-8

enum {
    MAX_DEPTH = 16
};

typedef struct {
    ab_elastica curve; /* of length 1, and without its shift, so that pieces keep their digits */
    ab_point origin;
    double length;
    cubic_visitor *visit;
    const void *context;
} follower;

/* The handles are those that suit a circular arc. */
static ab_cubic piece_between(elastica_state from, elastica_state to) {
    const double cosine = cos((to.angle - from.angle) / 4);
    const double handle = distance(from.point, to.point) / (3 * cosine * cosine);
    return (ab_cubic){from.point, along(from.point, heading(from.angle), handle),
                      along(to.point, heading(to.angle), -handle), to.point};
}

static bool stays_close(const follower *f, ab_cubic piece, double start, double end) {
    const double length = ab_cubic_length(piece);
    bool is_close = fabs(length - (end - start)) <= TOLERANCE * (end - start);
    for (int i = 1; i < 4 && is_close; i++) {
        const ab_point found = ab_cubic_point(piece, ab_cubic_parameter_at(piece, length * i / 4));
        is_close =
            distance(found, ab_elastica_point(f->curve, mix(start, end, i / 4.0))) <= TOLERANCE;
    }
    return is_close;
}

static void follow(const follower *f, double start, double end, int depth) {
    const ab_cubic piece =
        piece_between(ab_elastica_state(f->curve, start), ab_elastica_state(f->curve, end));
    if (depth < MAX_DEPTH && !stays_close(f, piece, start, end)) {
        follow(f, start, (start + end) / 2, depth + 1);
        follow(f, (start + end) / 2, end, depth + 1);
        return;
    }
    f->visit(
        (ab_cubic){along(f->origin, piece.b0, f->length), along(f->origin, piece.b1, f->length),
                   along(f->origin, piece.b2, f->length), along(f->origin, piece.b3, f->length)},
        f->context);
}

bool ab_follow_elastica(ab_elastica curve, cubic_visitor *visit, const void *context) {
    follower f = {curve, curve.origin, fabs(curve.scale * curve.span), visit, context};
    f.curve.scale /= f.length;
    f.curve.origin = xy(0, 0);
    const bool is_valid =
        is_finite_point(ab_elastica_point(f.curve, 1)) && is_finite_point(f.origin);
    if (is_valid)
        follow(&f, 0, 1, 0);
    return is_valid;
}

/* An elastica as cubics. */
#include "lib/core/list.h"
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
    list *pieces; /* of ab_segment */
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
    const ab_segment placed = ab_cubic_segment(
        (ab_cubic){along(f->origin, piece.b0, f->length), along(f->origin, piece.b1, f->length),
                   along(f->origin, piece.b2, f->length), along(f->origin, piece.b3, f->length)});
    LIST_PUSH(f->pieces, placed);
}

ab_status ab_elastica_to_stroke(ab_elastica curve, ab_stroke **stroke) {
    if (!stroke)
        return AB_INVALID;
    *stroke = NULL;
    list pieces = {0};
    follower f = {curve, curve.origin, fabs(curve.scale * curve.span), &pieces};
    f.curve.scale /= f.length;
    f.curve.origin = xy(0, 0);
    if (is_finite_point(ab_elastica_point(f.curve, 1)) && is_finite_point(f.origin))
        follow(&f, 0, 1, 0);
    const ab_status status =
        pieces.has_failed ? AB_NO_MEMORY : ab_stroke_new(pieces.items, pieces.count, stroke);
    ab_list_free(&pieces);
    return status;
}

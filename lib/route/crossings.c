/* Where a route crosses itself, on a polygon that follows it. */
#include "lib/route/capsules.h"
#include "lib/route/result.h"

/* Of a chord, in radians. */
#define CHORD_TURN 0.02

/* The corners stay off the ends of the segments. Two parts of a route can meet exactly there: at a
 * via that it passes twice, or at the ends of a closed loop. */
#define FIRST_PARAMETER 1.1e-7
#define LAST_PARAMETER (1 - 1.7e-7)

static size_t chord_count(ab_segment curve) {
    double turn = 0;
    for (size_t i = 2; i < ab_segment_point_count(curve); i++)
        turn += fabs(angle_between(unit(minus(curve.b[i - 1], curve.b[i - 2])),
                                   unit(minus(curve.b[i], curve.b[i - 1]))));
    return isnan(turn) ? 1 : (size_t)(turn / CHORD_TURN) + 1;
}

/* In a frame in which the route's length is 1. A chord's source is its place along the route. */
static list chords_of(const ab_stroke *stroke) {
    const ab_segment *segments = ab_stroke_segments(stroke);
    const double length = ab_stroke_length(stroke);
    list chords = {0};
    ab_point last = NO_POINT;
    for (size_t i = 0; i < ab_stroke_segment_count(stroke); i++) {
        ab_segment curve = segments[i];
        for (size_t k = 0; k < ab_segment_point_count(curve); k++)
            curve.b[k] = times(minus(curve.b[k], segments[0].b[0]), 1 / length);
        const size_t count = chord_count(curve);
        for (size_t k = 0; k <= count; k++) {
            const double t = mix(FIRST_PARAMETER, LAST_PARAMETER, (double)k / (double)count);
            const capsule chord = {last, ab_segment_point(curve, t), .source = chords.count};
            if (is_finite_point(last) && !same_point(last, chord.b))
                LIST_PUSH(&chords, chord);
            last = chord.b;
        }
    }
    return chords;
}

typedef struct {
    const capsule *chord;
    size_t count;
} crossing_tally;

static bool count_if_crossed(const capsule *other, void *context) {
    crossing_tally *tally = context;
    tally->count += other->source > tally->chord->source + 1 &&
                    edges_cross(tally->chord->a, tally->chord->b, other->a, other->b);
    return true;
}

ab_status ab_route_crossings(const ab_route_result *result, size_t *count) {
    if (!ab_route_stroke(result) || !count)
        return AB_INVALID;
    const list chords = chords_of(result->stroke);
    capsule_tree tree;
    crossing_tally tally = {NULL, 0};
    const bool is_whole = ab_tree_build(&tree, chords.items, chords.count) && !chords.has_failed;
    for (size_t i = 0; is_whole && i < tree.count; i++) {
        tally.chord = &tree.capsules[i];
        ab_tree_search(&tree, tally.chord->a, tally.chord->b, 1e-12, count_if_crossed, &tally);
    }
    ab_tree_free(&tree);
    *count = tally.count;
    return is_whole ? AB_OK : AB_NO_MEMORY;
}

#include "lib/route/mesh.h"

#include "lib/route/gaps.h"

#include <stdlib.h>

/* No piece is more than this many times as long as its neighbour. */
#define GRADING 3.0

/* Two pieces are joined if the result keeps within this share of every limit. */
#define JOINING_SHARE 0.7

/* Under a sharpness, a leg of two pieces has more conditions on its curvature than unknowns,
 * however straight it is. A route of a few pieces cannot use all of its sharpness. */
#define LEAST_PIECES_OF_LEG 3.0
#define LEAST_PIECES_OF_ROUTE 12.0

enum {
    MAX_PASSES = 12
};

double ab_bending_of_piece(const spline_node *from, const spline_node *to) {
    const ab_point chord = minus(to->at, from->at);
    const double first = angle_between(chord, from->direction);
    const double last = angle_between(chord, to->direction);
    return larger(fabs(4 * first + 2 * last), fabs(2 * first + 4 * last));
}

static int by_piece(const void *first, const void *second) {
    const constraint *a = first;
    const constraint *b = second;
    return (a->piece > b->piece) - (a->piece < b->piece);
}

/* `places` has each old node's place in the new mesh. */
static void move_constraints(list *constraints, const double *places, size_t pieces) {
    for (size_t j = 0; j < constraints->count; j++) {
        constraint *c = &LIST_AT(*constraints, constraint, j);
        const double place = mix(places[c->piece], places[c->piece + 1], c->t);
        c->piece = (size_t)smaller(place, (double)pieces - 1);
        c->t = place - (double)c->piece;
        c->is_kept = false;
    }
    if (constraints->count > 1)
        qsort(constraints->items, constraints->count, sizeof(constraint), by_piece);
}

/* Free handles keep the curve exactly. */
static void append_parts(const spline *from, size_t index, size_t parts, spline *to) {
    const spline_piece piece = piece_of(from, index);
    const double share = 1 / (double)parts;
    spline_node first = *node_of(from, index);
    first.after *= share;
    first.before = to->nodes.count > 0 ? node_of(to, to->nodes.count - 1)->before : 0;
    to->nodes.count -= to->nodes.count > 0;
    LIST_PUSH(&to->nodes, first);
    for (size_t k = 1; k < parts; k++) {
        const piece_point p = point_of_piece(&piece, (double)k * share);
        const double handle = p.speed * share / 3;
        const spline_node added = {p.at, p.tangent, first.leg, handle, handle};
        LIST_PUSH(&to->nodes, added);
    }
    spline_node last = *node_of(from, index + 1);
    last.before *= share;
    LIST_PUSH(&to->nodes, last);
}

static double chord_of(const spline *s, size_t first, size_t last) {
    const ab_point chord = minus(node_of(s, last)->at, node_of(s, first)->at);
    return sqrt(dot(chord, chord));
}

void ab_recut(spline *curve, list *constraints, const size_t *parts) {
    spline recut = *curve;
    recut.nodes = (list){0};
    double *places = calloc(curve->nodes.count, sizeof *places);
    recut.nodes.has_failed = curve->nodes.has_failed || !places;
    for (size_t i = 0, end = 1; i < piece_count(curve) && !recut.nodes.has_failed; i = end++) {
        append_parts(curve, i, parts[i], &recut);
        while (end < piece_count(curve) && parts[end] == 0)
            end++;
        if (end > i + 1 && !recut.nodes.has_failed)
            *node_of(&recut, piece_count(&recut)) = *node_of(curve, end);
        for (size_t k = i + 1; k <= end; k++)
            places[k] =
                places[i] + (double)parts[i] * chord_of(curve, i, k) / chord_of(curve, i, end);
        places[end] = places[i] + (double)parts[i];
    }
    curve->nodes.has_failed = recut.nodes.has_failed;
    if (!recut.nodes.has_failed) {
        ab_set_handles(&recut);
        move_constraints(constraints, places, piece_count(&recut));
        ab_copy_spline(&recut, curve);
    }
    ab_list_free(&recut.nodes);
    free(places);
}

typedef struct {
    const route_goal *goal;
    const spline *curve;
    double ramp; /* the longest piece beside a stop with a curvature */
} mesh_limits;

/* Of the chords of the leg around these nodes. It stops counting once it has enough. */
static double length_around(const spline *s, size_t first, size_t last, double enough) {
    double length = chord_of(s, first, last);
    for (; length < enough && !is_stop(s, first); first--)
        length += chord_of(s, first - 1, first);
    for (; length < enough && !is_stop(s, last); last++)
        length += chord_of(s, last, last + 1);
    return length;
}

static double longest_in_leg(const mesh_limits *m, size_t first, size_t last) {
    if (m->goal->sharpness == 0)
        return INFINITY;
    const double pieces =
        larger(LEAST_PIECES_OF_LEG, LEAST_PIECES_OF_ROUTE / (double)m->goal->leg_count);
    const double enough = pieces * chord_of(m->curve, first, last) / JOINING_SHARE;
    const double length = length_around(m->curve, first, last, enough);
    return length < enough ? length / pieces : INFINITY;
}

/* Of the piece from one node to another, as a share of what is allowed. */
static double coarseness(const mesh_limits *m, size_t first, size_t last) {
    const spline *s = m->curve;
    double longest = longest_in_leg(m, first, last);
    if (is_stop(s, first) && is_stop(s, last))
        return INFINITY;
    if (first > 0)
        longest = smaller(longest, GRADING * chord_of(s, first - 1, first));
    if (last < piece_count(s))
        longest = smaller(longest, GRADING * chord_of(s, last, last + 1));
    return larger(chord_of(s, first, last) / longest,
                  ab_bending_of_piece(node_of(s, first), node_of(s, last)) /
                      m->goal->tuning->piece_bending);
}

/* A piece that has shrunk beside its neighbour goes, since it would hold up every step. */
static bool is_worth_joining(const mesh_limits *m, size_t node) {
    const spline *s = m->curve;
    const double ratio = chord_of(s, node - 1, node) / chord_of(s, node, node + 1);
    const double bending = ab_bending_of_piece(node_of(s, node - 1), node_of(s, node + 1));
    const bool is_uneven = larger(ratio, 1 / ratio) > GRADING;
    return !is_stop(s, node) && (coarseness(m, node - 1, node + 1) < JOINING_SHARE ||
                                 (is_uneven && bending < m->goal->tuning->piece_bending &&
                                  !(is_stop(s, node - 1) && is_stop(s, node + 1))));
}

/* A joined piece strays from the two, and must not take a thin obstacle to its other side. */
static bool keeps_sides(const mesh_limits *m, size_t node) {
    const spline_piece joined =
        ab_ruled_piece(*node_of(m->curve, node - 1), *node_of(m->curve, node + 1));
    return !ab_cuts_deep(m->goal->scene, segment_of_piece(&joined));
}

static bool mark_joins(const mesh_limits *m, size_t *parts) {
    bool has_any = false;
    parts[0] = 1;
    for (size_t i = 1; i < piece_count(m->curve); i++) {
        parts[i] = parts[i - 1] == 0 || !is_worth_joining(m, i) || !keeps_sides(m, i);
        has_any = has_any || parts[i] == 0;
    }
    return has_any;
}

static bool mark_splits(const mesh_limits *m, size_t *parts) {
    bool has_any = false;
    for (size_t i = 0; i < piece_count(m->curve); i++) {
        parts[i] = coarseness(m, i, i + 1) > 1 ? 2 : 1;
        has_any = has_any || parts[i] > 1;
    }
    return has_any && 2 * piece_count(m->curve) <= AB_MAX_ROUTE_PIECES;
}

static bool recut_marked(const mesh_limits *m, spline *curve, list *constraints,
                         bool (*mark)(const mesh_limits *, size_t *)) {
    size_t *parts = calloc(curve->nodes.count, sizeof *parts);
    const bool has_any = parts && mark(m, parts);
    curve->nodes.has_failed = curve->nodes.has_failed || !parts;
    if (has_any)
        ab_recut(curve, constraints, parts);
    free(parts);
    return has_any && !curve->nodes.has_failed;
}

void ab_adapt_mesh(const route_goal *goal, spline *curve, list *constraints, bool may_join) {
    const mesh_limits m = {goal, curve, INFINITY};
    if (may_join)
        recut_marked(&m, curve, constraints, mark_joins);
    for (int pass = 0; pass < MAX_PASSES && recut_marked(&m, curve, constraints, mark_splits);)
        pass++;
}

void ab_coarsen_mesh(const route_goal *goal, spline *curve) {
    const mesh_limits m = {goal, curve, INFINITY};
    list none = {0};
    for (int pass = 0; pass < MAX_PASSES && recut_marked(&m, curve, &none, mark_joins);)
        pass++;
}

static bool has_given_curvature(const mesh_limits *m, size_t node) {
    return is_stop(m->curve, node) &&
           !isnan(curvature_at_stop(m->goal, node_of(m->curve, node)->leg));
}

static bool mark_ramps(const mesh_limits *m, size_t *parts) {
    bool has_any = false;
    for (size_t i = 0; i < piece_count(m->curve); i++) {
        const bool is_ramp = has_given_curvature(m, i) || has_given_curvature(m, i + 1);
        parts[i] = is_ramp && chord_of(m->curve, i, i + 1) > m->ramp ? 2 : 1;
        has_any = has_any || parts[i] > 1;
    }
    return has_any && 2 * piece_count(m->curve) <= AB_MAX_ROUTE_PIECES;
}

void ab_grade_towards_curvatures(const route_goal *goal, spline *curve, list *constraints) {
    double curvature = 0;
    for (size_t i = 0; i < piece_count(curve); i++) {
        const spline_piece piece = piece_of(curve, i);
        curvature = larger(curvature, fabs(point_of_piece(&piece, 0.5).curvature));
    }
    /* A piece that turns by about the tolerance adds about that much to the cost. */
    const mesh_limits m = {goal, curve,
                           larger(curvature / goal->sharpness, 10 * goal->tolerance / curvature)};
    for (int pass = 0; pass < MAX_PASSES && recut_marked(&m, curve, constraints, mark_ramps);)
        pass++;
}

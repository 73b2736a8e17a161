/* Lines that overlap on one carrier line, and arcs that do on one circle. The ends on a carrier cut
 * it into intervals, and each piece in turn takes those of its own that are still free. */
#include "lib/contour/curve.h"
#include "lib/contour/pieces.h"
#include "lib/core/vector.h"

#include <float.h>
#include <stdlib.h>

/* As a share of its radius, by which the centre of a shallow arc may be off. */
#define CENTRE_SLACK 1e-6

/* A piece in the direction of its carrier, which for a circle is to the left. */
typedef struct {
    bool exists, is_arc, is_reversed;
    ab_point ends[2];
    ab_point way;    /* of a line */
    ab_point centre; /* of an arc */
    double radius;
} carried;

typedef struct {
    double position; /* along the carrier */
    ab_point point;
    size_t end; /* twice the number of its piece in the cluster, and 1 more for its second */
} stop;

typedef struct {
    piece_set *set;
    carried carrier;
    stop *stops;       /* once they are merged, one for each node */
    size_t *node_of;   /* each end */
    size_t *next_free; /* for each interval, a later one to look at, or itself if it is free */
    size_t node_count;
    bool has_failed;
} overlap_work;

static bool is_line(ab_segment s, double tolerance) {
    for (size_t i = 1; i + 1 < ab_segment_point_count(s); i++)
        if (distance_to_segment(s.b[i], s.b[0], end_of(s)) > tolerance)
            return false;
    return ab_segment_length(s) - distance(s.b[0], end_of(s)) <= tolerance;
}

/* A piece that is too short to have a direction, or too flat to have a centre, has no carrier. */
static carried carrier_of(const ab_curve *curve, double tolerance) {
    const ab_segment s = curve->segment;
    if (curve->spline || !(distance(s.b[0], end_of(s)) > 4 * tolerance))
        return (carried){.exists = false};
    const double bulge = is_line(s, tolerance) ? 0 : ab_segment_bulge(s, tolerance);
    const bool is_reversed =
        bulge == 0 ? dot(minus(end_of(s), s.b[0]), ODD_DIRECTION) < 0 : bulge < 0;
    carried c = {!isnan(bulge), bulge != 0, is_reversed,
                 .ends = {is_reversed ? end_of(s) : s.b[0], is_reversed ? s.b[0] : end_of(s)}};
    const ab_point half = half_way(c.ends[0], c.ends[1]);
    c.way = unit(half);
    if (c.is_arc) {
        c.centre = along(between(c.ends[0], c.ends[1], 0.5), left_of(half),
                         (1 - bulge * bulge) / (2 * fabs(bulge)));
        c.radius = distance(c.centre, c.ends[0]);
        c.exists = c.exists && 4 * DBL_EPSILON * c.radius < tolerance;
    }
    return c;
}

static void add_keys(key_table *table, const carried *c, double z, drawing_scale scale) {
    if (c->is_arc) {
        const int octave = ilogb(c->radius * ODD_DIRECTION.x);
        const double slack = scale.tolerance + ldexp(CENTRE_SLACK, octave);
        ab_add_key(table, 2.0 * octave);
        ab_add_key(table, c->radius / slack);
        ab_add_key(table, (c->centre.x - scale.centre.x) / slack);
        ab_add_key(table, (c->centre.y - scale.centre.y) / slack);
    } else {
        ab_add_key(table, angle_between(ODD_DIRECTION, c->way) / scale.angle);
        ab_add_key(table, cross(c->way, minus(c->ends[0], scale.centre)) / scale.tolerance);
    }
    ab_add_key(table, z / scale.tolerance);
}

static double position_on(const carried *carrier, ab_point point) {
    return carrier->is_arc
               ? carrier->radius * angle_between(ODD_DIRECTION, minus(point, carrier->centre))
               : dot(carrier->way, minus(point, carrier->ends[0]));
}

static int by_position(const void *first, const void *second) {
    const stop *a = first;
    const stop *b = second;
    return a->position != b->position ? (a->position > b->position) - (a->position < b->position)
                                      : (a->end > b->end) - (a->end < b->end);
}

/* Ends within the tolerance are one node, at the end of the earliest piece. */
static void merge_stops(overlap_work *w, size_t count) {
    qsort(w->stops, count, sizeof *w->stops, by_position);
    w->node_count = 0;
    for (size_t first = 0, i = 0; first < count; first = i) {
        stop node = w->stops[first];
        for (; i < count && (i == first || w->stops[i].position - w->stops[first].position <=
                                               w->set->scale.tolerance);
             i++) {
            node = w->stops[i].end < node.end ? w->stops[i] : node;
            w->node_of[w->stops[i].end] = w->node_count;
        }
        w->stops[w->node_count++] = node;
    }
    for (size_t k = 0; k <= w->node_count; k++)
        w->next_free[k] = k;
}

/* Interval k runs from node k to the next. On a circle they count on past the last, for a second
 * lap. */
static size_t first_free(const overlap_work *w, size_t from) {
    const size_t lap = from < w->node_count ? 0 : w->node_count;
    size_t k = from - lap;
    for (; w->next_free[k] != k; k = w->next_free[k])
        w->next_free[k] = w->next_free[w->next_free[k]];
    return k == w->node_count && lap == 0 ? first_free(w, k) : k + lap;
}

static void add_remnant(const overlap_work *w, const carried *own, ab_point from, ab_point to,
                        bool follows_cut) {
    const double sweep =
        own->is_arc ? angle_between(minus(from, own->centre), minus(to, own->centre)) : 0;
    ab_segment segments[AB_MAX_BULGE_SEGMENTS];
    const size_t count = ab_bulge_segments(from, to, tan(fabs(sweep) / 4), segments);
    for (size_t i = 0; i < count; i++) {
        const remnant added = {segments[i], follows_cut && i == 0};
        LIST_PUSH(&w->set->remnants, added);
    }
}

/* They were made along the carrier, and `keeps_end` was true of that direction. */
static void turn_remnants(remnant *remnants, contour_piece *piece) {
    bool follows_cut = !piece->keeps_end;
    for (size_t i = piece->count; i-- > 0;) {
        const bool precedes_cut = remnants[i].follows_cut;
        remnants[i] = (remnant){ab_segment_reverse(remnants[i].segment), follows_cut};
        follows_cut = precedes_cut;
    }
    piece->keeps_end = !follows_cut;
    for (size_t i = 0; i < piece->count / 2; i++) {
        const remnant swapped = remnants[i];
        remnants[i] = remnants[piece->count - 1 - i];
        remnants[piece->count - 1 - i] = swapped;
    }
}

static void take_intervals(const overlap_work *w, contour_piece *piece, size_t first, size_t last) {
    const carried own = carrier_of(&piece->curve, w->set->scale.tolerance);
    const size_t n = w->node_count;
    last += last < first && own.is_arc ? n : 0;
    piece->first = w->set->remnants.count;
    piece->is_cut = first < last;
    size_t to = first;
    for (size_t from = first_free(w, to); from < last; from = first_free(w, to)) {
        for (to = from; to < last && w->next_free[to % n] == to % n; to++)
            w->next_free[to % n] = to % n + 1;
        piece->is_cut = from > first || to < last;
        piece->keeps_end = to == last;
        if (piece->is_cut)
            add_remnant(w, &own, from == first ? own.ends[0] : w->stops[from % n].point,
                        to == last ? own.ends[1] : w->stops[to % n].point, from > first);
    }
    piece->count = w->set->remnants.count - piece->first;
    if (own.is_reversed && piece->count > 0)
        turn_remnants(&LIST_AT(w->set->remnants, remnant, piece->first), piece);
}

static carried carrier_at(const overlap_work *w, const keyed_item *item) {
    return carrier_of(&LIST_AT(w->set->pieces, contour_piece, item->index).curve,
                      w->set->scale.tolerance);
}

static void share_carrier(const keyed_item *items, size_t count, void *context) {
    overlap_work *w = context;
    contour_piece *pieces = w->set->pieces.items;
    w->stops = calloc(2 * count, sizeof *w->stops);
    w->node_of = calloc(4 * count + 1, sizeof *w->node_of);
    w->has_failed = w->has_failed || !w->stops || !w->node_of;
    for (size_t i = 0; i < count && !w->has_failed; i++) {
        const carried own = carrier_at(w, &items[i]);

        for (size_t k = 0; k < 2; k++)
            w->stops[2 * i + k] =
                (stop){position_on(&w->carrier, own.ends[k]), own.ends[k], 2 * i + k};
    }
    if (!w->has_failed) {
        w->next_free = w->node_of + 2 * count;
        merge_stops(w, 2 * count);
        for (size_t i = 0; i < count; i++)
            take_intervals(w, &pieces[items[i].index], w->node_of[2 * i], w->node_of[2 * i + 1]);
    }
    free(w->stops);
    free(w->node_of);
}

/* Arcs whose circles are roughly one are told apart by how far their ends are from the longest's
 * circle. */
static void sort_out_cluster(const keyed_item *items, size_t count, void *context) {
    overlap_work *w = context;
    w->carrier = carrier_at(w, items);
    if (!w->carrier.is_arc) {
        share_carrier(items, count, w);
        return;
    }
    for (size_t i = 1; i < count; i++) {
        const carried own = carrier_at(w, &items[i]);
        if (distance(own.ends[0], own.ends[1]) > distance(w->carrier.ends[0], w->carrier.ends[1]))
            w->carrier = own;
    }
    key_table table = {0};
    for (size_t i = 0; i < count; i++) {
        const carried own = carrier_at(w, &items[i]);
        ab_add_item(&table, items[i].index);
        for (size_t k = 0; k < 2; k++)
            ab_add_key(&table, (distance(own.ends[k], w->carrier.centre) - w->carrier.radius) /
                                   w->set->scale.tolerance);
    }
    w->has_failed = !ab_visit_clusters(&table, share_carrier, w) || w->has_failed;
}

bool ab_remove_overlaps(piece_set *set) {
    key_table table = {0};
    for (size_t i = 0; i < set->pieces.count; i++) {
        const contour_piece *piece = &LIST_AT(set->pieces, contour_piece, i);
        const carried own = carrier_of(&piece->curve, set->scale.tolerance);
        if (own.exists && !piece->is_cut) {
            ab_add_item(&table, i);
            add_keys(&table, &own, piece->curve.z, set->scale);
        }
    }
    overlap_work work = {.set = set};
    return ab_visit_clusters(&table, sort_out_cluster, &work) && !work.has_failed &&
           !set->remnants.has_failed;
}

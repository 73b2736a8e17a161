/* Contours are taken apart into pieces, and put together from what is left of those. */
#include "lib/contour/curve.h"
#include "lib/contour/pieces.h"
#include "lib/core/vector.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    size_t first, end; /* of its pieces */
    bool is_closed;
} piece_range;

/* What is left of one contour. */
typedef struct {
    list curves;
    list cuts; /* the index of each curve that follows one; the count of curves if one comes last */
} remainder_of_contour;

static void add_piece(piece_set *set, ab_curve curve, const ab_curve *origin) {
    const contour_piece piece = {.curve = curve, .origin = origin};
    LIST_PUSH(&set->pieces, piece);
}

/* NaN unless its spans are segments exactly. */
static double height_of_spans(const ab_nurbs *spline) {
    const double *points = ab_nurbs_points(spline);
    const bool is_in_space = ab_nurbs_dimension(spline) == 3;
    for (size_t i = 1; is_in_space && i < ab_nurbs_count(spline); i++)
        if (points[3 * i + 2] != points[2])
            return NAN;
    return ab_nurbs_degree(spline) > (ab_nurbs_weights(spline) ? 2 : 3) ? NAN
           : is_in_space                                                ? points[2]
                                                                        : 0;
}

/* Many programs write a whole outline as one spline, of which only a side may be drawn twice. */
static void add_pieces(piece_set *set, const ab_curve *curve) {
    const double z = curve->spline ? height_of_spans(curve->spline) : NAN;
    ab_shape spans = {NULL, 0};
    const ab_status status = isnan(z) ? AB_INVALID : ab_nurbs_to_shape(curve->spline, 1, &spans);
    set->pieces.has_failed = set->pieces.has_failed || status == AB_NO_MEMORY;
    if (status != AB_OK)
        add_piece(set, *curve, curve);
    for (size_t k = 0; k < spans.count; k++)
        for (size_t i = 0; i < ab_stroke_segment_count(spans.strokes[k]); i++)
            add_piece(set, (ab_curve){ab_stroke_segments(spans.strokes[k])[i], z, NULL}, curve);
    ab_shape_free(&spans);
}

static void take_apart(piece_set *set, const ab_contour *contours, size_t count,
                       piece_range *ranges) {
    for (size_t i = 0; i < count; i++)
        ranges[i].is_closed = ab_contour_is_closed(contours[i]);
    for (int takes_closed = 1; takes_closed >= 0; takes_closed--) {
        for (size_t i = 0; i < count; i++) {
            if (ranges[i].is_closed != takes_closed)
                continue;
            ranges[i].first = set->pieces.count;
            for (size_t k = 0; k < contours[i].count; k++)
                add_pieces(set, &contours[i].curves[k]);
            ranges[i].end = set->pieces.count;
        }
    }
}

static void add_cut(remainder_of_contour *left) {
    LIST_PUSH(&left->cuts, left->curves.count);
}

static void add_remnants(remainder_of_contour *left, const piece_set *set,
                         const contour_piece *piece) {
    for (size_t i = piece->first; i < piece->first + piece->count; i++) {
        const remnant part = LIST_AT(set->remnants, remnant, i);
        const ab_curve curve = {part.segment, piece->curve.z, NULL};
        if (part.follows_cut)
            add_cut(left);
        LIST_PUSH(&left->curves, curve);
    }
    if (piece->count == 0 || !piece->keeps_end)
        add_cut(left);
}

/* A spline that has lost nothing stays one. */
static void gather(remainder_of_contour *left, const piece_set *set, piece_range range) {
    const contour_piece *pieces = set->pieces.items;
    left->curves.count = 0;
    left->cuts.count = 0;
    for (size_t first = range.first, end = first; first < range.end; first = end) {
        bool is_cut = false;
        for (; end < range.end && pieces[end].origin == pieces[first].origin; end++)
            is_cut = is_cut || pieces[end].is_cut;
        if (!is_cut)
            LIST_PUSH(&left->curves, *pieces[first].origin);
        for (size_t i = first; i < end && is_cut; i++) {
            if (pieces[i].is_cut)
                add_remnants(left, set, &pieces[i]);
            else
                LIST_PUSH(&left->curves, pieces[i].curve);
        }
    }
}

/* A closed contour goes on past its start, so what comes before its first cut belongs at its end.
 */
static void visit_runs(remainder_of_contour *left, bool is_closed, size_t source,
                       ab_contour_visitor *visit, void *context) {
    size_t first = is_closed ? LIST_AT(left->cuts, size_t, 0) : 0;
    for (size_t i = 0; i < first; i++) {
        const ab_curve curve = LIST_AT(left->curves, ab_curve, i);
        LIST_PUSH(&left->curves, curve);
    }
    add_cut(left);
    for (size_t k = 0; k < left->cuts.count && !left->curves.has_failed; k++) {
        const size_t end = LIST_AT(left->cuts, size_t, k);
        const ab_contour run = {end > first ? &LIST_AT(left->curves, ab_curve, first) : NULL,
                                end - first, false};
        if (ab_contour_length(run) > 0)
            visit(run, source, context);
        first = end;
    }
}

static bool put_together(const piece_set *set, const ab_contour *contours, size_t count,
                         const piece_range *ranges, ab_contour_visitor *visit, void *context) {
    remainder_of_contour left = {0};
    for (size_t i = 0; i < count && !left.curves.has_failed && !left.cuts.has_failed; i++) {
        gather(&left, set, ranges[i]);
        if (left.cuts.count == 0)
            visit(contours[i], i, context);
        else
            visit_runs(&left, ranges[i].is_closed, i, visit, context);
    }
    const bool has_memory = !left.curves.has_failed && !left.cuts.has_failed;
    ab_list_free(&left.curves);
    ab_list_free(&left.cuts);
    return has_memory;
}

ab_status ab_contours_unique(const ab_contour *contours, size_t count, ab_contour_visitor *visit,
                             void *context) {
    if (!visit || !ab_contours_are_valid(contours, count))
        return AB_INVALID;
    piece_set set = {.scale = ab_scale_of(contours, count)};
    piece_range *ranges = calloc(count + 1, sizeof *ranges);
    if (ranges)
        take_apart(&set, contours, count, ranges);
    const bool is_done = ranges && !set.pieces.has_failed && ab_remove_copies(&set) &&
                         ab_remove_overlaps(&set) &&
                         put_together(&set, contours, count, ranges, visit, context);
    ab_list_free(&set.pieces);
    ab_list_free(&set.remnants);
    free(ranges);
    return is_done ? AB_OK : AB_NO_MEMORY;
}

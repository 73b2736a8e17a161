/* Curves that are equal, in either direction. */
#include "lib/contour/curve.h"
#include "lib/contour/pieces.h"
#include "lib/core/vector.h"

static size_t point_count(const ab_curve *curve) {
    return curve->spline ? ab_nurbs_count(curve->spline) : ab_segment_point_count(curve->segment);
}

static double coordinate(const ab_curve *curve, size_t point, size_t axis) {
    const size_t dimension = (size_t)ab_nurbs_dimension(curve->spline);
    if (curve->spline)
        return axis < dimension ? ab_nurbs_points(curve->spline)[point * dimension + axis] : 0;
    return axis == 0 ? curve->segment.b[point].x : axis == 1 ? curve->segment.b[point].y : curve->z;
}

/* By the outermost pair of control points that are apart. */
static bool points_backwards(const ab_curve *curve, double tolerance) {
    const double way[] = {ODD_DIRECTION.x, ODD_DIRECTION.y, 0.37};
    for (size_t i = 0, j = point_count(curve) - 1; i < j; i++, j--) {
        double advance = 0;
        for (size_t axis = 0; axis < 3; axis++)
            advance += way[axis] * (coordinate(curve, j, axis) - coordinate(curve, i, axis));
        if (fabs(advance) > tolerance)
            return advance < 0;
    }
    return false;
}

/* Neither the range of the knots nor the scale of the weights changes the curve. */
static void add_spline_keys(key_table *table, const ab_nurbs *spline, bool is_reversed) {
    const size_t count = ab_nurbs_count(spline);
    const size_t degree = (size_t)ab_nurbs_degree(spline);
    const double *knots = ab_nurbs_knots(spline);
    const double *weights = ab_nurbs_weights(spline);
    for (size_t i = 1; i < count + degree; i++) {
        const double passed =
            is_reversed ? knots[count] - knots[count + degree - i] : knots[i] - knots[degree];
        ab_add_key(table, passed / (knots[count] - knots[degree]) / SAME_PLACE);
    }
    for (size_t i = 1; i < count; i++) {
        const double ratio = !weights      ? 1
                             : is_reversed ? weights[count - 1 - i] / weights[count - 1]
                                           : weights[i] / weights[0];
        ab_add_key(table, log(ratio) / SAME_PLACE);
    }
}

static void add_keys(key_table *table, const ab_curve *curve, drawing_scale scale) {
    const double centre[] = {scale.centre.x, scale.centre.y, 0};
    const size_t count = point_count(curve);
    const bool is_reversed = points_backwards(curve, scale.tolerance);
    ab_add_key(table, 2.0 * ab_nurbs_degree(curve->spline));
    for (size_t i = 0; i < count; i++)
        for (size_t axis = 0; axis < (curve->spline || i == 0 ? 3 : 2); axis++)
            ab_add_key(table,
                       (coordinate(curve, is_reversed ? count - 1 - i : i, axis) - centre[axis]) /
                           scale.tolerance);
    if (curve->spline)
        add_spline_keys(table, curve->spline, is_reversed);
    else if (count == 3)
        ab_add_key(table, log(conic_of(curve->segment).w) / SAME_PLACE);
}

static void keep_first(const keyed_item *items, size_t count, void *pieces) {
    for (size_t i = 1; i < count; i++)
        ((contour_piece *)pieces)[items[i].index].is_cut = true;
}

bool ab_remove_copies(piece_set *set) {
    key_table table = {0};
    for (size_t i = 0; i < set->pieces.count; i++) {
        const ab_curve *curve = &LIST_AT(set->pieces, contour_piece, i).curve;
        if (ab_curve_length(*curve) > 0) {
            ab_add_item(&table, i);
            add_keys(&table, curve, set->scale);
        }
    }
    return ab_visit_clusters(&table, keep_first, set->pieces.items);
}

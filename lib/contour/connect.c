/* Ends are joined in pairs, and each chain of contours is then put together. */
#include "lib/contour/curve.h"
#include "lib/contour/pairing.h"
#include "lib/core/vector.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const ab_contour *contours;
    contour_end *ends;
    bool *is_placed;
    list curves;
    list reversed; /* the splines that were made for the present chain */
    ab_status status;
} connector;

/* Bridging ends that are this far apart would be a return trip, and not the closing of a gap. */
static bool is_gap(double apart, double length) {
    return apart < length / 2;
}

/* A chord tells apart curves that leave along one tangent. */
static double leaving_angle(ab_curve curve, ab_curve_end end, bool is_last) {
    const ab_point tangent = times(xy(end.tangent[0], end.tangent[1]), is_last ? -1 : 1);
    const ab_point way = curve.spline
                             ? tangent
                             : minus(ab_segment_point(curve.segment, is_last ? 0.99 : 0.01),
                                     xy(end.point[0], end.point[1]));
    const double angle = angle_between(ODD_DIRECTION, way);
    return isnan(angle) ? 0 : angle;
}

static void find_ends(ab_contour contour, contour_end ends[2]) {
    const double length = ab_contour_length(contour);
    const bool is_open = length > 0 && !ab_contour_is_closed(contour);
    for (size_t side = 0; side < 2; side++) {
        ends[side] =
            (contour_end){.length = is_open ? length : 0, .partner = NO_END, .takes_part = is_open};
        if (!is_open)
            continue;
        const ab_curve curve = contour.curves[side ? contour.count - 1 : 0];
        const ab_curve_end end = side ? ab_curve_last(curve) : ab_curve_first(curve);
        memcpy(ends[side].point, end.point, sizeof end.point);
        ends[side].angle = leaving_angle(curve, end, side);
    }
    ends[0].may_close = is_gap(distance_in_space(ends[0].point, ends[1].point), length);
    ends[1].may_close = ends[0].may_close;
}

/* Changing the sign of the knots is exact. */
static ab_status reverse_spline(const ab_nurbs *spline, ab_nurbs **reversed) {
    const size_t count = ab_nurbs_count(spline);
    const size_t dimension = (size_t)ab_nurbs_dimension(spline);
    const size_t knot_count = count + (size_t)ab_nurbs_degree(spline) + 1;
    const double *own_weights = ab_nurbs_weights(spline);
    double *points = calloc((dimension + 1) * count + knot_count, sizeof *points);
    if (!points)
        return AB_NO_MEMORY;
    double *weights = points + dimension * count;
    double *knots = weights + count;
    for (size_t i = 0; i < count; i++) {
        memcpy(points + i * dimension, ab_nurbs_points(spline) + (count - 1 - i) * dimension,
               dimension * sizeof *points);
        weights[i] = own_weights ? own_weights[count - 1 - i] : 1;
    }
    for (size_t i = 0; i < knot_count; i++)
        knots[i] = 0 - ab_nurbs_knots(spline)[knot_count - 1 - i];
    const ab_status status = ab_nurbs_new((int)dimension, ab_nurbs_degree(spline), count, points,
                                          own_weights ? weights : NULL, knots, reversed);
    free(points);
    return status;
}

static ab_curve reversed_curve(connector *c, ab_curve curve) {
    ab_nurbs *spline = NULL;
    if (curve.spline && c->status == AB_OK)
        c->status = reverse_spline(curve.spline, &spline);
    if (spline && !ab_list_push(&c->reversed, &spline, sizeof(ab_nurbs *))) {
        ab_nurbs_free(spline);
        c->status = AB_NO_MEMORY;
    }
    return curve.spline ? (ab_curve){.spline = spline}
                        : (ab_curve){ab_segment_reverse(curve.segment), curve.z, NULL};
}

static void add_contour(connector *c, size_t entry) {
    const ab_contour contour = c->contours[entry / 2];
    c->is_placed[entry / 2] = true;
    for (size_t i = 0; i < contour.count; i++) {
        const ab_curve curve = entry % 2 ? reversed_curve(c, contour.curves[contour.count - 1 - i])
                                         : contour.curves[i];
        c->status = LIST_PUSH(&c->curves, curve) ? c->status : AB_NO_MEMORY;
    }
}

/* The end by which the chain is entered, going the way of this contour. A ring starts with it,
 * unless its widest gap is no gap; it is then opened there. */
static size_t start_of_chain(const connector *c, size_t contour) {
    contour_end *ends = c->ends;
    size_t entry = 2 * contour;
    size_t widest = entry;
    double most = 0;
    double length = 0;
    do {
        if (ends[entry].partner == NO_END)
            return entry;
        const double gap = distance_in_space(ends[entry].point, ends[ends[entry].partner].point);
        widest = gap > most ? entry : widest;
        most = larger(gap, most);
        length += ends[entry].length;
        entry = ends[entry].partner ^ 1;
    } while (entry != 2 * contour);
    if (is_gap(most, length))
        return entry;
    ends[ends[widest].partner].partner = NO_END;
    ends[widest].partner = NO_END;
    return widest;
}

static void visit_chain(connector *c, size_t contour, ab_contour_visitor *visit, void *context) {
    const size_t start = start_of_chain(c, contour);
    size_t entry = start;
    c->curves.count = 0;
    do {
        add_contour(c, entry);
        entry = c->ends[entry ^ 1].partner;
    } while (entry != NO_END && entry != start);
    if (c->status == AB_OK)
        visit((ab_contour){c->curves.items, c->curves.count,
                           entry == start || c->contours[contour].is_closed},
              contour, context);
    while (c->reversed.count > 0)
        ab_nurbs_free(LIST_AT(c->reversed, ab_nurbs *, --c->reversed.count));
}

static bool join_all(const ab_contour *contours, size_t count, double gap, contour_end *ends) {
    for (size_t i = 0; i < count; i++)
        find_ends(contours[i], ends + 2 * i);
    return ab_pair_ends(ends, 2 * count, gap, ab_scale_of(contours, count));
}

ab_status ab_contours_connect(const ab_contour *contours, size_t count, double gap,
                              ab_contour_visitor *visit, void *context) {
    if (!visit || !(gap >= 0) || isinf(gap) || !ab_contours_are_valid(contours, count))
        return AB_INVALID;
    connector c = {contours, calloc(2 * count + 1, sizeof *c.ends), calloc(count + 1, sizeof(bool)),
                   .status = AB_OK};
    if (!c.ends || !c.is_placed || !join_all(contours, count, gap, c.ends))
        c.status = AB_NO_MEMORY;
    for (size_t i = 0; i < count && c.status == AB_OK; i++)
        if (!c.is_placed[i])
            visit_chain(&c, i, visit, context);
    ab_list_free(&c.curves);
    ab_list_free(&c.reversed);
    free(c.ends);
    free(c.is_placed);
    return c.status;
}

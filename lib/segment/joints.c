#include "lib/core/vector.h"

#include "lib/segment/reshape.h"

static double largest_coordinate(ab_segment curve) {
    double size = 0;
    for (size_t i = 0; i < ab_segment_point_count(curve); i++)
        size = larger(extent(curve.b[i]), size);
    return size;
}

bool ab_segment_meets(ab_segment before, ab_segment after) {
    const double gap = extent(minus(after.b[0], end_of(before)));
    return gap == 0 ||
           gap <= MEETING_GAP * larger(largest_coordinate(before), largest_coordinate(after));
}

/* Towards the first control point that differs from b[0], or NaN. */
static ab_point leaving_direction(ab_segment curve) {
    size_t next = 1;
    while (next + 1 < ab_segment_point_count(curve) && same_point(curve.b[next], curve.b[0]))
        next++;
    const ab_point step = minus(curve.b[next], curve.b[0]);
    return unit(is_finite_point(step) ? step : half_way(curve.b[0], curve.b[next]));
}

double ab_segment_corner(ab_segment before, ab_segment after) {
    if (!ab_segment_is_valid(before) || !ab_segment_is_valid(after))
        return NAN;
    const ab_point arriving = times(leaving_direction(ab_segment_reverse(before)), -1);
    return fabs(angle_between(arriving, leaving_direction(after)));
}

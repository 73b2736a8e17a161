#include "lib/stroke/joints.h"

#include "lib/segment/reshape.h"
#include "lib/segment/segment.h"

#define MEETING_GAP 4e-15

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

static void try_joint(corner_search *search, ab_point leaving, size_t place) {
    const double angle = fabs(angle_between(search->last_direction, leaving));
    if (angle > search->angle) {
        search->angle = angle;
        search->place = place;
    }
}

/* Towards the first control point that differs from b[0], or NaN. */
static ab_point leaving_direction(ab_segment curve) {
    size_t next = 1;
    while (next + 1 < ab_segment_point_count(curve) && same_point(curve.b[next], curve.b[0]))
        next++;
    const ab_point step = minus(curve.b[next], curve.b[0]);
    return unit(is_finite_point(step) ? step : half_way(curve.b[0], curve.b[next]));
}

void ab_pass_segment(corner_search *search, ab_segment curve) {
    const ab_point leaving = leaving_direction(curve);
    const size_t place = search->count++;
    if (place == 0)
        search->first = curve;
    search->last = curve;
    if (!is_finite_point(leaving))
        return;
    if (search->has_direction) {
        try_joint(search, leaving, place);
    } else {
        search->has_direction = true;
        search->first_directed = place;
        search->first_direction = leaving;
    }
    search->last_direction = times(leaving_direction(ab_segment_reverse(curve)), -1);
}

void ab_close_corners(corner_search *search) {
    if (search->has_direction && ab_segment_meets(search->last, search->first))
        try_joint(search, search->first_direction, search->first_directed);
}

#include "lib/stroke/doubt.h"

#include "kernels/real_scalar.h"

#include "kernels/error_free.h"
#include "lib/core/vector.h"
#include "lib/numeric/exact.h"
#include "lib/segment/reshape.h"

doubtful_point ab_doubtful_sum(doubtful_point a, doubtful_point b) {
    const twofold x = exact_sum(a.at.x, b.at.x);
    const twofold y = exact_sum(a.at.y, b.at.y);
    return (doubtful_point){{x.high, y.high},
                            plus(plus(a.doubt, b.doubt), xy(fabs(x.low), fabs(y.low)))};
}

doubtful_point ab_doubtful_reflection(doubtful_point point, doubtful_point centre) {
    point.at = times(point.at, -1);
    return ab_doubtful_sum(centre, ab_doubtful_sum(centre, point));
}

bool ab_may_coincide(doubtful_point a, doubtful_point b) {
    return fabs(a.at.x - b.at.x) <= a.doubt.x + b.doubt.x &&
           fabs(a.at.y - b.at.y) <= a.doubt.y + b.doubt.y;
}

/* How much an edge's doubt can change its cross product with another. */
static double sway(ab_point doubt, ab_point other) {
    return doubt.x * fabs(other.y) + doubt.y * fabs(other.x);
}

static bool may_be_collinear(doubtful_point start, doubtful_point handle, doubtful_point end) {
    const wide area = ab_cross_of_edges(start.at, handle.at, start.at, end.at);
    const double slack = sway(plus(start.doubt, handle.doubt), minus(end.at, start.at)) +
                         sway(plus(start.doubt, end.doubt), minus(handle.at, start.at));
    return area.fraction == 0 || (isnormal(slack) && fabs(wide_ratio(area, wide_of(slack))) <= 1);
}

/* Whether a curve along its chord never turns back. A quadratic is taken as a cubic with its handle
 * twice, which advances if and only if it does. */
static bool advances(ab_point b0, ab_point b1, ab_point b2, ab_point b3) {
    const ab_point way = unit(minus(b3, b0));
    const double first = dot(minus(b1, b0), way);
    const double middle = dot(minus(b2, b1), way);
    const double last = dot(minus(b3, b2), way);
    return first >= 0 && last >= 0 && -middle <= sqrt(first) * sqrt(last) * (1 + 1e-12);
}

ab_segment ab_segment_as_meant(const doubtful_point *points, size_t count) {
    const size_t last = count - 1;
    ab_segment curve = {.kind = count == 2 ? AB_STRAIGHT : count == 3 ? AB_QUAD : AB_CUBIC, .w = 1};
    for (size_t i = 0; i < count; i++)
        curve.b[i] = points[i].at;
    if (count == 2 || !ab_segment_is_valid(curve))
        return curve;
    if (ab_may_coincide(points[0], points[1]))
        curve.b[1] = curve.b[0];
    if (ab_may_coincide(points[last - 1], points[last]))
        curve.b[last - 1] = curve.b[last];
    const bool may_be_straight = may_be_collinear(points[0], points[1], points[last]) &&
                                 may_be_collinear(points[0], points[last - 1], points[last]) &&
                                 advances(curve.b[0], curve.b[1], curve.b[last - 1], curve.b[last]);
    return may_be_straight ? ab_straightened(curve) : curve;
}

ab_segment ab_segment_snap(ab_segment curve, const ab_point *errors) {
    if (!errors || (curve.kind != AB_QUAD && curve.kind != AB_CUBIC))
        return curve;
    doubtful_point points[4];
    const size_t count = curve.kind == AB_CUBIC ? 4 : 3;
    for (size_t i = 0; i < count; i++)
        points[i] = (doubtful_point){curve.b[i], errors[i]};
    return ab_segment_as_meant(points, count);
}

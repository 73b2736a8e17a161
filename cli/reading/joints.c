#include "cli/reading/joints.h"

#include "lib/core/vector.h"

#include <glib.h>

static curve_ends ends_in_space(ab_curve curve) {
    return (curve_ends){true, .first = ab_curve_first(curve), .last = ab_curve_last(curve),
                        .magnitude = ab_curve_magnitude(curve)};
}

curve_ends ends_of(ab_curve curve) {
    return curve.spline ? ends_in_space(curve)
                        : (curve_ends){.segment = curve.segment, .z = curve.z};
}

static curve_ends as_spline(const curve_ends *ends) {
    return ends->is_spline ? *ends : ends_in_space((ab_curve){ends->segment, ends->z, NULL});
}

bool ends_meet(const curve_ends *before, const curve_ends *after) {
    if (!before->is_spline && !after->is_spline && before->z == after->z)
        return ab_segment_meets(before->segment, after->segment);
    const curve_ends from = as_spline(before);
    const curve_ends to = as_spline(after);
    for (int k = 0; k < 3; k++)
        if (!(fabs(to.first.point[k] - from.last.point[k]) <=
              MEETING_GAP * larger(from.magnitude, to.magnitude)))
            return false;
    return true;
}

double corner_between(const curve_ends *before, const curve_ends *after) {
    if (!before->is_spline && !after->is_spline)
        return ab_segment_corner(before->segment, after->segment);
    const ab_curve_end from = as_spline(before).last;
    const ab_curve_end to = as_spline(after).first;
    double apart = 0;
    double together = 0;
    for (int k = 0; k < 3; k++) {
        apart = hypot(apart, to.tangent[k] - from.tangent[k]);
        together = hypot(together, to.tangent[k] + from.tangent[k]);
    }
    return 2 * atan2(apart, together);
}

bool joins_last(joiner *j, ab_curve curve, const char *layer) {
    if (g_strcmp0(j->layer, layer) != 0) {
        joiner_reset(j);
        j->layer = g_strdup(layer);
    }
    const curve_ends ends = ends_of(curve);
    const bool joins = j->has_last && ends_meet(&j->last, &ends);
    j->last = ends;
    j->has_last = true;
    return joins;
}

void joiner_reset(joiner *j) {
    g_clear_pointer(&j->layer, g_free);
    j->has_last = false;
}

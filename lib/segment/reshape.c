#include "lib/segment/reshape.h"

#include "lib/cubic/cubic.h"
#include "lib/segment/segment.h"

static bool are_parallel(const ab_point *first_leg, const ab_point *second_leg) {
    return ab_cross_of_edges(first_leg[0], first_leg[1], second_leg[0], second_leg[1]).fraction ==
           0;
}

bool ab_segment_is_straight(ab_segment curve) {
    const ab_point *b = curve.b;
    if (curve.kind == AB_STRAIGHT)
        return true;
    if (curve.kind != AB_CUBIC)
        return are_parallel(b, b + 1) && ab_quad_energy(quad_of(curve)) == 0;
    return are_parallel(b, b + 1) && are_parallel(b + 1, b + 2) && are_parallel(b, b + 2) &&
           !ab_cubic_folds(cubic_of(curve));
}

ab_segment ab_straightened(ab_segment curve) {
    if (!ab_segment_is_valid(curve) || ab_segment_is_straight(curve))
        return curve;
    curve.b[1] = curve.b[0];
    if (curve.kind == AB_CUBIC)
        curve.b[2] = curve.b[3];
    return curve;
}

ab_segment ab_segment_transform(ab_segment curve, ab_affine map) {
    ab_segment mapped = curve;
    for (size_t i = 0; i < ab_segment_point_count(curve); i++)
        mapped.b[i] = apply_affine(map, curve.b[i]);
    return ab_segment_is_straight(curve) ? ab_straightened(mapped) : mapped;
}

ab_segment ab_segment_ending_at(ab_segment curve, ab_point end) {
    if (same_point(end_of(curve), end))
        return curve;
    ab_segment moved = curve;
    for (size_t i = ab_segment_point_count(curve) - 1;
         i > 0 && same_point(curve.b[i], end_of(curve)); i--)
        moved.b[i] = end;
    return ab_segment_is_straight(curve) ? ab_straightened(moved) : moved;
}

ab_segment ab_segment_reverse(ab_segment curve) {
    const size_t count = ab_segment_point_count(curve);
    ab_segment back = curve;
    for (size_t i = 0; i < count; i++)
        back.b[i] = curve.b[count - 1 - i];
    return back;
}

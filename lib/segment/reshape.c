#include "lib/segment/reshape.h"

#include "lib/core/vector.h"
#include "lib/cubic/cubic.h"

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

static ab_segment without_points(ab_segment curve) {
    return (ab_segment){curve.kind, {NO_POINT, NO_POINT, NO_POINT, NO_POINT}, curve.w};
}

static void split_by_kind(ab_segment curve, double t, ab_segment parts[2]) {
    if (curve.kind == AB_STRAIGHT) {
        parts[0] = ab_straight_segment(curve.b[0], ab_segment_point(curve, t));
        parts[1] = ab_straight_segment(parts[0].b[1], curve.b[1]);
    } else if (curve.kind == AB_QUAD) {
        ab_quad quads[2];
        ab_quad_split(quad_of(curve), t, &quads[0], &quads[1]);
        parts[0] = ab_quad_segment(quads[0]);
        parts[1] = ab_quad_segment(quads[1]);
    } else if (curve.kind == AB_CONIC) {
        ab_conic conics[2];
        ab_conic_split(conic_of(curve), t, &conics[0], &conics[1]);
        parts[0] = ab_conic_segment(conics[0]);
        parts[1] = ab_conic_segment(conics[1]);
    } else {
        ab_cubic cubics[2];
        ab_cubic_split(cubic_of(curve), t, &cubics[0], &cubics[1]);
        parts[0] = ab_cubic_segment(cubics[0]);
        parts[1] = ab_cubic_segment(cubics[1]);
    }
}

void ab_segment_split(ab_segment curve, double t, ab_segment *before, ab_segment *after) {
    ab_segment parts[] = {without_points(curve), without_points(curve)};
    const bool can_split = ab_segment_is_valid(curve) && t >= 0 && t <= 1;
    if (can_split)
        split_by_kind(curve, t, parts);
    const bool is_straight = can_split && ab_segment_is_straight(curve);
    if (before)
        *before = is_straight ? ab_straightened(parts[0]) : parts[0];
    if (after)
        *after = is_straight ? ab_straightened(parts[1]) : parts[1];
}

ab_segment ab_segment_transform(ab_segment curve, ab_affine map) {
    if (!ab_segment_is_valid(curve))
        return without_points(curve);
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
    return (unsigned)curve.kind <= AB_CUBIC ? back : without_points(curve);
}

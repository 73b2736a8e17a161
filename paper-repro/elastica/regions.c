#include "paper-repro/elastica/regions.h"

enum {
    GRID = 300,
    SCAN = 100,
    HALVINGS = 24
};

/* In M both legs are Lmin. In N the first is, and the second is Lmax; reversal gives the rest. */
static polygon region_polygon(double a, double b, bool is_n) {
    const leg_range range = ab_leg_range(ab_polygon_delta((polygon){a, b, 0, 0}));
    return (polygon){a, b, range.shortest, is_n ? range.longest : range.shortest};
}

/* Region N has the short leg at the sharper corner. */
static bool is_in_region(polygon form, bool is_n) {
    if (!ab_polygon_meets_angles(form, ANGLE_LIMIT, ASYMMETRY_LIMIT) ||
        ab_polygon_is_crossing(form) || ab_polygon_is_inflectional(form) == is_n)
        return false;
    const ab_point corners = ab_polygon_corners(form);
    return !is_n || fabs(corners.x - M_PI) > fabs(corners.y - M_PI);
}

region_census count_region(bool is_n) {
    region_census census = {0};
    for (int row = 0; row < GRID; row++) {
        for (int column = 0; column < GRID; column++) {
            const polygon form =
                region_polygon(ANGLE_LIMIT * ((2 * row + 1.0) / GRID - 1),
                               ANGLE_LIMIT * ((2 * column + 1.0) / GRID - 1), is_n);
            if (!is_in_region(form, is_n))
                continue;
            census.polygons++;
            census.in_zone += ab_polygon_in_zone(form);
            census.with_least_leg += form.l1 == INFLECTIONAL_LEG;
        }
    }
    return census;
}

/* Half of |phi1 - phi2| for these end angles, or NaN outside the region. */
static double offset_at(double turning, double asymmetry, bool is_n) {
    const polygon form = region_polygon((turning + asymmetry) / 2, (turning - asymmetry) / 2, is_n);
    if (!is_in_region(form, is_n))
        return NAN;
    const ab_point corners = ab_polygon_corners(form);
    return fabs(corners.x - corners.y) / 2;
}

static double offset_at_edge(double turning, double inside, double outside, bool is_n) {
    for (int i = 0; i < HALVINGS; i++) {
        const double middle = (inside + outside) / 2;
        *(isnan(offset_at(turning, middle, is_n)) ? &outside : &inside) = middle;
    }
    return offset_at(turning, inside, is_n);
}

/* The end angles add up to `turning` all along one line phi1 + phi2 = constant. */
static region_slice slice_at(double turning, bool is_n) {
    region_slice slice = {M_PI - turning / 2, NAN, NAN};
    const double step = 2 * ASYMMETRY_LIMIT / SCAN;
    double before = NAN;
    for (int i = -SCAN / 2 - 1; i <= SCAN / 2 + 1; i++) {
        const double asymmetry = step * i;
        const double here = offset_at(turning, asymmetry, is_n);
        double edge = NAN;
        if (isnan(here) != isnan(before))
            edge = isnan(here) ? offset_at_edge(turning, asymmetry - step, asymmetry, is_n)
                               : offset_at_edge(turning, asymmetry, asymmetry - step, is_n);
        slice.nearest = fmin(slice.nearest, fmin(here, edge));
        slice.farthest = fmax(slice.farthest, fmax(here, edge));
        before = here;
    }
    return slice;
}

region_outline trace_region(bool is_n) {
    region_outline outline = {.count = 0};
    for (int i = 0; i < REGION_SLICES; i++) {
        const region_slice slice =
            slice_at(2 * ANGLE_LIMIT * (2.0 * i / (REGION_SLICES - 1) - 1), is_n);
        if (!isnan(slice.nearest))
            outline.slices[outline.count++] = slice;
    }
    return outline;
}

#include "validate/cases/routes.h"

#include "validate/cases/random.h"

const char *route_family_name(route_family family) {
    static const char *const names[] = {"poses", "cable", "vias", "discs", "radius", "walls"};
    return names[family];
}

static void add_discs(random_stream *r, route_plan *plan) {
    for (int i = 0; i < 6; i++) {
        const ab_point centre = plus(xy(5, 0), in_square(r, 2.5));
        const ab_obstacle disc = ab_circle(centre, uniform(r, 0.3, 1.1));
        g_array_append_val(plan->obstacles, disc);
    }
    const ab_obstacle floor = ab_line(xy(0, -3), xy(10, uniform(r, -4, -2)));
    g_array_append_val(plan->obstacles, floor);
}

/* Baffles, from below and from above. */
static void add_walls(random_stream *r, route_plan *plan) {
    for (int side = -1; side <= 1; side += 2) {
        const ab_point tip = plus(xy(5 + 2 * side, -0.5 * side), in_square(r, 0.5));
        const ab_segment wall = ab_straight_segment(tip, xy(tip.x, 6 * side));
        g_array_append_val(plan->avoided, wall);
    }
}

route_plan family_route(route_family family, uint64_t seed, size_t index) {
    random_stream r = random_for(seed, route_family_name(family), index);
    route_plan plan = route_plan_new();
    double *settings = plan.settings;
    const double spread = family == ROUTE_POSES ? 180 : 70;
    route_plan_add_stop(&plan, xy(0, 0), uniform(&r, -spread, spread));
    for (int i = 1; i <= 3 && family == ROUTE_VIAS; i++)
        route_plan_add_stop(&plan, plus(xy(2.5 * i, 0), in_square(&r, 1)), NAN);
    const ab_point end = {10, uniform(&r, -1, 1)};
    route_plan_add_stop(&plan, end, uniform(&r, -spread, spread));
    if (family == ROUTE_CABLE)
        settings[AB_ROUTE_LENGTH] = uniform(&r, 11, 18);
    else
        settings[AB_ROUTE_TENSION] = decades(&r, -1.3, 0.3);
    if (family == ROUTE_RADIUS)
        settings[AB_ROUTE_MIN_RADIUS] = uniform(&r, 1, 2);
    if (family == ROUTE_DISCS || family == ROUTE_WALLS) {
        settings[AB_ROUTE_CLEARANCE] = uniform(&r, 0.05, 0.3);
        (family == ROUTE_DISCS ? add_discs : add_walls)(&r, &plan);
    }
    return plan;
}

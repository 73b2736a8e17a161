#include "lib/route/goal.h"

#include "lib/core/vector.h"
#include "lib/route/gaps.h"

#define PLACE_SLACK 1e-11
#define ANGLE_SLACK 5e-10

static bool meets_stop(route_stop stop, ab_point at, ab_point direction, double size) {
    return distance(stop.at, at) <= PLACE_SLACK * size &&
           !(fabs(angle_between(stop.direction, direction)) > ANGLE_SLACK);
}

static bool meets_stops(const route_goal *goal, const segment_chain *cubics) {
    const ab_segment *segments = cubics->segments.items;
    const size_t *legs = cubics->legs.items;
    const route_stop *stops = goal->scene->stops;
    const double size = larger(goal->shortest, goal->length);
    bool meets = true;
    for (size_t i = 0; i < cubics->segments.count; i++) {
        const ab_point *b = segments[i].b;
        if (i == 0 || legs[i] != legs[i - 1])
            meets = meets && meets_stop(stops[legs[i]], b[0], minus(b[1], b[0]), size);
        if (i + 1 == cubics->segments.count)
            meets = meets && meets_stop(stops[legs[i] + 1], b[3], minus(b[3], b[2]), size);
    }
    return meets;
}

route_verdict ab_judge_cubics(const route_goal *goal, const segment_chain *cubics) {
    const ab_segment *segments = cubics->segments.items;
    route_verdict verdict = {.min_radius = INFINITY, .is_clear = true};
    for (size_t i = 0; i < cubics->segments.count; i++) {
        verdict.length += ab_segment_length(segments[i]);
        verdict.cost += ab_segment_energy(segments[i]);
        verdict.is_clear =
            verdict.is_clear &&
            ab_closest_approach(goal->scene, segments[i], 0).gap >= -20 * goal->scene->grain;
        if (goal->min_radius > 0)
            verdict.min_radius =
                smaller(ab_segment_min_radius(segments[i], NULL), verdict.min_radius);
    }
    verdict.cost += goal->tension * verdict.length;
    verdict.meets_stops = !chain_has_failed(cubics) && meets_stops(goal, cubics);
    verdict.is_feasible =
        verdict.meets_stops && isfinite(verdict.cost) && verdict.is_clear &&
        verdict.min_radius >= goal->min_radius &&
        (goal->length == 0 || fabs(verdict.length / goal->length - 1) <= 10 * PLACE_SLACK);
    return verdict;
}

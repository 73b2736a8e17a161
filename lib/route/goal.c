#include "lib/route/goal.h"

#include "lib/core/vector.h"
#include "lib/route/gaps.h"
#include "lib/route/sharpness.h"

#define PLACE_SLACK 1e-11
#define ANGLE_SLACK 5e-10
#define RADIUS_SLACK 1e-7
#define CURVATURE_SLACK 5e-7

static ab_point first_direction(ab_segment s) {
    return minus(s.b[1], s.b[0]);
}

static ab_point last_direction(ab_segment s) {
    return minus(end_of(s), s.b[ab_segment_point_count(s) - 2]);
}

/* A free direction is NaN, and agrees with any. */
static bool agree(ab_point direction, ab_point other) {
    return !(fabs(angle_between(direction, other)) > ANGLE_SLACK);
}

static bool meets_stop(const route_goal *goal, size_t stop, ab_point at, ab_point direction) {
    return distance(goal->stops[stop].at, at) <=
               PLACE_SLACK * larger(1, goal->length + goal->min_radius) &&
           agree(goal->stops[stop].direction, direction);
}

static bool is_smooth_through_stops(const route_goal *goal, const segment_chain *chain) {
    const ab_segment *segments = chain->segments.items;
    const size_t *legs = chain->legs.items;
    const size_t count = chain->segments.count;
    for (size_t i = 0; i < count; i++) {
        const ab_point direction = first_direction(segments[i]);
        if ((i == 0 || legs[i] != legs[i - 1]) &&
            !meets_stop(goal, legs[i], segments[i].b[0], direction))
            return false;
        if (i > 0 && segments[i].kind != AB_CUBIC &&
            !agree(last_direction(segments[i - 1]), direction))
            return false;
    }
    return count > 0 && meets_stop(goal, goal->leg_count, end_of(segments[count - 1]),
                                   last_direction(segments[count - 1]));
}

double ab_curvature_miss(const route_goal *goal, const segment_chain *chain) {
    const size_t *legs = chain->legs.items;
    const size_t count = chain->segments.count;
    double worst = 0;
    for (size_t i = 0; i <= count; i++) {
        const double given = curvature_at_stop(goal, i < count ? legs[i] : goal->leg_count);
        if (isnan(given) || (i > 0 && i < count && legs[i] == legs[i - 1]))
            continue;
        const ab_segment s = LIST_AT(chain->segments, ab_segment, i < count ? i : i - 1);
        worst = larger(worst, fabs(ab_segment_curvature(s, i == count) - given));
    }
    return worst;
}

static bool keeps_sharpness(const route_goal *goal, const segment_chain *chain) {
    const double limit = goal->sharpness * (1 + SHARPNESS_SLACK);
    const double slack = CURVATURE_SLACK * sqrt(goal->sharpness);
    for (size_t i = 0; i < chain->segments.count; i++)
        if (!(ab_sharpness_bound(LIST_AT(chain->segments, ab_segment, i), limit) <= limit))
            return false;
    return ab_greatest_step(chain) <= slack && ab_curvature_miss(goal, chain) <= slack;
}

double ab_exact_cost(const route_goal *goal, const segment_chain *chain) {
    double length = 0;
    double energy = 0;
    if (chain_has_failed(chain) || !is_smooth_through_stops(goal, chain) ||
        (goal->sharpness > 0 && !keeps_sharpness(goal, chain)))
        return INFINITY;
    for (size_t i = 0; i < chain->segments.count; i++) {
        const ab_segment s = LIST_AT(chain->segments, ab_segment, i);
        if ((goal->min_radius > 0 &&
             !(ab_segment_min_radius(s, NULL) >= goal->min_radius * (1 - RADIUS_SLACK))) ||
            !ab_is_clear(goal->scene, s))
            return INFINITY;
        length += ab_segment_length(s);
        energy += ab_segment_energy(s);
    }
    const bool has_length =
        goal->length == 0 || fabs(length / goal->length - 1) <= 10 * PLACE_SLACK;
    return has_length && isfinite(energy) ? energy + goal->tension * length : INFINITY;
}

void ab_keep_cheaper(found_route *best, found_route offered) {
    const bool wins = offered.cost < best->cost;
    chain_free(wins ? &best->chain : &offered.chain);
    *best = wins ? offered : *best;
}

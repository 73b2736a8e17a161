#include "lib/route/miss.h"

#include "lib/route/gaps.h"
#include "lib/route/sharpness.h"

#include <stdarg.h>
#include <stdio.h>

/* Below this share, a miss may be only rounding. */
#define LEAST_MISS 1e-10

__attribute__((format(printf, 3, 4))) static void offer(route_miss *worst, double size,
                                                        const char *format, ...) {
    if (!(size > worst->size))
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(worst->words, sizeof worst->words, format, arguments);
    va_end(arguments);
    worst->size = size;
}

static void offer_angles(const route_goal *goal, const segment_chain *chain, route_miss *worst) {
    const size_t *legs = chain->legs.items;
    const size_t count = chain->segments.count;
    for (size_t i = 0; i <= count; i++) {
        const size_t stop = i < count ? legs[i] : goal->leg_count;
        const ab_point tangent = ab_segment_tangent(
            LIST_AT(chain->segments, ab_segment, i < count ? i : i - 1), i == count);
        const double angle = fabs(angle_between(goal->stops[stop].direction, tangent));
        const ab_point at = out_of_scene(goal->scene, goal->stops[stop].at);
        /* Only a taut path has such an angle, and any spline says more. */
        if ((i == 0 || i == count || stop != legs[i - 1]) && angle > 1e-9)
            offer(worst, 1 + angle, "the angle at (%.4g, %.4g) by %.3g degrees", at.x, at.y,
                  angle / DEGREE);
    }
}

static void offer_segment(const route_goal *goal, ab_segment curve, route_miss *worst) {
    const double unit = goal->scene->unit;
    const closest_approach nearest = ab_closest_approach(goal->scene, curve, 0);
    const ab_point at = out_of_scene(goal->scene, nearest.at);
    const double radius = ab_segment_min_radius(curve, NULL);
    const double sharpness = goal->sharpness > 0 ? ab_sharpness_bound(curve, goal->sharpness) : 0;
    offer(worst, -nearest.gap / (bend_radius(goal) - nearest.gap),
          "the clearance by %.3g, at (%.4g, %.4g)", -nearest.gap * unit, at.x, at.y);
    if (goal->min_radius > 0)
        offer(worst, 1 - radius / goal->min_radius,
              "the least radius by %.3g: it bends at a radius of %.6g",
              (goal->min_radius - radius) * unit, radius * unit);
    if (sharpness > goal->sharpness * (1 + SHARPNESS_SLACK))
        offer(worst, 1 - goal->sharpness / sharpness, "the sharpness by %.3g: its own is %.6g",
              (sharpness - goal->sharpness) / unit / unit, sharpness / unit / unit);
}

void ab_note_miss(const route_goal *goal, const segment_chain *chain) {
    if (chain_has_failed(chain) || chain->segments.count == 0)
        return;
    const double unit = goal->scene->unit;
    const double length = chain_length(chain);
    route_miss worst = {LEAST_MISS, ""};
    offer_angles(goal, chain, &worst);
    for (size_t i = 0; i < chain->segments.count; i++)
        offer_segment(goal, LIST_AT(chain->segments, ab_segment, i), &worst);
    if (goal->length > 0)
        offer(&worst, fabs(length - goal->length) / larger(length, goal->length),
              "the length by %.3g: it is too %s", fabs(length - goal->length) * unit,
              length > goal->length ? "long" : "short");
    if (goal->sharpness > 0) {
        const double step = ab_greatest_step(chain);
        const double off = ab_curvature_miss(goal, chain);
        offer(&worst, step / (step + sqrt(goal->sharpness)),
              "the sharpness, by a step of %.3g in its curvature", step / unit);
        offer(&worst, off / (off + sqrt(goal->sharpness)),
              "the curvature at a stop or a lead by %.3g", off / unit);
    }
    if (worst.size > LEAST_MISS && worst.size < goal->miss->size)
        *goal->miss = worst;
}

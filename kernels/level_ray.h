/* The point where a ray from the chord's midpoint meets a level set of b1. The ends are (-1, 0)
 * and (1, 0), and both length and energy grow along every such ray. */
#pragma once

#include "quad_cost.h"

typedef struct {
    scalar cosine, sine; /* the direction, in the first quadrant */
    scalar guess;        /* of the distance, from the neighbouring rays */
    scalar level;
    scalar of_energy;
} level_ray;

typedef struct {
    scalar x, y;
} level_vertex;

FORMULA real bracket_middle(real below, real above) {
    if (below == 0 || above == INFINITY)
        return below == 0 ? above / 4 : 4 * below;
    return above > 4 * below ? sqrt(below) * sqrt(above) : (below + above) / 2;
}

/* Newton's method on the logarithm, kept inside a bracket. Beside the fold it can leap to and fro
 * for ever, so a step that does not halve the miss is followed by bisection. NaN if it fails. */
static real ray_distance(level_ray ray) {
    real below = 0;
    real above = INFINITY;
    real distance = ray.guess;
    real least_miss = INFINITY;
    for (int step = 0; step < 400; step++) {
        const quad_legs legs = {distance + ray.cosine, -ray.sine, ray.cosine - distance, -ray.sine};
        const quad_cost cost =
            cost_of(ray.of_energy != 0,
                    (placed_quad){legs, 2 * ray.cosine, -2 * ray.sine, -2 * distance * ray.sine});
        const real excess = log(cost.value / ray.level);
        below = excess < 0 ? distance : below;
        above = excess < 0 ? above : distance;
        const real next = distance - excess / cost.slope;
        const int is_inside = next >= below && next <= above;
        if (fabs(excess) <= 4 * REAL_EPSILON || above - below <= 2 * REAL_EPSILON * below)
            return distance;
        if (is_inside && fabs(next - distance) <= 2 * REAL_EPSILON * distance)
            return next;
        const int is_gaining = fabs(excess) < least_miss / 2;
        if (!is_gaining && fabs(excess) < 32 * REAL_EPSILON)
            return distance;
        least_miss = fmin(fabs(excess), least_miss);
        distance = is_inside && is_gaining && next > 0 ? next : bracket_middle(below, above);
    }
    return NAN;
}

/* Near a cusp the last digit of x moves the energy a long way, so y takes up the slack. */
FORMULA level_vertex ray_vertex(level_ray ray) {
    const real distance = ray_distance(ray);
    level_vertex vertex = {distance * ray.cosine, distance * ray.sine};
    if (ray.of_energy != 0 && 8 * vertex.y < 1 - vertex.x) {
        const quad_legs upright = {vertex.y, 1 + vertex.x, -vertex.y, 1 - vertex.x};
        const quad_cost cost = cost_of(1, (placed_quad){upright, 0, 2, 2 * vertex.y});
        vertex.y -= log(cost.value / ray.level) / cost.slope;
    }
    return vertex;
}

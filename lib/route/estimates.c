#include "lib/route/estimates.h"

/* A strip of length l with the slack s has at least this energy, in s / l^2. For little slack it is
 * pi^2. */
#define BUCKLING 9.0F

/* A leg that is nearly straight needs no field. */
bool ab_estimator_open(leg_estimator *e, const route_goal *goal, size_t leg, double longest,
                       double step) {
    const ab_point start = goal->stops[leg].at;
    *e = (leg_estimator){goal, goal->stops[leg + 1], .step = step};
    for (size_t i = leg + 1; i < goal->leg_count; i++)
        e->beyond += goal->leg_lengths[i];
    return goal->leg_lengths[leg] < distance(start, e->target.at) + 2 * step ||
           ab_field_build(&e->field, goal->scene, start, e->target.at,
                          longest - goal->shortest + goal->leg_lengths[leg], step / 2);
}

/* Between two unit vectors that differ by (x, y). It is a little low near half a turn. */
static inline float rough_angle(float x, float y) {
    const float square = x * x + y * y;
    return sqrtf(square) * (1 + square / 16);
}

static inline float greater(float a, float b) {
    return a > b ? a : b;
}

/* The route must head along the chord somewhere, and a turn of a over the length l takes an energy
 * of a^2 / 2 l. A cable must also buckle to use up its slack. */
void ab_estimate_rest(const leg_estimator *e, const pose_batch *poses, size_t count, double left,
                      float rest[BATCH]) {
    const bool has_direction = is_finite_point(e->target.direction);
    const float at[] = {(float)e->target.at.x, (float)e->target.at.y};
    const float way[] = {has_direction ? (float)e->target.direction.x : 0,
                         has_direction ? (float)e->target.direction.y : 0};
    const float around =
        (float)(ab_field_distance(&e->field, xy(poses->x[0], poses->y[0])) - e->step / 4);
    const float own = (float)(left - e->beyond + e->step / 4);
    const float tension = (float)e->goal->tension;
    const float radius = (float)e->goal->min_radius;
    const float bend = tension > 0 ? 1 / sqrtf(2 * tension) : 0;
    const float fixed = tension > 0 ? 0 : own;
    const float buckling = tension > 0 ? 0 : BUCKLING / (float)(left * left);
    const float later = tension * (float)e->beyond;
    const float spare = (float)e->step / 4;
    const float at_end = has_direction;
    float slack[BATCH];
#pragma omp simd
    for (size_t k = 0; k < (count + 3) / 4 * 4; k++) {
        const float x = at[0] - poses->x[k];
        const float y = at[1] - poses->y[k];
        const float straight = sqrtf(x * x + y * y);
        const float scale = 1 / straight;
        const float turn = rough_angle(poses->dx[k] - scale * x, poses->dy[k] - scale * y) +
                           at_end * rough_angle(way[0] - scale * x, way[1] - scale * y);
        const float least = greater(greater(straight, around), turn * radius);
        const float length = greater(greater(least, fixed), turn * bend);
        slack[k] = own - least;
        rest[k] = greater(turn * turn / (2 * length), buckling * (slack[k] - spare)) +
                  tension * length + later;
    }
    for (size_t k = 0; k < count; k++)
        rest[k] = slack[k] > 0 ? rest[k] : INFINITY;
}

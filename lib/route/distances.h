/* How far each place is from a stop, round the obstacles: Dijkstra's method on a grid. */
#pragma once

#include "lib/route/scene.h"

typedef struct {
    ab_point target, corner;
    double spacing;
    size_t side;
    float *distances;
} distance_field;

/* For ways from `start` that are no longer than `longest`. False if memory ran out. */
bool ab_field_build(distance_field *field, const route_scene *scene, ab_point start,
                    ab_point target, double longest, double spacing);
void ab_field_free(distance_field *field);

/* An estimate that is seldom too high. It is 0 for a field that has not been built. */
double ab_field_distance(const distance_field *field, ab_point at);

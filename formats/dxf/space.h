/* Vectors and affine maps in space, and the axes that DXF derives from a normal. */
#pragma once

#include <math.h>
#include <stdbool.h>

typedef struct {
    double x, y, z;
} triple;

typedef struct {
    triple x, y, z, shift;
} space_map;

#define UPWARD ((triple){0, 0, 1})

static inline triple triple_times(triple a, double factor) {
    return (triple){a.x * factor, a.y * factor, a.z * factor};
}

static inline triple triple_along(triple a, triple direction, double amount) {
    return (triple){a.x + direction.x * amount, a.y + direction.y * amount,
                    a.z + direction.z * amount};
}

static inline triple triple_cross(triple a, triple b) {
    return (triple){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline double triple_norm(triple a) {
    return hypot(hypot(a.x, a.y), a.z);
}

static inline bool same_triple(triple a, triple b) {
    return a.x == b.x && a.y == b.y && a.z == b.z;
}

static inline triple triple_unit(triple a) {
    const double size = triple_norm(a);
    return (triple){a.x / size, a.y / size, a.z / size};
}

static inline triple map_vector(const space_map *map, triple v) {
    return triple_along(triple_along(triple_times(map->x, v.x), map->y, v.y), map->z, v.z);
}

static inline triple map_point(const space_map *map, triple point) {
    return triple_along(map_vector(map, point), map->shift, 1);
}

/* `inner` first. */
static inline space_map compose_maps(const space_map *outer, const space_map *inner) {
    return (space_map){map_vector(outer, inner->x), map_vector(outer, inner->y),
                       map_vector(outer, inner->z), map_point(outer, inner->shift)};
}

/* From an entity's own axes, by the "arbitrary axis algorithm" of Autodesk's reference. */
static inline space_map through_own_axes(const space_map *outer, triple normal) {
    if (normal.x == 0 && normal.y == 0 && normal.z >= 0)
        return *outer;
    const triple z = triple_unit(normal);
    const bool is_near_pole = fabs(z.x) < 1.0 / 64 && fabs(z.y) < 1.0 / 64;
    const triple x = triple_unit(triple_cross(is_near_pole ? (triple){0, 1, 0} : UPWARD, z));
    return compose_maps(outer, &(space_map){x, triple_cross(z, x), z, {0, 0, 0}});
}

/* Level-set tracing: a work-item finds the vertex on one ray. */
#include "real_opencl.h"

#include "level_ray.h"

__kernel void level(uint count, __global const level_ray *rays, __global level_vertex *vertices) {
    const size_t i = get_global_id(0);
    if (i < count)
        vertices[i] = ray_vertex(rays[i]);
}

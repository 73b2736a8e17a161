/* Seeded families of routes. */
#pragma once

#include "formats/route_plan.h"

#include <stdint.h>

typedef enum {
    ROUTE_POSES,
    ROUTE_CABLE,
    ROUTE_VIAS,
    ROUTE_DISCS,
    ROUTE_RADIUS,
    ROUTE_WALLS,
    ROUTE_FAMILIES
} route_family;

const char *route_family_name(route_family family);

/* From the origin to near (10, 0), and always feasible. Free with route_plan_free. */
route_plan family_route(route_family family, uint64_t seed, size_t index);

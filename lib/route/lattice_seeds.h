/* Seeds from the lattice: its best way, and other ways that end there or rejoin it. */
#pragma once

#include "lib/route/seeds.h"

typedef struct {
    double cost, length, energy;
    double curvature; /* the greatest */
} route_sizes;

typedef struct {
    route_sizes best;  /* of the best route so far, or guesses if the cost is +inf */
    int halvings;      /* of the step that suits it */
    const list *known; /* outlines, which a seed must not be like */
    seed_taker *take;
    void *context;
} lattice_request;

/* Supplies them cheapest first. False if memory ran out. */
bool ab_supply_lattice_seeds(const route_goal *goal, const lattice_request *request);

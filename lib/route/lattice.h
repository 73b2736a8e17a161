/* A search over position and heading by circular arcs, which keeps the best state of each cell:
 * hybrid A* (Dolgov, Thrun, Montemerlo and Diebel, Int. J. Robotics Res. 29, 2010), run as a beam
 * search by arc length. For a cable, the length so far is part of the cell.
 *
 * Arcs and cells are finest near stops and obstacles, and double in size at each level beyond. */
#pragma once

#include "lib/route/cells.h"
#include "lib/route/goal.h"

#define NO_STATE UINT32_MAX
#define LATTICE_LEVELS 4

typedef struct {
    ab_point at, direction;
    float angle, length;
    float cost, estimate; /* so far, and with a lower bound on the rest */
    uint32_t parent;
    uint16_t leg, level; /* of the arc that led here */
} lattice_state;

typedef struct {
    double step, longest_step; /* the lengths of arcs */
    double turn;               /* the least by which one turns */
    double longest;            /* of a route */
    double bound;              /* on the cost */
    size_t most_states;
} lattice_plan;

typedef struct {
    const route_goal *goal;
    lattice_plan plan;
    list states;
    list arrivals; /* the states at the end */
} lattice;

static inline double step_at_level(const lattice *l, unsigned level) {
    return l->plan.step * (1U << level);
}

/* Fills the two lists, which start empty. False if memory ran out. */
bool ab_search_lattice(lattice *l);

/* Joins a state to a pose that is a few steps ahead, whose direction may be free. `to` has the
 * pose and its leg, and is given the rest. False if that is too sharp or is blocked. */
bool ab_join_state(const lattice *l, uint32_t from, lattice_state *to);

/* The place is in cells of level 0. The key leaves its top 14 bits free. */
static inline uint64_t key_of_place(ab_point place, unsigned level, unsigned leg) {
    const uint64_t x = (uint32_t)(place.x + 0x20000 + 0.5) >> level;
    const uint64_t y = (uint32_t)(place.y + 0x20000 + 0.5) >> level;
    return x | y << 18 | (uint64_t)level << 36 | (uint64_t)(leg + 1) << 38;
}

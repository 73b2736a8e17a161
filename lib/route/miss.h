/* What the nearest attempt at a route failed by. */
#pragma once

#include "lib/route/goal.h"

struct route_miss {
    double size; /* a share, by which constraints of any kind compare; +inf while there is none */
    char words[160];
};

/* Keeps the worst constraint of the chain in the goal's miss, if no attempt has come nearer. */
void ab_note_miss(const route_goal *goal, const segment_chain *chain);

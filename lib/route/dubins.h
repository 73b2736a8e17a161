/* The shortest paths of bounded curvature in free space (Dubins, Amer. J. Math. 79, 1957). Between
 * two directions they are an arc, a line and an arc, or three arcs. At a free end, the arc beside
 * it falls away. */
#pragma once

#include "lib/route/pivots.h"

#define MAX_WORDS 8

typedef struct {
    pivot pivots[3];
    size_t count;
    double length;
} dubins_word;

/* Writes those that exist, shortest first, and returns how many there are. */
size_t ab_dubins_words(route_stop from, route_stop to, double radius, dubins_word words[MAX_WORDS]);

/* Two arcs of equal chords, which can follow an obstacle that is wider than the least radius. Its
 * length is +inf if either is all but straight. */
dubins_word ab_biarc(route_stop from, route_stop to);

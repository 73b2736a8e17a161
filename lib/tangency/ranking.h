/* Points of a locus as solutions, kept in order of merit. */
#pragma once

#include "lib/tangency/layout.h"

typedef struct {
    locus_place place;
    bool faces_inward;
    double value; /* in half chords */
} candidate;

typedef struct {
    candidate items[AB_MAX_MINIMA];
    size_t count;
} ranking;

candidate ab_candidate_at(const layout *plan, size_t track, double parameter);

/* The chord, as it touches the obstacle. */
candidate ab_chord_candidate(const layout *plan);

/* Drops a repeat, and the worst if there is no room. */
void ab_rank(ranking *ranks, candidate added);

/* A repeat must have the same contact too. Beside a cusp of the locus, one b1 has two. */
void ab_rank_contact(ranking *ranks, candidate added);

ab_solution ab_ranked_solution(const layout *plan, const ranking *ranks, size_t index);

ab_solution ab_no_solution(ab_status status);

/* Whether the curve has a point inside the disc. `slack` forgives that share of a second touch. */
bool ab_enters_disc(const layout *plan, const candidate *curve, double slack);

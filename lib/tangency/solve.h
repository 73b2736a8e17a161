#pragma once

#include "lib/tangency/ranking.h"

typedef bool candidate_filter(const layout *plan, const candidate *curve);

/* Ranks the local minima of every track, or those that a filter keeps. */
void ab_rank_minima(const layout *plan, candidate_filter *keeps, ranking *ranks);

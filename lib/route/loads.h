/* The derivatives of the least cost by the position and the angle of each end. */
#pragma once

#include "lib/route/model.h"

/* For a model whose last programme was solved at its present curve. False if memory ran out. */
bool ab_loads_of_model(const route_model *model, ab_route_load loads[2]);

/* For a shortest route of lines and arcs. They are NaN where no line leads to the end's last arc,
 * or where an obstacle holds that arc. */
void ab_loads_of_shortest(const route_goal *goal, const segment_chain *chain,
                          ab_route_load loads[2]);

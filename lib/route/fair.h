/* The search for the least bent route. */
#pragma once

#include "lib/route/starts.h"

/* From the paths that each leg can take, of which there is at least one. */
ab_status ab_find_fair_route(const route_goal *goal, const leg_paths *legs, segment_chain *cubics);

/* From the cubics of a nearby problem, in this scene's frame. */
ab_status ab_follow_route(const route_goal *goal, const segment_chain *nearby,
                          segment_chain *cubics);

#include "lib/route/parts.h"

static route_goal part_from(const route_goal *goal, size_t first) {
    route_goal part = *goal;
    part.stops += first;
    part.leg_lengths += first;
    part.leg_count = 0;
    part.shortest = 0;
    do
        part.shortest += part.leg_lengths[part.leg_count++];
    while (first + part.leg_count < goal->leg_count &&
           !is_finite_point(part.stops[part.leg_count].direction));
    return part;
}

bool ab_search_in_parts(const route_goal *goal, tangent_graph *graph, route_finder *find,
                        found_route *found) {
    if (goal->length > 0 || goal->pieces > 0 || goal->sharpness > 0)
        return find(goal, graph, found);
    found_route whole = {.cost = 0, .has_loads = goal->wants_loads};
    bool is_whole = true;
    for (size_t first = 0; first < goal->leg_count && is_whole && isfinite(whole.cost);) {
        const route_goal part = part_from(goal, first);
        found_route own = NO_ROUTE;
        is_whole = find(&part, graph, &own);
        for (size_t i = 0; i < own.chain.segments.count; i++)
            chain_append(&whole.chain, LIST_AT(own.chain.segments, ab_segment, i),
                         first + LIST_AT(own.chain.legs, size_t, i));
        whole.cost += own.cost;
        whole.error += own.error;

        whole.loads[1] = own.has_loads ? own.loads[1] : NO_LOAD;
        if (first == 0)
            whole.loads[0] = own.has_loads ? own.loads[0] : NO_LOAD;
        first += part.leg_count;
        chain_free(&own.chain);
    }
    ab_keep_cheaper(found, whole);
    return is_whole;
}

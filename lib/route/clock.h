/* The time limit of one solve, and its caller's wish to cancel it. */
#pragma once

#include <arcbend/route.h>

typedef struct {
    double limit; /* in seconds; 0 for none */
    ab_route_canceller *canceller;
    void *context;
    double start, next_question;
    bool has_candidate; /* the search has a rough route, which is worth the time to refine */
    bool is_cancelled, has_cut_work;
} route_clock;

route_clock ab_clock_start(const ab_route *route);

/* Once true, it stays true. */
bool ab_must_stop(route_clock *clock);

/* Also true when a candidate needs the rest of the time. */
bool ab_search_must_stop(route_clock *clock);

#include "lib/route/clock.h"

#include "lib/route/problem.h"

#include <time.h>

/* In seconds. The grace lets an easy problem have a route under any limit. */
#define GRACE 0.04
#define BETWEEN_QUESTIONS 0.01

#define SEARCH_SHARE 0.6

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

route_clock ab_clock_start(const ab_route *route) {
    return (route_clock){route->settings[AB_ROUTE_TIME_LIMIT], route->canceller,
                         route->canceller_context, .start = seconds_now()};
}

static bool is_past(route_clock *clock, double deadline) {
    if (clock->limit == 0 && !clock->canceller)
        return false;
    const double elapsed = seconds_now() - clock->start;
    if (clock->canceller && !clock->is_cancelled && elapsed >= clock->next_question) {
        clock->is_cancelled = clock->canceller(clock->context);
        clock->next_question = seconds_now() - clock->start + BETWEEN_QUESTIONS;
    }
    const bool is_over = clock->is_cancelled || (clock->limit > 0 && elapsed > deadline);
    clock->has_cut_work = clock->has_cut_work || is_over;
    return is_over;
}

bool ab_must_stop(route_clock *clock) {
    return is_past(clock, clock->limit + GRACE);
}

bool ab_search_must_stop(route_clock *clock) {
    return clock->has_candidate ? is_past(clock, SEARCH_SHARE * clock->limit) : ab_must_stop(clock);
}

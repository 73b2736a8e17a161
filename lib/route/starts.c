#include "lib/route/starts.h"

#include <stdlib.h>

/* E >= turning^2 / 2L, and no curve turns less or is shorter than the taut path on its sides. */
static double least_cost(const route_goal *goal, double length, double turning) {
    if (goal->length > 0)
        return length <= goal->length * (1 + 1e-9) ? turning * turning / (2 * goal->length)
                                                   : INFINITY;
    const double best_length = larger(length, turning / sqrt(2 * goal->tension));
    return goal->tension * best_length + turning * turning / (2 * best_length);
}

/* The long way round is worth a try where an end points away, or there is no room for the short. */
static bool may_turn_long_way(const route_goal *goal, const leg_choice *legs, size_t leg, int end) {
    const double turn = fabs(ab_turn_at_end(goal, legs, leg, end));
    const double length = legs[leg].path->length;
    const bool is_cramped = 4 * goal->min_radius > length || goal->length > 2 * goal->shortest;
    return turn > M_PI / 2 + 1e-9 || (turn >= 0 && is_cramped);
}

/* The starts that change nothing belong to the first leg. */
static void add_turns(const route_goal *goal, const leg_choice *legs, size_t leg, bool is_usual,
                      ab_point length_and_turning, list *starts) {
    static const double bows[] = {1, -1, 0};
    for (int ways = is_usual && leg > 0; ways < 4; ways++) {
        const leg_choice choice = {legs[leg].path, {ways % 2 == 1, ways >= 2}, 0};
        const double bound = least_cost(goal, length_and_turning.x,
                                        larger(length_and_turning.y, ways > 0 ? M_PI / 2 : 0));
        if (bound == INFINITY ||
            (choice.turns_long_way[0] && !may_turn_long_way(goal, legs, leg, 0)) ||
            (choice.turns_long_way[1] && !may_turn_long_way(goal, legs, leg, 1)))
            continue;
        for (size_t k = goal->length > 0 && ways == 0 ? 0 : 2; k < COUNT(bows); k++) {
            const route_start start = {leg, choice, bows[k], bound, starts->count};
            LIST_PUSH(starts, start);
        }
    }
}

static void add_bulbs(const route_goal *goal, const leg_choice *legs, size_t leg, list *starts) {
    for (int side = -1; side <= 1 && 6 * goal->min_radius > legs[leg].path->length; side += 2) {
        const route_start start = {leg,
                                   {legs[leg].path, {false, false}, side},
                                   0,
                                   least_cost(goal, goal->shortest, M_PI),
                                   starts->count};
        if (!isnan(ab_turn_at_end(goal, legs, leg, 0) + ab_turn_at_end(goal, legs, leg, 1)))
            LIST_PUSH(starts, start);
    }
}

/* Bounds that differ by rounding keep their order. */
static int by_promise(const void *first, const void *second) {
    const route_start *a = first;
    const route_start *b = second;
    if (fabs(a->least_cost - b->least_cost) > 1e-9 * (a->least_cost + b->least_cost) + 1e-15)
        return a->least_cost < b->least_cost ? -1 : 1;
    return (a->order > b->order) - (a->order < b->order);
}

list ab_list_starts(const route_goal *goal, const leg_paths *legs, leg_choice *usual) {
    list starts = {0};
    double turning = 0;
    for (size_t leg = 0; leg < goal->scene->leg_count; leg++)
        turning += usual[leg].path->turning;
    for (size_t leg = 0; leg < goal->scene->leg_count; leg++) {
        const taut_path *shortest = usual[leg].path;
        for (const taut_path *path = legs[leg].paths; path < legs[leg].paths + legs[leg].count;
             path++) {
            usual[leg].path = path;
            add_turns(goal, usual, leg, path == shortest,
                      xy(goal->shortest + (path->length - shortest->length),
                         turning + (path->turning - shortest->turning)),
                      &starts);
        }
        usual[leg].path = shortest;
        add_bulbs(goal, usual, leg, &starts);
    }
    if (starts.count > 0)
        qsort(starts.items, starts.count, sizeof(route_start), by_promise);
    return starts;
}

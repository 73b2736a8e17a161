/* Where a tangency locus crosses a level set. Each track is cut at its poles and its extrema, and
 * what lies between two cuts is monotone. */
#include "kernels/real_scalar.h"

#include "kernels/locus_search.h"
#include "lib/core/vector.h"
#include "lib/tangency/ranking.h"

#include <float.h>

/* The ratio of one step to the next: where the locus bends, and where it is nearly straight. */
#define FINE_RATIO 1.04
#define COARSE_RATIO 2.0

/* The range of b1's distance along a line, in half chords. */
#define NEAREST 1e-30
#define FARTHEST 1e30

/* In half chords. The tracks end not far beyond these, and rounding flattens the poles. */
#define MOST_LENGTH 2e9
#define MOST_ENERGY 5e23

#define TOUCHING 1e-12
#define TOUCHING_WIDTH 1e-5 /* about the root of that */
#define TOLERANCE 1e-9

typedef struct {
    const layout *plan;
    size_t track;
    double level;      /* in half chords */
    double at;         /* how far the track is done */
    double excess;     /* over the level there; 0 on it */
    candidate closest; /* of the present run of places that are on the level */
    double miss;       /* its excess, in size; infinite outside a run */
    ranking found;
    bool is_unresolved;
} crossing_search;

typedef double sign_function(const crossing_search *s, double at);

static double excess_at(const crossing_search *s, double at) {
    return ab_candidate_at(s->plan, s->track, at).value / s->level - 1;
}

static double slope_at(const crossing_search *s, double at) {
    return probe_at(&s->plan->tracks[s->track], at).slope;
}

static double side_at(const crossing_search *s, double at) {
    return track_place(&s->plan->tracks[s->track], at).cross;
}

/* The neighbouring doubles between which f changes sign. */
static ab_point bisect(const crossing_search *s, sign_function *f, double from, double to) {
    const bool starts_positive = f(s, from) > 0;
    for (double middle = (from + to) / 2; middle != from && middle != to; middle = (from + to) / 2)
        *((f(s, middle) > 0) == starts_positive ? &from : &to) = middle;
    return xy(from, to);
}

/* With one value for all, the ranking orders them by place and drops repeats. */
static void keep(crossing_search *s, candidate curve) {
    s->is_unresolved = s->is_unresolved || fabs(curve.value - s->level) > TOLERANCE * s->level;
    curve.value = s->level;
    ab_rank_contact(&s->found, curve);
}

/* A run is one curve, even if it goes on in the next track. */
static void end_run(crossing_search *s) {
    const ab_point leg = ab_first_leg(s->closest.place);
    bool is_new = s->miss < INFINITY;
    for (size_t i = 0; i < s->found.count && is_new; i++)
        is_new = extent(minus(ab_first_leg(s->found.items[i].place), leg)) >
                     TOUCHING_WIDTH * larger(extent(leg), 1) ||
                 (s->found.items[i].place.cross < 0) != (leg.y < 0);
    if (is_new)
        keep(s, s->closest);
    s->miss = INFINITY;
}

static void pass_monotone(crossing_search *s, double to) {
    const double excess = excess_at(s, to);
    const bool touches = fabs(excess) <= TOUCHING;
    if (!touches)
        end_run(s);
    if (touches && fabs(excess) <= s->miss + DBL_EPSILON) {
        s->closest = ab_candidate_at(s->plan, s->track, to);
        s->miss = fabs(excess);
    } else if (!touches && excess * s->excess < 0) {
        const ab_point ends = bisect(s, excess_at, s->at, to);
        keep(s, ab_candidate_at(s->plan, s->track,
                                fabs(excess_at(s, ends.x)) < fabs(excess_at(s, ends.y)) ? ends.x
                                                                                        : ends.y));
    }
    s->at = to;
    s->excess = touches ? 0 : excess;
}

static void pass_one_side(crossing_search *s, double to) {
    if (slope_at(s, s->at) * slope_at(s, to) < 0)
        pass_monotone(s, bisect(s, slope_at, s->at, to).x);
    pass_monotone(s, to);
}

/* Where b1 crosses the chord's line, the energy has a pole and the length a crease. */
static void pass_step(crossing_search *s, double to) {
    if ((side_at(s, s->at) > 0) != (side_at(s, to) > 0)) {
        const ab_point ends = bisect(s, side_at, s->at, to);
        const double margin = 4 * (ends.y - ends.x);
        if (fabs(ends.x - s->at) > fabs(margin))
            pass_one_side(s, ends.x - margin);
        pass_monotone(s, ends.x);
        pass_monotone(s, fabs(to - ends.y) > fabs(margin) ? ends.y + margin : to);
    }
    pass_one_side(s, to);
}

static void start_at(crossing_search *s, double at) {
    end_run(s);
    s->at = at;
    s->excess = 0;
    pass_monotone(s, at);
}

static void search_arc_track(crossing_search *s) {
    const locus_track *track = &s->plan->tracks[s->track];
    const double straight = smaller(track->settled, 1) / 64;
    const double least = smaller(track->floor > 0 ? track->floor : 1, straight * DBL_EPSILON);
    start_at(s, 1);
    while (s->at > larger(least, DBL_MIN))
        pass_step(s, s->at / (s->at > straight ? FINE_RATIO : COARSE_RATIO));
    if (track->floor == 0)
        pass_step(s, 0);
}

/* At 0 itself b1 may be an end, where the energy jumps to 0. */
static void search_line_track(crossing_search *s, double side) {
    start_at(s, side * NEAREST);
    while (fabs(s->at) < FARTHEST)
        pass_step(s, s->at * COARSE_RATIO);
}

static ab_status find_crossings(ab_tangency problem, double level, layout *plan,
                                crossing_search *s) {
    const ab_status status = ab_lay_out(problem, true, plan);
    if (status != AB_OK || !(level >= 0 && level < INFINITY))
        return status != AB_OK ? status : AB_INVALID;
    s->level = problem.minimize == AB_LENGTH ? level / norm(plan->half_chord)
                                             : level * norm(plan->half_chord);
    if (plan->chord_is_tangent &&
        fabs(ab_chord_candidate(plan).value - s->level) <= TOUCHING * s->level) {
        keep(s, ab_chord_candidate(plan));
        return AB_OK;
    }
    for (s->track = 0; s->track < plan->arc_count; s->track++)
        search_arc_track(s);
    for (; s->track < plan->track_count; s->track++) {
        search_line_track(s, -1);
        search_line_track(s, 1);
    }
    end_run(s);
    if (s->is_unresolved || s->level > (problem.minimize == AB_LENGTH ? MOST_LENGTH : MOST_ENERGY))
        return AB_NOT_CONVERGED;
    return s->found.count > 0 ? AB_OK : AB_INFEASIBLE;
}

ab_status ab_tangency_at_level(ab_tangency problem, double level, ab_solution *solutions,
                               size_t capacity, size_t *count) {
    if (!count || (capacity > 0 && !solutions))
        return AB_INVALID;
    layout plan;
    crossing_search s = {.plan = &plan, .miss = INFINITY};
    const ab_status status = find_crossings(problem, level, &plan, &s);
    *count = status != AB_OK ? 0 : s.found.count < capacity ? s.found.count : capacity;
    for (size_t i = 0; i < capacity; i++) {
        solutions[i] = i < *count ? ab_ranked_solution(&plan, &s.found, i)
                                  : ab_no_solution(status == AB_OK ? AB_INFEASIBLE : status);
        solutions[i].is_global = false;
    }
    return status;
}

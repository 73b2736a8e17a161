#include "validate/search/climb.h"

#include <time.h>

/* In the milliseconds that subjects estimate, so that the steps do not depend on the machine. */
#define CLIMB_EFFORT 100.0
#define MOST_EFFORT 400.0

enum {
    MAX_STEPS = 4000,
    CANDIDATE_STARTS = 8,
    TIMINGS = 3
};
#define CLIMB_SECONDS 0.02

static double thread_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static double seconds_of(const search_subject *s, const double *n) {
    const double start = thread_seconds();
    s->call(s, n);
    return thread_seconds() - start;
}

/* The least of a few, unless it is far too slow to be chance. */
double height_at(const search_subject *s, climb_goal goal, const double *n) {
    if (goal == ON_ERROR) {
        const double error = s->error(s, n);
        return isnan(error) ? INFINITY : fabs(error);
    }
    double least = seconds_of(s, n);
    for (int i = 1; i < TIMINGS && least < 20 * s->most_seconds; i++)
        least = smaller(seconds_of(s, n), least);
    return least;
}

/* Small steps find the worst rounding, and the jumps find other branches of the code. */
static double mutated(double x, double other, random_stream *r) {
    const double amount = random_sign(r) * decades(r, -16, 0);
    switch (random_bits(r) % 12) {
    case 0:
        return other;
    case 1:
        return round(x);
    case 2:
        return copysign(threshold_size(r), amount);
    case 3:
        return x * decades(r, -3, 3);
    case 4:
    case 5:
        return x + amount * other;
    case 6:
    case 7:
    case 8:
        return x * (1 + uniform(r, -0.1, 0.1));
    default:
        return x * (1 + amount);
    }
}

static input_list neighbour(input_list from, size_t count, random_stream *r) {
    const bool shakes_all = random_bits(r) % 3 == 0;
    const double shake = decades(r, -15, -1);
    for (size_t i = 0; shakes_all && i < count; i++)
        from.n[i] *= 1 + uniform(r, -shake, shake);
    for (bool goes_on = !shakes_all; goes_on; goes_on = random_bits(r) % 3 == 0) {
        double *x = &from.n[random_bits(r) % count];
        const double changed = mutated(*x, from.n[random_bits(r) % count], r);
        *x = isfinite(changed) ? changed : *x;
    }
    return from;
}

/* Moves there if it is no lower. Returns the share of the climb that it used. */
static double try_step(climber *c, foothold *here, input_list next) {
    const double effort = c->subject->effort(c->subject, next.n);
    if (effort == 0 || (c->goal == ON_ERROR && effort > MOST_EFFORT))
        return 0;
    const foothold there = {next, height_at(c->subject, c->goal, next.n)};
    c->steps++;
    *here = there.height >= here->height ? there : *here;
    return c->goal == ON_ERROR ? effort / CLIMB_EFFORT : TIMINGS * there.height / CLIMB_SECONDS;
}

void climb(climber *c) {
    const search_subject *s = c->subject;
    const bool resumes = c->best.height > 0 && random_bits(&c->random) % 4 == 0;
    foothold here = resumes ? c->best : (foothold){.height = -1};
    double used = 0;
    for (int step = 0; step < MAX_STEPS && used < 1 && here.height < INFINITY; step++) {
        const bool is_starting = here.height < 0 || (!resumes && step < CANDIDATE_STARTS);
        used += try_step(c, &here,
                         is_starting ? s->start(s, &c->random)
                                     : neighbour(here.at, s->input_count, &c->random));
    }
    c->best = here.height > c->best.height ? here : c->best;
}

/* Level sets and tangency, for the ends (-1, 0) and (1, 0). A level set takes its level, and its
 * tolerance as a share of its size. A circle is x, y and r, and a line is two points. */
#include "validate/cases/problems.h"
#include "validate/checks/errors.h"
#include "validate/checks/solution.h"
#include "validate/reference/referee.h"
#include "validate/search/subject.h"

#include <float.h>

#define SOLVER_SECONDS 0.1

/* Brute force in long double cannot judge gaps finer than this, or sizes beyond its inverse. */
#define FINEST_GAP 1e-6

static level_problem level_in(const search_subject *s, const double *n) {
    const double size = s->variant == AB_ENERGY && n[0] < 1 ? sqrt(n[0]) : n[0];
    return (level_problem){(ab_objective)s->variant, {-1, 0}, {1, 0}, n[0], n[1] * size};
}

static input_list start_level(const search_subject *s, random_stream *r) {
    const double level = random_bits(r) % 2 ? decades(r, -4, 4) : decades(r, -60, 60);
    return (input_list){{level + (s->variant == AB_LENGTH ? 2 : 0), decades(r, -3.5, -2)}};
}

static double level_effort(const search_subject *s, const double *n) {
    const bool is_promised = n[0] > (s->variant == AB_LENGTH ? 2 : 1e-60) && n[0] <= 1e60;
    return is_promised && n[1] > 1e-5 && n[1] < 0.02 ? 0.1 / sqrt(n[1]) : 0;
}

static double level_miss(const search_subject *s, const double *n) {
    const level_problem p = level_in(s, n);
    return level_error(NULL, &p, DBL_EPSILON / 4);
}

static double trace_level(const search_subject *s, const double *n) {
    const level_problem p = level_in(s, n);
    ab_polyline line;
    const ab_status status =
        ab_level_trace(NULL, p.objective, p.from, p.to, p.level, p.tolerance, &line);
    ab_polyline_free(&line);
    return status;
}

static bool takes_line(const search_subject *s) {
    return s->input_count == 4;
}

static ab_tangency problem_in(const search_subject *s, const double *n) {
    return (ab_tangency){(ab_objective)s->variant,
                         {-1, 0},
                         {1, 0},
                         takes_line(s) ? ab_line(xy(n[0], n[1]), xy(n[2], n[3]))
                                       : ab_circle(xy(n[0], n[1]), n[2])};
}

static input_list start_in_family(const search_subject *s, random_stream *r) {
    for (;;) {
        const problem_family *family = &problem_families[random_bits(r) % problem_family_count];
        const ab_obstacle o = family->place ? family->place(r) : ab_circle(xy(0, 1), 2);
        if ((o.kind == AB_LINE) == takes_line(s))
            return (input_list){{o.a.x, o.a.y, takes_line(s) ? o.b.x : o.radius, o.b.y}};
    }
}

static size_t count_minima(const search_subject *s, const double *n) {
    ab_solution solutions[AB_MAX_MINIMA];
    size_t count = 0;
    ab_tangency_minima(problem_in(s, n), solutions, AB_MAX_MINIMA, &count);
    return count;
}

/* Just past where the solver stops seeing a minimum. If it stops too soon, the minimum is still
 * there. */
static input_list start_at_threshold(const search_subject *s, random_stream *r) {
    input_list few = start_in_family(s, r);
    input_list many = few;
    for (int tries = 0; tries < 20 && count_minima(s, many.n) <= count_minima(s, few.n); tries++)
        for (size_t i = 0; i < s->input_count; i++)
            many.n[i] = few.n[i] * uniform(r, 0.7, 1.4);
    const size_t fewer = count_minima(s, few.n);
    for (int step = 0; step < 16; step++) {
        input_list middle = few;
        for (size_t i = 0; i < s->input_count; i++)
            middle.n[i] = (few.n[i] + many.n[i]) / 2;
        *(count_minima(s, middle.n) <= fewer ? &few : &many) = middle;
    }
    return few;
}

static input_list start_problem(const search_subject *s, random_stream *r) {
    return random_bits(r) % 3 == 0 ? start_in_family(s, r) : start_at_threshold(s, r);
}

static bool can_judge(ab_tangency p) {
    const ab_obstacle o = p.obstacle;
    const ab_point normal = left_of(unit(minus(o.b, o.a)));
    const double gaps[] = {
        o.kind == AB_LINE ? dot(minus(p.from, o.a), normal) : distance(o.a, p.from) - o.radius,
        o.kind == AB_LINE ? dot(minus(p.to, o.a), normal) : distance(o.a, p.to) - o.radius,
        o.kind == AB_LINE ? distance(o.a, o.b) : fabs(o.a.y) - o.radius,
        o.kind == AB_LINE ? 1 : o.radius};
    const double size = larger(extent(o.a) + extent(o.b) + o.radius, 1);
    bool is_coarse = size < 1 / FINEST_GAP && (o.kind == AB_CIRCLE || gaps[0] * gaps[1] > 0);
    for (size_t i = 0; i < COUNT(gaps); i++)
        is_coarse = is_coarse && fabs(gaps[i]) > FINEST_GAP * size;
    return is_coarse;
}

static double tangency_effort(const search_subject *s, const double *n) {
    return !takes_line(s) && !(n[2] > 0) ? 0 : can_judge(problem_in(s, n)) ? 3 : INFINITY;
}

static double solve(const search_subject *s, const double *n) {
    ab_solution solution;
    ab_tangency_solve(problem_in(s, n), &solution);
    return minimised_value(problem_in(s, n), &solution);
}

static double solve_error(const search_subject *s, const double *n) {
    return relative_error(solve(s, n), brute_tangency(problem_in(s, n)).least);
}

static double list_minima(const search_subject *s, const double *n) {
    return (double)count_minima(s, n);
}

static double minima_error(const search_subject *s, const double *n) {
    const brute_result brute = brute_tangency(problem_in(s, n));
    return missed_minimum(problem_in(s, n), &brute);
}

static double clear_effort(const search_subject *s, const double *n) {
    const ab_tangency p = problem_in(s, n);
    const bool is_blocked =
        distance_to_segment(p.obstacle.a, p.from, p.to) < n[2] &&
        smaller(distance(p.obstacle.a, p.from), distance(p.obstacle.a, p.to)) > n[2];
    return is_blocked ? 10 * tangency_effort(s, n) : 0;
}

static double clear(const search_subject *s, const double *n) {
    ab_solution solution;
    ab_tangency_clear(problem_in(s, n), &solution);
    return minimised_value(problem_in(s, n), &solution);
}

static double clear_error(const search_subject *s, const double *n) {
    return relative_error(clear(s, n), brute_clearance(problem_in(s, n)));
}

/* Blocked chords are few among the families. */
static input_list start_blocked(const search_subject *s, random_stream *r) {
    input_list list = start_problem(s, r);
    while (clear_effort(s, list.n) == 0)
        list = start_problem(s, r);
    return list;
}

const search_subject solver_subjects[] = {
    {"level_length", AB_LENGTH, 2, 1e-12, SOLVER_SECONDS, start_level, level_effort, level_miss,
     trace_level},
    {"level_energy", AB_ENERGY, 2, 1e-12, SOLVER_SECONDS, start_level, level_effort, level_miss,
     trace_level},
    {"tangency_line_length", AB_LENGTH, 4, 1e-9, SOLVER_SECONDS, start_in_family, tangency_effort,
     solve_error, solve},
    {"tangency_line_energy", AB_ENERGY, 4, 1e-9, SOLVER_SECONDS, start_in_family, tangency_effort,
     solve_error, solve},
    {"tangency_circle_length", AB_LENGTH, 3, 1e-9, SOLVER_SECONDS, start_problem, tangency_effort,
     solve_error, solve},
    {"tangency_circle_energy", AB_ENERGY, 3, 1e-9, SOLVER_SECONDS, start_problem, tangency_effort,
     solve_error, solve},
    {"tangency_minima_length", AB_LENGTH, 3, 1e-9, SOLVER_SECONDS, start_problem, tangency_effort,
     minima_error, list_minima},
    {"tangency_minima_energy", AB_ENERGY, 3, 1e-9, SOLVER_SECONDS, start_problem, tangency_effort,
     minima_error, list_minima},
    {"tangency_clear_length", AB_LENGTH, 3, 1e-8, SOLVER_SECONDS, start_blocked, clear_effort,
     clear_error, clear},
    {"tangency_clear_energy", AB_ENERGY, 3, 1e-8, SOLVER_SECONDS, start_blocked, clear_effort,
     clear_error, clear},
    {.name = NULL}};

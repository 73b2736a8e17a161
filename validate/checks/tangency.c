/* The solvers against brute force, and against direct tests of their answers. */
#include "validate/cases/problems.h"
#include "validate/checks/checks.h"
#include "validate/checks/errors.h"
#include "validate/checks/solution.h"
#include "validate/reference/brute.h"
#include "validate/reference/referee.h"

#define SINGLE_BOUND 2e-5

double missed_minimum(ab_tangency problem, const brute_result *brute) {
    ab_solution solutions[AB_MAX_MINIMA];
    size_t count = 0;
    double worst = 0;
    ab_tangency_minima(problem, solutions, AB_MAX_MINIMA, &count);
    for (size_t i = 0; i < brute->count; i++) {
        double nearest = INFINITY;
        for (size_t j = 0; j < count; j++)
            nearest = smaller(
                nearest, relative_error(minimised_value(problem, &solutions[j]), brute->minima[i]));
        worst = larger(worst, nearest);
    }
    return worst;
}

/* The curve itself must have the value that is reported with it. */
static double curve_error(ab_tangency problem, const ab_solution *solution, double least) {
    const true_measures truth = referee(ab_quad_segment(solution->curve));
    return larger(relative_error(minimised_value(problem, solution), least),
                  relative_error(least, true_value(truth, problem.minimize)));
}

static void check_device(const validation *v, const problem_family *family,
                         const backend_under_test *backend, const ab_tangency *problems,
                         const ab_solution *on_cpu, size_t count) {
    finding *f = report_add(v->findings, family->name, backend->is_single ? SINGLE_BOUND : 1e-9,
                            "tangency: %s vs CPU", backend->name);
    if (!can_run(backend, f))
        return;
    ab_solution *solutions = g_new(ab_solution, count);
    const size_t before = ab_engine_handed_back(backend->engine);
    ab_tangency_solve_many(backend->engine, problems, count, solutions);
    for (size_t i = 0; i < count; i++)
        record_problem(f,
                       relative_error(minimised_value(problems[i], &solutions[i]),
                                      minimised_value(problems[i], &on_cpu[i])),
                       problems[i], "");
    note_device(backend, before, f);
    g_free(solutions);
}

static void check_family(const validation *v, const problem_family *family, size_t count) {
    ab_tangency *problems = g_new(ab_tangency, count);
    ab_solution *solutions = g_new(ab_solution, count);
    brute_result *brutes = g_new(brute_result, count);
#pragma omp parallel for schedule(dynamic)
    for (size_t i = 0; i < count; i++) {
        problems[i] = family_problem(family, v->options.seed, i);
        brutes[i] = brute_tangency(problems[i]);
    }
    ab_tangency_solve_many(NULL, problems, count, solutions);
    const double bound = family->is_ill_conditioned ? 1e-6 : 1e-9;
    finding *least =
        report_add(v->findings, family->name, bound, "tangency: least value vs brute force");
    finding *all =
        report_add(v->findings, family->name, bound, "tangency: local minima vs brute force");
    finding *touch = report_add(v->findings, family->name, 1e-12, "tangency: contact vs obstacle");
    for (size_t i = 0; i < count; i++) {
        record_problem(
            least,
            family->is_ill_conditioned
                ? relative_error(minimised_value(problems[i], &solutions[i]), brutes[i].least)
                : curve_error(problems[i], &solutions[i], brutes[i].least),
            problems[i], "");
        record_problem(all, missed_minimum(problems[i], &brutes[i]), problems[i], " --all");
        record_problem(touch, tangency_defect(problems[i], &solutions[i]), problems[i], "");
    }
    for (size_t p = 0; p < BACKEND_COUNT; p++)
        if (v->backends[p].is_device)
            check_device(v, family, &v->backends[p], problems, solutions, count);
    g_free(problems);
    g_free(solutions);
    g_free(brutes);
}

void check_tangency(const validation *v) {
    for (size_t i = 0; i < problem_family_count; i++)
        check_family(v, &problem_families[i], share_of_samples(v, 5));
}

/* The next problem of the family whose chord cuts the disc between two ends outside it. */
static ab_tangency next_blocked(const problem_family *family, uint64_t seed, size_t *index) {
    for (;;) {
        const ab_tangency problem = family_problem(family, seed, (*index)++);
        const ab_obstacle o = problem.obstacle;
        if (distance_to_segment(o.a, problem.from, problem.to) < o.radius * (1 - 1e-5) &&
            smaller(distance(o.a, problem.from), distance(o.a, problem.to)) > o.radius)
            return problem;
    }
}

void check_clearance(const validation *v) {
    static const char *const names[] = {"chord-cuts", "end-close", "nearly-symmetric"};
    const size_t count = share_of_samples(v, 10);
    ab_tangency *problems = g_new(ab_tangency, count);
    double *brutes = g_new(double, count);
    for (size_t n = 0; n < COUNT(names); n++) {
        size_t index = 0;
        for (size_t i = 0; i < count; i++)
            problems[i] = next_blocked(find_problem_family(names[n]), v->options.seed, &index);
#pragma omp parallel for schedule(dynamic)
        for (size_t i = 0; i < count; i++)
            brutes[i] = brute_clearance(problems[i]);
        finding *least =
            report_add(v->findings, names[n], 1e-8, "clearance: least value vs brute force");
        finding *depth =
            report_add(v->findings, names[n], 1e-10, "clearance: gap or penetration vs radius");
        for (size_t i = 0; i < count; i++) {
            ab_solution solution;
            ab_tangency_clear(problems[i], &solution);
            record_problem(least, curve_error(problems[i], &solution, brutes[i]), problems[i],
                           " --clear");
            record_problem(depth, least_clearance(solution.curve, problems[i].obstacle),
                           problems[i], " --clear");
        }
    }
    g_free(problems);
    g_free(brutes);
}

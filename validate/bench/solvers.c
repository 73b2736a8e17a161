/* Races in solving tangency problems and in redrawing them. */
#include "lib/core/gsl_guard.h"
#include "validate/bench/frames.h"
#include "validate/bench/races.h"
#include "validate/cases/problems.h"
#include "validate/checks/solution.h"

#include <gsl/gsl_min.h>

enum {
    PROBLEMS = 256,
    EVEN_SAMPLES = 1024
};

static void our_solves(const void *work, double *out) {
    const ab_tangency *problems = work;
    ab_solution solutions[PROBLEMS];
    ab_tangency_solve_many(NULL, problems, PROBLEMS, solutions);
    for (size_t i = 0; i < PROBLEMS; i++)
        out[i] = minimised_value(problems[i], &solutions[i]);
}

/* A problem, and for a line the stretch of its locus that is sampled. */
typedef struct {
    ab_tangency problem;
    ab_point start, end;
} sampled_problem;

static sampled_problem prepare(ab_tangency p) {
    if (p.obstacle.kind == AB_CIRCLE)
        return (sampled_problem){.problem = p};
    const ab_point normal = left_of(unit(minus(p.obstacle.b, p.obstacle.a)));
    const double first = dot(minus(p.obstacle.a, p.from), normal);
    const double last = dot(minus(p.obstacle.a, p.to), normal);
    const double beyond = (first + last) / 2 + copysign(sqrt(first * last), first);
    const ab_point foot = along(between(p.from, p.to, 0.5), normal, beyond);
    const double reach = 2 * (distance(p.from, p.to) + fabs(beyond));
    return (sampled_problem){p, along(foot, left_of(normal), -reach),
                             along(foot, left_of(normal), reach)};
}

/* By equation (6), for a share of the way round the circle or along the line. */
static double sampled_cost(double share, void *context) {
    const sampled_problem *s = context;
    const ab_tangency *p = &s->problem;
    ab_quad curve = {p->from, between(s->start, s->end, share), p->to};
    if (p->obstacle.kind == AB_CIRCLE) {
        const ab_point normal = heading(2 * M_PI * share);
        const ab_point contact = along(p->obstacle.a, normal, p->obstacle.radius);
        const double square =
            dot(minus(contact, p->to), normal) / dot(minus(contact, p->from), normal);
        if (!(square > 0))
            return 1e300;
        curve.b1 = along(along(contact, minus(contact, p->from), sqrt(square) / 2),
                         minus(contact, p->to), 0.5 / sqrt(square));
    }
    return p->minimize == AB_ENERGY ? ab_quad_energy(curve) : ab_quad_length(curve);
}

static double sample_and_refine(sampled_problem s, gsl_min_fminimizer *brent) {
    const double step = 1.0 / EVEN_SAMPLES;
    double least = INFINITY;
    double at = 0;
    for (int i = 0; i < EVEN_SAMPLES; i++) {
        const double value = sampled_cost(i * step, &s);
        at = value < least ? i * step : at;
        least = smaller(value, least);
    }
    gsl_function function = {sampled_cost, &s};
    if (gsl_min_fminimizer_set(brent, &function, at, at - step, at + step) != 0)
        return least;
    for (int i = 0; i < 40 && brent->x_upper - brent->x_lower > 1e-7; i++)
        gsl_min_fminimizer_iterate(brent);
    return brent->f_minimum;
}

static void sampled_solves(const void *work, double *out) {
    const ab_tangency *problems = work;
    ab_guard_gsl();
    gsl_min_fminimizer *brent = gsl_min_fminimizer_alloc(gsl_min_fminimizer_brent);
    for (size_t i = 0; i < PROBLEMS; i++)
        out[i] = sample_and_refine(prepare(problems[i]), brent);
    gsl_min_fminimizer_free(brent);
}

void race_solvers(benchmark *b) {
    static const char *const circles[] = {"apart", "chord-cuts", "one-inside", "both-inside"};
    const char *baseline = "1,024 samples, then Brent";
    ab_tangency problems[PROBLEMS];
    for (size_t i = 0; i < PROBLEMS; i++)
        problems[i] = family_problem(find_problem_family(circles[i / 2 % COUNT(circles)]), 1, i);
    run_race(b->laps, (race){"circle tangency", baseline, our_solves, sampled_solves, problems,
                             PROBLEMS, 5, 1, 1});
    run_race(b->laps, (race){"circle tangency, batch, 2 threads", "1 thread", our_solves,
                             our_solves, problems, PROBLEMS, 0, 2, 1});
    for (size_t i = 0; i < PROBLEMS; i++)
        problems[i] = family_problem(find_problem_family("line"), 1, i);
    run_race(b->laps, (race){"line tangency", baseline, our_solves, sampled_solves, problems,
                             PROBLEMS, 20, 1, 1});
}

typedef struct {
    drag plain;
    cairo_surface_t *image;
} frame_work;

static void frames_without_levels(const void *work, double *out) {
    const frame_work *f = work;
    *out = play_drag(f->plain, f->image);
}

static void frames_with_levels(const void *work, double *out) {
    frame_work f = *(const frame_work *)work;
    f.plain.has_levels = true;
    frames_without_levels(&f, out);
}

void race_frames(benchmark *b) {
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, FRAME_WIDTH, FRAME_HEIGHT);
    for (unsigned k = 0; k < 4; k++) {
        const frame_work work = {
            {k / 2 ? AB_ENERGY : AB_LENGTH, k % 2 ? AB_CIRCLE : AB_LINE, false, true, NULL}, image};
        char name[96];
        g_snprintf(name, sizeof name, "drawn frame with level set, %s, %s",
                   k / 2 ? "energy" : "length", k % 2 ? "circle" : "line");
        run_race(b->laps, (race){name, "the frame without", frames_with_levels,
                                 frames_without_levels, &work, DRAG_FRAMES, 1 / 1.5, 1, 1});
    }
    cairo_surface_destroy(image);
}

/* Level sets against the function. */
#include "validate/cases/random.h"
#include "validate/checks/checks.h"
#include "validate/checks/errors.h"
#include "validate/reference/referee.h"

#include <float.h>

static level_problem draw_problem(random_stream *r, ab_objective objective, bool is_slanted) {
    level_problem p = {objective, {-1, 0}, {1, 0}, 0, 0};
    if (is_slanted) {
        p.from = in_square(r, 10);
        p.to = in_square(r, 10);
    }
    const double chord = distance(p.from, p.to);
    p.level = objective == AB_LENGTH ? chord * (1 + decades(r, -4, 2)) : decades(r, -4, 2) / chord;
    p.tolerance = 2e-3 * chord;
    return p;
}

static double miss_at(const level_problem *p, ab_point b1) {
    const true_measures truth = referee(ab_quad_segment((ab_quad){p->from, b1, p->to}));
    return (double)(true_value(truth, p->objective) / p->level - 1);
}

/* What is left of a vertex's miss after allowing it to move by `grain` along each axis. */
static double vertex_error(const level_problem *p, ab_point b1, double grain) {
    const double miss = miss_at(p, b1);
    if (grain == 0 || fabs(miss) < 1e-13)
        return miss;
    const double step = grain * (extent(b1) + extent(p->from) + extent(p->to));
    const double allowed = fabs(miss_at(p, plus(b1, xy(step, 0))) - miss) +
                           fabs(miss_at(p, plus(b1, xy(0, step))) - miss);
    return larger(fabs(miss) - allowed, 0);
}

/* An energy level must pass through both ends exactly, where the function has no value. */
static double line_error(const level_problem *p, const ab_polyline *line, double grain) {
    double worst = line->count > 8 && same_point(line->points[0], line->points[line->count - 1])
                       ? 0
                       : INFINITY;
    size_t cusps = 0;
    for (size_t i = 1; i < line->count; i++) {
        const bool is_cusp =
            same_point(line->points[i], p->from) || same_point(line->points[i], p->to);
        const double error = is_cusp ? 0 : fabs(vertex_error(p, line->points[i], grain));
        cusps += is_cusp;
        worst = error <= worst ? worst : error;
    }
    return cusps == (p->objective == AB_ENERGY ? 2 : 0) ? worst : INFINITY;
}

double level_error(ab_engine *engine, const level_problem *p, double grain) {
    ab_polyline line;
    ab_level_trace(engine, p->objective, p->from, p->to, p->level, p->tolerance, &line);
    const double error = line_error(p, &line, grain);
    ab_polyline_free(&line);
    return error;
}

static void check_level_family(const validation *v, const backend_under_test *backend,
                               ab_objective objective, bool is_slanted) {
    const char *name = objective == AB_LENGTH ? "length" : "energy";
    finding *f = report_add(v->findings, is_slanted ? "slanted-chord" : "level-chord",
                            backend->is_single ? 2e-5 : 1e-12, "%s level set: %s vs Arb", name,
                            backend->name);
    if (!can_run(backend, f))
        return;
    const double grain = backend->is_single ? FLT_EPSILON : is_slanted ? DBL_EPSILON : 0;
    const size_t before = ab_engine_handed_back(backend->engine);
    for (size_t i = 0; i < share_of_samples(v, 25); i++) {
        random_stream r = random_for(v->options.seed, f->family, i);
        const level_problem p = draw_problem(&r, objective, is_slanted);
        if (record_error(f, level_error(backend->engine, &p, grain)))
            g_snprintf(f->input, sizeof f->input,
                       "plot --from %.17g,%.17g --to %.17g,%.17g --levels %s=%.17g -o level.pdf",
                       p.from.x, p.from.y, p.to.x, p.to.y, name, p.level);
    }
    note_device(backend, before, f);
}

void check_levels(const validation *v) {
    for (size_t p = 0; p < BACKEND_COUNT; p++)
        for (unsigned k = 0; k < 4 && (p == 0 || v->backends[p].is_device); k++)
            check_level_family(v, &v->backends[p], k / 2 ? AB_ENERGY : AB_LENGTH, k % 2);
}

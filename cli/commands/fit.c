#include "cli/commands/commands.h"
#include "cli/inputs.h"
#include "cli/rows.h"

#include <arcbend/elastica.h>

#define RESULTS "status,k,s0,l,scale,rho,ex,ey,l2,h1"

static exit_status answer(const void *items, size_t count, GString *const *lines, void *goal) {
    const ab_cubic *curves = items;
    size_t unsolved = 0;
#pragma omp parallel for schedule(dynamic) reduction(+ : unsolved) if (count > 1)
    for (size_t i = 0; i < count; i++) {
        ab_elastica_fit fit;
        const ab_status status = ab_cubic_fit(curves[i], (ab_fit_goal) * (const int *)goal, &fit);
        const ab_elastica e = fit.curve;
        const double cells[] = {e.k,        e.start,    e.span, e.scale, e.rotation,
                                e.origin.x, e.origin.y, fit.l2, fit.h1};
        unsolved += append_answer(lines[i], status, cells, COUNT(cells)) != EXIT_DONE;
    }
    return unsolved > 0 ? EXIT_CHECK_FAILED : EXIT_DONE;
}

static exit_status run(const arguments *given) {
    int goal = AB_FIT_L2;
    if (!flag_choice(given, "--goal", "guess|l2|h1", &goal))
        return EXIT_BAD_INPUT;
    return answer_table(given, cubic_schema(RESULTS), csv_cubic,
                        queue_new(sizeof(ab_cubic), answer, &goal));
}

const command fit_command = {
    .name = "fit",
    .usage = "arcbend fit [FILE] [--goal l2|h1|guess]",
    .summary = "Fit an elastica to each cubic.",
    .details = "FILE has the columns x0,y0,x1,y1,x2,y2,x3,y3. Appends " RESULTS
               ".\nThe elastica is scale * exp(i rho) * xi_k(s0 + l tau) + (ex, ey) for tau from 0 "
               "to 1, and l2 and\nh1 are its distances from the cubic. The status is ok, "
               "not_converged or invalid (a single point).",
    .example = "echo 0,0,0,0.75,1,0.75,1,0 | arcbend fit",
    .flags = {{"--goal", "NAME", "minimise l2 (the default) or h1, or stop at the first guess"},
              CSV_FLAGS},
    .takes_operand = true,
    .run = run,
};

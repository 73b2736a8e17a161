#include "cli/commands/commands.h"
#include "cli/inputs.h"
#include "cli/rows.h"

#include <arcbend/projection.h>

#define RESULTS "status,px1,py1,px2,py2,residual_before,residual"

typedef struct {
    int method;
    double threshold;
} projector;

static exit_status answer(const void *items, size_t count, GString *const *lines, void *context) {
    const ab_cubic *curves = items;
    const projector *p = context;
    size_t unsolved = 0;
#pragma omp parallel for schedule(dynamic) reduction(+ : unsolved) if (count > 1)
    for (size_t i = 0; i < count; i++) {
        ab_cubic result;
        const ab_status status =
            ab_cubic_project(curves[i], (ab_projection)p->method, p->threshold, &result);
        const double cells[] = {result.b1.x,
                                result.b1.y,
                                result.b2.x,
                                result.b2.y,
                                ab_cubic_residual(curves[i]),
                                ab_cubic_residual(result)};
        unsolved += append_answer(lines[i], status, cells, COUNT(cells)) != EXIT_DONE;
    }
    return unsolved > 0 ? EXIT_CHECK_FAILED : EXIT_DONE;
}

static exit_status run(const arguments *given) {
    projector p = {AB_PROJECT_FEEDBACK, 0};
    if (!flag_choice(given, "--method", "feedback|geometric|direct", &p.method) ||
        !flag_within(given, "--threshold", 0, 1, &p.threshold))
        return EXIT_BAD_INPUT;
    return answer_table(given, cubic_schema(RESULTS), csv_cubic,
                        queue_new(sizeof(ab_cubic), answer, &p));
}

const command project_command = {
    .name = "project",
    .usage = "arcbend project [FILE] [--method feedback|geometric|direct] [--threshold E]",
    .summary = "Move a cubic's handles until it is close to an elastica.",
    .details = "FILE has the columns x0,y0,x1,y1,x2,y2,x3,y3. The ends and end tangents "
               "stay.\nAppends " RESULTS
               ". A residual up to 0.22 is best, 0.4 good\nand 0.5 borderline. The geometric "
               "method is infeasible outside the paper's angle constraints.",
    .example = "echo 0,0,1.5,1,-0.5,1,1,0 | arcbend project --method direct",
    .flags = {{"--method", "NAME",
               "feedback (the default), geometric, or direct (slower and better)"},
              {"--threshold", "E", "stop at this residual (0)"},
              CSV_FLAGS},
    .takes_operand = true,
    .run = run,
};

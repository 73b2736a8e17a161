#include "cli/answers.h"
#include "cli/commands/commands.h"
#include "lib/core/vector.h"

#include <arcbend/projection.h>

#define RESULTS "status," PROJECTION_RESULTS
#define RESULT_NUMBERS 6

typedef struct {
    int method;
    double threshold;
} projector;

static ab_status answer(const void *item, const answer_sheet *page, const void *context) {
    const ab_segment curve = *(const ab_segment *)item;
    const projector *p = context;
    if (curve.kind != AB_CUBIC)
        return pass_on_segment(page, curve, RESULT_NUMBERS);
    ab_cubic result;
    const ab_status status =
        ab_cubic_project(cubic_of(curve), (ab_projection)p->method, p->threshold, &result);
    const double cells[RESULT_NUMBERS] = {result.b1.x,
                                          result.b1.y,
                                          result.b2.x,
                                          result.b2.y,
                                          ab_cubic_residual(cubic_of(curve)),
                                          ab_cubic_residual(result)};
    put_results(page, ab_status_name(status), cells, RESULT_NUMBERS);
    put_curve(page, has_answer(status) ? ab_cubic_segment(result) : curve);
    return status;
}

static exit_status run(const arguments *given) {
    projector p = {AB_PROJECT_FEEDBACK, 0};
    if (!flag_choice(given, "--method", "feedback|geometric|direct|published|demo", &p.method) ||
        !flag_within(given, "--threshold", 0, 1, &p.threshold))
        return EXIT_BAD_INPUT;
    return answer_inputs(
        given, (row_command){.request = {.table = cubic_table(RESULTS), .takes_drawings = true},
                             .answer = answer,
                             .threaded_from = 2,
                             .on_failure = "the cubic is written as it was",
                             .context = &p});
}

const command project_command = {
    .name = "project",
    .usage = "arcbend project [FILE...] [--method NAME] [--threshold E] [--curves]",
    .summary = "Move a cubic's handles until it is close to an elastica.",
    .details =
        "An elastica is the shape of a bent, springy rod. The residual says how far a curve is "
        "from one:\n"
        "up to 0.22 is best, 0.4 good and 0.5 borderline. The ends and the end tangents stay.\n"
        "Reads what measure reads, such as the columns x0,y0,x1,y1,x2,y2,x3,y3.\n"
        "Appends " RESULTS ".\n"
        "A segment that is not a cubic is passed on, with the status skipped.\n"
        "The methods feedback and direct, which is slower and better, never make a curve worse. "
        "The others\n"
        "can: geometric and published are the paper's, and demo follows its authors' program.",
    .example = "echo 0,0,1.5,1,-0.5,1,1,0 | arcbend project --method direct",
    .flags = {{"--method", "NAME", "feedback (the default), direct, geometric, published or demo"},
              {"--threshold", "E", "stop at this residual (0)"},
              CURVES_FLAG,
              CURVE_FLAGS},
    .most_operands = ANY_NUMBER,
    .run = run,
};

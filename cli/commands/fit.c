#include "cli/answers.h"
#include "cli/commands/commands.h"
#include "lib/core/vector.h"

#include <arcbend/elastica.h>

#define RESULTS "status,k,s0,l,scale,rho,ex,ey,l2,h1"
#define RESULT_NUMBERS 9

static bool put_elastica(const answer_sheet *page, ab_elastica curve) {
    ab_stroke *stroke = NULL;
    const ab_status status = ab_elastica_to_stroke(curve, &stroke);
    for (size_t i = 0; i < ab_stroke_segment_count(stroke); i++)
        put_curve(page, ab_stroke_segments(stroke)[i]);
    ab_stroke_free(stroke);
    return status == AB_OK;
}

static ab_status answer(const void *item, const answer_sheet *page, const void *context) {
    const ab_segment curve = *(const ab_segment *)item;
    const int goal = *(const int *)context;
    if (curve.kind != AB_CUBIC)
        return pass_on_segment(page, curve, RESULT_NUMBERS);
    ab_elastica_fit fit;
    const ab_status status = ab_cubic_fit(cubic_of(curve), (ab_fit_goal)goal, &fit);
    const ab_elastica e = fit.curve;
    const double cells[RESULT_NUMBERS] = {e.k,        e.start,    e.span, e.scale, e.rotation,
                                          e.origin.x, e.origin.y, fit.l2, fit.h1};
    put_results(page, ab_status_name(status), cells, RESULT_NUMBERS);
    if (!page->wants_curves || isnan(fit.l2) || !put_elastica(page, e))
        put_curve(page, curve);
    return status;
}

static exit_status run(const arguments *given) {
    int goal = AB_FIT_L2;
    if (!flag_choice(given, "--goal", "guess|l2|h1", &goal))
        return EXIT_BAD_INPUT;
    return answer_inputs(
        given, (row_command){.request = {.table = cubic_table(RESULTS), .takes_drawings = true},
                             .answer = answer,
                             .threaded_from = 2,
                             .on_failure =
                                 "the best elastica that was reached is written, or else the cubic",
                             .context = &goal});
}

const command fit_command = {
    .name = "fit",
    .usage = "arcbend fit [FILE...] [--goal l2|h1|guess] [--curves]",
    .summary = "Fit an elastica to each cubic.",
    .details =
        "An elastica is the shape of a bent, springy rod.\n"
        "Reads what measure reads, such as the columns x0,y0,x1,y1,x2,y2,x3,y3.\nAppends " RESULTS
        ".\n"
        "The elastica is scale * exp(i rho) * xi_k(s0 + l tau) + (ex, ey) for tau from 0 to 1, and "
        "l2 and\n"
        "h1 are its distances from the cubic. The status is ok, not_converged, invalid (a single "
        "point)\n"
        "or skipped (not a cubic). --curves writes cubics that follow the elastica to 1e-7 of its "
        "length.",
    .example = "echo 0,0,0,0.75,1,0.75,1,0 | arcbend fit",
    .flags = {{"--goal", "NAME", "minimise l2 (the default) or h1, or stop at the first guess"},
              CURVES_FLAG,
              CURVE_FLAGS},
    .most_operands = ANY_NUMBER,
    .run = run,
};

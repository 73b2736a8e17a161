/* The accuracy figure. */
#include "figures/plot/marks.h"
#include "validate/cases/random.h"
#include "validate/reference/printed.h"
#include "validate/reference/quadrature.h"
#include "validate/reference/referee.h"
#include "validate/validate.h"

enum {
    STEPS = 29,
    TRIALS = 12,
    METHODS = 4
};
#define ERROR_FLOOR 1e-17

/* An error of 1 stands for anything as bad or worse, NaN included. */
static void worst_errors(double along_chord, double nearness, ab_objective k,
                         double worst[METHODS]) {
    gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(QUADRATURE_INTERVALS);
    for (size_t i = 0; i < TRIALS; i++) {
        random_stream r = random_for(DEFAULT_SEED, "accuracy", i);
        const ab_point from = in_square(&r, 1);
        const ab_point chord = random_direction(&r);
        const ab_point middle = {
            along_chord + uniform(&r, -1, 1) * (along_chord < 1 ? nearness : 0.3), nearness};
        const ab_quad quad = {from, plus(from, turned(middle, chord)), plus(from, chord)};
        const ab_segment curve = ab_quad_segment(quad);
        const true_measures truth = referee(curve);
        const double values[METHODS] = {
            k == AB_LENGTH ? printed_length(quad) : printed_energy(quad),
            plain_quadrature(curve, k, PLAIN_QAGS, QUADRATURE_TOLERANCE, workspace, NULL),
            split_quadrature(curve, k),
            k == AB_LENGTH ? ab_quad_length(quad) : ab_quad_energy(quad)};
        for (int m = 0; m < METHODS; m++)
            worst[m] = clamp(relative_error(values[m], true_value(truth, k)),
                             larger(worst[m], ERROR_FLOOR), 1);
    }
    gsl_integration_workspace_free(workspace);
}

static void draw_errors(sheet *page, double along_chord, ab_objective k, const char *title) {
    const style looks[METHODS] = {
        pen(RED, 0, DASHED, "(3) and (4) as printed"), pen(ORANGE, 0, DASH_DOT, "GSL, plain QAGS"),
        pen(GREEN, 0, DOTTED, "GSL, split and substituted"), pen(BLUE, 0, SOLID, "arcbend")};
    ab_point lines[METHODS][STEPS];
    for (int step = 0; step < STEPS; step++) {
        const double nearness = pow(10, -1 - step / 2.0);
        double worst[METHODS] = {0};
        worst_errors(along_chord, nearness, k, worst);
        for (int m = 0; m < METHODS; m++)
            lines[m][step] = xy(nearness, worst[m]);
    }
    const panel p =
        panel_open(page, (panel_spec){.x = {1e-15, 1e-1, "height of $b_1$, in chords", true},
                                      .y = {ERROR_FLOOR, 4, "relative error", true},
                                      .title = title});
    for (int m = 0; m < METHODS; m++)
        plot_line(&p, lines[m], STEPS, looks[m]);
    plot_level(&p, k == AB_LENGTH ? 2e-15 : 6e-15, pen(GREY, 0.4, SOLID, "our bound"));
}

void paint_accuracy(sheet *page, const void *unused) {
    (void)unused;
    sheet_layout(page, PAGE_WIDTH, 330, 2, 2);
    draw_errors(page, 0.5, AB_LENGTH, "length, near the midpoint");
    draw_errors(page, 0.5, AB_ENERGY, "energy, near the midpoint");
    draw_errors(page, 1.8, AB_LENGTH, "length, nearly folded");
    draw_errors(page, 1.8, AB_ENERGY, "energy, nearly folded");
}

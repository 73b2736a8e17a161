#include "validate/scores.h"

#include "figures/plot/marks.h"
#include "figures/plot/text.h"

#define LEAST_ERROR 1e-17
enum {
    MAX_ROWS = 100
};

static void draw_score(const panel *p, const finding *f, double y) {
    char *plain = g_strdup_printf(f->not_numbers ? "%.24s, %s (%zu NaN)" : "%.24s, %s", f->family,
                                  f->check, f->not_numbers);
    char *label = notation_from_plain(plain);
    const ab_point at = {clamp(f->worst, LEAST_ERROR, 1), y};
    plot_edge(p, xy(p->x.low, y), at, pen(LIGHT_GREY, THIN, SOLID, NULL));
    plot_marker(p, at,
                verdict_of(f) == PASSED ? dots(BLUE, DISC, "passes") : dots(RED, CROSS, "fails"));
    set_colour(p->cr, BLACK);
    show_text(p->cr, label, SMALL_TEXT_SIZE, plus(to_page(p, xy(p->x.low, y)), xy(-4, 0)),
              xy(1, 0.5));
    g_free(label);
    g_free(plain);
}

void paint_scores(sheet *page, const void *scores) {
    const report *r = scores;
    const size_t rows = MIN(r->findings->len, MAX_ROWS);
    sheet_layout(page, PAGE_WIDTH, 60 + 11 * (double)rows, 1, 1);
    const panel p = panel_open(
        page, (panel_spec){.x = {LEAST_ERROR / 2, 2,
                                 "worst relative error; 1 stands for worse, or NaN", true},
                           .y = {0, (double)rows, NULL, false},
                           .y_points_down = true,
                           .row_label_width = 170,
                           .title = rows < r->findings->len ? "the first 100 rows" : NULL});
    plot_upright(&p, clamp(report_at(r, 0)->bound, LEAST_ERROR, 1),
                 pen(GREY, THIN, DASHED, "tolerance"));
    for (size_t i = 0; i < rows; i++)
        draw_score(&p, report_at(r, i), (double)i + 0.5);
}

#include "figures/plot/sheet.h"

#include "figures/plot/legend.h"
#include "figures/plot/text.h"

#include <string.h>

/* What fits on a journal's page, above a caption. */
#define TALLEST 620.0

/* About what a panel's cell needs for ticks and a title, each way. */
#define CELL_MARGIN 42.0

/* A lower cell has no room for the labels inside its panel. */
#define LOW_CELL 135.0

enum {
    MAX_PASSES = 3
};

static sheet *sheet_new(sheet_format format) {
    sheet *page = g_new0(sheet, 1);
    /* Room for any sheet. cairo 1.16 leaks an unbounded recording that is replayed into a PDF. */
    const cairo_rectangle_t room = {0, 0, 4 * MAX_SHEET_SIDE, 4 * MAX_SHEET_SIDE};
    cairo_surface_t *recording = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &room);
    *page = (sheet){.cr = cairo_create(recording),
                    .format = format,
                    .scale = format.text_size > 0 ? format.text_size / TEXT_SIZE : 1,
                    .title_lines = 1,
                    .legend = g_array_new(FALSE, FALSE, sizeof(style)),
                    .labels = g_array_new(FALSE, FALSE, sizeof(waiting_label)),
                    .ink = g_array_new(FALSE, FALSE, sizeof(inked_edge)),
                    .record = record_new(),
                    .is_recorded = true};
    cairo_surface_destroy(recording);
    cairo_set_tolerance(page->cr, 0.01);
    return page;
}

void sheet_free(sheet *page) {
    g_array_free(page->legend, TRUE);
    g_array_free(page->labels, TRUE);
    g_array_free(page->ink, TRUE);
    record_free(&page->record);
    cairo_destroy(page->cr);
    g_free(page);
}

sheet *sheet_compose(sheet_format format, sheet_painter *paint, const void *subject) {
    sheet *page = sheet_new(format);
    for (int pass = 1;; pass++) {
        paint(page, subject);
        /* A painter that refuses may not have come to its layout. */
        if (page->width == 0)
            sheet_layout(page, COLUMN_WIDTH, COLUMN_WIDTH, 1, 1);
        place_labels(page->cr, page->labels, page->ink, &page->record);
        const double legend_height =
            draw_legend(page->cr, page->legend, page->width, page->height, &page->record);
        const bool fits = page->most_title_lines <= page->title_lines &&
                          (format.height == 0 || legend_height == page->legend_height);
        page->legend_height = legend_height;
        if (fits || page->refusal || pass == MAX_PASSES)
            return page;
        sheet *again = sheet_new(format);
        again->legend_height = legend_height;
        again->title_lines = MAX(page->most_title_lines, page->title_lines);
        sheet_free(page);
        page = again;
    }
}

double sheet_width_for(const sheet *page, double width) {
    return (page->format.width > 0 ? page->format.width : width) / page->scale;
}

typedef struct {
    int rows, columns;
    double row_height;
    double merit; /* the size of a panel, over that which suits it */
} grid;

static grid grid_of(const sheet *page, ab_point suited, int panels, int columns, double tallest) {
    const int rows = (panels + columns - 1) / columns;
    const double titles = TITLE_LINE * (page->title_lines - 1);
    const double across = (page->width / columns - CELL_MARGIN) / (suited.x - CELL_MARGIN);
    const double in_shape = larger(suited.y + (across - 1) * (suited.y - CELL_MARGIN),
                                   smaller(0.8 * suited.y, LOW_CELL)) +
                            titles;
    const double height =
        page->format.height > 0 ? tallest / rows : smaller(in_shape, tallest / rows);
    const double down = (height - titles - CELL_MARGIN) / (suited.y - CELL_MARGIN);
    return (grid){rows, columns, height, smaller(smaller(across, down), 1)};
}

void sheet_layout(sheet *page, double width, double height, int rows, int columns) {
    const double panels_height = height - page->foot_height;
    const ab_point suited = {width / columns, panels_height / rows};
    const double tallest =
        page->format.height > 0
            ? page->format.height / page->scale - page->legend_height
            : larger(TALLEST, height + rows * TITLE_LINE * page->title_lines) / page->scale;
    page->width = sheet_width_for(page, width);
    grid best = grid_of(page, suited, rows * columns, columns, tallest - page->foot_height);
    for (int count = rows * columns; count >= 1; count--) {
        const grid other =
            grid_of(page, suited, rows * columns, count, tallest - page->foot_height);
        best = other.merit > best.merit + 0.1 ? other : best;
    }
    page->height = best.rows * best.row_height + page->foot_height;
    page->rows = best.rows;
    page->columns = best.columns;
}

void sheet_add_legend(sheet *page, style look) {
    if (!is_listed(look))
        return;
    for (guint i = 0; i < page->legend->len; i++)
        if (strcmp(g_array_index(page->legend, style, i).label, look.label) == 0)
            return;
    look.label = record_keep(&page->record, look.label);
    g_array_append_val(page->legend, look);
}

void sheet_write(sheet *page, words written, double size, ab_point at, ab_point anchor) {
    set_colour(page->cr, BLACK);
    written.box = show_text(page->cr, written.text, size, at, anchor);
    if (written.text[0])
        record_words(&page->record, written);
}

void sheet_refuse(sheet *page, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (!page->refusal)
        page->refusal = record_keep(&page->record, cause);
    g_free(cause);
}

ab_point sheet_size(const sheet *page) {
    const double height = (page->height + page->legend_height) * page->scale;
    return xy(page->width * page->scale,
              page->format.height > 0 ? page->format.height : ceil(height));
}

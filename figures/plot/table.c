#include "figures/plot/table.h"

#include "figures/plot/text.h"
#include "formats/quoting.h"

#include <stdlib.h>
#include <string.h>

#define ROW_HEIGHT 13.0
#define COLUMN_GAP 13.0
#define MARGIN 6.0

static void add_cell(table *t, char *shown, double value) {
    table_cell cell = {NULL, value};
    cell.shown = shown;
    g_array_append_val(t->cells, cell);
}

static const table_cell *cell_at(const table *t, size_t index) {
    return &g_array_index(t->cells, table_cell, index);
}

table table_new(const char *headings) {
    char **names = g_strsplit(headings, "|", -1);
    table t = {g_strv_length(names), g_array_new(FALSE, FALSE, sizeof(table_cell))};
    for (size_t i = 0; i < t.columns; i++)
        table_text(&t, names[i]);
    g_strfreev(names);
    return t;
}

void table_free(table *t) {
    for (size_t i = 0; i < t->cells->len; i++)
        g_free(cell_at(t, i)->shown);
    g_array_free(t->cells, TRUE);
}

void table_text(table *t, const char *text) {
    add_cell(t, g_strdup(text), NAN);
}

void table_fixed(table *t, double value, int decimals) {
    add_cell(t, isfinite(value) ? g_strdup_printf("$%.*f$", decimals, value) : g_strdup(""), value);
}

void table_scientific(table *t, double value) {
    char digits[32];
    snprintf(digits, sizeof digits, "%.2e", value);
    char *exponent = strchr(digits, 'e');
    if (value == 0 || !exponent) {
        table_fixed(t, value, 0);
        return;
    }
    *exponent = '\0';
    add_cell(t, g_strdup_printf("$%s×10^{%ld}$", digits, strtol(exponent + 1, NULL, 10)), value);
}

/* Returns the width of the widest line. With no `cr` it only measures. */
static double set_cell(cairo_t *cr, const char *text, ab_point bottom, double side) {
    char **lines = g_strsplit(text, "\n", -1);
    const guint count = g_strv_length(lines);
    double width = 0;
    for (guint i = 0; i < count; i++) {
        width = larger(width, text_size(lines[i], TEXT_SIZE).x);
        if (cr)
            show_text(cr, lines[i], TEXT_SIZE, xy(bottom.x, bottom.y - 11 * (count - 1 - i)),
                      xy(side, 1));
    }
    g_strfreev(lines);
    return width;
}

static void rule(const sheet *page, double y, double width) {
    cairo_set_line_width(page->cr, width);
    cairo_move_to(page->cr, MARGIN, y);
    cairo_line_to(page->cr, page->width - MARGIN, y);
    cairo_stroke(page->cr);
}

void table_draw(const table *t, sheet *page) {
    const size_t rows = t->cells->len / t->columns;
    double head = MARGIN + ROW_HEIGHT + 4;
    for (size_t column = 0; column < t->columns; column++)
        if (strchr(cell_at(t, column)->shown, '\n'))
            head = MARGIN + ROW_HEIGHT + 15;
    double x = MARGIN + 3;
    set_colour(page->cr, BLACK);
    for (size_t column = 0; column < t->columns; column++) {
        double width = 0;
        for (size_t row = 0; row < rows; row++)
            width = larger(
                width, set_cell(NULL, cell_at(t, row * t->columns + column)->shown, xy(0, 0), 0));
        const double side = column == 0 && isnan(cell_at(t, t->columns)->value) ? 0 : 1;
        for (size_t row = 0; row < rows; row++)
            set_cell(page->cr, cell_at(t, row * t->columns + column)->shown,
                     xy(x + side * width, row == 0 ? head - 4 : head + ROW_HEIGHT * (double)row),
                     side);
        x += width + COLUMN_GAP;
    }
    const double bottom = head + ROW_HEIGHT * (double)(rows - 1) + 4;
    sheet_layout(page, ceil(x - COLUMN_GAP + 3 + MARGIN), bottom + MARGIN, 1, 1);
    rule(page, MARGIN, 0.8);
    rule(page, head, 0.4);
    rule(page, bottom, 0.8);
}

bool table_write_csv(FILE *file, const void *content) {
    const table *t = content;
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < t->cells->len; i++) {
        char *plain = g_strdelimit(notation_to_plain(cell_at(t, i)->shown), "\n", ' ');
        if (isnan(cell_at(t, i)->value))
            append_csv_text(text, plain);
        else
            append_csv_numbers(text, &cell_at(t, i)->value, 1);
        g_string_append_c(text, (i + 1) % t->columns ? ',' : '\n');
        g_free(plain);
    }
    fputs(text->str, file);
    g_string_free(text, TRUE);
    return true;
}

void table_write_html(FILE *file, const table *t) {
    fputs("<table class=\"numbers\">\n", file);
    for (size_t i = 0; t->columns > 0 && i < t->cells->len; i++) {
        const char *tag = i < t->columns ? "th" : "td";
        char *tags = notation_to_tags(cell_at(t, i)->shown);
        fprintf(file, "%s<%s>%s</%s>%s", i % t->columns ? "" : "<tr>", tag, tags, tag,
                (i + 1) % t->columns ? "" : "</tr>\n");
        g_free(tags);
    }
    fputs("</table>\n", file);
}

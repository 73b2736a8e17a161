#include "figures/plot/table.h"

#include "figures/plot/text.h"
#include "formats/quoting.h"

#include <string.h>

#define ROW_HEIGHT 13.0
#define COLUMN_GAP 13.0
#define SPANNER_HEIGHT 15.0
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
    table t = {g_strv_length(names), g_array_new(FALSE, FALSE, sizeof(table_cell)), NULL};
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

void table_significant(table *t, double value, int digits) {
    add_cell(t, isfinite(value) ? notation_of_number(value, digits) : g_strdup(""), value);
}

void table_scientific(table *t, double value) {
    if (value == 0 || !isfinite(value))
        table_fixed(t, value, 0);
    else
        add_cell(t, notation_of_power(value, 3), value);
}

static bool is_shown(const table *t, size_t column) {
    for (size_t i = column + t->columns; i < t->cells->len; i += t->columns)
        if (cell_at(t, i)->shown[0])
            return true;
    return false;
}

/* The length of the name of the column's group, or 0. */
static size_t group_length(const table *t, size_t column) {
    const char *heading = cell_at(t, column)->shown;
    const char *end = strstr(heading, ",\n");
    return end ? (size_t)(end - heading) : 0;
}

static const char *own_heading(const table *t, size_t column) {
    const size_t length = group_length(t, column);
    return cell_at(t, column)->shown + (length > 0 ? length + 2 : 0);
}

/* The first column after this one's group. */
static size_t group_end(const table *t, size_t column) {
    const size_t length = group_length(t, column);
    size_t end = column + 1;
    while (length > 0 && end < t->columns &&
           strncmp(cell_at(t, column)->shown, cell_at(t, end)->shown, length + 2) == 0)
        end++;
    return end;
}

static size_t count_shown(const table *t, size_t first, size_t end) {
    size_t count = 0;
    for (size_t column = first; column < end; column++)
        count += is_shown(t, column);
    return count;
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

static void rule(const sheet *page, double left, double right, double y, double width) {
    cairo_set_line_width(page->cr, width);
    cairo_move_to(page->cr, left, y);
    cairo_line_to(page->cr, right, y);
    cairo_stroke(page->cr);
}

static void draw_spanner(const sheet *page, const char *text, double left, double right, double y) {
    show_text(page->cr, text, TEXT_SIZE, xy((left + right) / 2, y - 2.5), xy(0.5, 1));
    rule(page, left, right, y, 0.3);
}

/* Returns where the next column starts. */
static double draw_column(const table *t, const sheet *page, size_t column, ab_point head) {
    if (!is_shown(t, column))
        return head.x;
    double width = set_cell(NULL, own_heading(t, column), head, 0);
    for (size_t i = column + t->columns; i < t->cells->len; i += t->columns)
        width = larger(width, set_cell(NULL, cell_at(t, i)->shown, head, 0));
    const double side = column == 0 && isnan(cell_at(t, t->columns)->value) ? 0 : 1;
    ab_point at = {head.x + side * width, head.y};
    set_cell(page->cr, own_heading(t, column), xy(at.x, at.y - 4), side);
    for (size_t i = column + t->columns; i < t->cells->len; i += t->columns) {
        at.y += ROW_HEIGHT;
        set_cell(page->cr, cell_at(t, i)->shown, at, side);
    }
    return head.x + width + COLUMN_GAP;
}

static double heading_height(const table *t) {
    double extra = 0;
    for (size_t column = 0; column < t->columns; column++)
        if (strchr(cell_at(t, column)->shown, '\n'))
            extra = larger(extra, group_length(t, column) > 0 ? SPANNER_HEIGHT : 11);
    return ROW_HEIGHT + 4 + extra + (t->unit ? SPANNER_HEIGHT : 0);
}

void table_draw(const table *t, sheet *page) {
    const size_t rows = t->cells->len / t->columns;
    const double head = MARGIN + heading_height(t);
    set_colour(page->cr, BLACK);
    const double first_end = draw_column(t, page, 0, xy(MARGIN + 3, head));
    double x = first_end;
    for (size_t first = 1; first < t->columns; first = group_end(t, first)) {
        const double left = x;
        for (size_t column = first; column < group_end(t, first); column++)
            x = draw_column(t, page, column, xy(x, head));
        char *group = g_strndup(cell_at(t, first)->shown, group_length(t, first));
        if (group[0] && x > left)
            draw_spanner(page, group, left, x - COLUMN_GAP, head - ROW_HEIGHT - 3);
        g_free(group);
    }
    if (t->unit)
        draw_spanner(page, t->unit, first_end, x - COLUMN_GAP, MARGIN + SPANNER_HEIGHT + 1);
    const double bottom = head + ROW_HEIGHT * (double)(rows - 1) + 4;
    sheet_layout(page, ceil(x - COLUMN_GAP + 3 + MARGIN), bottom + MARGIN, 1, 1);
    rule(page, MARGIN, page->width - MARGIN, MARGIN, 0.8);
    rule(page, MARGIN, page->width - MARGIN, head, 0.4);
    rule(page, MARGIN, page->width - MARGIN, bottom, 0.8);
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

static void write_cell(FILE *file, const char *tag, const char *notation) {
    char *tags = notation_to_tags(notation);
    fprintf(file, "<%s>%s</%s>", tag, tags, tag);
    g_free(tags);
}

static void write_groups(FILE *file, const table *t) {
    fputs("<tr>", file);
    for (size_t first = 0; first < t->columns; first = group_end(t, first)) {
        const size_t span = count_shown(t, first, group_end(t, first));
        char *group = g_strndup(cell_at(t, first)->shown, group_length(t, first));
        char *tags = notation_to_tags(group);
        if (span > 0 && group[0])
            fprintf(file, "<th class=\"group\" colspan=\"%zu\">%s</th>", span, tags);
        else if (span > 0)
            fputs("<td></td>", file);
        g_free(tags);
        g_free(group);
    }
    fputs("</tr>\n", file);
}

void table_write_html(FILE *file, const table *t) {
    fputs("<table class=\"numbers\">\n", file);
    if (t->unit)
        fprintf(file, "<tr><td></td><th class=\"group\" colspan=\"%zu\">%s</th></tr>\n",
                count_shown(t, 1, t->columns), t->unit);
    bool has_groups = false;
    for (size_t column = 0; column < t->columns; column++)
        has_groups = has_groups || group_length(t, column) > 0;
    if (has_groups)
        write_groups(file, t);
    for (size_t i = 0; t->columns > 0 && i < t->cells->len; i++) {
        fputs(i % t->columns ? "" : "<tr>", file);
        if (is_shown(t, i % t->columns))
            write_cell(file, i < t->columns ? "th" : "td",
                       i < t->columns ? own_heading(t, i) : cell_at(t, i)->shown);
        fputs((i + 1) % t->columns ? "" : "</tr>\n", file);
    }
    fputs("</table>\n", file);
}

#include "figures/plot/table_picture.h"

#include "figures/plot/text.h"

#define COLUMN_GAP 13.0
#define LEAST_GAP 6.0
#define SPANNER_HEIGHT 15.0
#define MARGIN 6.0
#define INDENT (MARGIN + 3)

/* The first column, and those from `first` to `end`. */
typedef struct {
    const table *t;
    sheet *page;
    size_t first, end;
    double gap;
    double head; /* the rule under the headings */
} block;

/* Returns the width of the widest line. With no page it only measures. */
static double set_cell(const table *t, sheet *page, size_t row, size_t column, ab_point bottom) {
    char *text = cell_text(t, row, column);
    char **lines = g_strsplit(text, "\n", -1);
    const guint count = g_strv_length(lines);
    double width = 0;
    for (guint i = 0; i < count; i++) {
        width = larger(width, text_size(lines[i], TEXT_SIZE).x);
        if (page)
            sheet_write(
                page,
                (words){.role = WORDS_CELL, .text = lines[i], .at = {(double)column, (double)row}},
                TEXT_SIZE, xy(bottom.x, bottom.y - TITLE_LINE * (count - 1 - i)),
                xy(!is_column_of_text(t, column), 1));
    }
    g_strfreev(lines);
    g_free(text);
    return width;
}

static double column_width(const table *t, size_t column) {
    double width = 0;
    for (size_t row = 0; row < table_rows(t) && is_column_shown(t, column); row++)
        width = larger(width, set_cell(t, NULL, row, column, xy(0, 0)));
    return width;
}

static double width_of(const block *b) {
    double width = 2 * INDENT + column_width(b->t, 0);
    for (size_t column = b->first; column < b->end; column++)
        width += is_column_shown(b->t, column) ? column_width(b->t, column) + b->gap : 0;
    return width;
}

static void rule(const sheet *page, double left, double right, double y, double width) {
    cairo_set_line_width(page->cr, width);
    cairo_move_to(page->cr, left, y);
    cairo_line_to(page->cr, right, y);
    cairo_stroke(page->cr);
}

static void draw_spanner(sheet *page, const char *text, double left, double right, double y) {
    sheet_write(page, (words){.text = text}, TEXT_SIZE, xy((left + right) / 2, y - 2.5),
                xy(0.5, 1));
    rule(page, left, right, y, 0.3);
}

/* Returns where the next column starts. */
static double draw_column(const block *b, size_t column, double left) {
    if (!is_column_shown(b->t, column))
        return left;
    const double width = column_width(b->t, column);
    const double x = is_column_of_text(b->t, column) ? left : left + width;
    for (size_t row = 0; row < table_rows(b->t); row++)
        set_cell(b->t, b->page, row, column,
                 xy(x, b->head + (row > 0 ? ROW_HEIGHT * (double)row : -4)));
    return left + width + b->gap;
}

static double heading_height(const table *t) {
    double extra = 0;
    for (size_t column = 0; column < t->columns; column++) {
        const char *heading = cell_at(t, 0, column)->shown;
        if (strchr(heading, '\n'))
            extra = larger(extra, strstr(heading, ",\n") ? SPANNER_HEIGHT : TITLE_LINE);
    }
    return ROW_HEIGHT + 4 + extra + (t->unit ? SPANNER_HEIGHT : 0);
}

/* Returns where it ends. */
static double draw_block(block *b, double top) {
    b->head = top + heading_height(b->t);
    const double first_end = draw_column(b, 0, INDENT);
    double x = first_end;
    for (size_t first = b->first; first < b->end; first = group_end(b->t, first)) {
        const double left = x;
        for (size_t column = first; column < group_end(b->t, first); column++)
            x = draw_column(b, column, x);
        char *group = group_name(b->t, first);
        if (group[0] && x > left)
            draw_spanner(b->page, group, left, x - b->gap, b->head - ROW_HEIGHT - 3);
        g_free(group);
    }
    if (b->t->unit)
        draw_spanner(b->page, b->t->unit, first_end, x - b->gap, top + SPANNER_HEIGHT + 1);
    const double bottom = b->head + ROW_HEIGHT * (double)(table_rows(b->t) - 1) + 4;
    const double right = b->page->width - MARGIN;
    rule(b->page, MARGIN, right, top, 0.8);
    rule(b->page, MARGIN, right, b->head, 0.4);
    rule(b->page, MARGIN, right, bottom, 0.8);
    return bottom + MARGIN;
}

/* As many groups as fit, with the room that is left shared out between the columns. */
static block fill_block(const table *t, sheet *page, size_t first) {
    block b = {t, page, first, group_end(t, first), LEAST_GAP, 0};
    for (block wider = b; wider.end < t->columns;) {
        wider.end = group_end(t, wider.end);
        b = width_of(&wider) <= page->width ? wider : b;
    }
    page->is_cramped = page->is_cramped || width_of(&b) > page->width;
    b.gap += (page->width - width_of(&b)) / (double)MAX(count_shown(t, b.first, b.end), 1);
    return b;
}

void table_draw(sheet *page, const void *numbers) {
    const table *t = numbers;
    const block whole = {t, page, 1, t->columns, COLUMN_GAP, 0};
    page->width = sheet_width_for(page, ceil(width_of(&whole)) * page->scale);
    double y = 0;
    for (size_t first = 1; first < t->columns;) {
        block b = fill_block(t, page, first);
        y = draw_block(&b, y + MARGIN);
        first = b.end;
    }
    if (table_has_marks(t)) {
        sheet_write(page, (words){.text = TABLE_MARK_NOTE}, SMALL_TEXT_SIZE, xy(INDENT, y - 2),
                    xy(0, 0));
        y += TITLE_LINE;
    }
    page->height = y;
    page->is_cramped =
        page->is_cramped || (page->format.height > 0 && y * page->scale > page->format.height);
}

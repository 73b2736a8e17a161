#include "figures/plot/table.h"

#include "figures/plot/text.h"

#include <string.h>

static void add_cell(table *t, char *shown, double value) {
    table_cell cell = {.value = value};
    cell.shown = shown;
    g_array_append_val(t->cells, cell);
}

table table_new(const char *headings) {
    char **names = g_strsplit(headings, "|", -1);
    table t = {.columns = g_strv_length(names),
               .cells = g_array_new(FALSE, FALSE, sizeof(table_cell))};
    for (size_t i = 0; i < t.columns; i++)
        table_text(&t, names[i]);
    g_strfreev(names);
    return t;
}

void table_free(table *t) {
    for (size_t i = 0; i < t->cells->len; i++) {
        g_free(cell_at(t, 0, i)->shown);
        g_free(cell_at(t, 0, i)->claim);
        g_free(cell_at(t, 0, i)->papers);
    }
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

void table_claim(table *t, const char *id_format, ...) {
    va_list arguments;
    va_start(arguments, id_format);
    cell_at(t, 0, t->cells->len - 1)->claim = g_strdup_vprintf(id_format, arguments);
    va_end(arguments);
}

bool is_column_shown(const table *t, size_t column) {
    for (size_t row = 1; row < table_rows(t); row++)
        if (cell_at(t, row, column)->shown[0])
            return true;
    return false;
}

bool is_column_of_text(const table *t, size_t column) {
    return column == 0 && isnan(cell_at(t, 1, 0)->value);
}

bool table_has_marks(const table *t) {
    for (size_t i = 0; i < t->cells->len; i++)
        if (cell_at(t, 0, i)->papers)
            return true;
    return false;
}

static size_t group_length(const table *t, size_t column) {
    const char *heading = cell_at(t, 0, column)->shown;
    const char *end = strstr(heading, ",\n");
    return end ? (size_t)(end - heading) : 0;
}

char *group_name(const table *t, size_t column) {
    return g_strndup(cell_at(t, 0, column)->shown, group_length(t, column));
}

/* The mark comes first, so that the digits of a column stay in line. */
char *cell_text(const table *t, size_t row, size_t column) {
    const table_cell *cell = cell_at(t, row, column);
    if (row == 0 && group_length(t, column) > 0)
        return g_strdup(cell->shown + group_length(t, column) + 2);
    return cell->papers ? g_strdup_printf("(%s)$^†$ %s", cell->papers, cell->shown)
                        : g_strdup(cell->shown);
}

size_t group_end(const table *t, size_t column) {
    const size_t length = group_length(t, column);
    size_t end = column + 1;
    while (length > 0 && end < t->columns &&
           strncmp(cell_at(t, 0, column)->shown, cell_at(t, 0, end)->shown, length + 2) == 0)
        end++;
    return end;
}

size_t count_shown(const table *t, size_t first, size_t end) {
    size_t count = 0;
    for (size_t column = first; column < end; column++)
        count += is_column_shown(t, column);
    return count;
}

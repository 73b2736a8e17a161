#include "paper-repro/inspection/cells.h"

#include "paper-repro/inspection/picture.h"

#include <string.h>

static const table_cell *next_cell(cell_reader *in) {
    static const table_cell absent = {"?", INFINITY, NULL, NULL};
    return in->next++ < in->numbers->cells->len ? cell_at(in->numbers, 0, in->next - 1) : &absent;
}

static void reject_cell(cell_reader *in, const table_cell *cell, const char *expected) {
    if (!in->fault)
        in->fault =
            g_strdup_printf("Row %zu, column %zu has “%s”, and should have “%s”.",
                            (in->next - 1) / in->numbers->columns,
                            (in->next - 1) % in->numbers->columns + 1, cell->shown, expected);
}

void expect_texts(cell_reader *in, const char *texts) {
    char **parts = g_strsplit(texts, "|", -1);
    for (char **part = parts; *part; part++) {
        const table_cell *cell = next_cell(in);
        if (strcmp(cell->shown, *part) != 0)
            reject_cell(in, cell, *part);
    }
    g_strfreev(parts);
}

static bool prints_its_value(const table_cell *cell) {
    double last_place = 0;
    const double printed = read_notation(cell->shown, &last_place);
    /* The zeros that end a whole number may stand for rounding. */
    for (size_t end = strlen(cell->shown);
         !strpbrk(cell->shown, ".^") && end > 4 && cell->shown[end - 2] == '0'; end--)
        last_place *= 10;
    return fabs(printed - cell->value) <= 0.500001 * last_place;
}

void expect_number(cell_reader *in, double value, double tolerance) {
    const table_cell *cell = next_cell(in);
    char expected[G_ASCII_DTOSTR_BUF_SIZE];
    if (isnan(value) ? cell->shown[0] || !isnan(cell->value)
                     : !(fabs(cell->value - value) <= tolerance && prints_its_value(cell)))
        reject_cell(in, cell,
                    isnan(value) ? "" : g_ascii_formatd(expected, sizeof expected, "%.8g", value));
}

char *inspect_table(const table *numbers, table_check *check, const settings *given) {
    cell_reader in = {numbers, 0, NULL};
    check(&in, given);
    if (in.next < numbers->cells->len)
        reject_cell(&in, next_cell(&in), "");
    return in.fault;
}

/* The last line of a cell's text. */
static const words *find_cell(const sheet_record *record, size_t row, size_t column) {
    for (size_t i = record->words->len; i-- > 0;)
        if (words_at(record, i)->role == WORDS_CELL &&
            same_point(words_at(record, i)->at, xy((double)column, (double)row)))
            return words_at(record, i);
    return NULL;
}

static bool is_typeset(const table *t, const sheet_record *record, size_t row, size_t column) {
    const table_cell *cell = cell_at(t, row, column);
    const words *set = find_cell(record, row, column);
    const words *heading = find_cell(record, 0, column);
    if (!cell->shown[0])
        return !set;
    if (!set || !heading || !g_str_has_suffix(cell_at(t, 0, column)->shown, heading->text))
        return false;
    return g_str_has_suffix(set->text, cell->shown) &&
           (cell->papers ? strstr(set->text, cell->papers) != NULL
                         : strlen(set->text) == strlen(cell->shown)) &&
           set->box.low.x < heading->box.high.x && set->box.high.x > heading->box.low.x &&
           fabs((set->box.high.y - heading->box.high.y) / ROW_HEIGHT - (double)row) < 0.5;
}

char *inspect_typesetting(const table *numbers, const sheet_record *record) {
    for (size_t row = 1; row < table_rows(numbers); row++)
        for (size_t column = 0; column < numbers->columns; column++)
            if (!is_typeset(numbers, record, row, column))
                return g_strdup_printf("Row %zu, column %zu is not typeset as it stands.", row,
                                       column + 1);
    return NULL;
}

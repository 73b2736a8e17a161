#include "paper-repro/inspection/data.h"

#include "figures/plot/table_text.h"
#include "formats/csv/cells.h"
#include "formats/output.h"

#include <stdlib.h>

typedef struct {
    char **lines;
    size_t count, next;
    cell_list cells;
} written_rows;

/* It starts after the headings. */
static written_rows write_rows(content_writer *write, const void *content) {
    char *text = NULL;
    size_t size = 0;
    FILE *file = open_memstream(&text, &size);
    if (file) {
        write(file, content);
        fclose(file);
    }
    written_rows rows = {.lines = g_strsplit(text ? g_strchomp(text) : "", "\n", -1), .next = 1};
    rows.count = g_strv_length(rows.lines);
    free(text);
    return rows;
}

/* From this column on. NaN stands for a cell that is no number. */
static bool next_row_holds(written_rows *rows, size_t first, const double *values, size_t count) {
    if (rows->next++ >= rows->count)
        return false;
    split_record(&rows->cells, rows->lines[rows->next - 1], ',');
    bool holds = true;
    for (size_t i = 0; i < count && holds; i++)
        holds = isnan(values[i]) ||
                (first + i < rows->cells.count &&
                 g_ascii_strtod(rows->cells.at[first + i].bytes, NULL) == values[i]);
    return holds;
}

static char *close_rows(written_rows *rows, bool is_sound) {
    g_strfreev(rows->lines);
    free_cells(&rows->cells);
    return is_sound && rows->next == rows->count
               ? NULL
               : g_strdup_printf("Line %zu of its CSV file has other numbers.", rows->next);
}

char *inspect_figure_csv(const sheet_record *record) {
    written_rows rows = write_rows(record_write_csv, record);
    bool is_sound = true;
    for (size_t k = 0; k < record->series->len; k++) {
        const series *s = series_at(record, k);
        for (size_t i = 0; i < s->count && is_sound; i++)
            is_sound = next_row_holds(
                &rows, 3,
                (double[]){s->points[i].x, s->points[i].y, s->values ? s->values[i] : NAN}, 3);
    }
    return close_rows(&rows, is_sound);
}

char *inspect_table_csv(const table *numbers) {
    written_rows rows = write_rows(table_write_csv, numbers);
    double *values = g_new(double, numbers->columns);
    bool is_sound = true;
    for (size_t row = 1; row < table_rows(numbers) && is_sound; row++) {
        for (size_t column = 0; column < numbers->columns; column++)
            values[column] = cell_at(numbers, row, column)->value;
        is_sound = next_row_holds(&rows, 0, values, numbers->columns);
    }
    g_free(values);
    return close_rows(&rows, is_sound);
}

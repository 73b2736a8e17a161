#include "formats/csv/row.h"

#include "formats/quoting.h"

#include <math.h>

csv_row csv_row_new(const csv_header *header, char decimal_mark, const listener *hears) {
    /* Semicolons are what spreadsheets use where the comma marks decimals. */
    return (csv_row){.header = header,
                     .hears = hears,
                     .style = {decimal_mark, header->delimiter[0] == ';' ? '\0' : ','},
                     .cells = g_ptr_array_new(),
                     .scratch = g_string_new(NULL),
                     .clean = g_malloc0_n(MAX_KNOWN_COLUMNS, MAX_NUMBER_BYTES)};
}

void csv_row_free(csv_row *row) {
    g_ptr_array_free(row->cells, TRUE);
    g_string_free(row->scratch, TRUE);
    g_free(row->clean);
}

static int known_at(const csv_row *row, size_t place) {
    return g_array_index(row->header->known_at, int, place);
}

/* Such as #N/A, #DIV/0! or #NAME?. */
static bool is_spreadsheet_error(const char *cell) {
    return g_regex_match_simple("^#(N/A|[A-Z/0]+[!?])$", cell, 0, 0);
}

/* A label such as #12 in the first column is data, if the row has its numbers. */
static bool is_comment(const csv_row *row, const char *text) {
    text += strspn(text, " \t");
    if (text[0] != '#' || is_spreadsheet_error(row->cells->pdata[0]))
        return false;
    return text[1] == ' ' || known_at(row, 0) >= 0 ||
           row->cells->len <= row->header->schema.required;
}

/* As in files joined end to end. */
static bool repeats_header(const csv_row *row) {
    for (size_t k = 0; k < row->header->schema.required; k++) {
        const char *cell = csv_text(row, k);
        if (!g_ascii_isalpha(cell[strspn(cell, "# \xef\xbb\xbf")]) ||
            find_heading(cell, row->header->names) != (int)k)
            return false;
    }
    return true;
}

static bool is_data(const csv_row *row, const char *record) {
    return row->cells->len > 0 && strcmp(record, "\x1a") != 0 && !is_comment(row, record) &&
           !repeats_header(row);
}

static void warn_of_totals(const csv_row *row) {
    const char *first = row->cells->pdata[0];
    if (g_ascii_strcasecmp(first, "total") == 0 || g_ascii_strcasecmp(first, "sum") == 0)
        tell(row->hears, SEVERITY_NOTE,
             "%s:%zu: warning: this looks like a row of totals, and is read as data",
             row->header->file_name, row->line);
}

static bool fits_header(csv_row *row) {
    const csv_header *header = row->header;
    if (row->cells->len <= header->headings->len)
        return true;
    row->status = tell_error(
        row->hears, IO_BAD_INPUT,
        "%s:%zu: column %u: the row has %u cells, and the header only %u%s", header->file_name,
        row->line, header->headings->len + 1, row->cells->len, header->headings->len,
        header->delimiter[0] == ','
            ? " (a decimal comma needs quotes, or semicolons between the cells)"
            : "");
    return false;
}

bool csv_row_take(csv_row *row, const char *record, size_t line) {
    row->line = line;
    g_string_assign(row->scratch, record);
    split_record(row->scratch->str, row->header->delimiter[0], row->cells);
    if (!is_data(row, record))
        return false;
    for (size_t k = 0; k < MAX_KNOWN_COLUMNS; k++)
        row->clean[k][0] = '\0';
    warn_of_totals(row);
    return fits_header(row);
}

bool csv_has_column(const csv_row *row, size_t column) {
    return row->header->places[column] >= 0;
}

const char *csv_text(const csv_row *row, size_t column) {
    const int place = row->header->places[column];
    return place >= 0 && (guint)place < row->cells->len ? row->cells->pdata[place] : "";
}

bool csv_is_filled(const csv_row *row, size_t column) {
    const char *text = csv_text(row, column);
    while (*text && g_unichar_isspace(g_utf8_get_char(text)))
        text = g_utf8_next_char(text);
    return *text != '\0';
}

bool csv_reject(csv_row *row, size_t column, const char *cause) {
    const char *text = csv_text(row, column);
    if (!csv_has_column(row, column))
        tell(row->hears, SEVERITY_ERROR, "%s:%zu: column %s is missing, and this row needs it",
             row->header->file_name, row->line, row->header->names[column]);
    else if (!csv_is_filled(row, column))
        tell(row->hears, SEVERITY_ERROR, "%s:%zu: column %d (%s) %s", row->header->file_name,
             row->line, row->header->places[column] + 1, row->header->names[column], cause);
    else
        tell(row->hears, SEVERITY_ERROR, "%s:%zu: column %d (%s): '%.*s' %s",
             row->header->file_name, row->line, row->header->places[column] + 1,
             row->header->names[column],
             (int)(g_utf8_offset_to_pointer(text, MIN(g_utf8_strlen(text, -1), 40)) - text), text,
             cause);
    row->status = IO_BAD_INPUT;
    return false;
}

bool csv_number(csv_row *row, size_t column, double *value) {
    const number_verdict verdict =
        read_number(csv_text(row, column), &row->style, value, row->clean[column]);
    return verdict == NUMBER_READ || csv_reject(row, column, number_complaint(verdict));
}

bool csv_finite_numbers(csv_row *row, size_t first, size_t count, double *values) {
    for (size_t i = 0; i < count; i++)
        if (!csv_number(row, first + i, &values[i]) ||
            (!isfinite(values[i]) && !csv_reject(row, first + i, "is not finite")))
            return false;
    return true;
}

void csv_append_cell(GString *line, const csv_row *row, size_t place) {
    const int known = known_at(row, place);
    if (known >= 0 && row->clean[known][0])
        g_string_append(line, row->clean[known]);
    else if (place < row->cells->len)
        append_csv_text(line, row->cells->pdata[place]);
}

#include "formats/csv/row.h"

#include "formats/quoting.h"

#include <math.h>

static void free_list(void *text) {
    g_string_free(text, TRUE);
}

csv_row csv_row_new(const csv_header *header, const listener *hears) {
    return (csv_row){.header = header,
                     .hears = hears,
                     .lists = g_ptr_array_new_with_free_func(free_list),
                     .clean = g_malloc0_n(g_strv_length(header->names), MAX_NUMBER_BYTES)};
}

void csv_row_free(csv_row *row) {
    free_cells(&row->cells);
    g_free(row->clean);
    g_ptr_array_free(row->lists, TRUE);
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
    if (text[0] != '#' || is_spreadsheet_error(row->cells.at[0].bytes))
        return false;
    return text[1] == ' ' || known_at(row, 0) >= 0 || row->cells.count <= row->header->required;
}

/* As in files joined end to end. */
static bool repeats_header(const csv_row *row) {
    for (size_t k = 0; k < row->header->required; k++) {
        const char *cell = csv_text(row, k);
        const heading_unit *unit = row->header->unit;
        if (!g_ascii_isalpha(cell[strspn(cell, "# \xef\xbb\xbf")]))
            return false;
        if (find_heading(cell, row->header->names) != (int)k &&
            (find_heading_with_unit(cell, row->header->names, &unit) != (int)k ||
             (!unit->is_angle && unit != row->header->unit)))
            return false;
    }
    return true;
}

/* A row that was commented out has its numbers where the header has known columns. */
static void warn_of_comment(csv_row *row, const char *record) {
    const csv_header *header = row->header;
    size_t numbers = 0;
    split_record(&row->cells, record + strspn(record, "# "), header->delimiter[0]);
    for (size_t k = 0; header->names[k]; k++)
        numbers += read_number(csv_text(row, k), &(number_style){0}, &(double){0}, row->clean[k]) ==
                   NUMBER_READ;
    warn_if_commented_row(header->file_name, row->line, numbers, row->hears);
}

static bool is_data(csv_row *row, const char *record) {
    if (row->cells.count == 0 || strcmp(record, "\x1a") == 0)
        return false;
    if (!is_comment(row, record))
        return !repeats_header(row);
    warn_of_comment(row, record);
    return false;
}

static void warn_of_totals(const csv_row *row) {
    const char *first = row->cells.at[0].bytes;
    if (g_ascii_strcasecmp(first, "total") == 0 || g_ascii_strcasecmp(first, "sum") == 0)
        tell(row->hears, AB_NOTE_OTHER,
             "%s:%zu: warning: this looks like a row of totals, and is read as data",
             row->header->file_name, row->line);
}

static bool fits_header(csv_row *row) {
    const csv_header *header = row->header;
    if (row->cells.count <= header->headings->len)
        return true;
    row->status = tell_error(
        row->hears, AB_ERROR_MALFORMED,
        "%s:%zu: column %u: the row has %zu cells, and the header only %u%s", header->file_name,
        row->line, header->headings->len + 1, row->cells.count, header->headings->len,
        header->delimiter[0] == ','
            ? " (a decimal comma needs quotes, or semicolons between the cells)"
            : "");
    return false;
}

/* In a known column, which a repeated header would have its name in. */
static bool starts_with_number(const csv_row *row, const char *record) {
    return (g_ascii_isdigit(record[0]) || record[0] == '-') && known_at(row, 0) == 0;
}

bool csv_row_take(csv_row *row, const char *record, size_t line) {
    row->line = line;
    split_record(&row->cells, record, row->header->delimiter[0]);
    memset(row->is_number, 0, sizeof row->is_number);
    if (row->lists->len > 0)
        g_ptr_array_set_size(row->lists, 0);
    if (row->header->numbering && strcmp(record, row->header->numbering) == 0)
        return false;
    if (starts_with_number(row, record))
        return fits_header(row);
    if (!is_data(row, record))
        return false;
    warn_of_totals(row);
    return fits_header(row);
}

bool csv_has_column(const csv_row *row, size_t column) {
    return row->header->places[column] >= 0;
}

bool csv_reaches(const csv_row *row, size_t column) {
    return csv_has_column(row, column) && (size_t)row->header->places[column] < row->cells.written;
}

bool csv_may_be_cut_at(const csv_row *row, size_t column) {
    return row->lacks_ending && csv_has_column(row, column) &&
           (size_t)row->header->places[column] + 1 >= row->cells.written;
}

static text_span cell_of(const csv_row *row, size_t column) {
    const int place = row->header->places[column];
    return place >= 0 && (size_t)place < row->cells.count ? row->cells.at[place]
                                                          : (text_span){"", 0};
}

const char *csv_text(const csv_row *row, size_t column) {
    return cell_of(row, column).bytes;
}

bool csv_is_filled(const csv_row *row, size_t column) {
    const char *text = csv_text(row, column);
    while (*text && g_unichar_isspace(g_utf8_get_char(text)))
        text = g_utf8_next_char(text);
    return *text != '\0';
}

static bool reject_as(csv_row *row, ab_diagnostic_code code, size_t column, const char *cause) {
    const char *text = csv_text(row, column);
    if (!csv_has_column(row, column))
        tell(row->hears, code, "%s:%zu: column %s is missing, and this row needs it",
             row->header->file_name, row->line, row->header->names[column]);
    else if (!csv_is_filled(row, column))
        tell(row->hears, code, "%s:%zu: column %d (%s) %s", row->header->file_name, row->line,
             row->header->places[column] + 1, row->header->names[column], cause);
    else
        tell(row->hears, code, "%s:%zu: column %d (%s): '%.*s' %s", row->header->file_name,
             row->line, row->header->places[column] + 1, row->header->names[column],
             (int)(g_utf8_offset_to_pointer(text, MIN(g_utf8_strlen(text, -1), 40)) - text), text,
             cause);
    row->status = IO_BAD_INPUT;
    return false;
}

bool csv_reject(csv_row *row, size_t column, const char *cause) {
    return reject_as(row, AB_ERROR_MALFORMED, column, cause);
}

static bool read_cleaned(csv_row *row, size_t column, double *value) {
    char *clean = row->clean[column];
    const number_verdict verdict = read_number(csv_text(row, column), &row->style, value, clean);
    if (verdict != NUMBER_READ)
        return reject_as(row, number_fault(verdict), column, number_complaint(verdict));
    row->numbers[column] = (text_span){clean, strlen(clean)};
    return true;
}

/* The usual cell is clean already, and has nothing to teach about the decimal mark. */
static inline bool read_cell(csv_row *row, size_t column, double *value) {
    const text_span cell = cell_of(row, column);
    const bool fits_style = (row->style.mark == '.' && row->style.evidence != MARK_ASSUMED) ||
                            !memchr(cell.bytes, '.', cell.length);
    row->numbers[column] = cell;
    row->is_number[column] = true;
    return (fits_style && read_plain_decimal(cell.bytes, cell.length, value)) ||
           read_cleaned(row, column, value);
}

bool csv_number(csv_row *row, size_t column, double *value) {
    return read_cell(row, column, value);
}

bool csv_finite_numbers(csv_row *row, size_t first, size_t count, double *values) {
    for (size_t i = 0; i < count; i++) {
        if (!read_cell(row, first + i, &values[i]))
            return false;
        if (!isfinite(values[i]))
            return csv_reject(row, first + i, "is not finite");
    }
    return true;
}

static bool read_listed(csv_row *row, size_t column, text_span word, GArray *values,
                        GString *clean) {
    double value = 0;
    number_verdict verdict = NUMBER_READ;
    if (row->style.mark != '.' || row->style.evidence == MARK_ASSUMED ||
        !read_plain_decimal(word.bytes, word.length, &value)) {
        char *text = g_strndup(word.bytes, word.length);
        verdict = read_number(text, &row->style, &value, row->clean[column]);
        g_free(text);
        g_string_append(clean, verdict == NUMBER_READ ? row->clean[column] : "");
    } else {
        append_bytes(clean, word.bytes, word.length);
    }
    g_array_append_val(values, value);
    if (verdict == NUMBER_READ && isfinite(value))
        return true;
    char *shown = g_utf8_make_valid(word.bytes, (gssize)MIN(word.length, 40));
    row->status =
        tell_error(row->hears, number_fault(verdict), "%s:%zu: column %d (%s), number %u: '%s' %s",
                   row->header->file_name, row->line, row->header->places[column] + 1,
                   row->header->names[column], values->len, shown,
                   verdict == NUMBER_READ ? "is not finite" : number_complaint(verdict));
    g_free(shown);
    return false;
}

bool csv_number_list(csv_row *row, size_t column, GArray *values) {
    static const char blanks[] = " \t\n";
    const char *text = csv_text(row, column);
    GString *clean = g_string_new(NULL);
    g_ptr_array_add(row->lists, clean);
    /* A spreadsheet needs an apostrophe before a list that begins with a minus. */
    text += text[0] == '\'';
    for (text += strspn(text, blanks); *text; text += strspn(text, blanks)) {
        const text_span word = {text, strcspn(text, blanks)};
        if (!read_listed(row, column, word, values,
                         clean->len > 0 ? g_string_append_c(clean, ' ') : clean))
            return false;
        text += word.length;
    }
    row->numbers[column] = (text_span){clean->str, clean->len};
    row->is_number[column] = true;
    return true;
}

static void append_cell(GString *line, text_span cell) {
    char *end = reserve(line, cell.length + 1);
    memcpy(end, cell.bytes, cell.length);
    end[cell.length] = ',';
    extend_to(line, end + cell.length + 1);
}

void csv_append_cells(GString *line, const csv_row *row, const GArray *places) {
    for (guint i = 0; i < places->len; i++) {
        const int place = g_array_index(places, int, i);
        const int known = place >= 0 ? known_at(row, (size_t)place) : -1;
        if (known >= 0 && row->is_number[known]) {
            append_cell(line, row->numbers[known]);
            continue;
        }
        if (place >= 0 && (size_t)place < row->cells.count)
            append_csv_text(line, row->cells.at[place].bytes);
        g_string_append_c(line, ',');
    }
}

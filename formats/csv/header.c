#include "formats/csv/header.h"

#include "formats/csv/numbers.h"

#define DELIMITERS ",;\t| "
enum {
    MAX_TITLE_LINES = 1000
};

int find_heading(const char *heading, char *const *names) {
    char *key = g_strdup(heading);
    char *write = key;
    for (const char *read = heading + strspn(heading, "# "); *read; read = g_utf8_next_char(read)) {
        const gunichar c = g_utf8_get_char(read);
        if (!g_unichar_isspace(c) && c != '_' && c != 0xfeff && c != 0x200b)
            *write++ = (char)(c < 0x80 ? g_ascii_tolower(*read) : '?');
    }
    *write = '\0';
    int index = 0;
    while (names[index] && strcmp(names[index], key) != 0)
        index++;
    g_free(key);
    return names[index] ? index : -1;
}

typedef struct {
    csv_header *header;
    record_reader *records;
    GString *scratch;
    GPtrArray *cells;
} header_search;

typedef struct {
    char delimiter;
    size_t cells, names, required_names, numbers;
} reading;

static reading read_with(header_search *s, char delimiter) {
    const char *text = s->records->text->str;
    g_string_assign(s->scratch, delimiter == ' ' ? text + strspn(text, "#") : text);
    split_record(s->scratch->str, delimiter, s->cells);
    reading r = {delimiter, s->cells->len, 0, 0, 0};
    for (guint i = 0; i < s->cells->len; i++) {
        const int index = find_heading(s->cells->pdata[i], s->header->names);
        double value = 0;
        char clean[MAX_NUMBER_BYTES];
        r.names += index >= 0;
        r.required_names += index >= 0 && (size_t)index < s->header->schema.required;
        r.numbers +=
            read_number(s->cells->pdata[i], &(number_style){0}, &value, clean) == NUMBER_READ;
    }
    return r;
}

/* Prose falls into words at its spaces, so a space delimits only where it explains every cell. */
static reading best_reading(header_search *s) {
    reading best = {.delimiter = ','};
    for (const char *delimiter = ";\t|, "; *delimiter; delimiter++) {
        const reading r = read_with(s, *delimiter);
        const bool is_plausible = *delimiter != ' ' || r.numbers == r.cells ||
                                  r.required_names >= s->header->schema.required;
        const bool best_is_whole = best.cells > 2 && best.numbers == best.cells;
        if (is_plausible && !best_is_whole &&
            (r.names + r.numbers > best.names + best.numbers ||
             (r.names + r.numbers == best.names + best.numbers && r.cells > best.cells)))
            best = r;
    }
    return read_with(s, best.delimiter);
}

static io_status refuse(const header_search *s, size_t line, const char *cause) {
    size_t length = 0;
    for (size_t k = 0; k < s->header->schema.required; k++)
        length += strlen(s->header->names[k]) + 1;
    return tell_error(s->records->hears, IO_BAD_INPUT, "%s:%zu: %s; the header needs %.*s",
                      s->records->name, line, cause, (int)length - 1, s->header->schema.known);
}

static io_status adopt_header(header_search *s) {
    io_status status = IO_DONE;
    for (guint i = 0; i < s->cells->len && status == IO_DONE; i++) {
        const int index = find_heading(s->cells->pdata[i], s->header->names);
        g_ptr_array_add(
            s->header->headings,
            g_strstrip(g_strdup(index >= 0 ? s->header->names[index] : s->cells->pdata[i])));
        g_array_append_val(s->header->known_at, index);
        if (index >= 0 && s->header->places[index] >= 0)
            status = tell_error(s->records->hears, IO_BAD_INPUT,
                                "%s:%zu: column %u: there is already a column %s", s->records->name,
                                s->records->line, i + 1, s->header->names[index]);
        if (index >= 0)
            s->header->places[index] = (int)i;
    }
    for (size_t k = 0; k < s->header->schema.required && status == IO_DONE; k++) {
        char cause[64];
        g_snprintf(cause, sizeof cause, "column %s is missing", s->header->names[k]);
        status = s->header->places[k] < 0 ? refuse(s, s->records->line, cause) : IO_DONE;
    }
    return status;
}

/* A line just above with a cell for each number is a header that we do not understand. */
static io_status adopt_bare_row(header_search *s, reading row, reading above, size_t line_above) {
    if (above.cells >= row.cells)
        return refuse(s, line_above, "none of these column names is known");
    if (row.cells != s->header->schema.bare_sizes[0] &&
        row.cells != s->header->schema.bare_sizes[1]) {
        char cause[96];
        g_snprintf(cause, sizeof cause,
                   "there is no header, and %zu cells a row do not say what they are", row.cells);
        return refuse(s, s->records->line, cause);
    }
    for (size_t k = 0; k < row.cells; k++)
        s->cells->pdata[k] = s->header->names[k];
    s->header->is_implied = true;
    return adopt_header(s);
}

static io_status find_header(header_search *s) {
    reading above = {0};
    size_t line_above = 1;
    while (s->records->line < MAX_TITLE_LINES && next_record(s->records, DELIMITERS)) {
        const reading r = best_reading(s);
        const char *text = s->records->text->str + strspn(s->records->text->str, " \t");
        s->header->delimiter[0] = r.delimiter;
        if (r.required_names >= s->header->schema.required ||
            (text[0] != '#' && r.required_names >= 2 && r.numbers == 0))
            return adopt_header(s);
        if (text[0] == '#' || r.cells == 0)
            continue;
        if (r.numbers >= 4)
            return adopt_bare_row(s, r, above, line_above);
        above = r;
        line_above = s->records->line;
    }
    if (s->records->status != IO_DONE)
        return s->records->status;
    return refuse(s, line_above, above.cells > 0 ? "no header was found" : "the input is empty");
}

io_status csv_read_header(csv_header *header, record_reader *records, csv_schema schema) {
    *header = (csv_header){.file_name = records->name,
                           .schema = schema,
                           .names = g_strsplit(schema.known, ",", -1),
                           .headings = g_ptr_array_new_with_free_func(g_free),
                           .known_at = g_array_new(FALSE, FALSE, sizeof(int))};
    for (size_t k = 0; k < MAX_KNOWN_COLUMNS; k++)
        header->places[k] = -1;
    header_search search = {header, records, g_string_new(NULL), g_ptr_array_new()};
    const io_status status = find_header(&search);
    g_string_free(search.scratch, TRUE);
    g_ptr_array_free(search.cells, TRUE);
    return status;
}

void csv_free_header(csv_header *header) {
    g_strfreev(header->names);
    g_ptr_array_free(header->headings, TRUE);
    g_array_free(header->known_at, TRUE);
}

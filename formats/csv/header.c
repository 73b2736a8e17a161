#include "formats/csv/header.h"

#include "formats/csv/cells.h"
#include "formats/csv/numbers.h"

#define DELIMITERS ",;\t| "
enum {
    MAX_TITLE_LINES = 1000,
    LEAST_NUMBERS = 4 /* of a row, which has two points or more */
};

/* Free with g_free. */
static char *key_of(const char *heading) {
    char *key = g_strdup(heading);
    char *write = key;
    for (const char *read = heading + strspn(heading, "# "); *read; read = g_utf8_next_char(read)) {
        const gunichar c = g_utf8_get_char(read);
        if (!g_unichar_isspace(c) && c != '_' && c != 0xfeff && c != 0x200b)
            *write++ = (char)(c < 0x80 ? g_ascii_tolower(*read) : '?');
    }
    *write = '\0';
    return key;
}

/* Of a list with commas between. Free with g_strfreev. */
static char **keys_of(const char *names) {
    char *joined = key_of(names);
    char **keys = g_strsplit(joined, ",", -1);
    g_free(joined);
    return keys;
}

int find_heading(const char *heading, char *const *names) {
    char *key = key_of(heading);
    int index = 0;
    while (names[index] && strcmp(names[index], key) != 0)
        index++;
    g_free(key);
    return names[index] ? index : -1;
}

void warn_if_commented_row(const char *file_name, size_t line, size_t numbers,
                           const listener *hears) {
    if (numbers >= LEAST_NUMBERS)
        tell(hears, SEVERITY_OMISSION,
             "%s:%zu: warning: this line has the cells of a row, but begins with # and is dropped "
             "as a comment; "
             "if that is part of a label, put the label in quotes",
             file_name, line);
}

typedef struct {
    csv_header *header;
    record_reader *records;
    cell_list cells;
} header_search;

typedef struct {
    char delimiter;
    size_t cells, names, required_names, numbers;
} reading;

static reading read_with(header_search *s, char delimiter) {
    const char *text = s->records->text->str;
    split_record(&s->cells, delimiter == ' ' ? text + strspn(text, "#") : text, delimiter);
    reading r = {delimiter, s->cells.count, 0, 0, 0};
    for (size_t i = 0; i < s->cells.count; i++) {
        const int index = find_heading(s->cells.at[i].bytes, s->header->names);
        double value = 0;
        char clean[MAX_NUMBER_BYTES];
        r.names += index >= 0;
        r.required_names += index >= 0 && (size_t)index < s->header->schema.required;
        r.numbers +=
            read_number(s->cells.at[i].bytes, &(number_style){0}, &value, clean) == NUMBER_READ;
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
    return tell_error(s->records->in->hears, IO_BAD_INPUT, "%s:%zu: %s; the header needs %.*s",
                      s->records->in->name, line, cause, (int)length - 1, s->header->schema.known);
}

static bool is_respelled(csv_schema schema, int column) {
    return column >= 0 && (schema.as_typed_from == 0 || (size_t)column < schema.as_typed_from);
}

static io_status adopt_header(header_search *s) {
    io_status status = IO_DONE;
    for (size_t i = 0; i < s->cells.count && status == IO_DONE; i++) {
        const int index = find_heading(s->cells.at[i].bytes, s->header->names);
        g_ptr_array_add(
            s->header->headings,
            g_strstrip(g_strdup(is_respelled(s->header->schema, index) ? s->header->names[index]
                                                                       : s->cells.at[i].bytes)));
        g_array_append_val(s->header->known_at, index);
        if (index >= 0 && s->header->places[index] >= 0)
            status =
                tell_error(s->records->in->hears, IO_BAD_INPUT,
                           "%s:%zu: column %zu: there is already a column %s", s->records->in->name,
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
        s->cells.at[k] = (text_span){s->header->names[k], strlen(s->header->names[k])};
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
        if (text[0] == '#')
            warn_if_commented_row(s->header->file_name, s->records->line, r.numbers,
                                  s->records->in->hears);
        if (text[0] == '#' || r.cells == 0)
            continue;
        if (r.numbers >= LEAST_NUMBERS)
            return adopt_bare_row(s, r, above, line_above);
        above = r;
        line_above = s->records->line;
    }
    if (s->records->in->status != IO_DONE)
        return s->records->in->status;
    return refuse(s, line_above, above.cells > 0 ? "no header was found" : "the input is empty");
}

io_status csv_read_header(csv_header *header, record_reader *records, csv_schema schema) {
    *header = (csv_header){.file_name = records->in->name,
                           .schema = schema,
                           .names = g_strsplit(schema.known, ",", -1),
                           .results = keys_of(schema.results),
                           .headings = g_ptr_array_new_with_free_func(g_free),
                           .known_at = g_array_new(FALSE, FALSE, sizeof(int))};
    for (size_t k = 0; k < MAX_KNOWN_COLUMNS; k++)
        header->places[k] = -1;
    header_search search = {header, records, {0}};
    const io_status status = find_header(&search);
    free_cells(&search.cells);
    return status;
}

void csv_free_header(csv_header *header) {
    g_strfreev(header->names);
    g_strfreev(header->results);
    g_ptr_array_free(header->headings, TRUE);
    g_array_free(header->known_at, TRUE);
}

bool csv_is_result(const csv_header *header, size_t place) {
    return find_heading(header->headings->pdata[place], header->results) >= 0;
}

io_status warn_of_stray_geometry(const csv_header *header, const listener *hears) {
    GRegex *pattern = g_regex_new("^(weights?\\d*|z|[wxyz]\\d+)$", 0, 0, NULL);
    for (guint i = 0; i < header->headings->len; i++) {
        char *key = key_of(header->headings->pdata[i]);
        if (g_array_index(header->known_at, int, i) < 0 && g_regex_match(pattern, key, 0, NULL) &&
            !csv_is_result(header, i))
            tell(hears, SEVERITY_OMISSION,
                 "%s: warning: column %u (%s) looks like geometry, but is not read: %s",
                 header->file_name, i + 1, (const char *)header->headings->pdata[i],
                 key[0] == 'w'   ? "only a conic has a weight, the middle one, in the column w"
                 : key[0] == 'z' ? "curves are planar"
                                 : "a segment's points are x0,y0 to x3,y3 at most");
        g_free(key);
    }
    g_regex_unref(pattern);
    return IO_DONE;
}

#include "formats/csv/header.h"

#include "formats/csv/cells.h"
#include "formats/csv/numbers.h"

#define DELIMITERS ",;\t| "
enum {
    MAX_TITLE_LINES = 1000,
    LEAST_NUMBERS = 4 /* of a row, which has two points or more */
};

/* Of a list with commas between. Free with g_strfreev. */
static char **keys_of(const char *names) {
    char *joined = heading_key(names);
    char **keys = g_strsplit(joined, ",", -1);
    g_free(joined);
    return keys;
}

void warn_if_commented_row(const char *file_name, size_t line, size_t numbers,
                           const listener *hears) {
    if (numbers >= LEAST_NUMBERS)
        tell(hears, AB_WARNING_DAMAGED,
             "%s:%zu: warning: this line has the cells of a row, but begins with # and is dropped "
             "as a comment; if that is part of a label, put the label in quotes",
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

static size_t fewest_required(csv_schema schema) {
    return schema.short_form > 0 ? schema.short_form : schema.required;
}

static int find_known(const csv_header *header, const char *heading) {
    const int index = find_heading(heading, header->names);
    return index >= 0 ? index
                      : find_heading_with_unit(heading, header->names, &(const heading_unit *){0});
}

/* Where blanks delimit, a unit in brackets stays with its name. */
static void split_line(header_search *s, char delimiter) {
    const char *text = s->records->text->str;
    if (delimiter != ' ') {
        split_record(&s->cells, text, delimiter);
        return;
    }
    GString *joined = g_string_new(NULL);
    for (text += strspn(text, "#"); *text; text++) {
        while (strchr("([", *text) && joined->len > 0 && joined->str[joined->len - 1] == ' ')
            g_string_truncate(joined, joined->len - 1);
        g_string_append_c(joined, *text);
    }
    split_record(&s->cells, joined->str, ' ');
    g_string_free(joined, TRUE);
}

static reading read_with(header_search *s, char delimiter) {
    split_line(s, delimiter);
    reading r = {delimiter, s->cells.count, 0, 0, 0};
    for (size_t i = 0; i < s->cells.count; i++) {
        const int index = find_known(s->header, s->cells.at[i].bytes);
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
        const bool is_plausible =
            *delimiter != ' ' || r.numbers == r.cells ||
            r.required_names >= s->header->schema.required ||
            (r.required_names >= fewest_required(s->header->schema) && r.cells <= 2 * r.names);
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
    return tell_error(s->records->in->hears, AB_ERROR_MALFORMED,
                      "%s:%zu: %s; the header needs %.*s", s->records->in->name, line, cause,
                      (int)length - 1, s->header->schema.known);
}

static bool is_respelled(csv_schema schema, int column) {
    return column >= 0 && (schema.as_typed_from == 0 || (size_t)column < schema.as_typed_from);
}

static io_status place_column(header_search *s, size_t place, int index) {
    csv_header *header = s->header;
    if (header->places[index] >= 0)
        return tell_error(s->records->in->hears, AB_ERROR_MALFORMED,
                          "%s:%zu: column %zu: there is already a column %s", header->file_name,
                          s->records->line, place + 1, header->names[index]);
    header->places[index] = (int)place;
    g_array_index(header->known_at, int, place) = index;
    if (is_respelled(header->schema, index)) {
        g_free(header->headings->pdata[place]);
        header->headings->pdata[place] = g_strdup(header->names[index]);
    }
    return IO_DONE;
}

static io_status adopt_unit(header_search *s, size_t place, const heading_unit *unit) {
    const heading_unit *earlier = s->header->unit;
    const char *needed = unit->is_angle ? "degrees" : earlier ? earlier->symbol : unit->symbol;
    s->header->has_unit_clash = strcmp(unit->symbol, needed) != 0;
    if (s->header->has_unit_clash)
        return tell_error(s->records->in->hears, AB_ERROR_MALFORMED,
                          "%s:%zu: column %zu is in %s, and must be in %s%s", s->header->file_name,
                          s->records->line, place + 1, unit->symbol, needed,
                          unit->is_angle ? "" : " like those before it");
    if (!unit->is_angle)
        s->header->unit = unit;
    return IO_DONE;
}

static io_status place_plain_names(header_search *s) {
    io_status status = IO_DONE;
    for (size_t i = 0; i < s->cells.count && status == IO_DONE; i++) {
        const int index = find_heading(s->cells.at[i].bytes, s->header->names);
        g_ptr_array_add(s->header->headings, g_strstrip(g_strdup(s->cells.at[i].bytes)));
        g_array_append_vals(s->header->known_at, &(int){-1}, 1);
        status = index >= 0 ? place_column(s, i, index) : IO_DONE;
    }
    return status;
}

/* Beside a plain x0, a column "x0 (in)" is the user's own. */
static io_status place_names_with_units(header_search *s) {
    int plain_places[MAX_KNOWN_COLUMNS];
    memcpy(plain_places, s->header->places, sizeof plain_places);
    io_status status = IO_DONE;
    for (size_t i = 0; i < s->cells.count && status == IO_DONE; i++) {
        const heading_unit *unit = NULL;
        const int index = find_heading_with_unit(s->cells.at[i].bytes, s->header->names, &unit);
        if (index < 0 || plain_places[index] >= 0)
            continue;
        status = adopt_unit(s, i, unit);
        if (status == IO_DONE)
            status = place_column(s, i, index);
    }
    return status;
}

static io_status require_columns(header_search *s) {
    csv_header *header = s->header;
    header->required = fewest_required(header->schema);
    for (size_t k = header->required; k < header->schema.required; k++)
        if (header->places[k] >= 0)
            header->required = header->schema.required;
    for (size_t k = 0; k < header->required; k++) {
        char cause[64];
        g_snprintf(cause, sizeof cause, "column %s is missing", header->names[k]);
        if (header->places[k] < 0)
            return refuse(s, s->records->line, cause);
    }
    return IO_DONE;
}

static io_status adopt_header(header_search *s) {
    io_status status = place_plain_names(s);
    if (status == IO_DONE)
        status = place_names_with_units(s);
    if (status == IO_DONE)
        status = require_columns(s);
    if (status == IO_DONE && s->header->unit)
        tell(s->records->in->hears, AB_NOTE_UNIT, "%s: results are in %s, as its header says",
             s->header->file_name, s->header->unit->symbol);
    return status;
}

static bool is_bare_size(csv_schema schema, size_t count) {
    for (size_t i = 0; i < G_N_ELEMENTS(schema.bare_sizes); i++)
        if (count == schema.bare_sizes[i])
            return true;
    return false;
}

static void name_cell(header_search *s, size_t place, size_t known) {
    s->cells.at[place] = (text_span){s->header->names[known], strlen(s->header->names[known])};
}

/* A line just above with a cell for each number is a header that we do not understand. */
static io_status adopt_bare_row(header_search *s, reading row, reading above, size_t line_above) {
    if (above.cells >= row.cells)
        return refuse(s, line_above, "none of these column names is known");
    if (!is_bare_size(s->header->schema, row.cells)) {
        char cause[96];
        g_snprintf(cause, sizeof cause,
                   "there is no header, and %zu cells a row do not say what they are", row.cells);
        return refuse(s, s->records->line, cause);
    }
    for (size_t k = 0; k < row.cells; k++)
        name_cell(s, k, k);
    s->header->is_implied = true;
    return adopt_header(s);
}

/* The value of a cell that holds only digits, or -1. */
static long column_number(text_span cell) {
    const char *digits = cell.bytes + strspn(cell.bytes, " ");
    const size_t count = strspn(digits, "0123456789");
    const bool is_whole = count > 0 && count < 4 && !digits[count + strspn(digits + count, " ")];
    return is_whole ? strtol(digits, NULL, 10) : -1;
}

/* Where the row's numbers count up from 0 or 1, the first of them. Otherwise -1. */
static long first_column_number(const header_search *s, reading row) {
    long next = -1;
    size_t count = 0;
    for (size_t i = 0; i < s->cells.count; i++) {
        const long number = column_number(s->cells.at[i]);
        if (number < 0)
            continue;
        if (count > 0 ? number != next : number > 1)
            return -1;
        next = number + 1;
        count++;
    }
    return count == row.numbers ? next - (long)count : -1;
}

static io_status adopt_numbering(header_search *s, reading row, bool is_certain) {
    char cause[96];
    g_snprintf(cause, sizeof cause, "this line numbers %zu columns, and does not say what they are",
               row.numbers);
    if (!is_bare_size(s->header->schema, row.numbers))
        return refuse(s, s->records->line, cause);
    for (size_t i = 0, known = 0; i < row.cells; i++)
        if (column_number(s->cells.at[i]) >= 0)
            name_cell(s, i, known++);
    s->header->numbering = is_certain ? g_strdup(s->records->text->str) : NULL;
    tell(s->records->in->hears, is_certain ? AB_NOTE_OTHER : AB_WARNING_DAMAGED,
         "%s:%zu: %sthis line is taken for the numbers of the columns %s to %s%s",
         s->header->file_name, s->records->line, is_certain ? "" : "warning: ", s->header->names[0],
         s->header->names[row.numbers - 1],
         is_certain ? "" : "; if it is data, put a header above it");
    return adopt_header(s);
}

/* 0,1,2,3,4,5 is how pandas heads a table without names. A row of data could look the same, but not
 * if it has a label among its cells, or if the next row is written with decimals. */
static io_status adopt_numbers(header_search *s, reading row, reading above, size_t line_above) {
    const long first = above.cells < row.cells ? first_column_number(s, row) : -1;
    if (first < 0)
        return adopt_bare_row(s, row, above, line_above);
    const char *next = peek_record(s->records, s->header->delimiter);
    const bool is_certain =
        row.cells > row.numbers || (next && strpbrk(next, row.delimiter == ',' ? "." : ".,"));
    if (is_certain || first == 0)
        return adopt_numbering(s, row, is_certain);
    if (next)
        tell(s->records->in->hears, AB_WARNING_DAMAGED,
             "%s:%zu: warning: this line is read as data; if it numbers the columns, replace it "
             "with their names",
             s->header->file_name, s->records->line);
    return adopt_bare_row(s, row, above, line_above);
}

/* A comment may mention some of the columns, so it is the header only if that is all it does. */
static bool is_header(csv_schema schema, reading r, bool is_comment) {
    if (r.required_names >= schema.required)
        return true;
    if (is_comment)
        return r.required_names >= fewest_required(schema) && r.names == r.cells;
    return r.required_names >= 2 && r.numbers == 0;
}

static bool has_heading(const header_search *s, char *name) {
    char *const keys[] = {name, NULL};
    for (size_t i = 0; i < s->cells.count; i++)
        if (find_heading(s->cells.at[i].bytes, keys) >= 0 ||
            find_heading_with_unit(s->cells.at[i].bytes, keys, &(const heading_unit *){0}) >= 0)
            return true;
    return false;
}

static bool has_headings(const header_search *s, const char *names) {
    char **keys = keys_of(names);
    bool has_all = true;
    for (char **key = keys; *key; key++)
        has_all = has_all && has_heading(s, *key);
    g_strfreev(keys);
    return has_all;
}

static void use_layout(csv_header *header, csv_schema schema, const csv_layout *layout) {
    header->layout = layout;
    header->schema =
        layout ? (csv_schema){layout->known, schema.results, .required = layout->required} : schema;
    char *known = g_strjoin(",", header->schema.known, layout ? schema.beside : NULL, NULL);
    g_strfreev(header->names);
    header->names = g_strsplit(known, ",", -1);
    g_free(known);
}

static bool fits_layout(header_search *s, bool is_comment) {
    const csv_layout *layout = s->header->layout;
    const reading r = best_reading(s);
    s->header->delimiter[0] = r.delimiter;
    if (r.required_names != layout->required || (is_comment && r.names < r.cells))
        return false;
    if (layout->marks[0])
        return has_headings(s, layout->marks[0]) ||
               (layout->marks[1] && has_headings(s, layout->marks[1]));
    if (has_headings(s, "x0"))
        return false;
    if (layout->required > 2)
        return true;
    /* A title can have an x and a y above the real header. */
    const char *next =
        s->records->ahead ? s->records->ahead->str : peek_record(s->records, DELIMITERS);
    return !next || !g_regex_match_simple("\\bx_?0\\b.*\\by_?0\\b", next, G_REGEX_CASELESS, 0);
}

static bool takes_a_layout(header_search *s) {
    const csv_schema schema = s->header->schema;
    const char *text = s->records->text->str;
    const bool is_comment = text[strspn(text, " \t")] == '#';
    if (!schema.layouts || !strpbrk(text, "xX"))
        return false;
    for (const csv_layout *layout = schema.layouts; layout->known; layout++) {
        use_layout(s->header, schema, layout);
        if (fits_layout(s, is_comment))
            return true;
    }
    use_layout(s->header, schema, NULL);
    return false;
}

static io_status find_header(header_search *s) {
    reading above = {0};
    size_t line_above = 1;
    while (s->records->line < MAX_TITLE_LINES && next_record(s->records, DELIMITERS)) {
        if (takes_a_layout(s))
            return adopt_header(s);
        const reading r = best_reading(s);
        const char *text = s->records->text->str + strspn(s->records->text->str, " \t");
        s->header->delimiter[0] = r.delimiter;
        if (is_header(s->header->schema, r, text[0] == '#'))
            return adopt_header(s);
        if (text[0] == '#')
            warn_if_commented_row(s->header->file_name, s->records->line, r.numbers,
                                  s->records->in->hears);
        if (text[0] == '#' || r.cells == 0)
            continue;
        if (r.numbers >= LEAST_NUMBERS)
            return adopt_numbers(s, r, above, line_above);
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
    g_free(header->numbering);
    g_ptr_array_free(header->headings, TRUE);
    g_array_free(header->known_at, TRUE);
}

bool csv_is_result(const csv_header *header, size_t place) {
    return find_heading(header->headings->pdata[place], header->results) >= 0;
}

static const char *advice_for(const char *key, bool has_lists) {
    if (has_lists)
        return "a NURBS has the lists xs, ys, zs and weights";
    if (key[0] == 'w')
        return "only a conic has a weight, the middle one, in the column w";
    if (key[0] == 'z')
        return "a curve in space needs both z0 and z1";
    return g_ascii_isdigit(key[strlen(key) - 1])
               ? "a curve's points run from x0,y0 without a gap, to x25,y25 at most"
               : "its name or its unit is not known";
}

io_status warn_of_stray_geometry(const csv_header *header, const listener *hears) {
    GRegex *pattern =
        g_regex_new("^(weights?\\d*|z|[wxyz]\\d+)([(\\[/].*|[mc]?m|in)?$", 0, 0, NULL);
    const bool has_lists = g_strv_contains((const char *const *)header->names, "xs");
    for (guint i = 0; i < header->headings->len; i++) {
        char *key = heading_key(header->headings->pdata[i]);
        const bool is_geometry =
            g_regex_match(pattern, key, 0, NULL) || (has_lists && strcmp(key, "w") == 0);
        if (g_array_index(header->known_at, int, i) < 0 && is_geometry && !csv_is_result(header, i))
            tell(hears, AB_WARNING_DAMAGED,
                 "%s: warning: column %u (%s) looks like geometry, but is not read: %s",
                 header->file_name, i + 1, (const char *)header->headings->pdata[i],
                 advice_for(key, has_lists));
        g_free(key);
    }
    g_regex_unref(pattern);
    return IO_DONE;
}

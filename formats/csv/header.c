#include "formats/csv/header.h"

#define DELIMITERS ",;\t| "
enum {
    MAX_TITLE_LINES = 1000
};

/* Letter case, spacing, underscores and a leading '#' do not count. */
static int find_name(const char *heading, char *const *names) {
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

bool repeats_header(const csv_table *t) {
    for (size_t k = 0; k < t->schema.required; k++)
        if (!g_ascii_isalpha(csv_text(t, k)[strspn(csv_text(t, k), "# \xef\xbb\xbf")]) ||
            find_name(csv_text(t, k), t->names) != (int)k)
            return false;
    return true;
}

typedef struct {
    char delimiter;
    size_t cells, names, required_names, numbers;
} reading;

static reading read_with(csv_table *t, char delimiter) {
    const char *text = t->records.text->str;
    g_string_assign(t->scratch, delimiter == ' ' ? text + strspn(text, "#") : text);
    split_record(t->scratch->str, delimiter, t->cells);
    reading r = {delimiter, t->cells->len, 0, 0, 0};
    for (guint i = 0; i < t->cells->len; i++) {
        const int index = find_name(t->cells->pdata[i], t->names);
        double value = 0;
        r.names += index >= 0;
        r.required_names += index >= 0 && (size_t)index < t->schema.required;
        r.numbers +=
            read_number(t->cells->pdata[i], &(number_style){0}, &value, t->clean[0]) == NUMBER_READ;
    }
    return r;
}

/* Prose falls into words at its spaces, so a space delimits only where it explains every cell. */
static reading best_reading(csv_table *t) {
    reading best = {.delimiter = ','};
    for (const char *delimiter = ";\t|, "; *delimiter; delimiter++) {
        const reading r = read_with(t, *delimiter);
        const bool is_plausible =
            *delimiter != ' ' || r.numbers == r.cells || r.required_names >= t->schema.required;
        const bool best_is_whole = best.cells > 2 && best.numbers == best.cells;
        if (is_plausible && !best_is_whole &&
            (r.names + r.numbers > best.names + best.numbers ||
             (r.names + r.numbers == best.names + best.numbers && r.cells > best.cells)))
            best = r;
    }
    return read_with(t, best.delimiter);
}

static exit_status refuse(const csv_table *t, size_t line, const char *cause) {
    size_t length = 0;
    for (size_t k = 0; k < t->schema.required; k++)
        length += strlen(t->names[k]) + 1;
    return fail(EXIT_BAD_INPUT, "%s:%zu: %s; the header needs %.*s", t->records.name, line, cause,
                (int)length - 1, t->schema.known);
}

static exit_status adopt_header(csv_table *t) {
    char **results = g_strsplit(t->schema.results, ",", -1);
    exit_status status = EXIT_DONE;
    for (guint i = 0; i < t->cells->len && status == EXIT_DONE; i++) {
        const int index = find_name(t->cells->pdata[i], t->names);
        const bool is_replaced = find_name(t->cells->pdata[i], results) >= 0;
        g_ptr_array_add(t->headings,
                        g_strstrip(g_strdup(index >= 0 ? t->names[index] : t->cells->pdata[i])));
        g_array_append_val(t->is_replaced, is_replaced);
        if (index >= 0 && t->places[index] >= 0)
            status = fail(EXIT_BAD_INPUT, "%s:%zu: column %u: there is already a column %s",
                          t->records.name, t->records.line, i + 1, t->names[index]);
        if (index >= 0)
            t->places[index] = (int)i;
    }
    g_strfreev(results);
    for (size_t k = 0; k < t->schema.required && status == EXIT_DONE; k++) {
        char cause[64];
        g_snprintf(cause, sizeof cause, "column %s is missing", t->names[k]);
        status = t->places[k] < 0 ? refuse(t, t->records.line, cause) : EXIT_DONE;
    }
    return status;
}

/* A line just above with a cell for each number is a header that we do not understand. */
static exit_status adopt_bare_row(csv_table *t, reading row, reading above, size_t line_above) {
    if (above.cells >= row.cells)
        return refuse(t, line_above, "none of these column names is known");
    if (row.cells != t->schema.bare_sizes[0] && row.cells != t->schema.bare_sizes[1]) {
        char cause[96];
        g_snprintf(cause, sizeof cause,
                   "there is no header, and %zu cells a row do not say what they are", row.cells);
        return refuse(t, t->records.line, cause);
    }
    for (size_t k = 0; k < row.cells; k++)
        t->cells->pdata[k] = t->names[k];
    t->holds_row = true;
    return adopt_header(t);
}

exit_status find_header(csv_table *t) {
    reading above = {0};
    size_t line_above = 1;
    while (t->records.line < MAX_TITLE_LINES && next_record(&t->records, DELIMITERS)) {
        const reading r = best_reading(t);
        const char *text = t->records.text->str + strspn(t->records.text->str, " \t");
        t->delimiter[0] = r.delimiter;
        if (r.required_names >= t->schema.required ||
            (text[0] != '#' && r.required_names >= 2 && r.numbers == 0))
            return adopt_header(t);
        if (text[0] == '#' || r.cells == 0)
            continue;
        if (r.numbers >= 4)
            return adopt_bare_row(t, r, above, line_above);
        above = r;
        line_above = t->records.line;
    }
    if (t->records.status != EXIT_DONE)
        return t->records.status;
    return refuse(t, line_above, above.cells > 0 ? "no header was found" : "the input is empty");
}

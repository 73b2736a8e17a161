#include "formats/csv/table.h"

#include "formats/csv/header.h"
#include "formats/quoting.h"

#include <errno.h>
#include <math.h>
#include <unistd.h>

static bool is_code_page(const char *name) {
    char *decoded = g_convert("x", -1, "UTF-8", name, NULL, NULL, NULL);
    const bool is_known = decoded != NULL;
    g_free(decoded);
    return is_known;
}

exit_status csv_open_stream(csv_table *t, FILE *file, const char *name, csv_schema schema,
                            const arguments *given) {
    const char *code_page = flag_value(given, "--encoding");
    int mark = 0;
    *t = (csv_table){.records = records_open(file, name, code_page),
                     .schema = schema,
                     .names = g_strsplit(schema.known, ",", -1),
                     .headings = g_ptr_array_new_with_free_func(g_free),
                     .cells = g_ptr_array_new(),
                     .is_replaced = g_array_new(FALSE, FALSE, sizeof(bool)),
                     .scratch = g_string_new(NULL),
                     .echo = g_string_new(NULL),
                     .clean = g_malloc0_n(MAX_KNOWN_COLUMNS, MAX_NUMBER_BYTES)};
    for (size_t k = 0; k < MAX_KNOWN_COLUMNS; k++)
        t->places[k] = -1;
    if (!flag_choice(given, "--decimal", "auto|point|comma", &mark))
        t->status = EXIT_BAD_INPUT;
    else if (code_page && !is_code_page(code_page))
        t->status =
            fail(EXIT_BAD_INPUT, "--encoding: '%s' is not a code page that 'iconv --list' knows",
                 code_page);
    else
        t->status = find_header(t);
    /* Semicolons are what spreadsheets use where the comma marks decimals. */
    t->style = (number_style){"\0.,"[mark], t -> delimiter[0] == ';' ? '\0' : ','};
    return t->status;
}

exit_status csv_open(csv_table *t, csv_schema schema, const arguments *given) {
    const char *path = given->operand;
    *t = (csv_table){0};
    if (!path && isatty(STDIN_FILENO))
        t->status =
            fail(EXIT_BAD_INPUT, "%s needs a file, or a table on standard input; see --help",
                 given->of->name);
    else if (!path || strcmp(path, "-") == 0)
        return csv_open_stream(t, stdin, "<stdin>", schema, given);
    if (t->status != EXIT_DONE)
        return t->status;
    FILE *file = fopen(path, "rb");
    if (!file) {
        t->status = fail(EXIT_DEVICE_OR_FILE, "cannot read %s: %s", path, g_strerror(errno));
        return t->status;
    }
    csv_open_stream(t, file, path, schema, given);
    t->owns_file = true;
    return t->status;
}

void csv_close(csv_table *t) {
    if (!t->names)
        return;
    if (t->owns_file)
        fclose(t->records.file);
    records_close(&t->records);
    g_strfreev(t->names);
    g_ptr_array_free(t->headings, TRUE);
    g_ptr_array_free(t->cells, TRUE);
    g_array_free(t->is_replaced, TRUE);
    g_string_free(t->scratch, TRUE);
    g_string_free(t->echo, TRUE);
    g_free(t->clean);
}

static int known_at(const csv_table *t, guint place) {
    for (int k = 0; t->names[k]; k++)
        if (t->places[k] == (int)place)
            return k;
    return -1;
}

/* Such as #N/A, #DIV/0! or #NAME?. */
static bool is_spreadsheet_error(const char *cell) {
    return g_regex_match_simple("^#(N/A|[A-Z/0]+[!?])$", cell, 0, 0);
}

/* A label such as #12 in the first column is data, if the row has its numbers. */
static bool is_comment(const csv_table *t, const char *text) {
    text += strspn(text, " \t");
    if (text[0] != '#' || is_spreadsheet_error(t->cells->pdata[0]))
        return false;
    return text[1] == ' ' || known_at(t, 0) >= 0 || t->cells->len <= t->schema.required;
}

static bool is_data(csv_table *t) {
    const char *text = t->records.text->str;
    g_string_assign(t->scratch, text);
    split_record(t->scratch->str, t->delimiter[0], t->cells);
    return t->cells->len > 0 && strcmp(text, "\x1a") != 0 && !is_comment(t, text) &&
           !repeats_header(t);
}

bool csv_next_row(csv_table *t) {
    while (t->status == EXIT_DONE && (t->holds_row || next_record(&t->records, t->delimiter))) {
        t->holds_row = false;
        if (!is_data(t))
            continue;
        for (size_t k = 0; k < MAX_KNOWN_COLUMNS; k++)
            t->clean[k][0] = '\0';
        if (g_ascii_strcasecmp(t->cells->pdata[0], "total") == 0 ||
            g_ascii_strcasecmp(t->cells->pdata[0], "sum") == 0)
            say("%s:%zu: warning: this looks like a row of totals, and is read as data",
                t->records.name, t->records.line);
        if (t->cells->len <= t->headings->len)
            return true;
        t->status = fail(
            EXIT_BAD_INPUT, "%s:%zu: column %u: the row has %u cells, and the header only %u%s",
            t->records.name, t->records.line, t->headings->len + 1, t->cells->len, t->headings->len,
            t->delimiter[0] == ','
                ? " (a decimal comma needs quotes, or semicolons between the cells)"
                : "");
    }
    t->status = t->status == EXIT_DONE ? t->records.status : t->status;
    return false;
}

bool csv_has_column(const csv_table *t, size_t column) {
    return t->places[column] >= 0;
}

const char *csv_text(const csv_table *t, size_t column) {
    const int place = t->places[column];
    return place >= 0 && (guint)place < t->cells->len ? t->cells->pdata[place] : "";
}

bool csv_is_filled(const csv_table *t, size_t column) {
    const char *text = csv_text(t, column);
    while (*text && g_unichar_isspace(g_utf8_get_char(text)))
        text = g_utf8_next_char(text);
    return *text != '\0';
}

bool csv_reject(csv_table *t, size_t column, const char *cause) {
    const char *text = csv_text(t, column);
    if (!csv_has_column(t, column))
        say("%s:%zu: column %s is missing, and this row needs it", t->records.name, t->records.line,
            t->names[column]);
    else if (!csv_is_filled(t, column))
        say("%s:%zu: column %d (%s) %s", t->records.name, t->records.line, t->places[column] + 1,
            t->names[column], cause);
    else
        say("%s:%zu: column %d (%s): '%.*s' %s", t->records.name, t->records.line,
            t->places[column] + 1, t->names[column],
            (int)(g_utf8_offset_to_pointer(text, MIN(g_utf8_strlen(text, -1), 40)) - text), text,
            cause);
    t->status = EXIT_BAD_INPUT;
    return false;
}

bool csv_number(csv_table *t, size_t column, double *value) {
    const number_verdict verdict =
        read_number(csv_text(t, column), &t->style, value, t->clean[column]);
    return verdict == NUMBER_READ || csv_reject(t, column, number_complaint(verdict));
}

bool csv_finite_numbers(csv_table *t, size_t first, size_t count, double *values) {
    for (size_t i = 0; i < count; i++)
        if (!csv_number(t, first + i, &values[i]) ||
            (!isfinite(values[i]) && !csv_reject(t, first + i, "is not finite")))
            return false;
    return true;
}

static const char *echo(csv_table *t, const GPtrArray *cells) {
    g_string_truncate(t->echo, 0);
    for (guint i = 0; i < t->headings->len; i++) {
        const int known = cells == t->cells ? known_at(t, i) : -1;
        if (g_array_index(t->is_replaced, bool, i))
            continue;
        if (known >= 0 && t->clean[known][0])
            g_string_append(t->echo, t->clean[known]);
        else if (i < cells->len)
            append_csv_text(t->echo, cells->pdata[i]);
        g_string_append_c(t->echo, ',');
    }
    return t->echo->str;
}

const char *csv_echo_header(csv_table *t) {
    return echo(t, t->headings);
}

const char *csv_echo_row(csv_table *t) {
    return echo(t, t->cells);
}

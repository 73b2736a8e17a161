#include "formats/csv/cells.h"

#include "formats/quoting.h"

#include <stdbool.h>

/* Unquotes a cell over itself. Returns where its text now ends, and leaves `after` on its delimiter
 * or at the end of the record. */
static char *unquote(char *text, char delimiter, char **after) {
    char *read = text + strspn(text, " ") + 1;
    char *write = text;
    for (bool is_quoted = true; *read && (is_quoted || *read != delimiter); read++) {
        if (is_quoted && *read == '"' && read[1] != '"') {
            is_quoted = false;
        } else if (is_quoted || *read != ' ') {
            read += is_quoted && *read == '"';
            *write++ = *read;
        }
    }
    *after = read;
    return write;
}

/* Returns where the next cell starts, or NULL. */
static char *take_cell(char *text, char *record_end, char delimiter, text_span *cell) {
    char *after = NULL;
    char *end = NULL;
    if (*text == '"' || (*text == ' ' && text[strspn(text, " ")] == '"')) {
        end = unquote(text, delimiter, &after);
    } else {
        after = memchr(text, delimiter, (size_t)(record_end - text));
        after = after ? after : record_end;
        end = after;
    }
    *end = '\0';
    *cell = (text_span){text, (size_t)(end - text)};
    return after < record_end ? after + 1 : NULL;
}

static bool is_blank(text_span cell) {
    return cell.bytes[0] <= ' ' && strspn(cell.bytes, " \t") == cell.length;
}

void split_record(cell_list *cells, const char *record, char delimiter) {
    if (!cells->copy)
        cells->copy = g_string_new(NULL);
    extend_to(cells->copy, cells->copy->str);
    append_text(cells->copy, record);
    char *text = cells->copy->str;
    char *end = text + cells->copy->len;
    if (delimiter == ' ')
        g_strdelimit(text, "\t", ' ');
    for (cells->count = 0; text; cells->count++) {
        if (cells->count == cells->capacity) {
            cells->capacity = 2 * cells->capacity + 16;
            cells->at = g_renew(text_span, cells->at, cells->capacity);
        }
        text += delimiter == ' ' ? strspn(text, " ") : 0;
        text = take_cell(text, end, delimiter, &cells->at[cells->count]);
    }
    cells->written = cells->count;
    while (cells->count > 0 && is_blank(cells->at[cells->count - 1]))
        cells->count--;
}

void split_labels(cell_list *cells, const char *record, const char **labels, size_t count) {
    split_record(cells, record, ',');
    for (size_t i = 0; i < count; i++)
        labels[i] = i < cells->count ? csv_text_unguarded(cells->at[i].bytes) : "";
}

void free_cells(cell_list *cells) {
    if (cells->copy)
        g_string_free(cells->copy, TRUE);
    g_free(cells->at);
}

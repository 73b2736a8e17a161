#include "figures/plot/record.h"

#include "figures/plot/text.h"
#include "formats/quoting.h"

sheet_record record_new(void) {
    return (sheet_record){
        g_array_new(FALSE, FALSE, sizeof(panel_record)), g_array_new(FALSE, FALSE, sizeof(series)),
        g_array_new(FALSE, FALSE, sizeof(words)), g_ptr_array_new_with_free_func(g_free)};
}

void record_free(sheet_record *record) {
    g_array_free(record->panels, TRUE);
    g_array_free(record->series, TRUE);
    g_array_free(record->words, TRUE);
    g_ptr_array_free(record->owned, TRUE);
}

static void *keep_bytes(sheet_record *record, const void *bytes, size_t size) {
    void *copy = bytes ? g_memdup2(bytes, size) : NULL;
    if (copy)
        g_ptr_array_add(record->owned, copy);
    return copy;
}

const char *record_keep(sheet_record *record, const char *text) {
    return keep_bytes(record, text, text ? strlen(text) + 1 : 0);
}

static size_t last_panel(const sheet_record *record) {
    return MAX(record->panels->len, 1) - 1;
}

void record_panel(sheet_record *record, panel_record frame) {
    frame.title = record_keep(record, frame.title);
    frame.x.label = record_keep(record, frame.x.label);
    frame.y.label = record_keep(record, frame.y.label);
    frame.colours.label = record_keep(record, frame.colours.label);
    g_array_append_val(record->panels, frame);
}

void record_series(sheet_record *record, series drawn) {
    if (drawn.count == 0)
        return;
    drawn.panel = last_panel(record);
    drawn.look.label = record_keep(record, drawn.look.label);
    drawn.name = drawn.look.label ? drawn.look.label + !is_listed(drawn.look) : NULL;
    drawn.points = keep_bytes(record, drawn.points, drawn.count * sizeof *drawn.points);
    drawn.values = keep_bytes(record, drawn.values, drawn.count * sizeof *drawn.values);
    drawn.total = MAX(drawn.total, drawn.count);
    g_array_append_val(record->series, drawn);
}

void record_words(sheet_record *record, words written) {
    written.panel = last_panel(record);
    written.text = record_keep(record, written.text);
    g_array_append_val(record->words, written);
}

static void append_series(GString *text, const series *s, size_t number) {
    char *name = notation_to_plain(s->name ? s->name : "decoration");
    for (size_t i = 0; i < s->count; i++) {
        g_string_append_printf(text, "%c,%zu,", (char)('a' + s->panel), number);
        append_csv_text(text, name);
        append_csv_numbers(
            g_string_append_c(text, ','),
            (double[]){s->points[i].x, s->points[i].y, s->values ? s->values[i] : NAN}, 3);
        g_string_append_c(text, '\n');
    }
    g_free(name);
}

bool record_write_csv(FILE *file, const void *record) {
    GString *text = g_string_new("panel,series,label,x,y,value\n");
    for (size_t i = 0; i < ((const sheet_record *)record)->series->len; i++)
        append_series(text, series_at(record, i), i + 1);
    const bool is_written = fputs(text->str, file) >= 0;
    g_string_free(text, TRUE);
    return is_written;
}

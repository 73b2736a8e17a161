#include "formats/outline.h"

#include "formats/csv/segments.h"

void start_outline(const curve_sink *sink, const char *label_headings) {
    char *headings = g_strconcat(label_headings, "kind," CURVE_COLUMNS ",", NULL);
    if (sink->start)
        sink->start(headings, sink->results);
    g_free(headings);
}

bool take_outline(const curve_sink *sink, const char *labels, curve_row row) {
    GString *echo = g_string_new(NULL);
    if (sink->start) {
        g_string_printf(echo, "%s%s,", labels, kind_name(row.curve.kind));
        append_curve_cells(echo, row.curve);
        g_string_append_c(echo, ',');
    }
    row.echo = echo->str;
    const bool goes_on = sink->take(&row, sink->context);
    g_string_free(echo, TRUE);
    return goes_on;
}

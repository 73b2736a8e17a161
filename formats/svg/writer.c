#include "formats/svg/writer.h"

#include "formats/quoting.h"

#include <arcbend/path.h>

#include <float.h>

/* As shares of the drawing's size. */
#define MARGIN 0.02
#define PEN_WIDTH 0.002

svg_writer svg_writer_new(const char *headings) {
    svg_writer writer = {.paths = g_string_new(NULL),
                         .ids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                         .box = NO_BOUNDS};
    split_record(&writer.headings, headings, ',');
    return writer;
}

void svg_writer_free(svg_writer *writer) {
    free_cells(&writer->headings);
    free_cells(&writer->labels);
    g_hash_table_destroy(writer->ids);
    g_string_free(writer->paths, TRUE);
}

static const char *label_at(const svg_writer *w, size_t index) {
    return index < w->labels.count ? csv_text_unguarded(w->labels.at[index].bytes) : "";
}

/* The index of the label that names the shape, or one past them all. */
static size_t find_id(const svg_writer *w) {
    static const char *const names[] = {"id", "name", "label"};
    for (size_t k = 0; k < COUNT(names); k++)
        for (size_t i = 0; i < w->headings.count; i++)
            if (g_ascii_strcasecmp(w->headings.at[i].bytes, names[k]) == 0 && label_at(w, i)[0])
                return i;
    return w->labels.count;
}

static bool is_stroke_heading(const char *heading) {
    return strcmp(heading, "subpath") == 0 || strcmp(heading, "contour") == 0;
}

static void append_title(GString *text, const svg_writer *w) {
    const size_t id = find_id(w);
    size_t written = 0;
    for (size_t i = 0; i < w->headings.count; i++) {
        if (i == id || !label_at(w, i)[0] || strcmp(w->headings.at[i].bytes, "element") == 0)
            continue;
        append_text(text, written++ == 0 ? "><title>" : "; ");
        append_xml_text(text, csv_text_unguarded(w->headings.at[i].bytes));
        append_text(text, ": ");
        append_xml_text(text, label_at(w, i));
    }
    append_text(text, written > 0 ? "</title></path>\n" : "/>\n");
}

static void end_shape(GString *text, const svg_writer *w) {
    if (w->paths->len == 0)
        return;
    append_text(text, "\"");
    append_title(text, w);
}

/* Rows that we wrote for one shape differ only in the number of their stroke. */
static bool continues_shape(const svg_writer *w, const char *labels) {
    cell_list next = {0};
    split_record(&next, labels, ',');
    size_t stroke_columns = 0;
    bool is_same =
        w->paths->len > 0 && next.count == w->labels.count && next.count <= w->headings.count;
    for (size_t i = 0; i < next.count && is_same; i++) {
        const bool is_stroke = is_stroke_heading(w->headings.at[i].bytes) && next.at[i].length > 0;
        stroke_columns += is_stroke;
        is_same = is_stroke || strcmp(next.at[i].bytes, w->labels.at[i].bytes) == 0;
    }
    free_cells(&next);
    return is_same && stroke_columns > 0 && label_at(w, find_id(w))[0];
}

/* No two ids of a file may be equal, so a later one gets a number. */
static void append_id(svg_writer *w, const char *label) {
    char *id = g_strdup(label);
    while (g_hash_table_contains(w->ids, id)) {
        g_free(id);
        id = g_strdup_printf("%s-%zu", label, ++w->repeated_ids);
    }
    g_hash_table_add(w->ids, id);
    append_text(w->paths, " id=\"");
    append_xml_text(w->paths, id);
    append_text(w->paths, "\"");
}

void svg_begin_shape(svg_writer *writer, const char *labels, ab_point offset) {
    GString *text = writer->paths;
    if (continues_shape(writer, labels))
        return;
    end_shape(text, writer);
    split_record(&writer->labels, labels, ',');
    writer->offset = offset;
    append_text(text, "<path");
    const char *id = label_at(writer, find_id(writer));
    if (id[0])
        append_id(writer, id);
    if (extent(offset) > 0)
        g_string_append_printf(text, " transform=\"translate(%s %s)\"",
                               format_number(offset.x).text, format_number(offset.y).text);
    append_text(text, " d=\"");
}

static void append_command(char letter, const double *numbers, size_t count, void *text) {
    append_bytes(text, &letter, 1);
    for (size_t i = 0; i < count; i++) {
        append_text(text, i > 0 ? " " : "");
        append_text(text, format_number(numbers[i]).text);
    }
}

void svg_add_stroke(svg_writer *writer, const ab_segment *segments, size_t count) {
    ab_path_write(segments, count, true, append_command, writer->paths);
    ab_box own = NO_BOUNDS;
    for (size_t i = 0; i < count; i++)
        cover_exactly(&own, segments[i]);
    cover_point(&writer->box, plus(own.low, writer->offset));
    cover_point(&writer->box, plus(own.high, writer->offset));
}

/* To two digits, which keeps the frame's numbers short. */
static double roughly(double size) {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    return g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%.1e", size), NULL);
}

static number_text finite_text(double value) {
    return format_number(clamp(value, -DBL_MAX, DBL_MAX));
}

static void write_root(FILE *file, const svg_writer *w) {
    const ab_point low = w->paths->len > 0 ? w->box.low : xy(0, 0);
    const ab_point half = w->paths->len > 0 ? half_way(w->box.low, w->box.high) : xy(0, 0);
    const double half_size = extent(half) > 0 ? extent(half) : 1;
    const double margin = roughly(2 * MARGIN * half_size);
    const ab_point size = {2 * (half.x + margin), 2 * (half.y + margin)};
    fprintf(file, "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"%s %s %s %s\"",
            finite_text(low.x - margin).text, finite_text(low.y - margin).text,
            finite_text(size.x).text, finite_text(size.y).text);
    const ab_point millimetres = times(size, w->pixels_per_unit / (96 / 25.4));
    if (w->pixels_per_unit > 0)
        fprintf(file, " width=\"%smm\" height=\"%smm\"", finite_text(millimetres.x).text,
                finite_text(millimetres.y).text);
    fprintf(file, " fill=\"none\" stroke=\"black\" stroke-width=\"%s\">\n",
            format_number(roughly(2 * PEN_WIDTH * half_size)).text);
}

bool svg_write(FILE *file, const void *writer) {
    const svg_writer *w = writer;
    GString *ending = g_string_new(NULL);
    end_shape(ending, w);
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n", file);
    write_root(file, w);
    fwrite(w->paths->str, 1, w->paths->len, file);
    fprintf(file, "%s</svg>\n", ending->str);
    g_string_free(ending, TRUE);
    return true;
}

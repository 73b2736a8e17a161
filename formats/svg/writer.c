#include "formats/svg/writer.h"

#include "formats/flatten.h"
#include "formats/gaps.h"
#include "formats/quoting.h"
#include "lib/core/vector.h"

#include <arcbend/path.h>

#include <float.h>

/* As shares of the drawing's size. */
#define MARGIN 0.02
#define PEN_WIDTH 0.002

typedef struct {
    char *layer; /* NULL for none */
    bool is_turned_over;
    pool kept;
    GString *paths; /* since the last stroke that was kept */
} path_group;

/* The paths wait in memory, because the box that holds them all must come first. */
typedef struct {
    const listener *hears;
    GHashTable *ids;
    size_t repeated_ids;
    GPtrArray *groups;
    GHashTable *turned_layers; /* to their groups */
    path_group *group;         /* of the present shape, or NULL */
    GString *ending;           /* of the present path */
    GString *shape_key;        /* see continues_shape */
    GArray *curves, *segments; /* of the present stroke */
    ab_point offset;           /* of the present shape */
    ab_box box;
    double pixels_per_unit; /* on paper; unless it is positive, the size is left to the viewer */
} svg_document;

static void free_group(void *item) {
    path_group *group = item;
    g_free(group->layer);
    pool_free(&group->kept);
    g_string_free(group->paths, TRUE);
    g_free(group);
}

static void *open_document(const listener *hears) {
    svg_document *w = g_new(svg_document, 1);
    *w = (svg_document){.hears = hears,
                        .ids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                        .groups = g_ptr_array_new_with_free_func(free_group),
                        .turned_layers = g_hash_table_new(g_str_hash, g_str_equal),
                        .curves = g_array_new(FALSE, FALSE, sizeof(ab_curve)),
                        .ending = g_string_new(NULL),
                        .shape_key = g_string_new(NULL),
                        .segments = g_array_new(FALSE, FALSE, sizeof(ab_segment)),
                        .box = NO_BOUNDS,
                        .pixels_per_unit = -1};
    return w;
}

static void close_document(void *writer) {
    svg_document *w = writer;
    g_hash_table_destroy(w->ids);
    g_hash_table_destroy(w->turned_layers);
    g_ptr_array_free(w->groups, TRUE);
    g_array_free(w->curves, TRUE);
    g_string_free(w->ending, TRUE);
    g_string_free(w->shape_key, TRUE);
    g_array_free(w->segments, TRUE);
    g_free(w);
}

/* The index of the label that names the shape, or one past them all. */
static size_t find_id(const written_shape *shape) {
    static const char *const names[] = {"id", "name", "label"};
    for (size_t k = 0; k < COUNT(names); k++)
        for (size_t i = 0; i < shape->label_count; i++)
            if (g_ascii_strcasecmp(shape->label_names[i], names[k]) == 0 && shape->labels[i][0])
                return i;
    return shape->label_count;
}

static void append_title(GString *text, const written_shape *shape, size_t id) {
    size_t written = 0;
    for (size_t i = 0; i < shape->label_count; i++) {
        if (i == id || !shape->labels[i][0] || strcmp(shape->label_names[i], "element") == 0)
            continue;
        append_text(text, written++ == 0 ? "><title>" : "; ");
        append_xml_text(text, shape->label_names[i]);
        append_text(text, ": ");
        append_xml_text(text, shape->labels[i]);
    }
    append_text(text, written > 0 ? "</title></path>\n" : "/>\n");
}

/* Rows that we wrote for one shape differ only in the number of their stroke. */
static bool continues_shape(svg_document *w, const written_shape *shape) {
    GString *key = g_string_new(NULL);
    bool has_stroke = false;
    for (size_t i = 0; i < shape->label_count; i++) {
        const char *name = shape->label_names[i];
        const bool is_stroke =
            (strcmp(name, "subpath") == 0 || strcmp(name, "contour") == 0) && shape->labels[i][0];
        has_stroke = has_stroke || is_stroke;
        g_string_append_c(g_string_append(key, is_stroke ? "" : shape->labels[i]), '\0');
    }
    const bool is_same = g_string_equal(key, w->shape_key);
    g_string_free(w->shape_key, TRUE);
    w->shape_key = key;
    return is_same && has_stroke;
}

/* No two ids of a file may be equal, so a later one gets a number. */
static void append_id(svg_document *w, const char *label) {
    char *id = g_strdup(label);
    while (g_hash_table_contains(w->ids, id)) {
        g_free(id);
        id = g_strdup_printf("%s-%zu", label, ++w->repeated_ids);
    }
    g_hash_table_add(w->ids, id);
    append_text(w->group->paths, " id=\"");
    append_xml_text(w->group->paths, id);
    append_text(w->group->paths, "\"");
}

/* The shapes of a DXF file are gathered by layer. Any others keep their order. */
static path_group *group_for(const svg_document *w, const written_shape *shape) {
    const bool turns_over = shape->page.has_top && !shape->page.y_points_down;
    path_group *group =
        turns_over && shape->layer ? g_hash_table_lookup(w->turned_layers, shape->layer) : w->group;
    if (group && group->is_turned_over == turns_over && g_strcmp0(group->layer, shape->layer) == 0)
        return group;
    group = g_new(path_group, 1);
    *group = (path_group){g_strdup(shape->layer), turns_over, {0}, g_string_new(NULL)};
    g_ptr_array_add(w->groups, group);
    if (turns_over && group->layer)
        g_hash_table_insert(w->turned_layers, group->layer, group);
    return group;
}

static void begin_shape(void *writer, const written_shape *shape) {
    svg_document *w = writer;
    const size_t id = find_id(shape);
    w->pixels_per_unit = common_pixels(w->pixels_per_unit, shape->page);
    path_group *group = group_for(w, shape);
    if (continues_shape(w, shape) && id < shape->label_count && group == w->group)
        return;
    if (w->group)
        append_text(w->group->paths, w->ending->str);
    w->group = group;
    append_title(g_string_assign(w->ending, "\""), shape, id);
    w->offset = shape->offset;
    append_text(w->group->paths, "<path");
    if (id < shape->label_count)
        append_id(w, shape->labels[id]);
    if (extent(w->offset) > 0)
        g_string_append_printf(w->group->paths, " transform=\"translate(%s %s)\"",
                               format_number(w->offset.x).text, format_number(w->offset.y).text);
    append_text(w->group->paths, " d=\"");
}

static void append_command(char letter, const double *numbers, size_t count, void *text) {
    append_bytes(text, &letter, 1);
    for (size_t i = 0; i < count; i++) {
        append_text(text, i > 0 ? " " : "");
        append_text(text, format_number(numbers[i]).text);
    }
}

static void write_subpath(svg_document *w) {
    const ab_segment *segments = (const void *)w->segments->data;
    ab_path_write(segments, w->segments->len, true, append_command, w->group->paths);
    ab_box own = NO_BOUNDS;
    for (size_t i = 0; i < w->segments->len; i++)
        cover_exactly(&own, segments[i]);
    cover_point(&w->box, plus(own.low, w->offset));
    cover_point(&w->box, plus(own.high, w->offset));
    g_array_set_size(w->segments, 0);
}

static io_status add_spline(svg_document *w, const ab_nurbs *spline) {
    ab_shape shape;
    const ab_status status = flatten_spline(spline, &shape);
    for (size_t k = 0; k < shape.count; k++) {
        if (k > 0)
            write_subpath(w);
        g_array_append_vals(w->segments, ab_stroke_segments(shape.strokes[k]),
                            (guint)ab_stroke_segment_count(shape.strokes[k]));
    }
    ab_shape_free(&shape);
    return status == AB_OK
               ? IO_DONE
               : tell_error(w->hears, AB_ERROR_MALFORMED,
                            "a spline cannot be made into segments: %s", ab_status_text(status));
}

static io_status add_stroke(void *writer, ab_contour given) {
    svg_document *w = writer;
    const ab_contour stroke = close_gaps(given, w->curves);
    io_status status = IO_DONE;
    for (size_t i = 0; i < stroke.count && status == IO_DONE; i++) {
        if (stroke.curves[i].spline)
            status = add_spline(w, stroke.curves[i].spline);
        else
            g_array_append_val(w->segments, stroke.curves[i].segment);
    }
    write_subpath(w);
    return status == IO_DONE ? keep_text(&w->group->kept, w->group->paths, w->hears) : status;
}

/* To two digits, which keeps the frame's numbers short. */
static double roughly(double size) {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    return g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%.1e", size), NULL);
}

static number_text finite_text(double value) {
    return format_number(clamp(value, -DBL_MAX, DBL_MAX));
}

static void write_root(FILE *file, const svg_document *w) {
    const ab_point low = w->group ? w->box.low : xy(0, 0);
    const ab_point half = w->group ? half_way(w->box.low, w->box.high) : xy(0, 0);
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
    for (guint i = 0; i < w->groups->len; i++) {
        if (((const path_group *)w->groups->pdata[i])->layer) {
            fputs(" xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\"", file);
            break;
        }
    }
    fprintf(file, " fill=\"none\" stroke=\"black\" stroke-width=\"%s\">\n",
            format_number(roughly(2 * PEN_WIDTH * half_size)).text);
}

/* Turning over about the middle of the box leaves the box where it is. */
static void write_group(FILE *file, const svg_document *w, const path_group *group) {
    const bool is_element = group->layer || group->is_turned_over;
    fputs(is_element ? "<g" : "", file);
    if (group->layer) {
        fputs(" inkscape:groupmode=\"layer\" inkscape:label=\"", file);
        write_xml_text(file, group->layer);
        fputc('"', file);
    }
    if (group->is_turned_over)
        fprintf(file, " transform=\"matrix(1 0 0 -1 0 %s)\"",
                finite_text(w->box.low.y + w->box.high.y).text);
    fputs(is_element ? ">\n" : "", file);
    write_kept(file, &group->kept);
    fputs(group->paths->str, file);
    fputs(group == w->group ? w->ending->str : "", file);
    fputs(is_element ? "</g>\n" : "", file);
}

static bool write_document(FILE *file, const void *writer) {
    const svg_document *w = writer;
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n", file);
    write_root(file, w);
    for (guint i = 0; i < w->groups->len; i++)
        write_group(file, w, w->groups->pdata[i]);
    fputs("</svg>\n", file);
    return true;
}

const drawing_writer svg_writer = {open_document, begin_shape, add_stroke, write_document,
                                   close_document};

/* Looking into a drawing, and writing it. */
#include "formats/drawing.h"

#include "formats/output.h"
#include "lib/core/sum.h"
#include "lib/core/vector.h"

#include <errno.h>

void ab_drawing_free(ab_drawing *drawing) {
    if (!drawing)
        return;
    for (guint i = 0; i < drawing->diagnostics->len; i++)
        g_free((char *)g_array_index(drawing->diagnostics, ab_diagnostic, i).text);
    g_array_free(drawing->diagnostics, TRUE);
    store_close(&drawing->store);
    g_free(drawing);
}

static const void *counted(const void *items, size_t number, size_t *count) {
    if (count)
        *count = number;
    return number > 0 ? items : NULL;
}

const ab_diagnostic *ab_drawing_diagnostics(const ab_drawing *drawing, size_t *count) {
    return drawing ? counted(drawing->diagnostics->data, drawing->diagnostics->len, count)
                   : counted(NULL, 0, count);
}

const char *const *ab_drawing_layers(const ab_drawing *drawing, size_t *count) {
    return drawing ? counted(drawing->store.layers->pdata, drawing->store.layers->len, count)
                   : counted(NULL, 0, count);
}

const char *const *ab_drawing_label_names(const ab_drawing *drawing, size_t *count) {
    return drawing && drawing->format
               ? counted(drawing->format->label_names, drawing->store.label_count, count)
               : counted(NULL, 0, count);
}

const char *ab_drawing_unit(const ab_drawing *drawing) {
    const paper_unit *unit = drawing ? unit_of_pixels(drawing->store.page.pixels_per_unit) : NULL;
    return unit ? unit->name : NULL;
}

double ab_drawing_millimetres_per_unit(const ab_drawing *drawing) {
    const double pixels = drawing ? drawing->store.page.pixels_per_unit : 0;
    const paper_unit *unit = unit_of_pixels(pixels);
    if (unit && pixels_in(unit) == pixels)
        return unit_ratio(unit, unit_named("mm"));
    return pixels > 0 ? pixels / pixels_in(unit_named("mm")) : NAN;
}

bool ab_drawing_y_points_down(const ab_drawing *drawing) {
    return drawing && drawing->store.page.y_points_down;
}

double ab_drawing_length(const ab_drawing *drawing) {
    running_sum length = {0, 0};
    for (size_t i = 0; drawing && i < POOL_COUNT(drawing->store.curves, ab_curve); i++)
        length = sum_plus(length, ab_curve_length(POOL_AT(drawing->store.curves, ab_curve, i)));
    return sum_value(length);
}

size_t ab_drawing_shape_count(const ab_drawing *drawing) {
    return drawing ? stored_shape_count(&drawing->store) : 0;
}

static const stored_shape *shape_at(const ab_drawing *drawing, size_t index) {
    static const stored_shape none = {.offset = {NAN, NAN}};
    return index < ab_drawing_shape_count(drawing)
               ? &POOL_AT(drawing->store.shapes, stored_shape, index)
               : &none;
}

const char *ab_drawing_label(const ab_drawing *drawing, size_t shape, const char *name) {
    for (size_t i = 0; shape < ab_drawing_shape_count(drawing) && i < drawing->store.label_count;
         i++)
        if (g_strcmp0(drawing->format->label_names[i], name) == 0)
            return stored_label(&drawing->store, shape, i);
    return NULL;
}

const char *ab_drawing_layer(const ab_drawing *drawing, size_t shape) {
    return shape_at(drawing, shape)->layer;
}

ab_point ab_drawing_offset(const ab_drawing *drawing, size_t shape) {
    return shape_at(drawing, shape)->offset;
}

size_t ab_drawing_stroke_count(const ab_drawing *drawing, size_t shape) {
    return shape_at(drawing, shape)->count;
}

ab_contour ab_drawing_stroke(const ab_drawing *drawing, size_t shape, size_t stroke) {
    const stored_shape *kept = shape_at(drawing, shape);
    return drawing && stroke < kept->count ? stored_contour(&drawing->store, kept->first + stroke)
                                           : (ab_contour){NULL, 0, false};
}

static io_status write_shape(const ab_drawing *drawing, size_t index, const drawing_writer *writer,
                             void *document) {
    const drawing_store *store = &drawing->store;
    const char *labels[MAX_SHAPE_LABELS];
    const shape_facts facts = stored_facts(store, index, labels);
    writer->begin_shape(document,
                        &(written_shape){store->page, drawing->format->label_names, labels,
                                         store->label_count, facts.layer, facts.offset});
    io_status status = IO_DONE;
    for (size_t i = 0; i < ab_drawing_stroke_count(drawing, index) && status == IO_DONE; i++)
        status = writer->add_stroke(document, ab_drawing_stroke(drawing, index, i));
    return status;
}

/* Cleaning up may change errno. */
static void note_errno(ab_diagnostic_code code, const char *text, void *cause) {
    (void)text;
    if (code == AB_ERROR_FILE)
        *(int *)cause = errno ? errno : EIO;
}

ab_status ab_drawing_write(const ab_drawing *drawing, const char *path, const char *format) {
    const drawing_format *chosen = !path    ? NULL
                                   : format ? format_with_ending(format)
                                            : format_for_file(path);
    if (!drawing || !chosen)
        return AB_INVALID;
    int cause = 0;
    const listener hears = {note_errno, &cause};
    void *document = chosen->writer->open(&hears);
    io_status status = IO_DONE;
    for (size_t i = 0; i < ab_drawing_shape_count(drawing) && status == IO_DONE; i++)
        status = write_shape(drawing, i, chosen->writer, document);
    const bool is_written =
        status == IO_DONE && write_file(path, chosen->writer->write, document, &hears);
    chosen->writer->close(document);
    errno = cause;
    return is_written            ? AB_OK
           : cause               ? AB_FILE_FAILED
           : status == IO_FAILED ? AB_NO_MEMORY
                                 : AB_INVALID;
}

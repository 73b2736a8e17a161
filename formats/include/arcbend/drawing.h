/* libarcbend-io: SVG, DXF and fonts as values. Link with the pkg-config module arcbend-io.
 *
 * The manual says what is read of each format, and the limits. The conventions of base.h hold, with
 * one exception. The curves of a drawing that do not fit in memory give AB_NO_MEMORY, but the text
 * of a file is held by GLib, which ends the process if it gets no memory. */
#ifndef ARCBEND_DRAWING_H
#define ARCBEND_DRAWING_H

#include <arcbend/contour.h>
#include <arcbend/diagnostic.h>

AB_BEGIN_DECLS

/* Shapes, each with labels and strokes. It never changes once it is read, so threads may share one.
 * What its functions return lasts until it is freed. A NULL drawing is empty. */
typedef struct ab_drawing ab_drawing;

/* Gets a drawing that holds one shape, and lasts until it returns. False stops the reading. */
typedef bool ab_shape_visitor(const ab_drawing *drawing, void *context);

/* Start from AB_READ_OPTIONS, since later versions may add fields. Zero is the default of each. */
typedef struct {
    size_t size; /* of this struct */

    /* A unit is mm, cm, m, km, um, nm, in, ft, yd, mil, pt or px. */
    const char *unit;       /* of the results; NULL for the file's own */
    const char *input_unit; /* what the file's numbers mean, whatever it says */
    const char *encoding;   /* the code page of text that is not Unicode, as iconv names it */

    /* Lists that end with NULL. In a name, * stands for any text. A hidden layer that is named
     * without one is read. Each name must match a layer. */
    const char *const *layers; /* NULL or empty for all */
    const char *const *skipped_layers;

    /* On each layer, as ab_contours_unique and ab_contours_connect do. A stroke that is joined from
     * several belongs to the shape of the first. */
    bool unique, connect;
    double gap; /* for `connect`, in the unit of the results */

    /* Of a font. Without `text` or `glyphs`, every glyph is read. */
    const char *text;   /* characters, in UTF-8 */
    const char *glyphs; /* names, with commas between */
    const char *axes;   /* an instance of a variable font, such as "wght=700,wdth=87.5" */
    size_t face;        /* of a collection */

    /* With a visitor the shapes stream, and the drawing that is returned keeps none of them. */
    ab_shape_visitor *visit;
    void *context;
} ab_read_options;

/* clang-format off */
#define AB_READ_OPTIONS {sizeof(ab_read_options), NULL, NULL, NULL, NULL, NULL, false, false, 0, \
                         NULL, NULL, NULL, 0, NULL, NULL}
/* clang-format on */

/* The content tells the format, and it may be compressed with gzip. "-" is standard input.
 * `options` may be NULL. AB_INVALID for a file or an option that is refused, and AB_FILE_FAILED,
 * with errno, if the file cannot be read.
 *
 * There is a drawing to free even after a failure, unless an argument is NULL or the options have a
 * wrong size. It then has no shapes, and a diagnostic of the severity AB_ERROR gives the cause. */
ab_status ab_drawing_read(const char *path, const ab_read_options *options, ab_drawing **drawing);

/* The same for a file in memory, without gzip. `name` is what the diagnostics call it. */
ab_status ab_drawing_parse(const char *name, const void *bytes, size_t size,
                           const ab_read_options *options, ab_drawing **drawing);

void ab_drawing_free(ab_drawing *drawing);

const ab_diagnostic *ab_drawing_diagnostics(const ab_drawing *drawing, size_t *count);

/* The name of the unit of its coordinates. NULL if that is not known, or has no name. */
const char *ab_drawing_unit(const ab_drawing *drawing);

/* The size of that unit. NaN if it is not known. */
double ab_drawing_millimetres_per_unit(const ab_drawing *drawing);

/* True for SVG. */
bool ab_drawing_y_points_down(const ab_drawing *drawing);

/* The names of the layers that have a shape, in the order of their first. */
const char *const *ab_drawing_layers(const ab_drawing *drawing, size_t *count);

/* Element and id for SVG; layer, entity and handle for DXF; glyph and name for a font. */
const char *const *ab_drawing_label_names(const ab_drawing *drawing, size_t *count);

/* The sum over all its curves, in space. */
double ab_drawing_length(const ab_drawing *drawing);

size_t ab_drawing_shape_count(const ab_drawing *drawing);

/* Shapes and strokes count from 0. One that does not exist gives NULL, NaN or no curves. */

/* UTF-8, and "" if the shape lacks it. NULL for a name that the format does not have. */
const char *ab_drawing_label(const ab_drawing *drawing, size_t shape, const char *name);

/* NULL if it is on no layer. */
const char *ab_drawing_layer(const ab_drawing *drawing, size_t shape);

/* Where the shape goes on the page. It is 0 but for glyphs, which are each about their origin. */
ab_point ab_drawing_offset(const ab_drawing *drawing, size_t shape);

size_t ab_drawing_stroke_count(const ab_drawing *drawing, size_t shape);
ab_contour ab_drawing_stroke(const ab_drawing *drawing, size_t shape, size_t stroke);

/* `format` is "svg" or "dxf", or NULL to go by the ending of the name. The file appears whole or
 * not at all. AB_INVALID for another format, or for a curve that it cannot hold, and
 * AB_FILE_FAILED, with errno, if it cannot be written. */
ab_status ab_drawing_write(const ab_drawing *drawing, const char *path, const char *format);

AB_END_DECLS
#endif

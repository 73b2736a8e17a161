/* What the writer of a format does. It gathers the drawing, and then writes it whole. */
#pragma once

#include "formats/diagnostics.h"
#include "formats/pool.h"
#include "formats/sink.h"

#include <stdio.h>

typedef struct {
    page_facts page; /* of the drawing that it comes from */
    const char *const *label_names, *const *labels;
    size_t label_count;
    const char *layer; /* NULL if it is on none */
    ab_point offset;
} written_shape;

typedef struct {
    void *(*open)(const listener *hears);
    void (*begin_shape)(void *writer, const written_shape *shape);
    io_status (*add_stroke)(void *writer, ab_contour stroke);
    bool (*write)(FILE *file, const void *writer); /* a content_writer */
    void (*close)(void *writer);
} drawing_writer;

/* The size on paper is kept if all the shapes agree on it. `so_far` is negative before the first.
 */
static inline double common_pixels(double so_far, page_facts page) {
    return so_far < 0 || so_far == page.pixels_per_unit ? page.pixels_per_unit : 0;
}

/* Moves the text to the end of a document's, which is what can outgrow the memory. */
static inline io_status keep_text(pool *kept, GString *text, const listener *hears) {
    pool_append(kept, text->str, text->len);
    g_string_truncate(text, 0);
    return kept->has_failed
               ? tell_error(hears, AB_ERROR_MEMORY,
                            "there is not enough memory for the drawing that is to be written")
               : IO_DONE;
}

static inline void write_kept(FILE *file, const pool *kept) {
    if (kept->bytes > 0)
        fwrite(kept->items, 1, kept->bytes, file);
}

/* What the fuzz targets for whole drawings share. Every curve must be valid, and its labels valid
 * text. */
#pragma once

#include <arcbend/drawing.h>

#include <glib.h>
#include <stdint.h>
#include <stdlib.h>

/* A few uses or inserts can make millions. */
enum {
    MOST_SHAPES = 2000
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline bool inspect(const ab_drawing *drawing, void *count) {
    size_t label_count = 0;
    const char *const *names = ab_drawing_label_names(drawing, &label_count);
    for (size_t i = 0; i < label_count; i++)
        if (!g_utf8_validate(ab_drawing_label(drawing, 0, names[i]), -1, NULL))
            abort();
    for (size_t k = 0; k < ab_drawing_stroke_count(drawing, 0); k++) {
        const ab_contour stroke = ab_drawing_stroke(drawing, 0, k);
        for (size_t i = 0; i < stroke.count; i++)
            if (!stroke.curves[i].spline && !ab_segment_is_valid(stroke.curves[i].segment))
                abort();
    }
    return ++*(size_t *)count < MOST_SHAPES;
}

/* libFuzzer target: whole SVG files. Every segment must be valid, and its labels valid text. */
#include "formats/svg/document.h"
#include "lib/core/vector.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void ignore(ab_diagnostic_code code, const char *text, void *context) {
    (void)code, (void)text, (void)context;
}

/* The first batch is enough, and a few uses can make millions of segments. */
static bool inspect(const row_batch *batch, void *context) {
    (void)context;
    for (size_t i = 0; i < batch->count; i++)
        if (!g_utf8_validate(batch->rows[i].cells, -1, NULL) ||
            !ab_segment_is_valid(((const ab_segment *)batch->items)[i]))
            abort();
    return false;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const read_options options = {.hears = &(listener){ignore, NULL},
                                  .unit = size % 2 ? "mm" : NULL};
    input in = input_from_memory("input", data, size, options.hears);
    GPtrArray *headings = outline_headings(&svg_format, KEEP_LABELS);
    GPtrArray *merged = g_ptr_array_new_with_free_func(g_free);
    merge_headings(merged, headings);
    GArray *map = map_columns(merged, headings);
    read_outline(&svg_format, &in, &options, &(input_facts){"input", "", true, 0}, map, inspect,
                 NULL);
    g_array_free(map, TRUE);
    g_ptr_array_free(merged, TRUE);
    g_ptr_array_free(headings, TRUE);
    input_close(&in);
    return 0;
}

/* libFuzzer target: whole SVG files. */
#include "tests/fuzz/drawing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const ab_read_options options = {sizeof options, .unit = size % 2 ? "mm" : NULL,
                                     .visit = inspect, .context = &(size_t){0}};
    ab_drawing *drawing = NULL;
    ab_drawing_parse("input.svg", data, size, &options, &drawing);
    ab_drawing_free(drawing);
    return 0;
}

/* libFuzzer target: the CSV reader. The echo of a table must be valid text. */
#include "formats/curves.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const command no_flags = {.name = "fuzz"};
    FILE *file = size > 0 ? fmemopen((void *)data, size, "rb") : NULL;
    if (!file)
        return 0;
    csv_table t;
    ab_segment curve;
    csv_open_stream(&t, file, "input",
                    (csv_schema){CURVE_COLUMNS ",kind", "length,energy", 6, {6, 8}},
                    &(arguments){.of = &no_flags});
    while (csv_next_row(&t) && csv_curve(&t, &curve))
        if (!g_utf8_validate(csv_echo_header(&t), -1, NULL) ||
            !g_utf8_validate(csv_echo_row(&t), -1, NULL) || !(ab_segment_length(curve) >= 0))
            abort();
    csv_close(&t);
    fclose(file);
    return 0;
}

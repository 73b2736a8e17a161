/* libFuzzer target: the CSV reader. The echo of a table must be valid text. */
#include "formats/csv/segments.h"
#include "formats/csv/table.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void ignore(severity level, const char *text, void *context) {
    (void)level, (void)text, (void)context;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    FILE *file = size > 0 ? fmemopen((void *)data, size, "rb") : NULL;
    if (!file)
        return 0;
    csv_table t;
    ab_segment curve;
    csv_open_stream(&t, file, "input",
                    (csv_schema){CURVE_COLUMNS ",kind", "length,energy", 6, {6, 8}},
                    &(read_options){.hears = &(listener){ignore, NULL}});
    while (csv_next_row(&t) && csv_curve(&t.row, &curve))
        if (!g_utf8_validate(csv_echo_header(&t), -1, NULL) ||
            !g_utf8_validate(csv_echo_row(&t), -1, NULL) || !(ab_segment_length(curve) >= 0))
            abort();
    csv_close(&t);
    fclose(file);
    return 0;
}

#include "formats/rows.h"

char *describe_row(const row_batch *batch, size_t index) {
    const row_facts *row = &batch->rows[index];
    GString *text = g_string_new(batch->from->name);
    if (row->line > 0)
        g_string_append_printf(text, ":%zu", row->line);
    if (row->shape && row->shape[0])
        g_string_append_printf(text, ": %s", row->shape);
    if (row->shape)
        g_string_append_printf(text, ", segment %zu", row->segment);
    return g_string_free(text, FALSE);
}

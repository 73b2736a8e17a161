/* The table of layers that our writer gives, under names that DXF allows. */
#pragma once

#include "formats/diagnostics.h"
#include "formats/dxf/markup.h"

typedef struct {
    GHashTable *written; /* from each name to the one that is written */
    GHashTable *taken;   /* those, in one letter case */
    GString *records;
    size_t count, renamed;
    bool is_ascii;
} layer_table;

layer_table layer_table_new(dxf_text *out);
void layer_table_free(layer_table *table);

/* The name to write, which lasts as the table does. NULL and "" are layer 0. */
const char *written_layer(layer_table *table, dxf_text *out, const char *name,
                          const listener *hears);

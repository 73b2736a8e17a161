/* The text of a DXF file as UTF-8, and the names of its layers and blocks, which ignore case. */
#pragma once

#include "formats/dxf/groups.h"

#define MAX_DXF_NAME_BYTES 1024
#define MAX_DXF_NAMES 500000

typedef struct {
    const char *given; /* the caller's choice of code page, or NULL */
    char stated[32];   /* $DWGCODEPAGE, as iconv names it; or "" */
    bool is_unicode;   /* the file is R2007 or later */
} text_encoding;

void set_code_page(text_encoding *encoding, text_span name);

/* The present value. Free with g_free. */
char *decode_text(const text_encoding *encoding, group_reader *r);

typedef struct {
    GPtrArray *names;              /* as each was first spelled */
    GHashTable *by_bytes, *by_key; /* to a name's index */
    size_t bytes;
} name_table;

name_table names_new(void);
void names_free(name_table *table);

/* For UTF-8. A new name gets the next index. */
guint index_of_name(name_table *table, const char *name);

/* The same for the present value. False after an error. */
bool index_of_value(name_table *table, const text_encoding *encoding, group_reader *r,
                    guint *index);

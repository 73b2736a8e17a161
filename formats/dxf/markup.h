/* The text of groups and entities, as our writer gives it. */
#pragma once

#include "formats/quoting.h"

#include <arcbend/base.h>

/* The template in writer.c has the handles below this, and among them that of the model's block
 * record. */
#define FIRST_FREE_HANDLE 0x100
#define MODEL_RECORD "17"

typedef struct {
    GString *text;
    size_t next_handle;
    const char *layer; /* as DXF allows it */
} dxf_text;

static inline void put_text(GString *text, int code, const char *value) {
    const char digits[] = {(char)(code >= 100 ? '0' + code / 100 % 10 : ' '),
                           (char)(code >= 10 ? '0' + code / 10 % 10 : ' '), (char)('0' + code % 10),
                           '\n'};
    append_text(text, code >= 1000 ? "1" : "");
    append_bytes(text, digits, sizeof digits);
    append_text(text, value);
    g_string_append_c(text, '\n');
}

static inline void put_number(GString *text, int code, double value) {
    put_text(text, code, format_number(value).text);
}

static inline void put_point(GString *text, int code, ab_point point, double z) {
    put_number(text, code, point.x);
    put_number(text, code + 10, point.y);
    put_number(text, code + 20, z);
}

static inline void put_handle(GString *text, size_t handle) {
    g_string_append_printf(text, "  5\n%zX\n", handle);
}

static inline GString *begin_entity(dxf_text *out, const char *type, const char *subclass) {
    put_text(out->text, 0, type);
    put_handle(out->text, out->next_handle++);
    append_text(out->text, "330\n" MODEL_RECORD "\n100\nAcDbEntity\n");
    put_text(out->text, 8, out->layer);
    if (subclass)
        put_text(out->text, 100, subclass);
    return out->text;
}

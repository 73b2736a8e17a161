/* Appending to a GString without a call, which is most of the cost for a short cell. */
#pragma once

#include <glib.h>

/* Part of a string. */
typedef struct {
    const char *bytes;
    size_t length;
} text_span;

/* Returns the end of the text, with room for this many more bytes and a terminator. */
static inline char *reserve(GString *text, size_t room) {
    const size_t length = text->len;
    if (length + room >= text->allocated_len)
        g_string_truncate(g_string_set_size(text, length + room), length);
    return text->str + length;
}

/* Takes in what was written into the reserved room. */
static inline void extend_to(GString *text, char *end) {
    *end = '\0';
    text->len = (size_t)(end - text->str);
}

static inline void append_bytes(GString *text, const char *bytes, size_t count) {
    char *end = reserve(text, count);
    memcpy(end, bytes, count);
    extend_to(text, end + count);
}

static inline void append_text(GString *text, const char *more) {
    append_bytes(text, more, strlen(more));
}

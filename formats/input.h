/* The bytes of a file, a pipe or a block of memory. A file in gzip's format is expanded. */
#pragma once

#include "formats/diagnostics.h"

#include <stdbool.h>
#include <zlib.h>

typedef struct {
    const char *name; /* for messages */
    const listener *hears;
    gzFile file; /* NULL for memory, and at the end */
    char *buffer;
    const char *next, *end; /* the bytes at hand, with a zero after them */
    io_status status;
    size_t size_on_disk; /* 0 if that is not known */
    int gzip_fault;      /* the first that zlib reported, since a later read may clear it */
} input;

/* "-" is standard input. The first bytes are then at hand, to tell the format by. Close the input
 * whatever this returns. */
io_status input_open(input *in, const char *path, const listener *hears);

input input_from_memory(const char *name, const void *bytes, size_t size, const listener *hears);

void input_close(input *in);

static inline size_t input_at_hand(const input *in) {
    return (size_t)(in->end - in->next);
}

/* Replaces the bytes at hand with the next ones. False at the end, or on an error, which `status`
 * tells apart. */
bool input_refill(input *in);

/* All that is left, or NULL after an error. Free with g_string_free. */
GString *input_read_rest(input *in, size_t most_mebibytes);

/* Whether iconv knows it. */
bool is_code_page(const char *name);

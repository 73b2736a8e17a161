/* The records of a delimited text file, decoded to UTF-8 as they stream in. */
#pragma once

#include "formats/input.h"
#include "formats/options.h"

#include <stdbool.h>

#define MAX_RECORD_BYTES (1 << 20)
#define MAX_SPLINE_RECORD_BYTES (1 << 28)

typedef struct {
    input *in;             /* its status and its listener are the reader's too */
    const char *code_page; /* for records that are not UTF-8 */
    bool has_named_code_page, has_warned;
    bool holds_splines; /* which allows longer records */
    size_t unit_size;   /* 1, or 2 for UTF-16, or 4 for UTF-32 */
    bool is_big_endian;
    GString *text;          /* the current record, without its line ending */
    size_t line, next_line; /* where it starts, and where the next one does */
    bool ended_on_return;
    bool lacks_ending; /* the file stops where the record does */
    GString *ahead;    /* the record that was peeked at, or NULL */
    size_t ahead_line;
} record_reader;

record_reader records_open(input *in, const read_options *options);
void records_close(record_reader *r);

/* False at the end, or after a message, which the status tells apart. A quoted cell may hold line
 * breaks. `delimiters` lists those that may be in use. */
bool next_record(record_reader *r, const char *delimiters);

/* The text that next_record will give, or NULL. The current record stays. Not twice in a row. */
const char *peek_record(record_reader *r, const char *delimiters);

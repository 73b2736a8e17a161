/* The records of a delimited text file, decoded to UTF-8 as they stream in. */
#pragma once

#include "formats/options.h"

#include <stdbool.h>
#include <stdio.h>

#define MAX_RECORD_BYTES (1 << 20)

typedef struct {
    FILE *file;
    const char *name;
    const listener *hears;
    const char *code_page; /* for records that are not UTF-8 */
    bool has_named_code_page, has_warned;
    size_t unit_size; /* 1, or 2 for UTF-16, or 4 for UTF-32 */
    bool is_big_endian;
    unsigned char waiting[8]; /* bytes read ahead, last first */
    size_t waiting_count;
    GString *text;          /* the current record, without its line ending */
    size_t line, next_line; /* where it starts, and where the next one does */
    io_status status;
    bool ended_on_return;
} record_reader;

record_reader records_open(FILE *file, const char *name, const read_options *options);
void records_close(record_reader *r);

/* False at the end, or after a message, which `status` tells apart. A quoted cell may hold line
 * breaks. `delimiters` lists those that may be in use. */
bool next_record(record_reader *r, const char *delimiters);

/* Splits a record in place into unquoted cells, and drops the empty ones at the end. A space as the
 * delimiter stands for any run of blanks. */
void split_record(char *text, char delimiter, GPtrArray *cells);

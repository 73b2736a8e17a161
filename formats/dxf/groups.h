/* The groups of a DXF file, text or binary. A group is a code and a value. */
#pragma once

#include "formats/input.h"
#include "formats/pool.h"
#include "formats/text.h"
#include "formats/warnings.h"

#define MAX_DXF_MEBIBYTES 1024
#define MAX_DXF_VALUE_MEBIBYTES 1

typedef struct {
    input *in;
    warning_list *warnings;
    pool window;   /* bytes of the input, from the present group on */
    size_t at;     /* in the window */
    size_t passed; /* bytes before the window */
    bool is_binary, has_short_codes, is_at_end;
    io_status status;
    size_t line;     /* of the value; 0 in a binary file */
    int code;        /* -1 before the first group */
    text_span text;  /* without padding or a terminator; it lasts until the next group */
    double number;   /* of a binary file */
    bool may_run_on; /* the value is prose, which a writer may have broken over lines */
} group_reader;

bool is_dxf(const input *in);

/* Close the reader whatever its status. */
void groups_open(group_reader *r, input *in, warning_list *warnings);
void groups_close(group_reader *r);

/* False at the end, or after an error, which `status` tells apart. */
bool next_group(group_reader *r);

/* NaN unless the value is a finite number. */
double group_number(group_reader *r);

/* In any letter case. */
static inline bool group_is(const group_reader *r, const char *word) {
    return r->text.length == strlen(word) &&
           g_ascii_strncasecmp(r->text.bytes, word, r->text.length) == 0;
}

/* Tells of an error at the present group, and returns false. */
bool refuse_at_group(group_reader *r, ab_diagnostic_code code, const char *cause);

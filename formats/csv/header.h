/* Finding a table's header and its delimiter, below any title. */
#pragma once

#include "formats/csv/headings.h"
#include "formats/csv/records.h"

#define MAX_KNOWN_COLUMNS 96

/* Other columns that a table may have instead. The lists are as in csv_schema. */
typedef struct {
    const char *known;
    size_t required;
    const char *marks[2]; /* one of these lists must be there too; NULL if x0 must not be */
} csv_layout;

typedef struct {
    /* Lists of names with commas between. Columns are numbered by their place in `known`. */
    const char *known, *results;
    size_t required;      /* how many of the first known columns a header needs */
    size_t short_form;    /* or this many of them, and none of the others; may be 0 */
    size_t bare_sizes[3]; /* a file with no names has this many numbers a row; 0 if it may not */
    size_t as_typed_from; /* known columns from this one on keep their spelling; or 0 */
    const csv_layout *layouts; /* these are tried first; the last knows no column. May be NULL */
    const char *beside;        /* columns that follow those of each layout; may be NULL */
} csv_schema;

typedef struct {
    const char *file_name;
    csv_schema schema;
    const csv_layout *layout;      /* NULL for the schema's own columns */
    char **names, **results;       /* those of the schema */
    int places[MAX_KNOWN_COLUMNS]; /* in the file, or -1 */
    GPtrArray *headings;
    GArray *known_at;         /* of int: which known column each place holds, or -1 */
    size_t required;          /* of the schema, or of its short form */
    const heading_unit *unit; /* of its lengths, or NULL */
    char *numbering; /* a header of column numbers that no row can be mistaken for; or NULL */
    char delimiter[2];
    bool is_implied;     /* the file has no header, and the reader's record is its first row */
    bool has_unit_clash; /* which ends the search for columns */
} csv_header;

/* Free the header whatever this returns. */
io_status csv_read_header(csv_header *header, record_reader *records, csv_schema schema);
void csv_free_header(csv_header *header);

bool csv_is_result(const csv_header *header, size_t place);

/* Names each column that is not known but looks like a weight or a coordinate. Refuses nothing. */
io_status warn_of_stray_geometry(const csv_header *header, const listener *hears);

/* For a line that begins with '#' and is dropped, though it has this many numbers. */
void warn_if_commented_row(const char *file_name, size_t line, size_t numbers,
                           const listener *hears);

/* A record, split into its cells. */
#pragma once

#include "formats/text.h"

/* It starts as all zeros. Each cell is unquoted, and has a zero after it. */
typedef struct {
    text_span *at;
    size_t count, capacity;
    size_t written; /* the count, with the empty cells at the end */
    GString *copy;
} cell_list;

/* Drops the empty cells at the end. A space as the delimiter stands for any run of blanks. */
void split_record(cell_list *cells, const char *record, char delimiter);

/* For cells that we wrote: the text of each of the first `count`, which lasts as `cells` does. */
void split_labels(cell_list *cells, const char *record, const char **labels, size_t count);

void free_cells(cell_list *cells);

/* Which of an input's columns are kept, and where they go among those of other inputs. */
#pragma once

#include <glib.h>

typedef enum {
    KEEP_NOTHING,
    KEEP_FILE,         /* only the file's name, even of a single file */
    KEEP_LAYER,        /* only the layer of a drawing */
    KEEP_SHAPE_LABELS, /* the labels, but for the number of the stroke */
    KEEP_LABELS,       /* the columns that do not describe the item */
    KEEP_ALL
} kept_columns;

#define ABSENT_COLUMN (-1)

/* An input's headings are an array of strings, with NULL for each column that is not kept. */

/* Appends copies of those that `merged` lacks. A heading that an input has twice counts twice. */
void merge_headings(GPtrArray *merged, const GPtrArray *own);

/* For each merged heading, the index of the input's own column or ABSENT_COLUMN: an array of int.
 */
GArray *map_columns(const GPtrArray *merged, const GPtrArray *own);

/* The colour of each curve in a plot: by a column of labels, or by file. */
#pragma once

#include "formats/csv/cells.h"
#include "formats/rows.h"

#include <glib.h>

typedef struct {
    const char *column_name; /* NULL for the file */
    int column;
    char *headings;
    cell_list cells;
    GPtrArray *names;  /* one more than MAX_GROUPS if there are too many */
    GArray *of_curves; /* of unsigned char */
    bool has_layers;   /* an SVG file has them without a column */
} plot_groups;

plot_groups groups_new(const char *column_name);
void groups_free(plot_groups *groups);

/* For the headings and the rows of a row_sink that keeps labels. */
void groups_start(plot_groups *groups, const char *headings);
void groups_add(plot_groups *groups, const row_batch *batch);

/* After the last row. False, after a message, if the column is absent or has too many labels. */
bool groups_are_valid(const plot_groups *groups);

/* Whether the curves get colours and a legend. */
bool groups_are_shown(const plot_groups *groups);

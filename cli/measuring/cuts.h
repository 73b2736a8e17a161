/* What measure --cuts says of a group: its strokes, how many are open, and the area of the others.
 */
#pragma once

#include "cli/messages.h"
#include "formats/rows.h"

#define CUT_COLUMNS "strokes,open_strokes,area"
#define CUT_CELLS 3

/* The closed strokes wait in memory, since any of them may prove to be a hole. */
typedef struct cut_tally cut_tally;

cut_tally *cuts_new(void);
void cuts_free(cut_tally *cuts);

void cuts_add(cut_tally *cuts, const row_batch *batch, size_t index);

/* The strokes so far are all that can be holes in each other. It warns where they cross. */
exit_status cuts_settle(cut_tally *cuts, const char *file_name);

/* The values of CUT_COLUMNS, for what has been settled. The tally then starts again. */
void cuts_take(cut_tally *cuts, double cells[CUT_CELLS]);

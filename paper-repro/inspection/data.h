/* Whether an exhibit's CSV file holds its numbers. Both return the fault, to be freed with g_free,
 * or NULL. */
#pragma once

#include "figures/plot/record.h"
#include "figures/plot/table.h"

char *inspect_figure_csv(const sheet_record *record);
char *inspect_table_csv(const table *numbers);

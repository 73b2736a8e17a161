/* Finding a table's header and its delimiter, below any title. */
#pragma once

#include "formats/csv/table.h"

/* Sets the delimiter, the headings and the places of the known columns. */
exit_status find_header(csv_table *t);

/* Whether the current cells repeat the header, as in files joined end to end. */
bool repeats_header(const csv_table *t);

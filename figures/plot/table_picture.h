#pragma once

#include "figures/plot/sheet.h"
#include "figures/plot/table.h"

/* A sheet_painter for a table. Columns that do not fit the format's width continue in a block
 * below, beside the first column again. */
void table_draw(sheet *page, const void *numbers);

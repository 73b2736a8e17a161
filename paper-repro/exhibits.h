/* The three files of each figure and table. */
#pragma once

#include "figures/plot/table.h"

typedef struct {
    sheet *page;
    const table *numbers; /* NULL for a figure */
    char *stem;
} exhibit;

/* Writes STEM.png, STEM.pdf and STEM.csv for each, up to the first failure. Frees every sheet and
 * stem. */
bool save_and_free_exhibits(const exhibit *exhibits, size_t count, const listener *hears);

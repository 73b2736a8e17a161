/* A table's check says what each cell must hold, in reading order. The first fault is kept. */
#pragma once

#include "figures/parameters.h"
#include "figures/plot/table.h"

typedef struct {
    const table *numbers;
    size_t next;
    char *fault;
} cell_reader;

typedef void table_check(cell_reader *in, const settings *given);

/* Both return the fault, to be freed with g_free, or NULL. */
char *inspect_table(const table *numbers, table_check *check, const settings *given);

/* Whether the sheet has each cell's text, in its row and under its heading. */
char *inspect_typesetting(const table *numbers, const sheet_record *record);

/* Several cells, separated by '|'. */
void expect_texts(cell_reader *in, const char *texts);

/* The cell holds this number and prints it, rounded. NaN stands for an empty cell. */
void expect_number(cell_reader *in, double value, double tolerance);

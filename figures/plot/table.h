/* A table of results: typeset with rounded numbers, and written as CSV with whole ones. */
#pragma once

#include "figures/plot/sheet.h"

#include <stdio.h>

typedef struct {
    char *shown;  /* in the notation of text.h */
    double value; /* NaN in a cell of text */
} table_cell;

typedef struct {
    size_t columns;
    GArray *cells;    /* row by row, from the headings on */
    const char *unit; /* if not NULL, a line over every column but the first */
} table;

/* Headings are separated by '|'. A line break in one gives it a second line. Neighbours whose first
 * lines are the same and end in a comma, as in "levels,\ndrawn", share that line as a group. A
 * column with nothing in it is left out, except from the CSV. */
table table_new(const char *headings);
void table_free(table *t);

void table_text(table *t, const char *text);
void table_fixed(table *t, double value, int decimals);
void table_significant(table *t, double value, int digits);
void table_scientific(table *t, double value);

void table_draw(const table *t, sheet *page);
bool table_write_csv(FILE *file, const void *content);
void table_write_html(FILE *file, const table *t);

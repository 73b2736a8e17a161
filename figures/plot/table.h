/* A table of results: typeset with rounded numbers, and written as CSV with whole ones. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

typedef struct {
    char *shown;  /* in the notation of text.h */
    double value; /* NaN in a cell of text */
    char *claim;  /* the id of the claim that reads this cell, or NULL */
    char *papers; /* what the paper prints, if that differs; or NULL */
} table_cell;

typedef struct {
    size_t columns;
    GArray *cells;         /* row by row, from the headings on */
    const char *unit;      /* if not NULL, a line over every column but the first */
    const char *refusal;   /* why it cannot be made from its parameters, or NULL */
    const char *csv_names; /* if not NULL, they stand for the headings in the CSV */
} table;

#define ROW_HEIGHT 13.0
#define TABLE_MARK_NOTE "$†$ The paper prints the value in brackets."

/* Headings are separated by '|'. A line break in one gives it a second line. Neighbours whose first
 * lines are the same and end in a comma, as in "levels,\ndrawn", share that line as a group. A
 * column with nothing in it is left out, except from the CSV. */
table table_new(const char *headings);
void table_free(table *t);

void table_text(table *t, const char *text);
void table_fixed(table *t, double value, int decimals);
void table_significant(table *t, double value, int digits);
void table_scientific(table *t, double value);

/* Gives the last cell its claim. */
void table_claim(table *t, const char *id_format, ...) G_GNUC_PRINTF(2, 3);

/* Row 0 has the headings. */
static inline table_cell *cell_at(const table *t, size_t row, size_t column) {
    return &g_array_index(t->cells, table_cell, row * t->columns + column);
}

static inline size_t table_rows(const table *t) {
    return t->cells->len / t->columns;
}

/* What is printed: a heading without its group, or a number with any mark. Free with g_free. */
char *cell_text(const table *t, size_t row, size_t column);

bool is_column_shown(const table *t, size_t column);
bool is_column_of_text(const table *t, size_t column);
bool table_has_marks(const table *t);

/* The name of the column's group, which may be empty. Free with g_free. */
char *group_name(const table *t, size_t column);

/* The first column after this one's group. */
size_t group_end(const table *t, size_t column);

size_t count_shown(const table *t, size_t first, size_t end);

/* A table as CSV, HTML and LaTeX. */
#pragma once

#include "figures/plot/table.h"

/* A content_writer. If any cell is marked, a last column has what the paper prints in that row. */
bool table_write_csv(FILE *file, const void *content);

/* A content_writer: a tabular for the package booktabs. */
bool table_write_latex(FILE *file, const void *content);

void table_write_html(FILE *file, const table *t);

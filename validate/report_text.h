/* A report for a terminal, in 100 columns. */
#pragma once

#include "validate/report.h"

/* Takes a report, and suits write_file. */
bool report_write_text(FILE *file, const void *content);

#pragma once

#include "paper-repro/papers.h"

typedef enum {
    REPRO_DONE,
    REPRO_CHECK_FAILED,
    REPRO_WRITE_FAILED
} repro_result;

/* Writes every figure, table and claim of one paper, or of all if `only` is NULL, and the report.
 * Prints a summary. */
repro_result reproduce(const char *folder, const paper *only, const repro_options *options);

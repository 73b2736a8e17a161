/* What a table of a user's results held, and what it lacked. */
#pragma once

#include "validate/report.h"

typedef struct {
    size_t rows;
    bool has_quantity[2];
    GHashTable *families; /* their names, as a set */
    size_t *rows_of_ours; /* for each of the families that `cases` writes */
} coverage;

coverage coverage_new(void);
void coverage_free(coverage *c);

/* A row's kind is that of its segment, or this. */
#define SPLINE_KIND (AB_CUBIC + 1)
void cover_row(coverage *c, int kind, const char *family, const bool has_quantity[2]);

/* In sentences. Free with g_free. */
char *describe_coverage(const coverage *c);

/* Whether our families are there, but some are missing or shorter than the rest. */
bool is_cut_short(const coverage *c);

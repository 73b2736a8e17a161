/* index.html: one static page that refers only to the files beside it. */
#pragma once

#include "paper-repro/exhibits.h"
#include "paper-repro/papers.h"
#include "validate/report.h"

#define MAX_EXHIBITS 16

typedef struct {
    const paper *source;
    double figure_widths[MAX_EXHIBITS]; /* in points */
    exhibit exhibits[MAX_EXHIBITS];
} reproduced_paper;

typedef struct {
    const repro_options *options;
    reproduced_paper papers[PAPER_COUNT];
    size_t paper_count;
    size_t sound_exhibits, faulty_exhibits;
    ledger book;
    report accuracy;
} reproduction;

bool write_page(FILE *file, const void *content);

/* The five papers. */
#pragma once

#include "paper-repro/paper.h"

extern const paper quadratic_paper, conic_paper, g1_paper, aspline_paper, elastica_paper;

#define PAPER_COUNT 5
extern const paper *const papers[PAPER_COUNT];

/* NULL if there is none of that name. */
const paper *find_paper(const char *name);

/* What there is to reproduce of each paper. Captions use the notation of figures/plot/text.h. */
#pragma once

#include "formats/diagnostics.h"
#include "paper-repro/inspection/cells.h"
#include "paper-repro/inspection/inspection.h"
#include "paper-repro/ledger.h"

#include <stdint.h>

#define MAX_SEED 4294967295.0
#define MAX_TABLES 3

typedef struct {
    bool is_full; /* use the paper's sample sizes */
    int device;
    uint64_t seed;
    const listener *hears; /* of files that cannot be written, and claims that fail */
    bool is_thinned;       /* use samples that are only large enough to test the code */
} repro_options;

/* A thinned sample is this many times smaller. */
#define THINNING 25

/* The presets, with the run's seed and size of samples. */
settings settings_for(const parameter *list, const repro_options *options);

typedef struct {
    const figure *drawing;
    figure_check *check;
    const char *caption;
} figure_entry;

typedef struct {
    table (*build)(const settings *given, const repro_options *options);
    parameter parameters[MAX_PARAMETERS + 1];
} tabulation;

typedef struct {
    const tabulation *numbers;
    table_check *check;
    const char *caption;
} table_entry;

/* For the claims that are not single cells. `tables` are the paper's, as they are printed. */
typedef void claim_checker(ledger *book, const table *tables, const repro_options *options);

/* A difference that matters, in plain words. A %s stands for the claim's computed value. */
typedef struct {
    const char *claim_id, *text;
} key_finding;

/* Numbered statements of the paper that have no claim. */
typedef struct {
    const char *statements, *reason;
} omission;

/* Figures and tables are numbered from 1, in order. */
typedef struct {
    const char *name, *title, *citation;
    const figure_entry *figures;
    size_t figure_count;
    const table_entry *tables;
    size_t table_count;
    const char *claim_table;
    claim_checker *check_claims;
    const key_finding *findings;
    size_t finding_count;
    const omission *omissions;
    size_t omission_count;
} paper;

/* Builds a table. At its presets, a cell that differs from the paper's is marked. */
table build_table(const paper *source, size_t index, const settings *given,
                  const repro_options *options);

/* Adds all the paper's claims, with their verdicts. */
void judge_paper(ledger *book, const paper *source, const table *tables,
                 const repro_options *options);

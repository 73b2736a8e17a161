/* What there is to reproduce of each paper. Captions use the notation of figures/plot/text.h. */
#pragma once

#include "figures/plot/table.h"
#include "paper-repro/ledger.h"

typedef struct {
    bool is_full; /* use the paper's sample sizes */
    int device;
    const listener *hears; /* of files that cannot be written, and claims that fail */
    bool is_thinned;       /* use samples that are only large enough to test the code */
} repro_options;

/* A figure has one of the two functions: the second if it shows an experiment. */
typedef struct {
    void (*draw)(sheet *page);
    const char *caption;
    void (*draw_sample)(sheet *page, const repro_options *options);
} figure_entry;

typedef struct {
    table (*build)(const repro_options *options);
    const char *caption;
} table_entry;

typedef void claim_checker(ledger *book, const repro_options *options);

/* A difference that matters, in plain words. A %s stands for the claim's computed value. */
typedef struct {
    const char *claim_id, *text;
} key_finding;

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
} paper;

sheet *draw_figure(const figure_entry *figure, const repro_options *options);
sheet *draw_table(const table *numbers);

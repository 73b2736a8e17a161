/* A figure or a table, from its parameters to its checks and its files. */
#pragma once

#include "paper-repro/paper.h"

typedef struct {
    char name[32];              /* such as quadratic/fig1, which is also its path in a report */
    const paper *source;        /* NULL for a picture of our own */
    const figure_entry *figure; /* one of these two is set, if there is a source */
    const table_entry *tabled;
    settings given;
    table numbers;
    sheet *page;
    char *fault; /* that a check found, in the notation of figures/plot/text.h; or NULL */
} exhibit;

/* A paper's figures come first, and then its tables. */
exhibit exhibit_at(const paper *source, size_t index, const repro_options *options);

static inline size_t exhibit_count(const paper *source) {
    return source->figure_count + source->table_count;
}

static inline const char *caption_of(const exhibit *e) {
    return e->figure ? e->figure->caption : e->tabled->caption;
}

void draw_exhibit(exhibit *e, sheet_format format, const repro_options *options);

/* Holds what was drawn against the references, and sets the fault. */
void check_numbers(exhibit *e);

/* Holds a PNG of the sheet against what was drawn, unless there is a fault already. */
void check_picture(exhibit *e, GBytes *png, double dpi);

void exhibit_free(exhibit *e);

/* Checks each, and writes NAME.png, NAME.pdf and NAME.csv in the folder, up to the first file that
 * cannot be written. Frees the sheets. */
bool check_and_save(exhibit *exhibits, size_t count, const char *folder, const listener *hears);

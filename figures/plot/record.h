/* What a sheet's drawing calls received, and where its words went. This is a figure's data, and
 * what its checks read. Every text is in the notation of text.h. */
#pragma once

#include "figures/plot/style.h"
#include "figures/plot/ticks.h"

#include <glib.h>
#include <stdio.h>

typedef enum {
    SERIES_LINE,
    SERIES_ARROW,
    SERIES_MARKERS,
    SERIES_FILL,
    SERIES_CLOUD
} series_kind;

typedef struct {
    size_t panel;
    series_kind kind;
    style look;
    const char *name; /* the label without any underscore before it; NULL for pure decoration */
    ab_point *points;
    double *values; /* those that colour a cloud, or NULL */
    size_t count;
    size_t total; /* more than `count` for a cloud that was thinned */
} series;

typedef struct {
    axis x, y, colours;
    ab_box box; /* on the page */
    bool is_equal, is_bare, y_points_down;
    const char *title;
} panel_record;

typedef enum {
    WORDS_OTHER,
    WORDS_LABEL,  /* `at` is the point that it names, in data */
    WORDS_X_TICK, /* `at` is the tick, on the page */
    WORDS_Y_TICK, /* likewise */
    WORDS_COLOUR_TICK,
    WORDS_LEGEND, /* `at` is the middle of its sample */
    WORDS_CELL    /* `at` is a table's column and row */
} words_role;

typedef struct {
    size_t panel;
    words_role role;
    const char *text;
    unsigned colour;
    ab_point at;
    ab_box box; /* on the page */
} words;

typedef struct {
    GArray *panels, *series, *words;
    GPtrArray *owned;
} sheet_record;

sheet_record record_new(void);
void record_free(sheet_record *record);

/* These copy the texts and the points. Series and words belong to the last panel. */
void record_panel(sheet_record *record, panel_record frame);
void record_series(sheet_record *record, series drawn);
void record_words(sheet_record *record, words written);

/* A copy that lasts as long as the record. NULL stays NULL. */
const char *record_keep(sheet_record *record, const char *text);

static inline series *series_at(const sheet_record *record, size_t index) {
    return &g_array_index(record->series, series, index);
}

static inline const panel_record *panel_at(const sheet_record *record, size_t index) {
    return &g_array_index(record->panels, panel_record, index);
}

static inline const words *words_at(const sheet_record *record, size_t index) {
    return &g_array_index(record->words, words, index);
}

/* A content_writer: the series as rows of panel,series,label,x,y,value. */
bool record_write_csv(FILE *file, const void *record);

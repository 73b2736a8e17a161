/* A figure's check goes through its panels, and says what each must hold. Every named series must
 * be accounted for. The first fault is kept, and after it nothing more is compared. */
#pragma once

#include "figures/parameters.h"
#include "paper-repro/inspection/geometry.h"

/* The series of one panel that may be wrong, by name. All others are taken on trust, which lets a
 * test try every series in turn. */
typedef struct {
    size_t panel;
    const char *names[2];
} suspects;

typedef struct {
    const sheet_record *record;
    const suspects *only; /* or NULL */
    size_t panels_opened;
    const panel_record *frame;
    bool *is_taken;
    GStringChunk *texts;
    char *fault;
} inspection;

typedef void figure_check(inspection *in, const settings *given);

/* Returns the fault in the notation of figures/plot/text.h, to be freed with g_free; or NULL. */
char *inspect_figure(const sheet_record *record, figure_check *check, const settings *given,
                     const suspects *only);

/* False if there is nothing to compare in it, because of a fault or because it is trusted. */
bool next_panel(inspection *in);

void require(inspection *in, bool holds, const char *fault_format, ...) G_GNUC_PRINTF(3, 4);

/* Text by printf that lasts as long as the inspection. */
const char *named(inspection *in, const char *format, ...) G_GNUC_PRINTF(2, 3);

typedef bool series_test(const panel_record *frame, const series *drawn, const void *expected);

/* Accounts for one series of this name that passes the test, and returns it; or NULL. */
const series *expect_series(inspection *in, const char *name, series_test *test,
                            const void *expected);

/* The first point of a series that is not yet accounted for, or NaN. */
ab_point drawn_point(inspection *in, const char *name);

/* Whether a series of this name would be compared now. */
bool is_in_doubt(const inspection *in, const char *name);

void expect_title(inspection *in, const char *title);

/* The labels of both axes. */
void expect_axes(inspection *in, const char *x, const char *y);

/* One scale on both axes, called x and y unless they are hidden. */
void expect_plane(inspection *in);

/* Where a label is, which must be there. */
ab_point label_place(inspection *in, const char *text);
void expect_label(inspection *in, const char *text, ab_point at);

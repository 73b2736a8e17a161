/* Commands that answer each row with a status and numbers or, under --curves, with curves. */
#pragma once

#include "cli/inputs.h"

/* clang-format off */
#define CURVES_FLAG {"--curves", NULL, "write the resulting curves, as rows that any command reads"}
/* clang-format on */

/* Where a row's answer goes. */
typedef struct {
    GString *text;
    const char *cells;
    bool wants_curves;
    size_t index; /* in its batch */
} answer_sheet;

typedef struct {
    read_request request; /* the kind of its rows, whose schema names the results */
    /* For work on a whole batch, before its rows are answered. May be NULL. */
    exit_status (*prepare)(const row_batch *batch, void *context);
    /* Runs on threads. The status is that of the row. */
    ab_status (*answer)(const void *item, const answer_sheet *page, const void *context);
    size_t threaded_from;
    /* For a warning under --curves, where a row has no status of its own. */
    const char *on_failure;
    void *context;
} row_command;

bool has_answer(ab_status status);

/* One line of results: the status, then the numbers. Nothing under --curves. */
void put_results(const answer_sheet *page, const char *status, const double *numbers, size_t count);

/* One segment. Nothing without --curves. */
void put_curve(const answer_sheet *page, ab_segment curve);

/* These return 1 if a row has no answer. */
exit_status answer_inputs(const arguments *given, row_command job);

/* For one row that flags gave: these cells, under these headings, each with its comma. */
exit_status answer_one(const arguments *given, row_command job, const char *headings,
                       const char *cells, const void *item);

/* For commands that work on cubics: answers a segment of another kind by passing it on. */
ab_status pass_on_segment(const answer_sheet *page, ab_segment curve, size_t result_count);

/* How readers and writers report: they return a status, and tell a listener the cause. */
#pragma once

#include <arcbend/diagnostic.h>

#include <glib.h>
#include <stdbool.h>

typedef enum {
    IO_DONE,
    IO_BAD_INPUT,
    IO_FAILED /* the system could not read or write a file */
} io_status;

/* Codes of the tables and the writers, which only the program hears. */
#define NOTE_RESULT_ROWS ((ab_diagnostic_code)190)
#define NOTE_UNIT_NOT_WRITTEN ((ab_diagnostic_code)191)
#define WARNING_ASSUMED_MARK ((ab_diagnostic_code)290)
#define ERROR_RESULT_ROWS ((ab_diagnostic_code)390)
#define ERROR_AMBIGUOUS_COMMA ((ab_diagnostic_code)391)
#define ERROR_MIXED_MARKS ((ab_diagnostic_code)392)
#define ERROR_OTHER_MARK ((ab_diagnostic_code)393)

static inline ab_severity severity_of(ab_diagnostic_code code) {
    return (ab_severity)(code / 100);
}

/* The text is as in ab_diagnostic. */
typedef struct {
    void (*hear)(ab_diagnostic_code code, const char *text, void *context);
    void *context;
} listener;

void tell(const listener *to, ab_diagnostic_code code, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Tells of an error, and returns the status that goes with its code. */
io_status tell_error(const listener *to, ab_diagnostic_code code, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Such as a.svg:3, or only the name for the line 0. Free with g_free. */
char *place_in_file(const char *name, size_t line);

/* Keeps what its listener hears, until its turn comes. It may not move while it is open. */
typedef struct {
    listener hears;
    GString *entries; /* each is the code, the text and a zero */
} message_log;

void log_open(message_log *log);
void log_close(message_log *log);
void log_clear(message_log *log);
bool log_is_empty(const message_log *log);

/* Tells it all in order, and clears the log. */
void log_replay(message_log *log, const listener *to);

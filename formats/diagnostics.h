/* How readers and writers report: they return a status, and tell a listener the cause. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
    IO_DONE,
    IO_BAD_INPUT,
    IO_FAILED /* the system could not read or write a file */
} io_status;

typedef enum {
    SEVERITY_NOTE,     /* a remark or a warning */
    SEVERITY_OMISSION, /* geometry was skipped or cut short */
    SEVERITY_ERROR
} severity;

/* The text names the place and the cause. It quotes users' files, and has no line ending. */
typedef struct {
    void (*hear)(severity level, const char *text, void *context);
    void *context;
} listener;

void tell(const listener *to, severity level, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Tells of an error, and returns the status. */
io_status tell_error(const listener *to, io_status status, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Keeps what its listener hears, until its turn comes. It may not move while it is open. */
typedef struct {
    listener hears;
    GString *entries; /* each is a byte for the severity, the text and a zero */
} message_log;

void log_open(message_log *log);
void log_close(message_log *log);
void log_clear(message_log *log);
bool log_is_empty(const message_log *log);

/* Tells it all in order, and clears the log. */
void log_replay(message_log *log, const listener *to);

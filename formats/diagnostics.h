/* How readers and writers report: they return a status, and tell a listener the cause. */
#pragma once

#include <glib.h>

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

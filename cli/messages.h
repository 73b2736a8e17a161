/* Exit statuses, and messages on standard error. */
#pragma once

#include "formats/diagnostics.h"

#include <arcbend/engine.h>

typedef enum {
    EXIT_DONE,
    EXIT_CHECK_FAILED,
    EXIT_BAD_INPUT,
    EXIT_DEVICE_OR_FILE
} exit_status;

void say(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Says why, and returns the status. */
exit_status fail(exit_status status, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Says whatever it hears. */
extern const listener standard_error;

bool has_heard_omission(void);

/* For a batch or an engine that failed: says why, with all that a device had to say. */
exit_status fail_in_library(ab_status status);

exit_status exit_status_of(io_status status);

/* Flushes standard output. A reader that has gone away is no failure. */
exit_status finish_output(exit_status status);

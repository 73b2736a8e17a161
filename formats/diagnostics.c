#include "formats/diagnostics.h"

static void tell_list(const listener *to, severity level, const char *format, va_list arguments) {
    char *text = g_strdup_vprintf(format, arguments);
    to->hear(level, text, to->context);
    g_free(text);
}

void tell(const listener *to, severity level, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    tell_list(to, level, format, arguments);
    va_end(arguments);
}

io_status tell_error(const listener *to, io_status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    tell_list(to, SEVERITY_ERROR, format, arguments);
    va_end(arguments);
    return status;
}

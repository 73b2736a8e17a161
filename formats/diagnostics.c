#include "formats/diagnostics.h"

static void tell_list(const listener *to, ab_diagnostic_code code, const char *format,
                      va_list arguments) {
    char *text = g_strdup_vprintf(format, arguments);
    to->hear(code, text, to->context);
    g_free(text);
}

void tell(const listener *to, ab_diagnostic_code code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    tell_list(to, code, format, arguments);
    va_end(arguments);
}

io_status tell_error(const listener *to, ab_diagnostic_code code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    tell_list(to, code, format, arguments);
    va_end(arguments);
    return code == AB_ERROR_FILE || code == AB_ERROR_MEMORY ? IO_FAILED : IO_BAD_INPUT;
}

char *place_in_file(const char *name, size_t line) {
    return line > 0 ? g_strdup_printf("%s:%zu", name, line) : g_strdup(name);
}

static void keep(ab_diagnostic_code code, const char *text, void *context) {
    const message_log *log = context;
    g_string_append_len(log->entries, (const char *)&code, sizeof code);
    g_string_append_len(log->entries, text, (gssize)strlen(text) + 1);
}

void log_open(message_log *log) {
    *log = (message_log){{keep, log}, g_string_new(NULL)};
}

void log_close(message_log *log) {
    g_string_free(log->entries, TRUE);
}

void log_clear(message_log *log) {
    g_string_truncate(log->entries, 0);
}

bool log_is_empty(const message_log *log) {
    return log->entries->len == 0;
}

void log_replay(message_log *log, const listener *to) {
    const char *end = log->entries->str + log->entries->len;
    for (const char *entry = log->entries->str; entry < end; entry += strlen(entry) + 1) {
        ab_diagnostic_code code;
        memcpy(&code, entry, sizeof code);
        entry += sizeof code;
        to->hear(code, entry, to->context);
    }
    log_clear(log);
}

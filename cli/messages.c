#include "cli/messages.h"

#include <errno.h>
#include <poll.h>
#include <stdio.h>

/* Messages quote users' files, which must not be able to drive the terminal. */
static void say_list(const char *format, va_list arguments) {
    char *text = g_strdup_vprintf(format, arguments);
    for (char *c = text; *c; c++)
        *c = g_ascii_iscntrl(*c) ? ' ' : *c;
    fflush(stdout);
    fprintf(stderr, "arcbend: %s\n", text);
    g_free(text);
}

void say(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say_list(format, arguments);
    va_end(arguments);
}

exit_status fail(exit_status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say_list(format, arguments);
    va_end(arguments);
    return status;
}

static size_t omissions;

/* The readers know no flags, so the advice about those is added here. */
static const struct {
    ab_diagnostic_code code;
    const char *before, *after;
} advice[] = {
    {AB_NOTE_ENCODING, "", "; --encoding names another"},
    {AB_WARNING_COPIES, "", "; --unique counts them once"},
    {AB_ERROR_ENCODING, "", "; name its own with --encoding"},
    {AB_ERROR_NO_UNIT, "", "; say what its numbers mean with --input-unit"},
    {AB_ERROR_TEXT, "--text: ", ""},
    {AB_ERROR_AXIS, "--axis: ", ""},
    {NOTE_UNIT_NOT_WRITTEN, "", "; --unit mm converts them"},
    {NOTE_RESULT_ROWS, "", "; give that command --curves to pass on its result"},
    {ERROR_RESULT_ROWS, "", "; give that command --curves to pass on its result"},
    {WARNING_ASSUMED_MARK, "", "; say which with --decimal point or --decimal comma"},
    {ERROR_AMBIGUOUS_COMMA, "", ". Give --decimal comma or --decimal point"},
    {ERROR_MIXED_MARKS, "", ". If one of them separates thousands, name the other with --decimal"},
    {ERROR_OTHER_MARK, "", ", the mark that --decimal names"}};

static void say_heard(ab_diagnostic_code code, const char *text, void *context) {
    (void)context;
    omissions += severity_of(code) == AB_WARNING;
    for (size_t i = 0; i < G_N_ELEMENTS(advice); i++) {
        if (advice[i].code == code) {
            say("%s%s%s", advice[i].before, text, advice[i].after);
            return;
        }
    }
    say("%s", text);
}

const listener standard_error = {say_heard, NULL};

bool has_heard_omission(void) {
    return omissions > 0;
}

exit_status exit_status_of(io_status status) {
    return status == IO_DONE        ? EXIT_DONE
           : status == IO_BAD_INPUT ? EXIT_BAD_INPUT
                                    : EXIT_DEVICE_OR_FILE;
}

/* The write that failed may be long past, and errno with it. */
static bool has_reader_gone(void) {
    struct pollfd output = {.fd = fileno(stdout), .events = POLLOUT};
    return poll(&output, 1, 0) == 1 && (output.revents & (POLLERR | POLLHUP));
}

exit_status finish_output(exit_status status) {
    if (fflush(stdout) == 0 && !ferror(stdout))
        return status;
    const int cause = errno;
    if (cause == EPIPE || has_reader_gone())
        return status;
    return fail(EXIT_DEVICE_OR_FILE, "cannot write to standard output: %s",
                g_strerror(cause ? cause : EIO));
}

exit_status fail_in_library(ab_status status) {
    say("%s", ab_status_text(status));
    char **lines = g_strsplit(status == AB_DEVICE_FAILED ? ab_device_failure() : "", "\n", -1);
    for (char **line = lines; *line; line++)
        if (**line)
            say("%s", *line);
    g_strfreev(lines);
    return EXIT_DEVICE_OR_FILE;
}

#include "cli/lines.h"

#include "formats/quoting.h"

#include <errno.h>

enum {
    MAX_SLICES = 32,
    TYPICAL_LINE_BYTES = 192
};

static GString *compose(size_t first, size_t end, line_writer *writer, const void *context) {
    GString *text = g_string_sized_new((end - first) * TYPICAL_LINE_BYTES);
    for (size_t i = first; i < end; i++)
        writer(text, i, context);
    return text;
}

/* Returns the cause of a failure, or 0. */
static int put(FILE *out, GString *text) {
    const int cause = !ferror(out) && fwrite(text->str, 1, text->len, out) < text->len ? errno : 0;
    g_string_free(text, TRUE);
    return cause;
}

/* The thread that finishes a slice writes all that are ready, so none waits for its turn. */
static void write_slices(FILE *out, size_t count, line_writer *writer, const void *context) {
    const size_t slices = MIN(count, MAX_SLICES);
    GString *texts[MAX_SLICES + 1] = {NULL};
    size_t written = 0;
    int cause = errno;
#pragma omp parallel for schedule(dynamic)
    for (size_t i = 0; i < slices; i++) {
        GString *text = compose(i * count / slices, (i + 1) * count / slices, writer, context);
#pragma omp critical(write_slices)
        for (texts[i] = text; texts[written]; written++) {
            const int failure = put(out, texts[written]);
            cause = failure ? failure : cause;
        }
    }
    errno = cause;
}

bool write_lines(FILE *out, size_t count, size_t threaded_from, line_writer *writer,
                 const void *context) {
    if (count < threaded_from)
        put(out, compose(0, count, writer, context));
    else
        write_slices(out, count, writer, context);
    return !ferror(out);
}

void append_line(GString *text, const char *cells, const double *numbers, size_t count) {
    append_text(text, cells);
    append_csv_numbers(text, numbers, count);
    g_string_append_c(text, '\n');
}

#include "formats/foreign.h"

#define AS_PATHS "export it as SVG, with text converted to paths"
#define AS_TRACED "trace it into curves, and export those as SVG"

enum {
    SIGNATURE_BYTES = 1024 /* a PDF's may stand anywhere in these */
};

/* Patterns over raw bytes. One that a table's title could begin with asks for more than a word. */
static const struct {
    const char *pattern, *name, *advice;
} formats[] = {
    {"^%PDF-\\d|[\\r\\n\\x00\\xbf]%PDF-\\d\\.\\d *[\\r\\n]", "a PDF file",
     AS_PATHS ", for example by 'pdftocairo -svg'"},
    {"^(AC1\\d{3}|[AM]C\\d\\.\\d\\d?)\\x00", "a DWG drawing", "save it as DXF"},
    {"^%!PS-Adobe-(?!.*Font)|^\\xc5\\xd0\\xd3\\xc6", "a PostScript or EPS file", AS_PATHS},
    {"^\\x89PNG\\r\\n", "a PNG image", AS_TRACED},
    {"^\\xff\\xd8\\xff", "a JPEG image", AS_TRACED}};

static bool matches(const char *pattern, const char *bytes, size_t size) {
    GRegex *regex = g_regex_new(pattern, G_REGEX_RAW | G_REGEX_NEWLINE_LF, 0, NULL);
    const bool is_match = g_regex_match_full(regex, bytes, (gssize)size, 0, 0, NULL, NULL);
    g_regex_unref(regex);
    return is_match;
}

io_status refuse_foreign_format(const input *in) {
    const size_t size = MIN(input_at_hand(in), SIGNATURE_BYTES);
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++)
        if (matches(formats[i].pattern, in->next, size))
            return tell_error(in->hears, AB_ERROR_FORMAT,
                              "%s is %s, which arcbend does not read; %s", in->name,
                              formats[i].name, formats[i].advice);
    return IO_DONE;
}

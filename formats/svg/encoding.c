#include "formats/svg/encoding.h"

enum {
    MAX_DECLARATION_BYTES = 1024
};

/* A file without a mark still begins with '<'. */
static const char *marked_encoding(const GString *text) {
    static const struct {
        const char *bytes;
        size_t length;
        const char *name;
    } marks[] = {{"\xff\xfe\0\0", 4, "UTF-32LE"}, {"\0\0\xfe\xff", 4, "UTF-32BE"},
                 {"<\0\0\0", 4, "UTF-32LE"},      {"\0\0\0<", 4, "UTF-32BE"},
                 {"\xff\xfe", 2, "UTF-16LE"},     {"\xfe\xff", 2, "UTF-16BE"},
                 {"<\0", 2, "UTF-16LE"},          {"\0<", 2, "UTF-16BE"},
                 {"\xef\xbb\xbf", 3, "UTF-8"}};
    for (size_t i = 0; i < G_N_ELEMENTS(marks); i++)
        if (text->len >= marks[i].length && memcmp(text->str, marks[i].bytes, marks[i].length) == 0)
            return marks[i].name;
    return NULL;
}

/* NULL if there is none. Free with g_free. */
static char *declared_encoding(const GString *text) {
    const gssize length = (gssize)MIN(text->len, MAX_DECLARATION_BYTES);
    char *start = g_convert(text->str, length, "UTF-8",
                            is_ebcdic_xml(text->str) ? "IBM037" : "ISO-8859-1", NULL, NULL, NULL);
    char **parts = g_regex_split_simple("^<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)",
                                        start ? start : "", 0, 0);
    char *name = parts[0] && parts[1] ? g_strdup(parts[1]) : NULL;
    g_strfreev(parts);
    g_free(start);
    return name;
}

/* Editors that save a UTF-16 file as UTF-8 leave its declaration as it was. */
static bool needs_conversion(const char *declared) {
    return declared && g_ascii_strncasecmp(declared, "UTF-16", 6) != 0 &&
           g_ascii_strcasecmp(declared, "UTF-8") != 0;
}

static io_status convert(GString *text, const char *encoding, const char *file_name,
                         const listener *hears) {
    gsize read = 0;
    gsize written = 0;
    GError *error = NULL;
    char *converted =
        g_convert(text->str, (gssize)text->len, "UTF-8", encoding, &read, &written, &error);
    io_status status = IO_DONE;
    if (converted)
        g_string_append_len(g_string_truncate(text, 0), converted, (gssize)written);
    else if (error && error->code == G_CONVERT_ERROR_NO_CONVERSION)
        status = tell_error(hears, AB_ERROR_MALFORMED,
                            "%s:1: the encoding '%s' is not one that 'iconv --list' knows",
                            file_name, encoding);
    else
        status =
            tell_error(hears, AB_ERROR_MALFORMED, "%s: byte %zu is not valid in the encoding %s",
                       file_name, read + 1, encoding);
    g_clear_error(&error);
    g_free(converted);
    return status;
}

io_status make_xml_utf8(GString *text, const char *file_name, const read_options *options) {
    char *declared = declared_encoding(text);
    const char *encoding = marked_encoding(text);
    if (!encoding && needs_conversion(declared))
        encoding = declared;
    if (!encoding && options->code_page && !g_utf8_validate(text->str, (gssize)text->len, NULL))
        encoding = options->code_page;
    const io_status status = encoding && strcmp(encoding, "UTF-8") != 0
                                 ? convert(text, encoding, file_name, options->hears)
                                 : IO_DONE;
    g_free(declared);
    return status;
}

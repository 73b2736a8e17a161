#include "formats/quoting.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

number_text format_number(double value) {
    number_text number;
    number.text[write_decimal(value, number.text)] = '\0';
    return number;
}

/* A signed number, with either decimal mark, is not a formula, and nor is a lone sign. */
static bool is_formula(const char *text) {
    if (text[0] == '\t' || text[0] == '\r')
        return true;
    text += strspn(text, " ");
    if (text[0] != '+' && text[0] != '-')
        return text[0] == '=' || text[0] == '@';
    char *end = NULL;
    (void)g_ascii_strtod(text, &end);
    return end[strspn(end, " ")] != '\0' && text[1 + strspn(text + 1, "0123456789.,")] != '\0';
}

void append_csv_text(GString *line, const char *text) {
    const bool is_quoted = text[0] == '#' || strpbrk(text, ",\"\r\n") != NULL;
    if (is_quoted)
        g_string_append_c(line, '"');
    if (is_formula(text))
        g_string_append_c(line, '\'');
    for (; *text; text++) {
        if (*text == '"')
            g_string_append_c(line, '"');
        g_string_append_c(line, *text);
    }
    if (is_quoted)
        g_string_append_c(line, '"');
}

void append_csv_numbers(GString *line, const double *values, size_t count) {
    size_t length = line->len;
    g_string_set_size(line, length + count * (MAX_DECIMAL_BYTES + 1));
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            line->str[length++] = ',';
        if (!isnan(values[i]))
            length += write_decimal(values[i], line->str + length);
    }
    g_string_truncate(line, length);
}

void write_xml_text(FILE *file, const char *text) {
    char *valid = g_utf8_make_valid(text, -1);
    for (char *c = valid; *c; c++)
        if ((unsigned char)*c < ' ' && *c != '\n' && *c != '\t')
            *c = ' ';
    char *escaped = g_markup_escape_text(valid, -1);
    fputs(escaped, file);
    g_free(escaped);
    g_free(valid);
}

void write_json_text(FILE *file, const char *text) {
    char *valid = g_utf8_make_valid(text, -1);
    fputc('"', file);
    for (const char *c = valid; *c; c++) {
        if ((unsigned char)*c < ' ' || *c == '"' || *c == '\\')
            fprintf(file, "\\u%04x", (unsigned)*c);
        else
            fputc(*c, file);
    }
    fputc('"', file);
    g_free(valid);
}

void write_json_number(FILE *file, double value) {
    fprintf(file, isfinite(value) ? "%s" : "\"%s\"", format_number(value).text);
}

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
    if (read_plain_decimal(text, strlen(text), &(double){0}))
        return false;
    char *end = NULL;
    (void)g_ascii_strtod(text, &end);
    return end[strspn(end, " ")] != '\0' && text[1 + strspn(text + 1, "0123456789.,")] != '\0';
}

void append_csv_text(GString *line, const char *text) {
    const size_t plain = strcspn(text, ",\"\r\n");
    const bool is_quoted = text[0] == '#' || text[plain] != '\0';
    if (is_quoted)
        g_string_append_c(line, '"');
    if (is_formula(text))
        g_string_append_c(line, '\'');
    append_bytes(line, text, plain);
    for (text += plain; *text; text++) {
        if (*text == '"')
            g_string_append_c(line, '"');
        g_string_append_c(line, *text);
    }
    if (is_quoted)
        g_string_append_c(line, '"');
}

void append_csv_numbers(GString *line, const double *values, size_t count) {
    char *end = reserve(line, count * (MAX_DECIMAL_BYTES + 1));
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            *end++ = ',';
        if (!isnan(values[i]))
            end += write_decimal(values[i], end);
    }
    extend_to(line, end);
}

const char *csv_text_unguarded(const char *cell) {
    return cell[0] == '\'' && is_formula(cell + 1) ? cell + 1 : cell;
}

/* XML has no way to write most control characters, U+FFFE or U+FFFF. */
void append_xml_text(GString *markup, const char *text) {
    char *valid = g_utf8_make_valid(text, -1);
    for (char *c = valid; *c; c = g_utf8_next_char(c)) {
        const gunichar code = g_utf8_get_char(c);
        if (code < ' ' && *c != '\n' && *c != '\t')
            *c = ' ';
        else if (code == 0xfffe || code == 0xffff)
            g_unichar_to_utf8(0xfffd, c);
    }
    char *escaped = g_markup_escape_text(valid, -1);
    append_text(markup, escaped);
    g_free(escaped);
    g_free(valid);
}

void write_xml_text(FILE *file, const char *text) {
    GString *markup = g_string_new(NULL);
    append_xml_text(markup, text);
    fputs(markup->str, file);
    g_string_free(markup, TRUE);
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

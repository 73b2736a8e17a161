#include "formats/dxf/names.h"

#include "formats/layers.h"

#define WESTERN "CP1252"
#define MAX_NAME_MEBIBYTES 32

void set_code_page(text_encoding *encoding, text_span name) {
    static const char *const prefixes[][2] = {
        {"ANSI_", "CP"}, {"DOS", "CP"}, {"ANSI", "CP"}, {"", ""}};
    char *upper = g_ascii_strup(name.bytes, (gssize)name.length);
    size_t k = 0;
    while (!g_str_has_prefix(upper, prefixes[k][0]))
        k++;
    g_snprintf(encoding->stated, sizeof encoding->stated, "%s%s", prefixes[k][1],
               upper + strlen(prefixes[k][0]));
    if (!is_code_page(encoding->stated))
        encoding->stated[0] = '\0';
    g_free(upper);
}

/* Many programs write UTF-8 under the header of a template. That can be told from Western text, but
 * not from every other code page. */
static char *as_utf8(const text_encoding *e, group_reader *r, const char *bytes) {
    const bool is_western = !e->stated[0] || strcmp(e->stated, WESTERN) == 0;
    if (g_str_is_ascii(bytes) ||
        ((e->is_unicode || (is_western && !e->given)) && g_utf8_validate(bytes, -1, NULL)))
        return g_strdup(bytes);
    char *text = g_convert(bytes, -1, "UTF-8",
                           e->given     ? e->given
                           : is_western ? WESTERN
                                        : e->stated,
                           NULL, NULL, NULL);
    if (text && !e->given && (e->is_unicode || !e->stated[0]))
        count_diagnostic(r->warnings, AB_NOTE_ENCODING, r->line,
                         "a name is not UTF-8, so its code page is guessed", text);
    if (text || g_utf8_validate(bytes, -1, NULL))
        return text ? text : g_strdup(bytes);
    /* Every byte is a letter of this one, so different names stay different. */
    text = g_convert(bytes, -1, "UTF-8", "ISO-8859-1", NULL, NULL, NULL);
    count_diagnostic(r->warnings, AB_NOTE_ENCODING, r->line,
                     "a name is not in the code page, so it is read as Latin-1", text);
    return text ? text : g_utf8_make_valid(bytes, -1);
}

/* Of four hexadecimal digits after the prefix, or 0. */
static gunichar escaped_number(const char *text, const char *prefix, size_t skipped) {
    gunichar value = 0;
    if (g_ascii_strncasecmp(text, prefix, strlen(prefix)) != 0 || strnlen(text, skipped) < skipped)
        return 0;
    for (const char *digit = text + skipped; digit < text + skipped + 4; digit++) {
        if (!g_ascii_isxdigit(*digit))
            return 0;
        value = 16 * value + (gunichar)g_ascii_xdigit_value(*digit);
    }
    return value;
}

/* \M+nXXXX is two bytes in the nth of these code pages. */
static size_t append_multibyte(GString *decoded, const char *text) {
    static const char *const pages[] = {"CP932", "CP950", "CP949", "JOHAB", "CP936"};
    const gunichar pair = escaped_number(text, "\\M+", 4);
    const char bytes[] = {(char)(pair >> 8), (char)(pair & 0xff), 0};
    char *letter = pair > 0xff && text[3] >= '1' && text[3] <= '5'
                       ? g_convert(bytes, -1, "UTF-8", pages[text[3] - '1'], NULL, NULL, NULL)
                       : NULL;
    const size_t length = letter ? strlen("\\M+nXXXX") : 0;
    g_string_append(decoded, letter ? letter : "");
    g_free(letter);
    return length;
}

/* Returns the length of the escape, or 0 if there is none. */
static size_t append_escaped(GString *decoded, const char *text) {
    const size_t length = strlen("\\U+XXXX");
    const gunichar first = escaped_number(text, "\\U+", 3);
    const gunichar second = first >> 10 == 0x36 ? escaped_number(text + length, "\\U+", 3) : 0;
    const bool is_pair = second >> 10 == 0x37;
    const gunichar code = is_pair ? 0x10000 + ((first & 0x3ff) << 10) + (second & 0x3ff) : first;
    if (code == 0 || !g_unichar_validate(code))
        return append_multibyte(decoded, text);
    g_string_append_unichar(decoded, code);
    return is_pair ? 2 * length : length;
}

char *decode_text(const text_encoding *encoding, group_reader *r) {
    char *bytes = g_strndup(r->text.bytes, r->text.length);
    char *text = as_utf8(encoding, r, bytes);
    GString *decoded = g_string_new(NULL);
    for (const char *c = text; *c;) {
        const size_t length = *c == '\\' ? append_escaped(decoded, c) : 0;
        if (length == 0)
            g_string_append_c(decoded, *c);
        c += MAX(length, 1);
    }
    g_free(text);
    g_free(bytes);
    return g_string_free(decoded, FALSE);
}

name_table names_new(void) {
    return (name_table){g_ptr_array_new_with_free_func(g_free),
                        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL), 0};
}

void names_free(name_table *table) {
    g_ptr_array_free(table->names, TRUE);
    g_hash_table_destroy(table->by_bytes);
    g_hash_table_destroy(table->by_key);
}

static bool look_up(GHashTable *indices, const char *key, guint *index) {
    gpointer found = NULL;
    const bool is_found = g_hash_table_lookup_extended(indices, key, NULL, &found);
    *index = GPOINTER_TO_UINT(found);
    return is_found;
}

static void remember(GHashTable *indices, const char *key, guint index) {
    g_hash_table_insert(indices, g_strdup(key),
                        GUINT_TO_POINTER(index)); // NOLINT(performance-no-int-to-ptr)
}

guint index_of_name(name_table *table, const char *name) {
    char *key = fold_case(name);
    guint index = 0;
    if (!look_up(table->by_key, key, &index)) {
        index = table->names->len;
        g_ptr_array_add(table->names, g_strdup(name));
        remember(table->by_key, key, index);
    }
    g_free(key);
    return index;
}

bool index_of_value(name_table *table, const text_encoding *encoding, group_reader *r,
                    guint *index) {
    char bytes[MAX_DXF_NAME_BYTES + 1];
    if (r->text.length > MAX_DXF_NAME_BYTES)
        return refuse_at_group(
            r, AB_ERROR_LIMIT,
            "a name is longer than the limit of " G_STRINGIFY(MAX_DXF_NAME_BYTES) " bytes");
    memcpy(bytes, r->text.bytes, r->text.length);
    bytes[r->text.length] = '\0';
    if (look_up(table->by_bytes, bytes, index))
        return true;
    table->bytes += r->text.length;
    if (g_hash_table_size(table->by_bytes) == MAX_DXF_NAMES ||
        table->bytes >> 20 >= MAX_NAME_MEBIBYTES)
        return refuse_at_group(
            r, AB_ERROR_LIMIT,
            "there are more names than the limit of " G_STRINGIFY(
                MAX_DXF_NAMES) ", or of " G_STRINGIFY(MAX_NAME_MEBIBYTES) " MiB");
    char *name = decode_text(encoding, r);
    *index = index_of_name(table, name);
    remember(table->by_bytes, bytes, *index);
    g_free(name);
    return true;
}

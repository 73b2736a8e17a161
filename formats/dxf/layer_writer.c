#include "formats/dxf/layer_writer.h"

#include "formats/dxf/sections.h"
#include "formats/layers.h"

#define FORBIDDEN "<>/\\\":;?*|,=`"

/* Of the 255 bytes that DXF allows a name or a string of extended data, less room for a number. */
enum {
    LONGEST_TEXT = 240,
    MOST_NOTES = 5
};

/* Free with g_free. */
static char *allowed_name(const char *name) {
    char *valid = g_strstrip(g_utf8_make_valid(name, -1));
    GString *allowed = g_string_new(*valid ? "" : "_");
    for (const char *c = valid; *c && allowed->len < LONGEST_TEXT; c = g_utf8_next_char(c)) {
        const gunichar letter = g_utf8_get_char(c);
        const bool is_break = g_unichar_iscntrl(letter) || letter == 0x2028 || letter == 0x2029;
        g_string_append_unichar(allowed, is_break || strchr(FORBIDDEN, *c) ? '_' : letter);
    }
    g_free(valid);
    return g_strchomp(g_string_free(allowed, FALSE));
}

static char *unused_name(layer_table *table, const char *name) {
    char *allowed = allowed_name(name);
    char *unused = g_strdup(allowed);
    for (size_t number = table->count; !g_hash_table_add(table->taken, fold_case(unused));
         number++) {
        g_free(unused);
        unused = g_strdup_printf("%s-%zu", allowed, number);
    }
    g_free(allowed);
    return unused;
}

/* See OWN_APPLICATION. */
static void put_own_name(GString *text, const char *written, const char *name) {
    char *escaped = g_uri_escape_string(name, NULL, FALSE);
    const size_t length = strlen(escaped);
    if (length < MAX_OWN_NAME_BYTES / 2 && g_ascii_strcasecmp(name, "Defpoints") != 0) {
        put_text(text, 1001, OWN_APPLICATION);
        put_text(text, 1000, written);
        for (size_t i = 0; i < length; i += LONGEST_TEXT)
            g_string_append_printf(text, "1000\n%.*s\n", LONGEST_TEXT, escaped + i);
    }
    g_free(escaped);
}

static const char *add_layer(layer_table *table, dxf_text *out, const char *name) {
    char *written = unused_name(table, name);
    g_hash_table_insert(table->written, g_strdup(name), written);
    table->count++;
    table->is_ascii = table->is_ascii && g_str_is_ascii(written);
    put_text(table->records, 0, "LAYER");
    put_handle(table->records, out->next_handle++);
    append_text(table->records, "330\n2\n100\nAcDbSymbolTableRecord\n100\nAcDbLayerTableRecord\n");
    put_text(table->records, 2, written);
    append_text(table->records, " 70\n0\n 62\n7\n  6\nContinuous\n370\n-3\n390\nF\n");
    if (strcmp(written, name) != 0)
        put_own_name(table->records, written, name);
    return written;
}

const char *written_layer(layer_table *table, dxf_text *out, const char *name,
                          const listener *hears) {
    const char *written = g_hash_table_lookup(table->written, name && *name ? name : "0");
    if (written)
        return written;
    written = add_layer(table, out, name);
    if (strcmp(written, name) != 0 && table->renamed++ < MOST_NOTES)
        tell(
            hears, AB_NOTE_OTHER,
            "DXF cannot have the layer '%.240s' by that name, so CAD programs will show it as '%s'",
            name, written);
    return written;
}

/* What is on Defpoints would be hidden. */
layer_table layer_table_new(dxf_text *out) {
    layer_table table = {g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
                         g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                         g_string_new(NULL), .is_ascii = true};
    g_hash_table_add(table.taken, fold_case("Defpoints"));
    add_layer(&table, out, "0");
    return table;
}

void layer_table_free(layer_table *table) {
    g_hash_table_destroy(table->written);
    g_hash_table_destroy(table->taken);
    g_string_free(table->records, TRUE);
}

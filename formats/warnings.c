#include "formats/warnings.h"

enum {
    MAX_DETAIL = 80 /* characters */
};

typedef struct {
    char *text, *detail;
    size_t line, count;
    ab_diagnostic_code code;
} warning_kind;

warning_list warnings_new(void) {
    return (warning_list){g_ptr_array_new(), g_hash_table_new(g_str_hash, g_str_equal), 0, false};
}

void count_diagnostic(warning_list *list, ab_diagnostic_code code, size_t line, const char *text,
                      const char *detail) {
    if (list->is_muted)
        return;
    warning_kind *kind = g_hash_table_lookup(list->by_text, text);
    if (!kind) {
        kind = g_new(warning_kind, 1);
        *kind = (warning_kind){g_strdup(text), NULL, line, 0, code};
        if (detail)
            kind->detail = g_utf8_substring(detail, 0, MIN(g_utf8_strlen(detail, -1), MAX_DETAIL));
        g_ptr_array_add(list->kinds, kind);
        g_hash_table_insert(list->by_text, kind->text, kind);
    }
    kind->count++;
    list->warning_count += severity_of(code) != AB_NOTE;
}

bool has_counted(const warning_list *list, const char *text) {
    return g_hash_table_contains(list->by_text, text);
}

void warn(warning_list *list, size_t line, const char *kind, const char *detail) {
    count_diagnostic(list, AB_WARNING_SKIPPED, line, kind, detail);
}

static void tell_kind(const warning_kind *kind, const char *file_name, const listener *hears) {
    char *place = place_in_file(file_name, kind->line);
    GString *text = g_string_new(place);
    g_free(place);
    g_string_append_printf(text, ": %s%s",
                           severity_of(kind->code) == AB_NOTE ? "" : "warning: ", kind->text);
    if (kind->detail)
        g_string_append_printf(text, ": %s", kind->detail);
    g_string_append_printf(text, " (%zu %s)", kind->count,
                           kind->count == 1 ? "time" : "times, first here");
    tell(hears, kind->code, "%s", text->str);
    g_string_free(text, TRUE);
}

void warnings_finish(warning_list *list, const char *file_name, const listener *hears) {
    for (guint i = 0; i < list->kinds->len; i++) {
        warning_kind *kind = list->kinds->pdata[i];
        tell_kind(kind, file_name, hears);
        g_free(kind->text);
        g_free(kind->detail);
        g_free(kind);
    }
    g_ptr_array_free(list->kinds, TRUE);
    g_hash_table_destroy(list->by_text);
}

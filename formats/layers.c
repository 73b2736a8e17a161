#include "formats/layers.h"

enum {
    MOST_LISTED = 200
};

typedef struct {
    char *name, *folded;
    bool skips, has_matched;
} layer_rule;

struct layer_filter {
    GArray *rules;
    GPtrArray *listed;
    bool has_unlisted, keeps_all, has_several_inputs;
};

char *fold_case(const char *name) {
    char *valid = g_utf8_make_valid(name, -1);
    char *folded = g_utf8_strdown(valid, -1);
    g_free(valid);
    return folded;
}

static void add_rules(GArray *rules, const char *const *names, bool skips) {
    for (; names && *names; names++) {
        const layer_rule rule = {g_utf8_make_valid(*names, -1), fold_case(*names), skips, false};
        g_array_append_val(rules, rule);
    }
}

layer_filter *layer_filter_new(const char *const *kept, const char *const *skipped,
                               bool has_several_inputs) {
    if (!(kept && *kept) && !(skipped && *skipped))
        return NULL;
    layer_filter *filter = g_new(layer_filter, 1);
    *filter = (layer_filter){g_array_new(FALSE, FALSE, sizeof(layer_rule)),
                             g_ptr_array_new_with_free_func(g_free), false, !(kept && *kept),
                             has_several_inputs};
    add_rules(filter->rules, kept, false);
    add_rules(filter->rules, skipped, true);
    return filter;
}

void layer_filter_free(layer_filter *filter) {
    if (!filter)
        return;
    for (guint i = 0; i < filter->rules->len; i++) {
        g_free(g_array_index(filter->rules, layer_rule, i).name);
        g_free(g_array_index(filter->rules, layer_rule, i).folded);
    }
    g_array_free(filter->rules, TRUE);
    g_ptr_array_free(filter->listed, TRUE);
    g_free(filter);
}

bool keeps_unnamed(const layer_filter *filter) {
    return !filter || filter->keeps_all;
}

/* Only the last * need ever take more. GLib's patterns would give ? a meaning too. */
static bool matches(const char *pattern, const char *name) {
    const char *star = NULL;
    const char *taken = NULL;
    while (*name) {
        if (*pattern == '*') {
            star = pattern++;
            taken = name;
        } else if (*pattern == *name) {
            pattern++;
            name++;
        } else if (star) {
            pattern = star + 1;
            name = ++taken;
        } else {
            return false;
        }
    }
    return pattern[strspn(pattern, "*")] == '\0';
}

static void list_layer(layer_filter *filter, const char *name) {
    if (filter->has_unlisted ||
        g_ptr_array_find_with_equal_func(filter->listed, name, g_str_equal, NULL))
        return;
    filter->has_unlisted = filter->listed->len == MOST_LISTED;
    if (!filter->has_unlisted)
        g_ptr_array_add(filter->listed, g_strdup(name));
}

layer_verdict judge_layer(layer_filter *filter, const char *name, bool ignores_case) {
    layer_verdict verdict = {keeps_unnamed(filter), false, false};
    if (!filter)
        return verdict;
    list_layer(filter, name);
    char *key = ignores_case ? fold_case(name) : g_strdup(name);
    for (guint i = 0; i < filter->rules->len; i++) {
        layer_rule *rule = &g_array_index(filter->rules, layer_rule, i);
        const char *pattern = ignores_case ? rule->folded : rule->name;
        if (!matches(pattern, key))
            continue;
        rule->has_matched = true;
        *(rule->skips ? &verdict.is_skipped : &verdict.is_kept) = true;
        verdict.is_named = verdict.is_named || (!rule->skips && strcmp(pattern, key) == 0);
    }
    g_free(key);
    return verdict;
}

static io_status refuse_rule(const layer_filter *filter, const layer_rule *rule,
                             const char *file_name, const listener *hears) {
    GString *list = g_string_new(filter->listed->len > 0 ? "the layers are" : "there are none");
    for (guint i = 0; i < filter->listed->len; i++)
        g_string_append_printf(list, "%s '%s'", i > 0 ? "," : "",
                               (const char *)filter->listed->pdata[i]);
    tell(hears, AB_ERROR_NO_LAYER, "no layer of %s matches '%s'; %s%s", file_name, rule->name,
         list->str, filter->has_unlisted ? ", and more" : "");
    g_string_free(list, TRUE);
    return IO_BAD_INPUT;
}

io_status check_layers(const layer_filter *filter, const char *file_name, const listener *hears) {
    for (guint i = 0; filter && i < filter->rules->len; i++)
        if (!g_array_index(filter->rules, layer_rule, i).has_matched)
            return refuse_rule(filter, &g_array_index(filter->rules, layer_rule, i), file_name,
                               hears);
    return IO_DONE;
}

io_status check_layers_of_input(const layer_filter *filter, const char *file_name,
                                const listener *hears) {
    return filter && !filter->has_several_inputs ? check_layers(filter, file_name, hears) : IO_DONE;
}

#include "cli/route_blockers.h"

#include "formats/quoting.h"

enum {
    MOST_SHAPES = 8, /* beyond which their layers are named */
    MOST_NAMES = 30
};

static char *name_of_obstacle(ab_obstacle o) {
    const bool is_disc = o.kind == AB_CIRCLE;
    GString *text = g_string_new(is_disc ? "--circle " : "--line ");
    append_csv_numbers(text, (double[]){o.a.x, o.a.y, is_disc ? o.radius : o.b.x, o.b.y},
                       is_disc ? 3 : 4);
    return g_string_free(text, FALSE);
}

static char *name_of_shape(avoided_origin origin, bool by_layer) {
    GString *text = g_string_new(origin.file);
    if (origin.line > 0 && !(by_layer && origin.layer))
        g_string_append_printf(text, ":%zu", origin.line);
    if (origin.shape && origin.shape[0] && !(by_layer && origin.layer))
        g_string_append_printf(text, ": %s", origin.shape);
    if (origin.layer)
        g_string_append_printf(text, " (layer %s)", origin.layer);
    return g_string_free(text, FALSE);
}

/* The blockers are in order, so the segments of a shape are in a row, but not those of a layer. */
static GPtrArray *distinct_names(const route_plan *plan, const ab_route_result *result,
                                 bool by_layer) {
    size_t count = 0;
    const ab_route_blocker *all = ab_route_blockers(result, &count);
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    GHashTable *seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = 0; i < count; i++) {
        char *name =
            all[i].is_segment
                ? name_of_shape(g_array_index(plan->origins, avoided_origin, all[i].index),
                                by_layer)
                : name_of_obstacle(g_array_index(plan->obstacles, ab_obstacle, all[i].index));
        if (g_hash_table_contains(seen, name)) {
            g_free(name);
            continue;
        }
        g_hash_table_add(seen, name);
        g_ptr_array_add(names, name);
    }
    g_hash_table_destroy(seen);
    return names;
}

void append_blockers(GString *text, const route_plan *plan, const ab_route_result *result) {
    GPtrArray *names = distinct_names(plan, result, false);
    if (names->len > MOST_SHAPES) {
        g_ptr_array_free(names, TRUE);
        names = distinct_names(plan, result, true);
    }
    for (guint i = 0; i < names->len && i < MOST_NAMES; i++)
        g_string_append_printf(text, "%s%s", i == 0 ? "; it is blocked by " : ", ",
                               (const char *)names->pdata[i]);
    if (names->len > MOST_NAMES)
        g_string_append_printf(text, ", and %u more", names->len - MOST_NAMES);
    g_ptr_array_free(names, TRUE);
}

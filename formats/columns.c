#include "formats/columns.h"

static void free_queue(void *queue) {
    g_queue_free(queue);
}

/* From each heading to the indices that have it, in order. */
static GHashTable *index_headings(const GPtrArray *headings) {
    GHashTable *index = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, free_queue);
    for (guint i = 0; i < headings->len; i++) {
        char *heading = headings->pdata[i];
        if (heading && !g_hash_table_contains(index, heading))
            g_hash_table_insert(index, heading, g_queue_new());
        if (heading)
            g_queue_push_tail(g_hash_table_lookup(index, heading), &headings->pdata[i]);
    }
    return index;
}

/* The first entry with this heading that has not been claimed, or NULL. */
static const gpointer *claim(GHashTable *index, const char *heading) {
    GQueue *entries = g_hash_table_lookup(index, heading);
    return entries ? g_queue_pop_head(entries) : NULL;
}

void merge_headings(GPtrArray *merged, const GPtrArray *own) {
    GHashTable *index = index_headings(merged);
    GPtrArray *added = g_ptr_array_new();
    for (guint i = 0; i < own->len; i++)
        if (own->pdata[i] && !claim(index, own->pdata[i]))
            g_ptr_array_add(added, g_strdup(own->pdata[i]));
    g_hash_table_destroy(index);
    g_ptr_array_extend_and_steal(merged, added);
}

GArray *map_columns(const GPtrArray *merged, const GPtrArray *own) {
    GHashTable *index = index_headings(own);
    GArray *map = g_array_new(FALSE, FALSE, sizeof(int));
    for (guint i = 0; i < merged->len; i++) {
        const gpointer *entry = claim(index, merged->pdata[i]);
        const int column = entry ? (int)(entry - own->pdata) : ABSENT_COLUMN;
        g_array_append_val(map, column);
    }
    g_hash_table_destroy(index);
    return map;
}

#include "lib/core/list.h"

#include <stdlib.h>
#include <string.h>

bool ab_list_push(list *l, const void *item, size_t size) {
    if (l->count == l->capacity && !l->has_failed) {
        void *items = realloc(l->items, (2 * l->capacity + 16) * size);
        l->has_failed = !items;
        l->items = items ? items : l->items;
        l->capacity = items ? 2 * l->capacity + 16 : l->capacity;
    }
    if (!l->has_failed)
        memcpy((char *)l->items + size * l->count++, item, size);
    return !l->has_failed;
}

void ab_list_free(list *l) {
    free(l->items);
    *l = (list){0};
}

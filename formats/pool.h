/* An array that grows with the input. Unlike GLib's, it survives when memory runs out. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* It starts as all zeros. After a failure it takes no more. */
typedef struct {
    void *items;
    size_t bytes, capacity;
    bool has_failed;
} pool;

static inline bool pool_append(pool *p, const void *items, size_t bytes) {
    if (bytes > p->capacity - p->bytes && !p->has_failed) {
        const size_t capacity = p->bytes + p->bytes / 2 + bytes + 256;
        void *grown = g_try_realloc(p->items, capacity);
        p->has_failed = !grown;
        p->items = grown ? grown : p->items;
        p->capacity = grown ? capacity : p->capacity;
    }
    if (!p->has_failed && bytes > 0) {
        memcpy((char *)p->items + p->bytes, items, bytes);
        p->bytes += bytes;
    }
    return !p->has_failed;
}

/* With its terminator. Returns where it starts. */
static inline size_t pool_add_text(pool *p, const char *text) {
    const size_t start = p->bytes;
    pool_append(p, text, strlen(text) + 1);
    return start;
}

static inline void pool_free(pool *p) {
    g_free(p->items);
    *p = (pool){0};
}

#define POOL_PUSH(p, item) pool_append(p, &(item), sizeof(item))
#define POOL_COUNT(p, type) ((p).bytes / sizeof(type))
#define POOL_AT(p, type, index) (((type *)(p).items)[index])

/* An array that grows. After memory has run out it takes no more, and remembers that. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* It starts as all zeros. */
typedef struct {
    void *items;
    size_t count, capacity;
    bool has_failed;
} list;

bool ab_list_push(list *l, const void *item, size_t size);
void ab_list_free(list *l);

#define LIST_PUSH(l, item) ab_list_push(l, &(item), sizeof(item))
#define LIST_AT(l, type, index) (((type *)(l).items)[index])

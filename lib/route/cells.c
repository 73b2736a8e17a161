#include "lib/route/cells.h"

#include <stdlib.h>
#include <string.h>

bool ab_cells_reserve(cell_table *table, size_t more) {
    if (2 * (table->count + more) <= table->capacity)
        return true;
    cell_table larger = {.capacity = 1024};
    while (larger.capacity < 3 * (table->count + more))
        larger.capacity *= 2;
    larger.entries = calloc(larger.capacity, sizeof *larger.entries);
    if (!larger.entries)
        return false;
    for (size_t i = 0; i < table->capacity; i++)
        if (table->entries[i].key != 0)
            fill_cell(&larger, find_cell(&larger, table->entries[i].key), table->entries[i]);
    free(table->entries);
    *table = larger;
    return true;
}

void ab_cells_clear(cell_table *table) {
    if (table->count > 0)
        memset(table->entries, 0, table->capacity * sizeof *table->entries);
    table->count = 0;
}

void ab_cells_free(cell_table *table) {
    free(table->entries);
}

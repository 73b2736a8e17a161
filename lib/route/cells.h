/* A hash table from the cells of a lattice to the best state in each. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t key; /* 0 while it is empty */
    float estimate;
    uint32_t state;
} cell_entry;

/* It starts as all zeros. */
typedef struct {
    cell_entry *entries;
    size_t count, capacity;
} cell_table;

/* Makes room for this many more. False if memory ran out. */
bool ab_cells_reserve(cell_table *table, size_t more);
void ab_cells_clear(cell_table *table);
void ab_cells_free(cell_table *table);

/* The key's entry, or the empty one where it belongs. */
static inline cell_entry *find_cell(const cell_table *table, uint64_t key) {
    size_t i = (key * UINT64_C(0x9E3779B97F4A7C15) >> 32) & (table->capacity - 1);
    while (table->entries[i].key != key && table->entries[i].key != 0)
        i = (i + 1) & (table->capacity - 1);
    return &table->entries[i];
}

static inline void fill_cell(cell_table *table, cell_entry *entry, cell_entry value) {
    table->count += entry->key == 0;
    *entry = value;
}

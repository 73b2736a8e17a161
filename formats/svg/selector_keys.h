/* Simple selectors as keys, and the keys that an element answers to. */
#pragma once

#include "formats/svg/tree.h"

/* For a whole file. A search gives up when it has taken this many. */
#define MAX_STYLE_STEPS 200000000

typedef struct {
    GHashTable *keys;   /* each that a selector has used, as its one copy */
    GHashTable *probes; /* from an attribute's name to the set of ways in which it is tested */
    GString *scratch;
} key_table;

key_table key_table_new(void);
void key_table_free(key_table *table);

typedef struct {
    const char *key; /* NULL for one that every element matches */
    guint32 specificity;
} simple_selector;

/* Reads one and moves on. False if it is not understood. */
bool scan_simple_selector(key_table *table, const char **text, simple_selector *simple);

/* Adds the element's keys to a set, leaving out those that no selector uses. Returns the number of
 * steps that it took. */
size_t find_element_keys(key_table *table, const svg_element *element, GHashTable *found);

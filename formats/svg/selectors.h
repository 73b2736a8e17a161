/* Style rules, indexed so that matching an element takes no longer for the rules that it fails.
 *
 * The selectors form a trie. Each edge is one simple selector, and a combinator leads to a node at
 * which the element's children or descendants begin. So an element looks up its own few names, and
 * never goes through the rules or back through its ancestors. */
#pragma once

#include "formats/svg/properties.h"
#include "formats/svg/tree.h"

typedef struct rule_index rule_index;

rule_index *rules_new(void);
void rules_free(rule_index *rules);

/* For one selector of a list. False if it is not understood. */
bool rules_add(rule_index *rules, const char *selector, const cascade *declarations);

/* The nodes at which an element's children begin. It starts as all zeros, as for the root. */
typedef struct {
    GHashTable *of_ancestors;
    GPtrArray *of_parent;
} open_selectors;

/* Offers the declarations of every rule that matches, and returns the number of steps that it took.
 * Free `inner` with open_selectors_free. */
size_t rules_match(rule_index *rules, const svg_element *element, const open_selectors *outer,
                   open_selectors *inner, cascade *into);

void open_selectors_free(open_selectors *open);

#include "formats/svg/selectors.h"

#include "formats/svg/lengths.h"
#include "formats/svg/selector_keys.h"

enum {
    MAX_SELECTOR_PARTS = 64,
    MAX_NODES = 1000000
};

typedef struct rule_node rule_node;

struct rule_node {
    GHashTable *edges; /* from a key to the node that follows, for the same element */
    rule_node *child, *descendant;
    cascade *declarations; /* of the rules whose selectors end here */
};

struct rule_index {
    key_table keys;
    GPtrArray *nodes; /* the root is first */
    GHashTable *element_keys;
};

static rule_node *new_node(rule_index *rules) {
    rule_node *node = g_new0(rule_node, 1);
    g_ptr_array_add(rules->nodes, node);
    return node;
}

static void free_node(void *item) {
    rule_node *node = item;
    if (node->edges)
        g_hash_table_destroy(node->edges);
    g_free(node->declarations);
    g_free(node);
}

rule_index *rules_new(void) {
    rule_index *rules = g_new(rule_index, 1);
    *rules = (rule_index){key_table_new(), g_ptr_array_new_with_free_func(free_node),
                          g_hash_table_new(NULL, NULL)};
    new_node(rules);
    return rules;
}

void rules_free(rule_index *rules) {
    key_table_free(&rules->keys);
    g_ptr_array_free(rules->nodes, TRUE);
    g_hash_table_destroy(rules->element_keys);
    g_free(rules);
}

static rule_node *follow_key(rule_index *rules, rule_node *node, const char *key) {
    if (!key)
        return node;
    if (!node->edges)
        node->edges = g_hash_table_new(NULL, NULL);
    if (!g_hash_table_contains(node->edges, key))
        g_hash_table_insert(node->edges, (char *)key, new_node(rules));
    return g_hash_table_lookup(node->edges, key);
}

/* Passes a combinator, if the text is at one. */
static rule_node *follow_combinator(rule_index *rules, rule_node *node, const char **text) {
    const char *next = skip_blanks(*text);
    if (*next != '>' && (next == *text || !*next))
        return node;
    rule_node **link = *next == '>' ? &node->child : &node->descendant;
    *text = *next == '>' ? skip_blanks(next + 1) : next;
    if (!*link)
        *link = new_node(rules);
    return *link;
}

static void merge(cascade *into, const cascade *from, guint64 added_rank) {
    for (css_property p = 0; p < PROPERTY_COUNT; p++)
        if (from->values[p])
            offer(into, (declaration){p, from->values[p], from->ranks[p]}, added_rank);
}

bool rules_add(rule_index *rules, const char *selector, const cascade *declarations) {
    rule_node *node = rules->nodes->pdata[0];
    guint64 specificity = 0;
    selector = skip_blanks(selector);
    for (int parts = 0; parts == 0 || *skip_blanks(selector); parts++) {
        simple_selector simple;
        if (parts == MAX_SELECTOR_PARTS || rules->nodes->len >= MAX_NODES)
            return false;
        if (parts > 0)
            node = follow_combinator(rules, node, &selector);
        if (!scan_simple_selector(&rules->keys, &selector, &simple))
            return false;
        node = follow_key(rules, node, simple.key);
        specificity += simple.specificity;
    }
    if (!node->declarations)
        node->declarations = g_new0(cascade, 1);
    merge(node->declarations, declarations, specificity << SPECIFICITY_SHIFT);
    return true;
}

typedef struct {
    GHashTable *keys;
    const open_selectors *outer;
    open_selectors *inner;
    cascade *into;
    size_t steps;
} matching;

static void copy_member(void *member, void *unused, void *set) {
    (void)unused;
    g_hash_table_add(set, member);
}

/* The set is shared with the ancestors until this element adds to it. */
static void open_for_descendants(matching *m, rule_node *node) {
    GHashTable *inherited = m->outer->of_ancestors;
    if (m->inner->of_ancestors && g_hash_table_contains(m->inner->of_ancestors, node))
        return;
    if (m->inner->of_ancestors == inherited) {
        m->inner->of_ancestors = g_hash_table_new(NULL, NULL);
        if (inherited) {
            g_hash_table_foreach(inherited, copy_member, m->inner->of_ancestors);
            g_hash_table_unref(inherited);
        }
    }
    g_hash_table_add(m->inner->of_ancestors, node);
}

static void reach(matching *m, const rule_node *node);

static void follow_edges(matching *m, GHashTable *edges) {
    GHashTable *fewer = g_hash_table_size(edges) < g_hash_table_size(m->keys) ? edges : m->keys;
    GHashTableIter all;
    void *key = NULL;
    for (g_hash_table_iter_init(&all, fewer); g_hash_table_iter_next(&all, &key, NULL); m->steps++)
        if (g_hash_table_contains(m->keys, key) && g_hash_table_contains(edges, key))
            reach(m, g_hash_table_lookup(edges, key));
}

static void reach(matching *m, const rule_node *node) {
    m->steps++;
    if (node->declarations)
        merge(m->into, node->declarations, 0);
    if (node->descendant)
        open_for_descendants(m, node->descendant);
    if (node->child && !m->inner->of_parent)
        m->inner->of_parent = g_ptr_array_new();
    if (node->child)
        g_ptr_array_add(m->inner->of_parent, node->child);
    if (node->edges)
        follow_edges(m, node->edges);
}

static void reach_member(void *node, void *unused, void *m) {
    (void)unused;
    reach(m, node);
}

size_t rules_match(rule_index *rules, const svg_element *element, const open_selectors *outer,
                   open_selectors *inner, cascade *into) {
    *inner =
        (open_selectors){outer->of_ancestors ? g_hash_table_ref(outer->of_ancestors) : NULL, NULL};
    matching m = {rules->element_keys, outer, inner, into, 0};
    g_hash_table_remove_all(m.keys);
    if (rules->nodes->len > 1)
        m.steps = find_element_keys(&rules->keys, element, m.keys);
    reach(&m, rules->nodes->pdata[0]);
    if (outer->of_ancestors)
        g_hash_table_foreach(outer->of_ancestors, reach_member, &m);
    for (guint i = 0; outer->of_parent && i < outer->of_parent->len; i++)
        reach(&m, outer->of_parent->pdata[i]);
    return m.steps;
}

void open_selectors_free(open_selectors *open) {
    if (open->of_ancestors)
        g_hash_table_unref(open->of_ancestors);
    if (open->of_parent)
        g_ptr_array_free(open->of_parent, TRUE);
}

/* A key is "<type", "#id", ".class", ":pseudo", or "[name", a blank, an operator and a value. */
#include "formats/svg/selector_keys.h"

#include "formats/svg/lengths.h"

enum {
    TYPE_SPECIFICITY = 1,
    CLASS_SPECIFICITY = 1 << 10,
    ID_SPECIFICITY = 1 << 20
};

/* A test of an attribute: the first character of its operator, or '[' for none, and the length of
 * its value. Only so many parts of an attribute's value can then pass. */
typedef struct {
    guint32 sign, length;
} probe;

static void free_set(void *set) {
    g_hash_table_destroy(set);
}

key_table key_table_new(void) {
    return (key_table){g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                       g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_set),
                       g_string_new(NULL)};
}

void key_table_free(key_table *table) {
    g_hash_table_destroy(table->keys);
    g_hash_table_destroy(table->probes);
    g_string_free(table->scratch, TRUE);
}

/* `text` is just past the backslash. */
static const char *append_escape(GString *key, const char *text) {
    gunichar code = 0;
    int digits = 0;
    for (; digits < 6 && g_ascii_isxdigit(text[digits]); digits++)
        code = 16 * code + (gunichar)g_ascii_xdigit_value(text[digits]);
    if (digits == 0) {
        g_string_append_len(key, text, *text != '\0');
        return text + (*text != '\0');
    }
    g_string_append_unichar(key, code > 0 && g_unichar_validate(code) ? code : 0xfffd);
    return text + digits + (g_ascii_isspace(text[digits]) ? 1 : 0);
}

static bool is_name_byte(char c) {
    return g_ascii_isalnum(c) || c == '-' || c == '_' || c == '\\' || (unsigned char)c >= 0x80;
}

/* A name or, if `quote` is not 0, a string up to that quote. */
static bool scan_text(const char **text, char quote, GString *key) {
    const char *start = *text;
    while (**text && (quote ? **text != quote : is_name_byte(**text))) {
        if (**text == '\\')
            *text = append_escape(key, *text + 1);
        else
            g_string_append_c(key, *(*text)++);
    }
    return quote ? **text && *(*text)++ : *text > start && !g_ascii_isdigit(*start);
}

static void add_probe(key_table *table, const char *name, size_t name_length, probe added) {
    char *copy = g_strndup(name, name_length);
    if (!g_hash_table_contains(table->probes, copy))
        g_hash_table_insert(table->probes, g_strdup(copy),
                            g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL));
    g_hash_table_add(g_hash_table_lookup(table->probes, copy), g_memdup2(&added, sizeof added));
    g_free(copy);
}

/* `text` is just past the bracket. */
static bool scan_attribute_test(key_table *table, const char **text, GString *key) {
    *text = skip_blanks(*text);
    if (!scan_text(text, '\0', key))
        return false;
    const size_t name_length = key->len - 1;
    *text = skip_blanks(*text);
    const char sign = (char)(**text == ']' ? '[' : **text);
    g_string_append_c(g_string_append_c(key, ' '), sign);
    if (**text != ']') {
        *text += sign && strchr("~|^$*", sign) ? 1 : 0;
        if (**text != '=')
            return false;
        *text = skip_blanks(*text + 1);
        const char quote = (char)(**text == '"' || **text == '\'' ? *(*text)++ : '\0');
        if (!scan_text(text, quote, key))
            return false;
        *text = skip_blanks(*text);
    }
    const size_t length = sign == '=' || sign == '~' ? 0 : key->len - name_length - 3;
    add_probe(table, key->str + 1, name_length, (probe){(guint32)sign, (guint32)length});
    return **text && *(*text)++ == ']';
}

/* No element has the keys of those that need a pointer or a user. */
static bool is_known_pseudo_class(const char *key) {
    static const char *const keys[] = {
        ":root",          ":first-child",  ":last-child", ":hover",   ":active", ":focus",
        ":focus-visible", ":focus-within", ":target",     ":visited", NULL};
    return g_strv_contains(keys, key);
}

bool scan_simple_selector(key_table *table, const char **text, simple_selector *simple) {
    const char sign = (char)(**text && strchr("*#.:[", **text) ? *(*text)++ : '<');
    GString *key = g_string_append_c(g_string_truncate(table->scratch, 0), sign);
    *simple = (simple_selector){NULL, 0};
    if (sign == '*')
        return true;
    if (sign == '[' ? !scan_attribute_test(table, text, key) : !scan_text(text, '\0', key))
        return false;
    if (!g_hash_table_contains(table->keys, key->str))
        g_hash_table_add(table->keys, g_strdup(key->str));
    simple->key = g_hash_table_lookup(table->keys, key->str);
    simple->specificity = sign == '<'   ? TYPE_SPECIFICITY
                          : sign == '#' ? ID_SPECIFICITY
                                        : CLASS_SPECIFICITY;
    return sign != ':' || is_known_pseudo_class(simple->key);
}

typedef struct {
    key_table *table;
    GHashTable *found;
    size_t stem; /* how much of the scratch begins each key */
    size_t steps;
} key_search;

static void try_ending(key_search *s, const char *ending, size_t length) {
    GString *key =
        g_string_append_len(g_string_truncate(s->table->scratch, s->stem), ending, (gssize)length);
    char *known = g_hash_table_lookup(s->table->keys, key->str);
    if (known)
        g_hash_table_add(s->found, known);
    s->steps += 1 + key->len / 16;
}

static void begin_keys(key_search *s, const char *stem) {
    s->stem = g_string_assign(s->table->scratch, stem)->len;
}

static void try_whole(key_search *s, const char *stem, const char *ending) {
    begin_keys(s, stem);
    try_ending(s, ending, strlen(ending));
}

static void try_words(key_search *s, const char *words) {
    for (words = skip_blanks(words); *words; words = skip_blanks(words)) {
        const size_t length = strcspn(words, " \t\n\v\f\r");
        try_ending(s, words, length);
        words += length;
    }
}

static void try_probe(key_search *s, probe p, const char *value, size_t length) {
    const bool fits = p.length > 0 && p.length <= length;
    if (p.sign == '[' || p.sign == '=')
        try_ending(s, value, p.sign == '=' ? length : 0);
    else if (p.sign == '~')
        try_words(s, value);
    else if (fits &&
             (p.sign == '^' || (p.sign == '|' && (p.length == length || value[p.length] == '-'))))
        try_ending(s, value, p.length);
    else if (fits && p.sign == '$')
        try_ending(s, value + length - p.length, p.length);
    for (size_t i = 0;
         fits && p.sign == '*' && i + p.length <= length && s->steps < MAX_STYLE_STEPS; i++)
        try_ending(s, value + i, p.length);
}

static void try_attribute(key_search *s, const char *name, const char *value) {
    GHashTable *probes = g_hash_table_lookup(s->table->probes, name);
    if (!probes)
        return;
    const size_t length = strlen(value);
    GHashTableIter all;
    void *item = NULL;
    for (g_hash_table_iter_init(&all, probes); g_hash_table_iter_next(&all, &item, NULL);
         s->steps++) {
        const probe *p = item;
        begin_keys(s, "[");
        s->stem =
            g_string_append_c(g_string_append_c(g_string_append(s->table->scratch, name), ' '),
                              (char)p->sign)
                ->len;
        try_probe(s, *p, value, length);
    }
}

size_t find_element_keys(key_table *table, const svg_element *element, GHashTable *found) {
    key_search s = {table, found, 0, 0};
    try_whole(&s, "<", element->name);
    if (!element->parent)
        try_whole(&s, ":", "root");
    if (!element->parent || element->parent->first_child == element)
        try_whole(&s, ":", "first-child");
    if (!element->next)
        try_whole(&s, ":", "last-child");
    for (const char **pair = element->attributes; *pair; pair += 2) {
        if (strcmp(*pair, "id") == 0)
            try_whole(&s, "#", pair[1]);
        if (strcmp(*pair, "class") == 0) {
            begin_keys(&s, ".");
            try_words(&s, pair[1]);
        }
        try_attribute(&s, pair[0], pair[1]);
    }
    return s.steps;
}

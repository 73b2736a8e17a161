#include "figures/parameters.h"

#include <string.h>

static size_t index_of(const settings *given, const char *name) {
    size_t index = 0;
    while (given->list[index].name && strcmp(given->list[index].name, name) != 0)
        index++;
    return index;
}

bool has_parameter(const settings *given, const char *name) {
    return given->list[index_of(given, name)].name != NULL;
}

static double read_fraction(const char *text) {
    char *end = NULL;
    double value = g_ascii_strtod(text, &end);
    if (end > text && *end == '/') {
        text = end + 1;
        value /= g_ascii_strtod(text, &end);
    }
    return end > text && !*end ? value : NAN;
}

static char *describe_count(const parameter *p, size_t count) {
    if (p->least == p->most)
        return g_strdup_printf("it takes %zu number%s, not %zu", p->group * p->most,
                               p->group * p->most > 1 ? "s" : "", count);
    return p->group == 1
               ? g_strdup_printf("it takes %zu to %zu numbers, not %zu", p->least, p->most, count)
               : g_strdup_printf(
                     "it takes %zu to %zu groups of %zu numbers, and there are %zu numbers",
                     p->least, p->most, p->group, count);
}

static char *read_values(const parameter *p, char **parts, double *values) {
    const size_t count = g_strv_length(parts);
    if (count % p->group != 0 || count < p->least * p->group || count > p->most * p->group)
        return describe_count(p, count);
    for (size_t i = 0; i < count; i++) {
        values[i] = read_fraction(g_strstrip(parts[i]));
        if (isnan(values[i]))
            return g_strdup_printf("'%s' is not a number", parts[i]);
        if (values[i] < p->low || values[i] > p->high ||
            (p->is_whole && values[i] != round(values[i])))
            return g_strdup_printf("%s is not a %snumber from %.10g to %.10g", parts[i],
                                   p->is_whole ? "whole " : "", p->low, p->high);
    }
    return NULL;
}

char *change_setting(settings *given, const char *name, const char *text) {
    const size_t index = index_of(given, name);
    char **parts = g_strsplit(text, ",", -1);
    const size_t count = g_strv_length(parts);
    double values[MAX_VALUES] = {0};
    char *fault = read_values(&given->list[index], parts, values);
    g_strfreev(parts);
    for (size_t i = 0; i < count && !fault; i++) {
        given->is_changed = given->is_changed || count != given->counts[index] ||
                            values[i] != given->values[index][i];
        given->values[index][i] = values[i];
    }
    given->counts[index] = fault ? given->counts[index] : count;
    return fault;
}

settings preset_settings(const parameter *list, bool is_full) {
    settings given = {.list = list};
    for (const parameter *p = list; p->name; p++) {
        char *fault = change_setting(&given, p->name, is_full && p->full ? p->full : p->preset);
        g_assert(!fault);
    }
    given.is_changed = false;
    return given;
}

const double *setting_list(const settings *given, const char *name, size_t *count) {
    const size_t index = index_of(given, name);
    g_assert(given->list[index].name);
    if (count)
        *count = given->counts[index] / given->list[index].group;
    return given->values[index];
}

double setting(const settings *given, const char *name) {
    return setting_list(given, name, NULL)[0];
}

ab_point setting_point(const settings *given, const char *name, size_t index) {
    const double *n = setting_list(given, name, NULL);
    return xy(n[2 * index], n[2 * index + 1]);
}

ab_obstacle setting_circle(const settings *given, const char *name) {
    return ab_circle(setting_point(given, name, 0), setting_list(given, name, NULL)[2]);
}

ab_cubic setting_cubic(const settings *given, const char *name) {
    return (ab_cubic){setting_point(given, name, 0), setting_point(given, name, 1),
                      setting_point(given, name, 2), setting_point(given, name, 3)};
}

ab_triangle setting_triangle(const settings *given, const char *name) {
    return (ab_triangle){setting_point(given, name, 0), setting_point(given, name, 1),
                         setting_point(given, name, 2)};
}

bool are_apart(sheet *page, ab_point a, ab_point b, const char *what) {
    const bool is_apart = distance(a, b) > 1e-6 * larger(extent(a), 1e-3);
    if (!is_apart)
        sheet_refuse(page, "%s are equal, or too close to draw", what);
    return is_apart;
}

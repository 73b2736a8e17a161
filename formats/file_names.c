#include "formats/file_names.h"

#include <errno.h>
#include <glib.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MAX_LINKS = 40
};

static bool is_same_node(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool is_same_file(const char *first, const char *second) {
    struct stat a;
    struct stat b;
    return stat(first, &a) == 0 && stat(second, &b) == 0 && is_same_node(&a, &b);
}

/* N for /dev/fd/N under any of its names, or -1. */
static int descriptor_named(const char *path) {
    char *folder = g_path_get_dirname(path);
    char *name = g_path_get_basename(path);
    guint64 number = 0;
    const bool is_descriptor =
        g_ascii_string_to_unsigned(name, 10, 0, G_MAXINT, &number, NULL) &&
        (is_same_file(folder, "/dev/fd") || is_same_file(folder, "/proc/self/fd"));
    g_free(folder);
    g_free(name);
    return is_descriptor ? (int)number : -1;
}

char *follow_links(const char *path) {
    char *at = g_strdup(path);
    for (int links = 0; links < MAX_LINKS; links++) {
        char *next = descriptor_named(at) < 0 ? g_file_read_link(at, NULL) : NULL;
        if (!next)
            return at;
        char *folder = g_path_get_dirname(at);
        g_free(at);
        at = g_path_is_absolute(next) ? g_strdup(next) : g_build_filename(folder, next, NULL);
        g_free(folder);
        g_free(next);
    }
    g_free(at);
    errno = ELOOP;
    return NULL;
}

static bool find_regular(const char *path, int dash, struct stat *facts) {
    return (strcmp(path, "-") == 0 ? fstat(dash, facts) : stat(path, facts)) == 0 &&
           S_ISREG(facts->st_mode);
}

static bool is_redirected_to(int descriptor, const char *path) {
    struct stat open_file;
    struct stat named;
    return find_regular("-", descriptor, &open_file) && stat(path, &named) == 0 &&
           is_same_node(&open_file, &named);
}

int descriptor_of_output(const char *path) {
    if (strcmp(path, "-") == 0)
        return STDOUT_FILENO;
    char *target = follow_links(path);
    const int named = target ? descriptor_named(target) : -1;
    g_free(target);
    for (int standard = STDOUT_FILENO; named < 0 && standard <= STDERR_FILENO; standard++)
        if (is_redirected_to(standard, path))
            return standard;
    return named;
}

bool would_overwrite(const char *output, const char *input) {
    struct stat written;
    struct stat source;
    return find_regular(output, STDOUT_FILENO, &written) &&
           find_regular(input, STDIN_FILENO, &source) && is_same_node(&written, &source);
}

static bool is_same_entry(const char *first, const char *second) {
    char *parts[] = {g_path_get_dirname(first), g_path_get_dirname(second),
                     g_path_get_basename(first), g_path_get_basename(second)};
    const bool is_same = is_same_file(parts[0], parts[1]) && strcmp(parts[2], parts[3]) == 0;
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        g_free(parts[i]);
    return is_same;
}

bool outputs_collide(const char *first, const char *second) {
    struct stat facts;
    if (descriptor_of_output(first) >= 0 || descriptor_of_output(second) >= 0)
        return descriptor_of_output(first) == descriptor_of_output(second);
    if (stat(first, &facts) == 0 && !S_ISREG(facts.st_mode))
        return false;
    char *a = follow_links(first);
    char *b = follow_links(second);
    const bool collide = a && b && is_same_entry(a, b);
    g_free(a);
    g_free(b);
    return collide;
}

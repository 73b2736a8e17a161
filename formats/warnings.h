/* What there is to say about a drawing, once for each kind and with a count. */
#pragma once

#include "formats/diagnostics.h"

typedef struct {
    GPtrArray *kinds; /* in the order in which they were met */
    GHashTable *by_text;
    bool is_muted; /* while elements are looked at a second time */
} warning_list;

warning_list warnings_new(void);

/* Geometry may be missing or wrong. The line and the detail, which may be NULL, are kept for the
 * first of a kind. */
void warn(warning_list *list, size_t line, const char *kind, const char *detail);

/* The same, for what is read as the manual says. */
void remark(warning_list *list, size_t line, const char *kind);

/* Tells them all, and frees the list. */
void warnings_finish(warning_list *list, const char *file_name, const listener *hears);

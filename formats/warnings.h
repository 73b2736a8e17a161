/* What there is to say about a drawing, once for each kind and with a count. */
#pragma once

#include "formats/diagnostics.h"

typedef struct {
    GPtrArray *kinds; /* in the order in which they were met */
    GHashTable *by_text;
    size_t warning_count; /* of those that are more than notes */
    bool is_muted;        /* while elements are looked at a second time */
} warning_list;

warning_list warnings_new(void);

/* The text tells the kinds apart. The line and the detail, which may be NULL, are kept for the
 * first of a kind. */
void count_diagnostic(warning_list *list, ab_diagnostic_code code, size_t line, const char *text,
                      const char *detail);

/* The same, for AB_WARNING_SKIPPED. */
void warn(warning_list *list, size_t line, const char *kind, const char *detail);

bool has_counted(const warning_list *list, const char *text);

/* Tells them all, and frees the list. */
void warnings_finish(warning_list *list, const char *file_name, const listener *hears);

/* Findings, one for each check and family, and their JSON and JUnit XML. */
#pragma once

#include <arcbend/arcbend.h>

#include <glib.h>
#include <stdio.h>

#define FAMILY_BYTES 96

typedef struct {
    char check[96], family[FAMILY_BYTES];
    size_t samples, not_numbers; /* no samples means that the check was skipped */
    size_t over, infinite;       /* errors past the bound, and those of them that are not finite */
    double worst, worst_finite, bound;
    char input[1024]; /* the worst sample, as arguments to arcbend */
    char note[256];
} finding;

typedef enum {
    LINE_PER_FAMILY,
    LINE_PER_CHECK,
    LINES_WITH_INPUTS /* for each family, with its worst input even if it passes */
} text_layout;

typedef struct {
    const char *title;
    GPtrArray *findings;
    text_layout layout;
    char coverage[2048]; /* what was checked, for the text report; may be empty */
} report;

typedef enum {
    PASSED,
    FAILED,
    SKIPPED
} verdict;

report report_new(const char *title);
void report_free(report *r);

/* The finding stays in place as the report grows. */
finding *report_add(report *r, const char *family, double bound, const char *check_format, ...)
    G_GNUC_PRINTF(4, 5);
const finding *report_at(const report *r, size_t index);

/* NaN counts as an infinite error. Returns whether this is the worst so far, and needs describing.
 */
bool record_error(finding *f, double error);

/* The same, with the description. */
void record_curve(finding *f, double error, ab_segment curve);
void record_problem(finding *f, double error, ab_tangency problem, const char *flags);

/* The arguments that give this curve, or this problem. Free with g_free. */
char *curve_arguments(ab_segment curve);
char *problem_arguments(ab_tangency problem);

verdict verdict_of(const finding *f);
const char *verdict_name(verdict v);
size_t report_count(const report *r, verdict v);

/* Each takes a report, and suits write_file. */
bool report_write_json(FILE *file, const void *content);
bool report_write_junit(FILE *file, const void *content);

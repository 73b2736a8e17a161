#include "cli/commands/commands.h"
#include "cli/inputs.h"
#include "cli/outputs.h"
#include "cli/rows.h"
#include "cli/shared_flags.h"
#include "validate/reference/referee.h"
#include "validate/scores.h"

enum {
    COLUMN_FAMILY = COLUMN_KIND + 1,
    COLUMN_LENGTH,
    MAX_FAMILIES = 1000
};

typedef struct {
    ab_segment curve;
    size_t line;
    double values[2];
    finding *findings[2]; /* NULL where the column is absent */
} submission;

static void score(const submission *s, ab_objective k, long double truth) {
    finding *f = s->findings[k];
    const double error = relative_error(s->values[k], truth);
    f->not_numbers += isnan(s->values[k]) != 0;
    if (f->samples == 0 || error > f->worst)
        g_snprintf(f->note, sizeof f->note, "line %zu has %.17g, and the referee %.17Lg", s->line,
                   s->values[k], truth);
    record_curve(f, error, s->curve);
}

static exit_status answer(const void *items, size_t count, GString *const *lines, void *context) {
    (void)lines;
    (void)context;
    const submission *rows = items;
    true_measures *truths = g_new(true_measures, count);
#pragma omp parallel for schedule(dynamic)
    for (size_t i = 0; i < count; i++)
        truths[i] = referee(rows[i].curve);
    for (size_t i = 0; i < count; i++)
        for (ab_objective k = AB_LENGTH; k <= AB_ENERGY; k++)
            if (rows[i].findings[k])
                score(&rows[i], k, true_value(truths[i], k));
    g_free(truths);
    return EXIT_DONE;
}

/* NULL if there are too many families. */
static finding *finding_for(report *r, const char *check, const char *family, double tolerance) {
    for (size_t i = r->findings->len; i-- > 0;) {
        finding *f = g_ptr_array_index(r->findings, i);
        if (strcmp(f->check, check) == 0 && strncmp(f->family, family, sizeof f->family - 1) == 0)
            return f;
    }
    return r->findings->len < 2 * MAX_FAMILIES ? report_add(r, family, tolerance, "%s", check)
                                               : NULL;
}

/* An empty cell is how many programs write NaN. */
static bool read_submission(csv_row *row, report *r, double tolerance, submission *s) {
    const char *family = csv_is_filled(row, COLUMN_FAMILY) ? csv_text(row, COLUMN_FAMILY) : "all";
    *s = (submission){.line = row->line, .values = {NAN, NAN}};
    if (!csv_curve(row, &s->curve))
        return false;
    for (size_t k = 0; k < 2; k++) {
        if (!csv_has_column(row, COLUMN_LENGTH + k))
            continue;
        if (csv_is_filled(row, COLUMN_LENGTH + k) &&
            !csv_number(row, COLUMN_LENGTH + k, &s->values[k]))
            return false;
        s->findings[k] = finding_for(r, row->header->names[COLUMN_LENGTH + k], family, tolerance);
        if (!s->findings[k])
            return csv_reject(row, COLUMN_FAMILY, "is one family more than the limit of 1000");
    }
    return true;
}

static exit_status score_table(const arguments *given, double tolerance, report *findings) {
    csv_table t;
    submission row;
    row_queue queue = queue_new(sizeof row, answer, NULL);
    if (open_table(&t, (csv_schema){CURVE_COLUMNS ",kind,family,length,energy", "", 6, {0, 0}},
                   given) == IO_DONE &&
        !csv_has_column(&t.row, COLUMN_LENGTH) && !csv_has_column(&t.row, COLUMN_LENGTH + 1))
        t.status =
            tell_error(&standard_error, IO_BAD_INPUT,
                       "%s has neither a length nor an energy column to check", t.records.name);
    while (csv_next_row(&t) && read_submission(&t.row, findings, tolerance, &row))
        queue_row(&queue, &row, "");
    if (t.status == IO_DONE && t.row.status == IO_DONE && t.records.status == IO_DONE &&
        findings->findings->len == 0)
        t.status =
            tell_error(&standard_error, IO_BAD_INPUT, "%s has no rows to check", t.records.name);
    return queue_finish(&queue, exit_status_of(csv_close(&t)));
}

static exit_status run(const arguments *given) {
    double tolerance = 1e-12;
    if (!flag_within(given, "--tolerance", 0, 1e300, &tolerance) ||
        !picture_flags_are_valid(given, "--plot") || !outputs_differ(given))
        return EXIT_BAD_INPUT;
    report findings = report_new("check");
    exit_status status = score_table(given, tolerance, &findings);
    if (status == EXIT_DONE) {
        const exit_status drawn = has_flag(given, "--plot")
                                      ? save_picture(given, "--plot", draw_scores(&findings))
                                      : EXIT_DONE;
        status = deliver_report(given, &findings);
        status = MAX(status, drawn);
    }
    report_free(&findings);
    return status;
}

const command check_command = {
    .name = "check",
    .usage = "arcbend check FILE [--tolerance X] [--junit FILE] [--json FILE] [--plot FILE]",
    .summary = "Score your own lengths and energies against the referee.",
    .details =
        "FILE has curves as for measure, with your length or energy column, or both, and perhaps "
        "a\nfamily column. Prints each family's worst relative error, its count of NaN and its "
        "worst row.\nExits 1 past the tolerance. Energy is half the integral of squared curvature.",
    .example = "arcbend cases --samples 5 | arcbend measure | arcbend check",
    .flags = {{"--tolerance", "X", "the relative error allowed (1e-12)"},
              REPORT_FLAGS,
              {"--plot", "FILE", "also draw the worst errors"},
              CSV_FLAGS},
    .takes_operand = true,
    .run = run,
};

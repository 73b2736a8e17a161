#include "cli/commands/commands.h"
#include "cli/inputs.h"
#include "cli/outputs.h"
#include "cli/pictures.h"
#include "cli/shared_flags.h"
#include "formats/csv/spline_rows.h"
#include "validate/coverage.h"
#include "validate/reference/nurbs.h"
#include "validate/scores.h"

/* They follow the columns of the curve. */
#define OWN_COLUMNS "family,length,energy"

#define MAX_FAMILIES 1000

typedef struct {
    ab_segment curve;
    char family[FAMILY_BYTES];
    double values[2];
    bool has_value[2];
} submission;

typedef struct {
    report *findings;
    double tolerance;
    bool names_files;
    coverage covered;
    exit_status status;
} scorer;

static finding *finding_for(report *r, const char *check, const char *family, double tolerance) {
    for (size_t i = r->findings->len; i-- > 0;) {
        finding *f = g_ptr_array_index(r->findings, i);
        if (strcmp(f->check, check) == 0 && strncmp(f->family, family, sizeof f->family - 1) == 0)
            return f;
    }
    return report_add(r, family, tolerance, "%s", check);
}

static void score(scorer *s, const row_batch *batch, size_t index, ab_objective k,
                  long double truth) {
    const submission *row = (const submission *)batch->items + index;
    const size_t line = batch->rows[index].line;
    finding *f =
        finding_for(s->findings, k == AB_LENGTH ? "length" : "energy", row->family, s->tolerance);
    const double error = relative_error(row->values[k], truth);
    f->not_numbers += isnan(row->values[k]) != 0;
    if (f->samples == 0 || error > f->worst)
        g_snprintf(f->note, sizeof f->note, "line %zu%s%.120s has %.17g, and the referee %.17Lg",
                   line, s->names_files ? " of " : "", s->names_files ? batch->from->name : "",
                   row->values[k], truth);
    if (batch->rows[index].spline)
        record_error(f, error);
    else
        record_curve(f, error, row->curve);
}

static bool count_families(scorer *s, const row_batch *batch) {
    const submission *rows = batch->items;
    for (size_t i = 0; i < batch->count && s->status == EXIT_DONE; i++) {
        cover_row(&s->covered, batch->rows[i].spline ? SPLINE_KIND : (int)rows[i].curve.kind,
                  rows[i].family, rows[i].has_value);
        if (g_hash_table_size(s->covered.families) > MAX_FAMILIES)
            s->status =
                fail(EXIT_BAD_INPUT,
                     "%s:%zu: '%s' is one family more than the limit of %d; rename the column "
                     "family if it only labels the rows",
                     batch->from->name, batch->rows[i].line, rows[i].family, MAX_FAMILIES);
    }
    return s->status == EXIT_DONE;
}

static bool score_batch(const row_batch *batch, void *context) {
    const submission *rows = batch->items;
    if (!count_families(context, batch))
        return false;
    true_measures *truths = g_new(true_measures, batch->count);
#pragma omp parallel for schedule(dynamic)
    for (size_t i = 0; i < batch->count; i++)
        truths[i] =
            batch->rows[i].spline ? referee_spline(batch->rows[i].spline) : referee(rows[i].curve);
    for (size_t i = 0; i < batch->count; i++)
        for (ab_objective k = AB_LENGTH; k <= AB_ENERGY; k++)
            if (rows[i].has_value[k])
                score(context, batch, i, k, true_value(truths[i], k));
    g_free(truths);
    return true;
}

/* An empty cell is how many programs write NaN. */
static bool read_values(csv_row *row, size_t family, void *item) {
    submission *s = item;
    *s = (submission){.values = {NAN, NAN}};
    g_strlcpy(s->family, csv_is_filled(row, family) ? csv_text(row, family) : "all",
              sizeof s->family);
    for (size_t k = 0; k < 2; k++) {
        s->has_value[k] = csv_has_column(row, family + 1 + k);
        if (csv_is_filled(row, family + 1 + k) && !csv_number(row, family + 1 + k, &s->values[k]))
            return false;
    }
    return true;
}

static bool read_submission(csv_row *row, void *item) {
    ab_segment curve;
    if (!csv_curve(row, &curve) || !read_values(row, COLUMN_KIND + 1, item))
        return false;
    ((submission *)item)->curve = curve;
    return true;
}

/* A column that would go unchecked because of a slip in its name. */
static io_status refuse_misspelling(const csv_header *header, size_t known, const listener *hears) {
    io_status status = IO_DONE;
    for (guint i = 0; i < header->headings->len && header->places[known] < 0 && status == IO_DONE;
         i++) {
        char *heading = g_ascii_strdown(header->headings->pdata[i], -1);
        if (is_near_miss(heading, header->names[known]))
            status = tell_error(hears, AB_ERROR_MALFORMED,
                                "%s: column %u (%s) would not be checked. Did you mean %s?",
                                header->file_name, i + 1, heading, header->names[known]);
        g_free(heading);
    }
    return status;
}

static io_status inspect(const csv_header *header, const listener *hears) {
    const size_t length = g_strv_length(header->names) - 2;
    if (inspect_curve_header(header, hears) != IO_DONE ||
        refuse_misspelling(header, length, hears) != IO_DONE ||
        refuse_misspelling(header, length + 1, hears) != IO_DONE)
        return IO_BAD_INPUT;
    if (header->places[length] >= 0 || header->places[length + 1] >= 0)
        return IO_DONE;
    return tell_error(hears, AB_ERROR_MALFORMED,
                      "%s has neither a length nor an energy column to check", header->file_name);
}

static exit_status score_table(const arguments *given, scorer *s) {
    const csv_schema schema = {CURVE_COLUMNS ",kind," OWN_COLUMNS,
                               "",
                               .layouts = &spline_layouts[NURBS_ROWS],
                               .beside = OWN_COLUMNS,
                               .required = COLUMN_X3,
                               .short_form = COLUMN_X2};
    read_request request = {
        .table = {schema, sizeof(submission), read_submission, inspect, read_values},
        .takes_splines = true};
    if (!request_from_flags(given, &request))
        return EXIT_BAD_INPUT;
    const exit_status status =
        exit_status_of(read_inputs(&request, &(row_sink){NULL, score_batch, NULL, s}));
    if (status == EXIT_DONE && s->covered.rows == 0 && !has_flag(given, "--expect"))
        return fail(EXIT_BAD_INPUT, "%s has no rows to check",
                    strcmp(request.paths[0], "-") == 0 ? "<stdin>" : request.paths[0]);
    return MAX(status, s->status);
}

/* The wrong number of rows is a finding, so that the JSON and JUnit reports fail too. */
static void account_for_rows(const scorer *s, size_t expected) {
    char *text = describe_coverage(&s->covered);
    g_strlcpy(s->findings->coverage, text, sizeof s->findings->coverage);
    g_free(text);
    if (expected == 0 && is_cut_short(&s->covered))
        say("warning: the families that 'arcbend cases' writes are cut short. Did your program "
            "stop early? --expect N makes that a failure");
    if (expected == 0 || expected == s->covered.rows)
        return;
    finding *f = report_add(s->findings, "all", 0, "rows");
    record_error(f, (double)s->covered.rows - (double)expected);
    g_snprintf(f->note, sizeof f->note, "there are %zu rows, and %zu were expected",
               s->covered.rows, expected);
}

static exit_status run(const arguments *given) {
    double tolerance = 1e-12;
    size_t expected = 0;
    if (!flag_within(given, "--tolerance", 0, 1e300, &tolerance) ||
        !flag_whole(given, "--expect", 1, SIZE_MAX, &expected) ||
        !picture_flags_are_valid(given, "--plot") || !outputs_differ(given))
        return EXIT_BAD_INPUT;
    report findings = report_new("check");
    scorer s = {&findings, tolerance, given->operand_count > 1, coverage_new(), EXIT_DONE};
    exit_status status = score_table(given, &s);
    if (status == EXIT_DONE) {
        const exit_status drawn = has_flag(given, "--plot") && s.covered.rows > 0
                                      ? save_picture(given, "--plot", paint_scores, &findings)
                                      : EXIT_DONE;
        account_for_rows(&s, expected);
        status = deliver_report(given, &findings);
        status = MAX(status, drawn);
    }
    coverage_free(&s.covered);
    report_free(&findings);
    return status;
}

const command check_command = {
    .name = "check",
    .usage = "arcbend check FILE... [--tolerance X] [--expect N] [--junit FILE] [--json FILE]",
    .summary = "Score your own lengths and energies against the referee.",
    .details =
        "FILE is a CSV table of curves, with your length or energy column, or both, and perhaps "
        "a\n"
        "family column. For each family it prints how many rows are over the tolerance, how many "
        "are\n"
        "NaN, and the worst finite relative error. Exits 1 past the tolerance. Energy is half the\n"
        "integral of squared curvature. The referee is Arb, so each error is a proved one.\n"
        "There may be at most " G_STRINGIFY(MAX_FAMILIES) " families.",
    .example = "arcbend cases --samples 10 | arcbend measure | arcbend check --expect 130",
    .flags = {{"--tolerance", "X", "the relative error allowed (1e-12)"},
              {"--expect", "N", "exit 1 unless there are exactly this many rows"},
              REPORT_FLAGS,
              PLOT_FLAGS("the worst errors"),
              CSV_FLAGS},
    .most_operands = ANY_NUMBER,
    .obstacle = referee_fault,
    .run = run,
};

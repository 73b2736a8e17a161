#include "paper-repro/verdict.h"

#include "figures/plot/text.h"
#include "formats/quoting.h"
#include "paper-repro/rules.h"

typedef struct {
    stated_number parts[MAX_CLAIM_VALUES];
    size_t count; /* 0 unless every part is a number */
} statement;

static statement read_statement(const char *text) {
    char **parts = g_strsplit(text, " / ", MAX_CLAIM_VALUES);
    statement s = {.count = g_strv_length(parts)};
    for (size_t i = 0; parts[i]; i++) {
        s.parts[i] = read_stated(parts[i]);
        s.count = isnan(s.parts[i].value) ? 0 : s.count;
    }
    g_strfreev(parts);
    return s;
}

static bool is_listed_as(const claim *c, const char *verdict) {
    return strcmp(c->fields[CLAIM_VERDICT], verdict) == 0;
}

static bool is_statistic(const outcome *result) {
    return result->parts[0].samples > 0;
}

static const char *expected_text(const claim *c) {
    return c->fields[c->fields[CLAIM_EXPECTED][0] ? CLAIM_EXPECTED : CLAIM_PRINTED];
}

static bool all_agree(const outcome *result, statement s, size_t their_samples) {
    bool is_met = s.count == result->count;
    for (size_t i = 0; i < result->count && is_met; i++)
        is_met = agrees(result->parts[i], s.parts[i], their_samples);
    return is_met;
}

/* The printed numbers that a statistic is held against, if there are any. */
static statement printed_statistics(const claim *c, const outcome *result) {
    const statement printed = read_statement(c->fields[CLAIM_PRINTED]);
    const bool applies =
        is_statistic(result) && printed.count == result->count && printed.parts[0].relation == '=';
    return applies ? printed : (statement){.count = 0};
}

/* The listed one, unless a statistic says otherwise. */
static const char *earned_verdict(const claim *c, const outcome *result) {
    const statement printed = printed_statistics(c, result);
    if (printed.count == 0 || !(is_listed_as(c, "reproduced") || is_listed_as(c, "differs")))
        return c->fields[CLAIM_VERDICT];
    return all_agree(result, printed, result->paper_samples) ? "reproduced" : "differs";
}

/* Why the claim fails, or NULL. */
static const char *objection(const claim *c, const outcome *result, sample_kind samples) {
    if (is_listed_as(c, "measured"))
        return result->parts[0].value > 0 ? NULL : "The measurement failed";
    if (result->count == 0)
        return is_listed_as(c, "unverifiable") ? NULL : "Nothing was computed";
    statement expected = read_statement(expected_text(c));
    if (c->fields[CLAIM_TOLERANCE][0] && is_statistic(result))
        return "A statistic may not have a tolerance of its own";
    for (size_t i = 0; i < expected.count && c->fields[CLAIM_TOLERANCE][0]; i++)
        expected.parts[i].half_unit = read_stated(c->fields[CLAIM_TOLERANCE]).value;
    if (!all_agree(result, expected, 0))
        return "It is not the value that we expect";
    if (samples != USUAL_SAMPLE || is_listed_as(c, earned_verdict(c, result)))
        return NULL;
    return is_listed_as(c, "reproduced") ? "It misses the printed value"
                                         : "It is listed as differing, but agrees with the paper";
}

/* A statistic goes to the first digit of its error, and any other number a little past those that
 * it is compared with. */
static int meaningful_digits(const claim *c, const outcome *result, size_t part) {
    const estimate e = result->parts[part];
    const statement printed = read_statement(c->fields[CLAIM_PRINTED]);
    if (is_listed_as(c, "measured"))
        return MEASURED_DIGITS;
    if (e.samples > 0 && e.error > 0 && e.value > 0 && isfinite(e.value + e.error))
        return (int)clamp(floor(log10(e.value)) - floor(log10(e.error)) + 1, 3, 6);
    if (e.value == round(e.value) && e.value != 0 && fabs(e.value) < 1e7)
        return (int)log10(fabs(e.value)) + 1;
    if (read_statement(expected_text(c)).parts[part].value == 0)
        return 2;
    return printed.count == result->count ? MAX(printed.parts[part].digits + 2, 4) : 5;
}

static void append_part(GString *text, size_t part, char *notation) {
    g_string_append_printf(text, "%s%s", part ? " / " : "", notation);
    g_free(notation);
}

static char *join_values(const claim *c, const outcome *result, bool is_rounded) {
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < result->count; i++) {
        const double value = result->parts[i].value;
        append_part(text, i,
                    is_rounded ? notation_of_number(value, meaningful_digits(c, result, i))
                               : g_strdup(format_number(value).text));
    }
    return g_string_free(text, FALSE);
}

static char *describe_gap(estimate ours, stated_number printed, size_t their_samples) {
    const double gap = gap_in_errors(ours, printed, their_samples);
    const size_t over = count_exceeding(ours, printed);
    if (gap <= 3 && !agrees(ours, printed, their_samples))
        return g_strdup_printf("%.1f, but %zu%s of our values exceed the printed maximum", gap,
                               over, over == TOP_VALUES ? " or more" : "");
    return g_strdup_printf("%.*f", gap > 0 && gap < 10, gap);
}

static void note_sample(GString *note, const claim *c, const outcome *result) {
    size_t samples = G_MAXSIZE;
    for (size_t i = 0; i < result->count; i++)
        samples = MIN(samples, result->parts[i].samples);
    g_string_append_printf(note, " Sample size %zu", samples);
    if (read_statement(expected_text(c)).parts[0].relation != '=') {
        g_string_append_printf(note, "; held to the bound %s.", expected_text(c));
        return;
    }
    g_string_append(note, "; standard error ");
    for (size_t i = 0; i < result->count; i++)
        append_part(note, i, notation_of_number(result->parts[i].error, 1));
    const statement printed = printed_statistics(c, result);
    g_string_append(note, printed.count ? "; gap to the paper, in standard errors: " : "");
    for (size_t i = 0; i < printed.count; i++)
        append_part(note, i,
                    describe_gap(result->parts[i], printed.parts[i], result->paper_samples));
    g_string_append_c(note, '.');
}

static char *write_note(const claim *c, const outcome *result, const char *fault) {
    GString *note = g_string_new(c->fields[CLAIM_NOTE]);
    char *values = join_values(c, result, true);
    if (result->remark)
        g_string_append_printf(note, " %s", result->remark);
    if (result->text && result->count > 0)
        g_string_append_printf(note, " The number computed is %s.", values);
    if (is_statistic(result))
        note_sample(note, c, result);
    if (c->fields[CLAIM_TOLERANCE][0]) {
        g_string_append(note, " Tolerance ");
        append_part(note, 0, notation_of_number(read_stated(c->fields[CLAIM_TOLERANCE]).value, 1));
        g_string_append_c(note, '.');
    }
    if (fault)
        g_string_append_printf(note, " %s: expected %s, and found %s.", fault, expected_text(c),
                               values);
    g_free(values);
    return g_strchug(g_string_free(note, FALSE));
}

void judge_claim(claim *c, const outcome *result, sample_kind samples) {
    const char *fault = objection(c, result, samples);
    g_free(c->computed);
    g_free(c->shown);
    g_free(c->note);
    c->verdict = fault                     ? "failed"
                 : samples == FRESH_SAMPLE ? earned_verdict(c, result)
                                           : c->fields[CLAIM_VERDICT];
    c->computed = result->text ? notation_to_plain(result->text) : join_values(c, result, false);
    c->shown = result->text ? g_strdup(result->text) : join_values(c, result, true);
    c->note = write_note(c, result, fault);
}

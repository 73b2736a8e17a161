#include "paper-repro/ledger.h"

#include "formats/quoting.h"

#include <math.h>
#include <stdlib.h>

const char *const claim_verdicts[VERDICT_COUNT] = {"reproduced", "differs", "measured",
                                                   "unverifiable", "failed"};

ledger ledger_new(void) {
    return (ledger){g_array_new(FALSE, FALSE, sizeof(claim)), NULL};
}

void ledger_free(ledger *book) {
    for (guint i = 0; i < book->claims->len; i++) {
        claim *c = &g_array_index(book->claims, claim, i);
        g_strfreev(c->fields);
        g_free(c->id);
        g_free(c->computed);
        g_free(c->note);
    }
    g_array_free(book->claims, TRUE);
}

static void add_claim(ledger *book, const char *line, const char *problem) {
    char **parts = g_strsplit(line, "|", CLAIM_FIELDS);
    claim c = {g_new0(char *, CLAIM_FIELDS + 1),
               book->paper,
               "failed",
               NULL,
               g_strdup(""),
               g_strdup(problem)};
    for (guint i = 0; i < CLAIM_FIELDS; i++)
        c.fields[i] = g_strdup(i < g_strv_length(parts) ? g_strstrip(parts[i]) : "");
    c.id = g_strconcat(book->paper, ".", c.fields[CLAIM_ID], NULL);
    g_array_append_val(book->claims, c);
    g_strfreev(parts);
}

void ledger_open_paper(ledger *book, const char *paper, const char *lines) {
    char **split = g_strsplit(lines, "\n", -1);
    book->paper = paper;
    for (char **line = split; *line; line++)
        if (**line && **line != '#')
            add_claim(book, *line, "It was not computed.");
    g_strfreev(split);
}

/* Half a unit in the last digit of a number such as 0.250 or 1.43e-2. */
static double half_unit(const char *number) {
    const char *point = number + strspn(number, "+-0123456789");
    const size_t decimals = *point == '.' ? strspn(point + 1, "0123456789") : 0;
    const char *after = *point == '.' ? point + 1 + decimals : point;
    return 0.5 * pow(10, (*after == 'e' ? strtod(after + 1, NULL) : 0) - (double)decimals);
}

static bool meets_expectation(const claim *c, const outcome *result) {
    const char *stated = c->fields[c->fields[CLAIM_EXPECTED][0] ? CLAIM_EXPECTED : CLAIM_PRINTED];
    char **numbers = g_strsplit(stated, " / ", -1);
    bool is_met = g_strv_length(numbers) == result->count ||
                  (result->count == 0 && strcmp(c->fields[CLAIM_VERDICT], "unverifiable") == 0);
    for (size_t i = 0; i < result->count && is_met; i++) {
        char *end = NULL;
        const double expected = strtod(numbers[i], &end);
        const double tolerance = c->fields[CLAIM_TOLERANCE][0]
                                     ? strtod(c->fields[CLAIM_TOLERANCE], NULL)
                                     : half_unit(numbers[i]);
        is_met = end != numbers[i] &&
                 fabs(result->values[i] - expected) <= tolerance + 3 * result->errors[i];
    }
    g_strfreev(numbers);
    return is_met;
}

static char *join_numbers(const double *values, size_t count, bool is_rounded) {
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < count; i++) {
        g_string_append(text, i ? " / " : "");
        if (is_rounded)
            g_string_append_printf(text, "%.2g", values[i]);
        else
            g_string_append(text, format_number(values[i]).text);
    }
    return g_string_free(text, FALSE);
}

static char *write_note(const claim *c, const outcome *result, bool holds) {
    GString *note = g_string_new(c->fields[CLAIM_NOTE]);
    if (result->samples > 0) {
        char *errors = join_numbers(result->errors, result->count, true);
        g_string_append_printf(note, " Sample size %zu; standard error %s.", result->samples,
                               errors);
        g_free(errors);
    }
    if (c->fields[CLAIM_TOLERANCE][0])
        g_string_append_printf(note, " Tolerance %s%s.", c->fields[CLAIM_TOLERANCE],
                               result->samples ? " plus three standard errors" : "");
    else if (result->samples > 0)
        g_string_append(note, " Tolerance: the last digit plus three standard errors.");
    if (!holds)
        g_string_append_printf(
            note, " Expected %s, and found %.12g.",
            c->fields[c->fields[CLAIM_EXPECTED][0] ? CLAIM_EXPECTED : CLAIM_PRINTED],
            result->values[0]);
    return g_strchug(g_string_free(note, FALSE));
}

void claim_outcome(ledger *book, outcome result, const char *id) {
    for (guint i = 0; i < book->claims->len; i++) {
        claim *c = &g_array_index(book->claims, claim, i);
        if (c->paper != book->paper || strcmp(c->fields[CLAIM_ID], id) != 0)
            continue;
        const bool is_measured = strcmp(c->fields[CLAIM_VERDICT], "measured") == 0;
        const bool holds = is_measured ? result.values[0] > 0 : meets_expectation(c, &result);
        g_free(c->computed);
        g_free(c->note);
        c->verdict = holds ? c->fields[CLAIM_VERDICT] : "failed";
        c->computed =
            result.text ? g_strdup(result.text) : join_numbers(result.values, result.count, false);
        c->note = write_note(c, &result, holds);
        return;
    }
    add_claim(book, id, "It was computed, but the paper's table lacks it.");
}

void claim_value(ledger *book, double value, const char *id_format, ...) {
    char id[96];
    va_list arguments;
    va_start(arguments, id_format);
    g_vsnprintf(id, sizeof id, id_format, arguments);
    va_end(arguments);
    claim_outcome(book, (outcome){.count = 1, .values = {value}}, id);
}

void claim_text(ledger *book, const char *text, double evidence, const char *id) {
    claim_outcome(book, (outcome){.count = 1, .values = {evidence}, .text = text}, id);
}

size_t ledger_count(const ledger *book, const char *paper, const char *verdict) {
    size_t count = 0;
    for (guint i = 0; i < book->claims->len; i++) {
        const claim *c = &g_array_index(book->claims, claim, i);
        count += (!paper || strcmp(c->paper, paper) == 0) && strcmp(c->verdict, verdict) == 0;
    }
    return count;
}

bool ledger_write_csv(FILE *file, const void *content) {
    const ledger *book = content;
    fputs("id,paper,where,printed,computed,verdict,note\n", file);
    for (guint i = 0; i < book->claims->len; i++) {
        const claim *c = &g_array_index(book->claims, claim, i);
        char *note = g_strconcat(c->fields[CLAIM_QUANTITY], c->note[0] ? ". " : "", c->note, NULL);
        const char *cells[] = {
            c->id,      c->paper, c->fields[CLAIM_WHERE], c->fields[CLAIM_PRINTED], c->computed,
            c->verdict, note};
        /* These texts are our own, and a printed -6/5 must stay as it is. */
        for (size_t k = 0; k < G_N_ELEMENTS(cells); k++)
            fprintf(file, strchr(cells[k], ',') ? "\"%s\"%c" : "%s%c", cells[k],
                    k + 1 < G_N_ELEMENTS(cells) ? ',' : '\n');
        g_free(note);
    }
    return true;
}

double ledger_printed(const char *lines, const char *id) {
    ledger book = ledger_new();
    double printed = NAN;
    ledger_open_paper(&book, "", lines);
    for (guint i = 0; i < book.claims->len; i++)
        if (strcmp(g_array_index(book.claims, claim, i).fields[CLAIM_ID], id) == 0)
            printed = strtod(g_array_index(book.claims, claim, i).fields[CLAIM_PRINTED], NULL);
    ledger_free(&book);
    return printed;
}

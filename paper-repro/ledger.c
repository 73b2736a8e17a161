#include "paper-repro/ledger.h"

#include "figures/plot/text.h"

#include <math.h>
#include <stdlib.h>

const char *const claim_verdicts[VERDICT_COUNT] = {"reproduced",   "differs",       "measured",
                                                   "unverifiable", "supplementary", "failed"};

ledger ledger_new(void) {
    return (ledger){g_array_new(FALSE, FALSE, sizeof(claim)), NULL, USUAL_SAMPLE};
}

void ledger_free(ledger *book) {
    for (guint i = 0; i < book->claims->len; i++) {
        claim *c = &g_array_index(book->claims, claim, i);
        g_strfreev(c->fields);
        g_free(c->id);
        g_free(c->computed);
        g_free(c->shown);
        g_free(c->note);
    }
    g_array_free(book->claims, TRUE);
}

static void add_claim(ledger *book, const char *line, const char *problem) {
    char **parts = g_strsplit(line, "|", CLAIM_FIELDS);
    claim c = {.fields = g_new0(char *, CLAIM_FIELDS + 1),
               .paper = book->paper,
               .verdict = "failed",
               .computed = g_strdup(""),
               .shown = g_strdup(""),
               .note = g_strdup(problem)};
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

void claim_outcome(ledger *book, outcome result, const char *id) {
    for (guint i = 0; i < book->claims->len; i++) {
        claim *c = &g_array_index(book->claims, claim, i);
        if (c->paper == book->paper && strcmp(c->fields[CLAIM_ID], id) == 0) {
            judge_claim(c, &result, book->samples);
            return;
        }
    }
    add_claim(book, id, "It was computed, but the paper's table lacks it.");
}

void claim_value(ledger *book, double value, const char *id_format, ...) {
    char id[96];
    va_list arguments;
    va_start(arguments, id_format);
    g_vsnprintf(id, sizeof id, id_format, arguments);
    va_end(arguments);
    claim_outcome(book, (outcome){.count = 1, .parts = {{.value = value}}}, id);
}

void claim_text(ledger *book, const char *text, double evidence, const char *id) {
    claim_outcome(book, (outcome){.count = 1, .parts = {{.value = evidence}}, .text = text}, id);
}

void claim_pair(ledger *book, double first, double second, const char *id) {
    claim_outcome(book, (outcome){.count = 2, .parts = {{.value = first}, {.value = second}}}, id);
}

void claim_statistics(ledger *book, const char *id, size_t paper_samples, const estimate *parts,
                      size_t count) {
    outcome result = {.count = count, .paper_samples = paper_samples};
    memcpy(result.parts, parts, count * sizeof *parts);
    claim_outcome(book, result, id);
}

void claim_statistic(ledger *book, const char *id, size_t paper_samples, estimate only) {
    claim_statistics(book, id, paper_samples, &only, 1);
}

void claim_misdrawn(ledger *book, const char *exhibit, const char *fault) {
    char *line =
        g_strdup_printf("%s.drawn | %s | What it shows, against the references", exhibit, exhibit);
    add_claim(book, line, fault);
    g_free(line);
}

const claim *ledger_find(const ledger *book, const char *id) {
    for (guint i = 0; i < book->claims->len; i++)
        if (strcmp(g_array_index(book->claims, claim, i).id, id) == 0)
            return &g_array_index(book->claims, claim, i);
    return NULL;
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
        for (size_t k = 0; k < G_N_ELEMENTS(cells); k++) {
            char *plain = notation_to_plain(cells[k]);
            fprintf(file, strpbrk(plain, ",\n") ? "\"%s\"%c" : "%s%c", plain,
                    k + 1 < G_N_ELEMENTS(cells) ? ',' : '\n');
            g_free(plain);
        }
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

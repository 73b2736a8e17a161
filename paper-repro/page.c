#include "paper-repro/page.h"

#include "figures/plot/table_text.h"
#include "figures/plot/text.h"
#include "formats/quoting.h"
#include "paper-repro/page_claims.h"
#include "paper-repro/provenance.h"
#include "paper-repro/rules.h"

#define PIXELS_PER_POINT 1.7

extern const char page_style[];

static void write_head(FILE *file) {
    fprintf(file,
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            "<title>Arc length and bending energy of Bézier curves: a reproduction</title>\n"
            "<style>\n%s</style>\n</head>\n<body>\n"
            "<h1>Arc length and bending energy of Bézier curves</h1>\n",
            page_style);
}

static void write_summary(FILE *file, const reproduction *all) {
    fprintf(file,
            "<p>We recomputed %zu claims of %s. We reproduce %zu of them, and %zu differ from what "
            "is printed, "
            "mostly by a misprint or by an unstated choice of sample. These differences "
            "matter:</p>\n<ul>\n",
            all->book.claims->len - ledger_count(&all->book, NULL, "supplementary") -
                all->faulty_exhibits,
            all->paper_count > 1 ? "five papers" : "one paper",
            ledger_count(&all->book, NULL, "reproduced"),
            ledger_count(&all->book, NULL, "differs"));
    for (size_t p = 0; p < all->paper_count; p++)
        write_findings(file, all->papers[p].source, &all->book);
    fputs("</ul>\n", file);
}

static void write_contact_sheet(FILE *file, const reproduction *all) {
    fputs("<nav class=\"contact\" aria-label=\"Figures\">\n", file);
    for (size_t p = 0; p < all->paper_count; p++) {
        const char *name = all->papers[p].source->name;
        for (size_t n = 1; n <= all->papers[p].source->figure_count; n++)
            fprintf(file,
                    "<a href=\"#%s/fig%zu\"><img src=\"%s/fig%zu.png\" alt=\"\">%s, fig. %zu</a>\n",
                    name, n, name, n, name, n);
    }
    fputs("</nav>\n", file);
}

static void write_counts(FILE *file, const reproduction *all) {
    fputs("<table class=\"numbers stacks\">\n<tr><th>paper</th>", file);
    for (size_t v = 0; v < VERDICT_COUNT; v++)
        fprintf(file, "<th>%s</th>", claim_verdicts[v]);
    for (size_t p = 0; p < all->paper_count; p++) {
        const paper *source = all->papers[p].source;
        fprintf(file, "</tr>\n<tr><td><a href=\"#%s\">", source->name);
        write_prose(file, source->title);
        fputs("</a></td>", file);
        for (size_t v = 0; v < VERDICT_COUNT; v++) {
            const size_t count = ledger_count(&all->book, source->name, claim_verdicts[v]);
            fprintf(file, "<td data-name=\"%s\"%s>%zu</td>", claim_verdicts[v],
                    count ? "" : " class=\"none\"", count);
        }
    }
    fputs("</tr>\n</table>\n", file);
}

static void write_exhibit_checks(FILE *file, const reproduction *all) {
    fprintf(file,
            "<p>Each figure and table is checked on what its drawing calls received, by references "
            "that share no "
            "code with it, and its PNG must have ink of the right colour at those points. %zu "
            "passed, and %zu failed. "
            "We trace level sets along rays from the chord’s midpoint, where the main paper uses "
            "continuation.</p>\n",
            all->sound_exhibits, all->faulty_exhibits);
}

static void write_method(FILE *file) {
    fputs("<h2 id=\"method\">How to read the claims</h2>\n"
          "<p>Everything here was computed by <code>arcbend repro</code>. Energy means ½∫<i>κ</i>² "
          "d<i>s</i>, "
          "except where a caption says that a paper drops the half. We had the papers as scanned "
          "text without "
          "pictures, so each caption says which parameters are ours, and a misprint may be the "
          "scan’s.</p>\n"
          "<p><b>Reproduced</b>: it agrees with the paper. <b>Differs</b>: it does not, and our "
          "own value is "
          "pinned, so that a drift fails. <b>Measured</b>: it depends on the hardware. "
          "<b>Unverifiable</b>: "
          "the text does not give enough. <b>Supplementary</b>: a variant or a count of our own, "
          "which the paper does not print; "
          "it is pinned too, and left out of the totals. Agreement has these rules, and no "
          "others:</p>\n<ul>\n",
          file);
    for (const char *const *rule = agreement_rules; *rule; rule++) {
        fputs("<li>", file);
        write_prose(file, *rule);
        fputs("</li>\n", file);
    }
    fputs("</ul>\n<p>The claims are also in <a href=\"claims.csv\">claims.csv</a>, unrounded. The "
          "page ends "
          "with <a href=\"#checks\">our own accuracy</a> and <a href=\"#versions\">the versions "
          "used</a>.</p>\n",
          file);
}

static void write_caption(FILE *file, const char *name, const char *caption, const char *stem) {
    fprintf(file, "<figcaption><b>%s.</b> ", name);
    write_prose(file, caption);
    fprintf(file, " <a href=\"%s.pdf\">PDF</a> · <a href=\"%s.csv\">data</a></figcaption>\n", stem,
            stem);
}

static void write_figure(FILE *file, const char *name, const char *caption, const char *stem,
                         double width) {
    fprintf(file, "<figure id=\"%s\"><img src=\"%s.png\" width=\"%.0f\" alt=\"%s\">\n", stem, stem,
            width * PIXELS_PER_POINT, name);
    write_caption(file, name, caption, stem);
    fputs("</figure>\n", file);
}

static void write_paper(FILE *file, const reproduced_paper *done, const ledger *book) {
    const paper *source = done->source;
    char name[32];
    char stem[64];
    fprintf(file, "<h2 id=\"%s\">", source->name);
    write_prose(file, source->title);
    fputs("</h2>\n<p class=\"quiet\">", file);
    write_prose(file, source->citation);
    fputs("</p>\n", file);
    for (size_t i = 0; i < source->figure_count; i++) {
        g_snprintf(name, sizeof name, "Figure %zu", i + 1);
        g_snprintf(stem, sizeof stem, "%s/fig%zu", source->name, i + 1);
        write_figure(file, name, source->figures[i].caption, stem, done->figure_widths[i]);
    }
    for (size_t i = 0; i < source->table_count; i++) {
        g_snprintf(name, sizeof name, "Table %zu", i + 1);
        g_snprintf(stem, sizeof stem, "%s/table%zu", source->name, i + 1);
        fputs("<figure>", file);
        write_caption(file, name, source->tables[i].caption, stem);
        fputs("<div class=\"wide\">", file);
        table_write_html(file, &done->exhibits[source->figure_count + i].numbers);
        fputs("</div></figure>\n", file);
    }
    write_claim_tables(file, source, book);
}

/* One row for the check that first appears at `first`, over all its families. */
static void write_check(FILE *file, const report *r, size_t first) {
    const finding *worst = report_at(r, first);
    size_t samples = 0;
    for (size_t i = 0; i < r->findings->len; i++) {
        const finding *f = report_at(r, i);
        if (strcmp(f->check, worst->check) != 0)
            continue;
        if (i < first)
            return;
        samples += f->samples;
        worst = f->worst / f->bound > worst->worst / worst->bound ? f : worst;
    }
    const char *name = verdict_name(verdict_of(worst));
    char *error = notation_of_power(worst->worst, 2);
    char *bound = notation_of_power(worst->bound, 1);
    fprintf(file, "<tr><td>%s</td><td data-name=\"samples\">%zu</td><td data-name=\"worst\">",
            worst->check, samples);
    write_prose(file, samples == 0 ? "" : worst->worst == 0 ? "0" : error);
    fputs("</td><td data-name=\"bound\">", file);
    write_prose(file, bound);
    fprintf(file, "</td><td class=\"%s\">%s</td></tr>\n", name, name);
    g_free(error);
    g_free(bound);
}

static void write_accuracy(FILE *file, const report *r) {
    fprintf(file,
            "<h2 id=\"checks\">Accuracy</h2>\n<p>Of the checks against independent references, "
            "%zu passed, %zu failed and "
            "%zu were skipped. <a href=\"accuracy.txt\">accuracy.txt</a> has each family, its "
            "worst input, and the reason for "
            "each skip.</p>\n",
            report_count(r, PASSED), report_count(r, FAILED), report_count(r, SKIPPED));
    write_figure(file, "Accuracy",
                 "The worst relative error of 12 quadratics at each height of $b_1$ over the "
                 "chord’s line, against "
                 "Arb. An error drawn at 1 is that or worse, NaN included.",
                 "accuracy", PAGE_WIDTH);
    fputs("<details><summary>The worst error of each check</summary><table class=\"numbers "
          "stacks\">\n"
          "<tr><th>check</th><th>samples</th><th>worst</th><th>bound</th><th>verdict</th></tr>\n",
          file);
    for (size_t i = 0; i < r->findings->len; i++)
        write_check(file, r, i);
    fputs("</table></details>\n", file);
}

bool write_page(FILE *file, const void *content) {
    const reproduction *all = content;
    write_head(file);
    write_summary(file, all);
    write_contact_sheet(file, all);
    write_counts(file, all);
    write_exhibit_checks(file, all);
    write_method(file);
    for (size_t p = 0; p < all->paper_count; p++)
        write_paper(file, &all->papers[p], &all->book);
    write_accuracy(file, &all->accuracy);
    write_provenance(file, all->options);
    fputs("</body>\n</html>\n", file);
    return true;
}

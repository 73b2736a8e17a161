#include "paper-repro/page.h"

#include "figures/plot/text.h"
#include "formats/quoting.h"
#include "validate/bench/bench.h"

#include <gsl/gsl_version.h>
#include <mpfr.h>
#include <pango/pango.h>

#define PIXELS_PER_POINT 1.7

static const char head[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
    "<title>Arc length and bending energy of Bézier curves: a reproduction</title>\n<style>\n"
    "body{font:17px/1.5 STIX,'STIX Two "
    "Text',Georgia,serif;color:#1b1b1b;background:#fff;max-width:56rem;margin:3rem auto;padding:0 "
    "1rem}\n"
    "h1{font-size:2rem;line-height:1.2} h2{margin:3.5rem 0 0;padding-top:1rem;border-top:2px "
    "solid;line-height:1.25}\n"
    "a{color:#1f57b5} .quiet{color:#555;margin-top:.2rem} figure{margin:2.4rem 0} "
    "sub,sup{line-height:0}\n"
    "img{display:block;margin:auto;max-width:100%} figcaption{font-size:.93rem;margin:.6rem 0}\n"
    ".wide{overflow-x:auto} table{border-collapse:collapse;margin:.8rem auto;border-block:1.5px "
    "solid;font-size:.9rem}\n"
    "th{border-bottom:1px solid;vertical-align:bottom} th,td{padding:.2rem .55rem;text-align:left} "
    "td{vertical-align:top}\n"
    ".numbers :is(th,td):not(:first-child){text-align:right;white-space:pre}\n"
    ".claims{width:100%;font-size:.84rem;line-height:1.35} .claims td{border-top:1px solid #ddd}\n"
    ".claims small{display:block;color:#555;font-size:inherit} summary{cursor:pointer}\n"
    ".reproduced,.pass{color:#14692f} .differs{color:#9a4b00;font-weight:bold} "
    ".failed,.FAIL{color:#c00;font-weight:bold}\n"
    "</style>\n</head>\n<body>\n"
    "<h1>Arc length and bending energy of Bézier curves</h1>\n"
    "<p>Every figure, table and claim below was computed by <code>arcbend repro</code>. Energy "
    "means ½∫<i>κ</i>² d<i>s</i>, "
    "except where a caption says that a paper drops the half. The papers were available to us as "
    "scanned text without "
    "pictures, so each caption says which parameters are ours.</p>\n";

static const char verdict_key[] =
    "<p class=\"quiet\"><b>Reproduced</b>: equal to the printed value at its precision, or within "
    "the stated tolerance. "
    "<b>Differs</b>: known to differ, and pinned. <b>Measured</b>: depends on the hardware. "
    "<b>Unverifiable</b>: the text "
    "does not give enough. All claims, unrounded, are in <a href=\"claims.csv\">claims.csv</a>. "
    "See also <a href=\"#accuracy\">accuracy</a> and <a href=\"#versions\">versions</a>.</p>\n";

static void write_overview(FILE *file, const reproduction *all) {
    fputs("<div class=\"wide\"><table class=\"numbers\">\n<tr><th>paper</th>", file);
    for (size_t v = 0; v < VERDICT_COUNT; v++)
        fprintf(file, "<th>%s</th>", claim_verdicts[v]);
    for (size_t p = 0; p < all->paper_count; p++) {
        const paper *source = all->papers[p].source;
        fprintf(file, "</tr>\n<tr><td><a href=\"#%s\">%s</a></td>", source->name, source->title);
        for (size_t v = 0; v < VERDICT_COUNT; v++)
            fprintf(file, "<td>%zu</td>",
                    ledger_count(&all->book, source->name, claim_verdicts[v]));
    }
    fprintf(file, "</tr>\n</table></div>\n%s", verdict_key);
}

static void write_caption(FILE *file, const char *name, const char *caption, const char *stem) {
    char *tags = notation_to_tags(caption);
    fprintf(file,
            "<figcaption><b>%s.</b> %s <a href=\"%s.pdf\">PDF</a> · <a "
            "href=\"%s.csv\">data</a></figcaption>\n",
            name, tags, stem, stem);
    g_free(tags);
}

static void write_figure(FILE *file, const char *name, const char *caption, const char *stem,
                         double width) {
    fprintf(file, "<figure><img src=\"%s.png\" width=\"%.0f\" alt=\"%s\">\n", stem,
            width * PIXELS_PER_POINT, name);
    write_caption(file, name, caption, stem);
    fputs("</figure>\n", file);
}

/* Numbers are cut to eight digits for reading. */
static void write_computed(FILE *file, const char *computed) {
    char **parts = g_strsplit(computed, " / ", -1);
    for (char **part = parts; *part; part++) {
        char *end = NULL;
        const double value = strtod(*part, &end);
        fputs(part == parts ? "" : " / ", file);
        if (*end == '\0')
            fprintf(file, "%.8g", value);
        else
            write_xml_text(file, *part);
    }
    g_strfreev(parts);
}

static void write_claim(FILE *file, const claim *c) {
    fprintf(file, "<tr id=\"%s\"><td>", c->id);
    write_xml_text(file, c->fields[CLAIM_WHERE]);
    fputs("</td><td>", file);
    write_xml_text(file, c->fields[CLAIM_QUANTITY]);
    fputs("<small>", file);
    write_xml_text(file, c->note);
    fputs("</small></td><td>", file);
    write_xml_text(file, c->fields[CLAIM_PRINTED]);
    fputs("</td><td>", file);
    write_computed(file, c->computed);
    fprintf(file, "</td><td class=\"%s\">%s</td></tr>\n", c->verdict, c->verdict);
}

static void write_claims(FILE *file, const ledger *book, const char *paper_name,
                         bool are_reproduced) {
    fputs("<div class=\"wide\"><table "
          "class=\"claims\">\n<tr><th>where</th><th>claim</th><th>printed</th><th>computed</"
          "th><th>verdict</th></tr>\n",
          file);
    for (guint i = 0; i < book->claims->len; i++) {
        const claim *c = &g_array_index(book->claims, claim, i);
        if (strcmp(c->paper, paper_name) == 0 &&
            (strcmp(c->verdict, "reproduced") == 0) == are_reproduced)
            write_claim(file, c);
    }
    fputs("</table></div>\n", file);
}

static void write_paper(FILE *file, const reproduced_paper *done, const ledger *book) {
    const paper *source = done->source;
    char name[32];
    char stem[64];
    fprintf(file, "<h2 id=\"%s\">%s</h2>\n<p class=\"quiet\">%s</p>\n", source->name, source->title,
            source->authors);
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
        table_write_html(file, &done->tables[i]);
        fputs("</div></figure>\n", file);
    }
    fputs("<h3>Claims</h3>\n", file);
    write_claims(file, book, source->name, false);
    fprintf(file, "<details><summary>The %zu reproduced claims</summary>\n",
            ledger_count(book, source->name, "reproduced"));
    write_claims(file, book, source->name, true);
    fputs("</details>\n", file);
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
    fprintf(file, "<tr><td>%s</td><td>%zu</td>", worst->check, samples);
    fprintf(file, samples ? "<td>%.1e</td>" : "<td></td>", worst->worst);
    fprintf(file, "<td>%.0e</td><td class=\"%s\">%s</td></tr>\n", worst->bound, name, name);
}

static void write_accuracy(FILE *file, const report *r) {
    fprintf(file,
            "<h2 id=\"accuracy\">Accuracy</h2>\n<p>Of the checks against independent references, "
            "%zu passed, %zu failed and "
            "%zu were skipped. <a href=\"accuracy.txt\">accuracy.txt</a> has each family, its "
            "worst input, and the reason for "
            "each skip.</p>\n",
            report_count(r, PASSED), report_count(r, FAILED), report_count(r, SKIPPED));
    write_figure(file, "Accuracy",
                 "The worst relative error of 12 quadratics at each height of $b_1$ over the "
                 "chord’s line, against "
                 "MPFR. An error drawn at 1 is that or worse, NaN included.",
                 "accuracy", PAGE_WIDTH);
    fputs("<details><summary>The worst error of each check</summary><div class=\"wide\"><table "
          "class=\"numbers\">\n"
          "<tr><th>check</th><th>samples</th><th>worst</th><th>bound</th><th>verdict</th></tr>\n",
          file);
    for (size_t i = 0; i < r->findings->len; i++)
        write_check(file, r, i);
    fputs("</table></div></details>\n", file);
}

static void write_versions(FILE *file, const repro_options *options) {
    char cpu[128];
    ab_engine *engine = NULL;
    const ab_status status = ab_engine_open_device(options->device, AB_PRECISION_BEST, &engine);
    describe_cpu(cpu, sizeof cpu);
    fprintf(file,
            "<h2 id=\"versions\">Versions and hardware</h2>\n<p>arcbend %s, GSL %s, MPFR %s, cairo "
            "%s, Pango %s.<br>CPU: ",
            ab_version(), gsl_version, mpfr_get_version(), cairo_version_string(),
            pango_version_string());
    write_xml_text(file, cpu);
    fputs(engine ? ".<br>OpenCL: " : ".<br>OpenCL was skipped: ", file);
    write_xml_text(file, engine ? ab_engine_name(engine) : ab_status_text(status));
    fprintf(file, ".<br>Samples: %s.</p>\n",
            options->is_full ? "the paper’s sizes"
                             : "smaller than the paper’s, as each claim states; "
                               "<code>--full</code> uses the paper’s");
    ab_engine_close(engine);
}

bool write_page(FILE *file, const void *content) {
    const reproduction *all = content;
    fputs(head, file);
    write_overview(file, all);
    for (size_t p = 0; p < all->paper_count; p++)
        write_paper(file, &all->papers[p], &all->book);
    write_accuracy(file, &all->accuracy);
    write_versions(file, all->options);
    fputs("</body>\n</html>\n", file);
    return true;
}

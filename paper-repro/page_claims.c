#include "paper-repro/page_claims.h"

#include "figures/plot/text.h"

static char *with_links(char *html, const char *pattern, const char *link) {
    GRegex *regex = g_regex_new(pattern, 0, 0, NULL);
    char *linked = g_regex_replace(regex, html, -1, 0, link, 0, NULL);
    g_regex_unref(regex);
    g_free(html);
    return linked;
}

void write_prose(FILE *file, const char *notation) {
    char *html = notation_to_tags(notation);
    html = with_links(html, "(?<=claim )\\w+(\\.\\w+)+", "<a href=\"#\\0\">\\0</a>");
    html = with_links(html, "doi:([\\w./]*\\w)", "<a href=\"https://doi.org/\\1\">\\0</a>");
    html = with_links(html, "arXiv:([\\d.]*\\d)", "<a href=\"https://arxiv.org/abs/\\1\">\\0</a>");
    fputs(html, file);
    g_free(html);
}

static void write_finding(FILE *file, const claim *c, const char *text) {
    GString *filled = g_string_new(text);
    char *end = NULL;
    char rounded[32];
    g_snprintf(rounded, sizeof rounded, "%.4g", g_ascii_strtod(c->shown, &end));
    g_string_replace(filled, "%s", *end ? c->shown : rounded, 1);
    fputs("<li>", file);
    write_prose(file, filled->str);
    fprintf(file, " <a class=\"id\" href=\"#%s\">%s</a></li>\n", c->id, c->id);
    g_string_free(filled, TRUE);
}

void write_findings(FILE *file, const paper *source, const ledger *book) {
    for (guint i = 0; i < book->claims->len; i++) {
        const claim *c = &g_array_index(book->claims, claim, i);
        if (strcmp(c->paper, source->name) != 0)
            continue;
        if (strcmp(c->verdict, "failed") == 0) {
            write_finding(file, c,
                          "One of our own checks failed, so this run is not to be trusted.");
            continue;
        }
        for (size_t k = 0; k < source->finding_count; k++)
            if (strcmp(source->findings[k].claim_id, c->fields[CLAIM_ID]) == 0)
                write_finding(file, c, source->findings[k].text);
    }
}

/* A number such as -1.43e-2 is typeset, with the digits that it has. */
static void write_printed(FILE *file, const char *printed) {
    char *end = NULL;
    strtod(printed, &end);
    const int length = (int)strcspn(printed, "e");
    char *notation = *end != '\0' ? g_strdup(printed)
                     : printed[length]
                         ? g_strdup_printf("$%.*s×10^{%s}$", length, printed, printed + length + 1)
                         : g_strdup_printf("$%s$", printed);
    write_prose(file, notation);
    g_free(notation);
}

static void write_claim(FILE *file, const claim *c) {
    const char *where = c->fields[CLAIM_WHERE];
    fprintf(file, "<tr id=\"%s\"><td><a class=\"id\" href=\"#%s\">%s</a><b>%s", c->id, c->id, c->id,
            g_ascii_isdigit(where[0]) ? "Section " : "");
    write_prose(file, where);
    fputs(".</b> ", file);
    write_prose(file, c->fields[CLAIM_QUANTITY]);
    fputs("<small>", file);
    write_prose(file, c->note);
    fputs("</small></td><td data-name=\"printed\">", file);
    write_printed(file, c->fields[CLAIM_PRINTED]);
    fputs("</td><td data-name=\"computed\">", file);
    write_prose(file, c->shown);
    fprintf(file, "</td><td class=\"%s\">%s</td></tr>\n", c->verdict, c->verdict);
}

static void write_claims(FILE *file, const ledger *book, const char *paper_name,
                         bool are_reproduced) {
    fputs("<table class=\"claims stacks\">\n"
          "<tr><th>claim</th><th>printed</th><th>computed</th><th>verdict</th></tr>\n",
          file);
    for (guint i = 0; i < book->claims->len; i++) {
        const claim *c = &g_array_index(book->claims, claim, i);
        if (strcmp(c->paper, paper_name) == 0 &&
            (strcmp(c->verdict, "reproduced") == 0) == are_reproduced)
            write_claim(file, c);
    }
    fputs("</table>\n", file);
}

static void write_omissions(FILE *file, const paper *source) {
    fputs("<h3>Numbered statements without a claim</h3>\n<ul>\n", file);
    for (size_t i = 0; i < source->omission_count; i++) {
        fputs("<li><b>", file);
        write_prose(file, source->omissions[i].statements);
        fputs(".</b> ", file);
        write_prose(file, source->omissions[i].reason);
        fputs("</li>\n", file);
    }
    fputs("</ul>\n", file);
}

void write_claim_tables(FILE *file, const paper *source, const ledger *book) {
    const size_t reproduced = ledger_count(book, source->name, "reproduced");
    fputs("<h3>Claims</h3>\n", file);
    write_claims(file, book, source->name, false);
    fprintf(file, "<details><summary>%zu reproduced claim%s</summary>\n", reproduced,
            reproduced == 1 ? "" : "s");
    write_claims(file, book, source->name, true);
    fputs("</details>\n", file);
    write_omissions(file, source);
}

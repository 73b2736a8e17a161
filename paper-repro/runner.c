#include "paper-repro/runner.h"

#include "figures/plot/text.h"
#include "formats/output.h"
#include "paper-repro/exhibits.h"
#include "paper-repro/page.h"
#include "paper-repro/progress.h"
#include "validate/report_text.h"
#include "validate/validate.h"

enum {
    THINNED_SAMPLES = 4,
    QUICK_SAMPLES = 50
};

static bool save_exhibits(const char *folder, reproduced_paper *done,
                          const repro_options *options) {
    const paper *source = done->source;
    exhibit all[2 * MAX_EXHIBITS];
    size_t count = 0;
    if (!make_folder(folder, options->hears))
        return false;
    for (size_t i = 0; i < source->figure_count; i++) {
        show_progress(source->name, i, source->figure_count);
        sheet *page = draw_figure(&source->figures[i], options);
        done->figure_widths[i] = page->width;
        all[count++] = (exhibit){page, NULL, g_strdup_printf("%s/fig%zu", folder, i + 1)};
    }
    for (size_t i = 0; i < source->table_count; i++) {
        done->tables[i] = source->tables[i].build(options);
        all[count++] = (exhibit){draw_table(&done->tables[i]), &done->tables[i],
                                 g_strdup_printf("%s/table%zu", folder, i + 1)};
    }
    const bool is_saved = save_and_free_exhibits(all, count, options->hears);
    show_progress(source->name, 1, 1);
    return is_saved;
}

static void *validate_accuracy(void *context) {
    reproduction *all = context;
    const size_t samples = all->options->is_thinned ? THINNED_SAMPLES
                           : all->options->is_full  ? DEFAULT_SAMPLES
                                                    : QUICK_SAMPLES;
    all->accuracy =
        run_validation((validation_options){samples, DEFAULT_SEED, all->options->device});
    return NULL;
}

static bool draw_paper(const char *folder, const paper *source, reproduction *all) {
    reproduced_paper *done = &all->papers[all->paper_count++];
    char *own_folder = g_build_filename(folder, source->name, NULL);
    done->source = source;
    const bool is_saved = save_exhibits(own_folder, done, all->options);
    g_free(own_folder);
    return is_saved;
}

static void check_paper(const paper *source, reproduction *all) {
    ledger_open_paper(&all->book, source->name, source->claim_table);
    source->check_claims(&all->book, all->options);
    printf("%-9s  figures %2zu, tables %zu; claims: ", source->name, source->figure_count,
           source->table_count);
    for (size_t i = 0; i < VERDICT_COUNT; i++)
        printf("%zu %s%s", ledger_count(&all->book, source->name, claim_verdicts[i]),
               claim_verdicts[i], i + 1 < VERDICT_COUNT ? ", " : "\n");
    fflush(stdout);
}

/* The validation runs beside the papers, on the cores that their serial parts leave idle. It starts
 * after the first paper's exhibits, since those hold the only table that is timed. */
static bool reproduce_papers(const char *folder, const paper *only, reproduction *all) {
    GThread *validator = NULL;
    bool is_saved = true;
    for (size_t i = 0; i < PAPER_COUNT && is_saved; i++) {
        if (only && only != papers[i])
            continue;
        is_saved = draw_paper(folder, papers[i], all);
        if (is_saved && !validator)
            validator = g_thread_new("validation", validate_accuracy, all);
        if (is_saved)
            check_paper(papers[i], all);
    }
    show_progress("accuracy", 0, 1);
    if (validator)
        g_thread_join(validator);
    show_progress("accuracy", 1, 1);
    return is_saved;
}

static bool save_in(const char *folder, const char *name, content_writer *writer,
                    const void *content, const listener *hears) {
    char *path = g_build_filename(folder, name, NULL);
    const bool is_saved = write_file(path, writer, content, hears);
    g_free(path);
    return is_saved;
}

static bool save_report(const char *folder, reproduction *all) {
    printf("accuracy   checks: %zu passed, %zu failed, %zu skipped\n",
           report_count(&all->accuracy, PASSED), report_count(&all->accuracy, FAILED),
           report_count(&all->accuracy, SKIPPED));
    const listener *hears = all->options->hears;
    sheet *page = sheet_new();
    draw_accuracy(page);
    return save_and_free_exhibits(
               &(exhibit){page, NULL, g_build_filename(folder, "accuracy", NULL)}, 1, hears) &&
           save_in(folder, "accuracy.txt", report_write_text, &all->accuracy, hears) &&
           save_in(folder, "claims.csv", ledger_write_csv, &all->book, hears) &&
           save_in(folder, "index.html", write_page, all, hears);
}

static bool name_failures(const reproduction *all) {
    for (guint i = 0; i < all->book.claims->len; i++) {
        const claim *c = &g_array_index(all->book.claims, claim, i);
        char *note = notation_to_plain(c->note);
        if (strcmp(c->verdict, "failed") == 0)
            tell(all->options->hears, SEVERITY_ERROR, "claim %s failed. %s", c->id, note);
        g_free(note);
    }
    return ledger_count(&all->book, NULL, "failed") + report_count(&all->accuracy, FAILED) > 0;
}

static void release(reproduction *all) {
    for (size_t p = 0; p < all->paper_count; p++)
        for (size_t i = 0; i < MAX_EXHIBITS && all->papers[p].tables[i].cells; i++)
            table_free(&all->papers[p].tables[i]);
    if (all->accuracy.findings)
        report_free(&all->accuracy);
    ledger_free(&all->book);
}

repro_result reproduce(const char *folder, const paper *only, const repro_options *options) {
    reproduction all = {.options = options, .book = ledger_new()};
    all.book.is_thinned = options->is_thinned;
    const bool is_saved =
        make_folder(folder, options->hears) && reproduce_papers(folder, only, &all);
    repro_result result = REPRO_WRITE_FAILED;
    if (is_saved && save_report(folder, &all)) {
        result = name_failures(&all) ? REPRO_CHECK_FAILED : REPRO_DONE;
        printf("The report is %s/index.html\n", folder);
    }
    release(&all);
    return result;
}

#include "paper-repro/runner.h"

#include "figures/plot/text.h"
#include "formats/output.h"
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
    for (size_t i = 0; i < exhibit_count(source); i++) {
        show_progress(source->name, i, exhibit_count(source));
        done->exhibits[i] = exhibit_at(source, i, options);
        draw_exhibit(&done->exhibits[i], (sheet_format){0}, options);
        done->figure_widths[i] = done->exhibits[i].page->width;
    }
    const bool is_saved =
        check_and_save(done->exhibits, exhibit_count(source), folder, options->hears);
    show_progress(source->name, 1, 1);
    return is_saved;
}

static void *validate_accuracy(void *context) {
    reproduction *all = context;
    const size_t samples = all->options->is_thinned ? THINNED_SAMPLES
                           : all->options->is_full  ? DEFAULT_SAMPLES
                                                    : QUICK_SAMPLES;
    all->accuracy =
        run_validation((validation_options){samples, all->options->seed, all->options->device});
    return NULL;
}

static bool draw_paper(const char *folder, const paper *source, reproduction *all) {
    reproduced_paper *done = &all->papers[all->paper_count++];
    char *own_folder = g_build_filename(folder, source->name, NULL);
    done->source = source;
    const bool is_saved =
        make_folder(own_folder, all->options->hears) && save_exhibits(folder, done, all->options);
    g_free(own_folder);
    return is_saved;
}

static void note_fault(reproduction *all, const exhibit *e) {
    const char *slash = strchr(e->name, '/');
    *(e->fault ? &all->faulty_exhibits : &all->sound_exhibits) += 1;
    if (e->fault)
        claim_misdrawn(&all->book, slash ? slash + 1 : e->name, e->fault);
}

static void check_paper(const reproduced_paper *done, reproduction *all) {
    const paper *source = done->source;
    table tables[MAX_TABLES];
    for (size_t i = 0; i < source->table_count; i++)
        tables[i] = done->exhibits[source->figure_count + i].numbers;
    judge_paper(&all->book, source, tables, all->options);
    for (size_t i = 0; i < exhibit_count(source); i++)
        note_fault(all, &done->exhibits[i]);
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
            check_paper(&all->papers[all->paper_count - 1], all);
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

static bool save_accuracy_figure(const char *folder, reproduction *all) {
    exhibit own = {.name = "accuracy",
                   .page = sheet_compose((sheet_format){0}, paint_accuracy, NULL)};
    const bool is_saved = check_and_save(&own, 1, folder, all->options->hears);
    if (own.fault)
        note_fault(all, &own);
    exhibit_free(&own);
    return is_saved;
}

static bool save_report(const char *folder, reproduction *all) {
    printf("figures    checks: %zu passed, %zu failed\n", all->sound_exhibits,
           all->faulty_exhibits);
    printf("accuracy   checks: %zu passed, %zu failed, %zu skipped\n",
           report_count(&all->accuracy, PASSED), report_count(&all->accuracy, FAILED),
           report_count(&all->accuracy, SKIPPED));
    const listener *hears = all->options->hears;
    return save_accuracy_figure(folder, all) &&
           save_in(folder, "accuracy.txt", report_write_text, &all->accuracy, hears) &&
           save_in(folder, "claims.csv", ledger_write_csv, &all->book, hears) &&
           save_in(folder, "index.html", write_page, all, hears);
}

static bool name_failures(const reproduction *all) {
    for (guint i = 0; i < all->book.claims->len; i++) {
        const claim *c = &g_array_index(all->book.claims, claim, i);
        char *note = notation_to_plain(c->note);
        if (strcmp(c->verdict, "failed") == 0)
            tell(all->options->hears, AB_ERROR_MALFORMED, "claim %s failed. %s", c->id, note);
        g_free(note);
    }
    return ledger_count(&all->book, NULL, "failed") + report_count(&all->accuracy, FAILED) > 0;
}

static void release(reproduction *all) {
    for (size_t p = 0; p < all->paper_count; p++)
        for (size_t i = 0; i < MAX_EXHIBITS; i++)
            exhibit_free(&all->papers[p].exhibits[i]);
    if (all->accuracy.findings)
        report_free(&all->accuracy);
    ledger_free(&all->book);
}

repro_result reproduce(const char *folder, const paper *only, const repro_options *options) {
    reproduction all = {.options = options, .book = ledger_new()};
    all.book.samples = options->is_thinned             ? THINNED_SAMPLE
                       : options->seed == DEFAULT_SEED ? USUAL_SAMPLE
                                                       : FRESH_SAMPLE;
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

#include "paper-repro/elastica/regions.h"
#include "paper-repro/papers.h"
#include "paper-repro/runner.h"
#include "tests/support.h"

static void verdicts_follow_the_printed_digits_and_the_pins(void) {
    ledger book = ledger_new();
    ledger_open_paper(&book, "p",
                      "a|w|q|1.43e-2|reproduced\nb|w|q|1.43e-2|reproduced\nc|w|q|2|differs|2.50\nd|"
                      "w|q|2|differs|2.50\ne|w|q|1|reproduced");
    claim_value(&book, 0.01434, "a");
    claim_value(&book, 0.01436, "b");
    claim_value(&book, 2.504, "c");
    claim_value(&book, 2.506, "d");
    claim_value(&book, 1, "unlisted");
    EXPECT(strcmp(ledger_find(&book, "p.a")->verdict, "reproduced") == 0 &&
           strcmp(ledger_find(&book, "p.c")->verdict, "differs") == 0);
    EXPECT(ledger_count(&book, "p", "failed") == 4);
    ledger_free(&book);
}

/* The quantity may hold commas, so the recomputed value is counted from the end of the line. */
static void expect_recomputed(const ledger *book, const char *line) {
    char **cells = g_strsplit(line, ",", -1);
    const claim *c = ledger_find(book, cells[0]);
    char *end = NULL;
    const double recomputed = strtod(cells[g_strv_length(cells) - 2], &end);
    EXPECT(c != NULL);
    if (c && *end == '\0' && strcmp(cells[1], "elastica") != 0) {
        const bool is_ratio = g_str_has_suffix(c->id, ".ratio") && strstr(c->id, "table");
        EXPECT_NEAR(strtod(c->computed, NULL), recomputed,
                    (is_ratio ? 1e-4 : 2e-6) * fabs(recomputed) + 1e-14);
    }
    g_strfreev(cells);
}

static void judge(ledger *book, const paper *source) {
    const repro_options options = {.device = AB_ANY_DEVICE, .seed = 1};
    table tables[MAX_TABLES];
    for (size_t i = 0; i < source->table_count; i++) {
        const settings given = settings_for(source->tables[i].numbers->parameters, &options);
        tables[i] = build_table(source, i, &given, &options);
    }
    judge_paper(book, source, tables, &options);
    for (size_t i = 0; i < source->table_count; i++)
        table_free(&tables[i]);
}

static void claims_match_an_independent_recomputation(void) {
    ledger book = ledger_new();
    char *text = NULL;
    for (size_t i = 1; i < PAPER_COUNT; i++) {
        if (papers[i] == &elastica_paper) {
            ledger_open_paper(&book, papers[i]->name, papers[i]->claim_table);
            continue;
        }
        judge(&book, papers[i]);
        EXPECT(ledger_count(&book, papers[i]->name, "failed") == 0);
    }
    EXPECT(g_file_get_contents("tests/data/claims.csv", &text, NULL, NULL));
    char **lines = g_strsplit(text, "\n", -1);
    for (char **line = lines + 1; *line && **line; line++)
        expect_recomputed(&book, *line);
    g_strfreev(lines);
    g_free(text);
    ledger_free(&book);
}

static void repro_writes_a_whole_report(void) {
    EXPECT_RUN("arcbend repro --paper quadratic --out report", 0, "0 failed");
    EXPECT_RUN("cd report && grep -oE '(src|href)=\"[^#\":]+\"' index.html | cut -d'\"' -f2 | sort "
               "-u | xargs "
               "ls | wc -l",
               0, "28\n");
    EXPECT_RUN("ls report/quadratic | wc -l && head -1 report/claims.csv", 0,
               "24\nid,paper,where,printed,computed,verdict,note\n");
    EXPECT_RUN("arcbend figure --list | wc -l", 0, "42\n");
    EXPECT_RUN("touch taken && arcbend repro --out taken", 3, "taken");
}

static void every_figure_is_drawn_and_every_claim_holds_on_small_samples(void) {
    char *folder = g_strdup(scratch_path("whole"));
    const repro_options options = {
        .device = AB_ANY_DEVICE, .seed = 1, .hears = &attentive, .is_thinned = true};
    EXPECT(reproduce(folder, NULL, &options) == REPRO_DONE);
    EXPECT_RUN("grep -F ,failed, whole/claims.csv", 1, "");
    EXPECT_RUN("cd whole && for kind in png pdf csv; do find . -name \"fig*.$kind\" -size +0 | wc "
               "-l; done",
               0, "42\n42\n42\n");
    EXPECT_RUN(
        "cd whole && for f in */fig*.csv; do [ $(wc -l <$f) -gt 4 ] || echo $f; done | wc -l", 0,
        "0\n");
    EXPECT_RUN("grep -c -E ',(nan|inf)' whole/*/fig*.csv | grep -v ':0$'", 1, "");
    EXPECT_RUN("cd whole && grep -oP 'href=\"#\\K[^\"]+' index.html | sort -u >links && "
               "grep -oP ' id=\"\\K[^\"]+' index.html | sort >ids && comm -23 links ids | wc -l && "
               "uniq -d ids | wc -l",
               0, "0\n0\n");
    EXPECT_RUN("sed '1,/<.style>/d' whole/index.html | grep -E '[$]|%s|\\bpi\\b|sqrt|[0-9]e-[0-9]'",
               1, "");
    EXPECT_RUN("grep ^elastica.04, whole/claims.csv | grep ,supplementary,", 0,
               "The two readings keep 3");
    EXPECT_RUN(
        "grep -c -E '^(elastica.10,.*,differs|g1.thm2.folds,.*,supplementary),' whole/claims.csv",
        0, "2\n");
    EXPECT_RUN("grep -c -E 'Commit: .|^Compiler and flags: .*-ffp-contract=off|^Seed: 1|49 passed' "
               "whole/index.html",
               0, "4\n");
    EXPECT_RUN("grep -c '†' whole/index.html && grep -c 1.613 whole/aspline/table2.csv", 0,
               "\n1\n");
    size_t findings = 0;
    for (size_t i = 0; i < PAPER_COUNT; i++)
        findings += papers[i]->finding_count;
    EXPECT(strtoul(shell("grep -c '<li>.*class=\"id\"' whole/index.html")->out, NULL, 10) ==
           findings);
    g_free(folder);
}

/* The paper's M and N fill the four quarters about (pi, pi). */
static void the_regions_are_whole_and_meet_on_the_axes(void) {
    for (int is_n = 0; is_n < 2; is_n++) {
        const region_outline outline = trace_region(is_n);
        EXPECT(outline.count > 300);
        for (size_t i = 0; i < outline.count; i++) {
            const region_slice slice = outline.slices[i];
            const double to_axis = fabs(slice.middle - M_PI);
            EXPECT_NEAR(slice.nearest, is_n ? 0 : to_axis, 1e-5);
            EXPECT(is_n ? slice.farthest < to_axis + 1e-9 : slice.farthest >= slice.nearest);
        }
    }
}

static void another_seed_may_turn_a_verdict_but_not_move_a_pin(void) {
    const estimate near = {.value = 0.151, .error = 0.003, .samples = 1000};
    const estimate far = {.value = 0.2, .error = 0.003, .samples = 1000};
    for (sample_kind samples = USUAL_SAMPLE; samples <= FRESH_SAMPLE; samples++) {
        ledger book = ledger_new();
        book.samples = samples;
        ledger_open_paper(&book, "p", "a|w|q|0.15|differs|0.158\nb|w|q|0.15|differs|0.158");
        claim_statistic(&book, "a", 0, near);
        claim_statistic(&book, "b", 0, far);
        EXPECT(strcmp(ledger_find(&book, "p.a")->verdict,
                      samples == FRESH_SAMPLE ? "reproduced" : "failed") == 0);
        EXPECT(strcmp(ledger_find(&book, "p.b")->verdict, "failed") == 0);
        ledger_free(&book);
    }
}

static void statistics_do_not_depend_on_the_threads(void) {
    EXPECT_RUN("for n in 1 3; do OMP_NUM_THREADS=$n arcbend figure elastica/fig7 -o $n.pdf; done "
               "&& cmp 1.pdf 3.pdf",
               0, "");
}

CU_TestInfo claim_tests[] = {
    TEST(verdicts_follow_the_printed_digits_and_the_pins),
    TEST(claims_match_an_independent_recomputation),
    TEST(repro_writes_a_whole_report),
    TEST(every_figure_is_drawn_and_every_claim_holds_on_small_samples),
    TEST(the_regions_are_whole_and_meet_on_the_axes),
    TEST(another_seed_may_turn_a_verdict_but_not_move_a_pin),
    TEST(statistics_do_not_depend_on_the_threads),
    CU_TEST_INFO_NULL,
};

#include "paper-repro/papers.h"
#include "tests/support.h"

static const claim *find_claim(const ledger *book, const char *id) {
    for (guint i = 0; i < book->claims->len; i++)
        if (strcmp(g_array_index(book->claims, claim, i).id, id) == 0)
            return &g_array_index(book->claims, claim, i);
    return NULL;
}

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
    EXPECT(strcmp(find_claim(&book, "p.a")->verdict, "reproduced") == 0 &&
           strcmp(find_claim(&book, "p.c")->verdict, "differs") == 0);
    EXPECT(ledger_count(&book, "p", "failed") == 4);
    ledger_free(&book);
}

/* The quantity may hold commas, so the recomputed value is counted from the end of the line. */
static void expect_recomputed(const ledger *book, const char *line) {
    char **cells = g_strsplit(line, ",", -1);
    const claim *c = find_claim(book, cells[0]);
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

static void claims_match_an_independent_recomputation(void) {
    ledger book = ledger_new();
    char *text = NULL;
    for (size_t i = 1; i < PAPER_COUNT; i++) {
        ledger_open_paper(&book, papers[i]->name, papers[i]->claim_table);
        if (papers[i] == &elastica_paper)
            continue;
        papers[i]->check_claims(&book, &(repro_options){.device = AB_ANY_DEVICE});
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
    EXPECT_RUN("cd report && grep -oE '(src|href)=\"[^#\"]+' index.html | cut -d'\"' -f2 | xargs "
               "ls | wc -l",
               0, "28\n");
    EXPECT_RUN("ls report/quadratic | wc -l && head -1 report/claims.csv", 0,
               "24\nid,paper,where,printed,computed,verdict,note\n");
    EXPECT_RUN("arcbend figure --list | wc -l", 0, "42\n");
    EXPECT_RUN("touch taken && arcbend repro --out taken", 3, "taken");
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
    TEST(statistics_do_not_depend_on_the_threads),
    CU_TEST_INFO_NULL,
};

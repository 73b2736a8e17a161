/* SVG path data. */
#include "tests/support.h"

#include <arcbend/path.h>

typedef struct {
    ab_segment segments[16];
    size_t count;
    double length;
} gathered;

static bool gather(ab_segment segment, bool starts, void *context) {
    (void)starts;
    gathered *g = context;
    g->segments[g->count++] = segment;
    g->length += ab_segment_length(segment);
    return g->count < COUNT(g->segments);
}

static gathered parse(const char *data) {
    gathered g = {.count = 0};
    EXPECT(ab_path_read(data, gather, &g).cause == NULL);
    return g;
}

static void short_forms_equal_long_ones(void) {
    static const char *const pairs[][2] = {
        {"m1 1 2 0v2h-2z l1 1", "M1 1 L3 1 L3 3 L1 3 L1 1 M1 1 L2 2"},
        {"M.5.5-1e1-.5E+1", "M0.5,0.5 L-10,-5"},
        {"M0 0q1 2 2 0t2 0 2 0", "M0 0 Q1 2 2 0 Q3 -2 4 0 Q5 2 6 0"},
        {"M0 0c0 1 1 1 1 0s1-1 1 0", "M0 0 C0 1 1 1 1 0 C1 -1 2 -1 2 0"},
        {"M0 0Q1 2 2 0S3 1 4 0T5 1", "M0 0 Q1 2 2 0 C2 0 3 1 4 0 Q4 0 5 1"},
        {"M0 0a2 2 0 102 2", "M0 0 A2,2 0 1,0 2,2"},
        {"M0 0A0 2 0 0 0 1 1A1 1 0 0 0 1 1", "M0 0 L1 1"}};
    for (size_t i = 0; i < COUNT(pairs); i++) {
        const gathered brief = parse(pairs[i][0]);
        const gathered full = parse(pairs[i][1]);
        EXPECT(brief.count == full.count && brief.count > 0);
        for (size_t k = 0; k < 4 * brief.count; k++)
            EXPECT(same_point(brief.segments[k / 4].b[k % 4], full.segments[k / 4].b[k % 4]));
    }
}

static void arcs_are_exact_conics(void) {
    EXPECT_CLOSE(parse("M1 0A1 1 0 1 0 0 1").length, 1.5 * M_PI, 1e-15);
    EXPECT_AT(ab_segment_point(parse("M1 0A1 1 0 0 1 0 1").segments[0], 0.5), M_SQRT1_2, M_SQRT1_2,
              1e-15);
    EXPECT_CLOSE(parse("M0 0A1 1 0 0 0 10 0").length, 5 * M_PI, 1e-15);
    EXPECT_CLOSE(parse("M0 -2A2 1 90 0 0 0 2").length, 9.688448220547676 / 2, 1e-15);
    EXPECT_CLOSE(ab_segment_energy(parse("M0 0A1e9 1e9 0 0 0 1 0").segments[0]), 0.5e-18, 1e-14);
}

static void malformed_paths_give_their_place(void) {
    static const char *const bad[] = {
        "L1 1",       "M0 0L1",       "M0 0X",           "M0 0Z 1", "M0 0A1 1 0 2 0 1 1",
        "M0 0L0x1 2", "M0 0L1e999 0", "M1e308 0l1e308 0"};
    for (size_t i = 0; i < COUNT(bad); i++)
        EXPECT(ab_path_read(bad[i], gather, &(gathered){.count = 0}).cause != NULL);
    EXPECT_RUN("arcbend measure --path 'M0 0 L1 ?'", 2, "character 9");
}

static void closing_adds_a_real_gap_and_no_sliver(void) {
    const gathered circle = parse("M0.1 0a.2 .2 0 0 1 .4 0a.2 .2 0 0 1-.4 0z");
    EXPECT(circle.count == 4 && same_point(circle.segments[3].b[2], xy(0.1, 0)));
    EXPECT_CLOSE(circle.length, 0.4 * M_PI, 1e-15);
    EXPECT_CLOSE(parse("m100.1 0a.2 .2 0 0 1 .4 0").length, 0.2 * M_PI, 1e-13);
    EXPECT(parse("m.1 .7h.2v.1h-.2V.7z").count == 4);
    EXPECT(parse("m.1 0h.2A1 1 0 1 1 .3 0").count == 1);
    EXPECT(ab_segment_length(parse("m.1 0h.2H.3").segments[1]) == 0);
    EXPECT(parse("M0 0L1 1L1e-17 0Z").count == 3);
    EXPECT(parse("m.1 .7h.2v.1l-.2-.099999999z").count == 4);
    const ab_segment stopped = parse("m.1 .7l.2 .1c0 1-.2-.1-.2-.1z").segments[1];
    EXPECT(same_point(stopped.b[2], xy(0.1, 0.7)) && same_point(stopped.b[3], xy(0.1, 0.7)));
}

static void what_is_given_as_straight_has_no_energy(void) {
    static const char *const straight[] = {
        "m1.1 2.3c0 0 1 3 3 9", "M1.1 2.3C1.1 2.3 2.1 5.3 4.1 11.3", "m.1 .2q.1 .3 .3 .9t.3 .9",
        "m.7 .1c.1 .3 .2 .6 .3 .9s.2 .6 .2 .6", "m.1 0h.2C.3 0 .3 0 1 0"};
    for (size_t i = 0; i < COUNT(straight); i++) {
        const gathered g = parse(straight[i]);
        EXPECT(ab_segment_energy(g.segments[0]) == 0 &&
               ab_segment_energy(g.segments[g.count - 1]) == 0);
    }
    EXPECT_CLOSE(parse(straight[0]).length, sqrt(90), 1e-15);
    EXPECT_CLOSE(ab_segment_energy(parse("M0 0Q1 1e-30 2 0").segments[0]), 1e-60, 1e-15);
    EXPECT(isinf(ab_segment_energy(parse("m1.1 2.3c0 0 1 3.000000001 3 9").segments[0])));
    EXPECT_CLOSE(parse("m.1 .1q.3 .9 .2 .6").length, 2.5 * sqrt(0.1), 1e-14);
}

CU_TestInfo outline_tests[] = {
    TEST(short_forms_equal_long_ones),
    TEST(arcs_are_exact_conics),
    TEST(malformed_paths_give_their_place),
    TEST(closing_adds_a_real_gap_and_no_sliver),
    TEST(what_is_given_as_straight_has_no_energy),
    CU_TEST_INFO_NULL,
};

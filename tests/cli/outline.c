/* SVG and fonts. */
#include "lib/stroke/path_reader.h"
#include "tests/support.h"

#define DEJAVU "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
#define STIX "/usr/share/fonts/opentype/stix/STIXGeneral-Regular.otf"
#define SVG(body)                                                                                  \
    "echo '<svg xmlns=\"http://www.w3.org/2000/svg\">" body                                        \
    "</svg>' > in.svg && arcbend measure in.svg"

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
    EXPECT(ab_parse_path(data, gather, &g).cause == NULL);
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
        EXPECT(ab_parse_path(bad[i], gather, &(gathered){.count = 0}).cause != NULL);
    EXPECT_RUN("arcbend measure --path 'M0 0 L1 ?'", 2, "character 9");
}

static void closing_adds_a_real_gap_and_no_sliver(void) {
    const gathered circle = parse("M0.1 0a.2 .2 0 0 1 .4 0a.2 .2 0 0 1-.4 0z");
    EXPECT(circle.count == 4 && same_point(circle.segments[3].b[2], xy(0.1, 0)));
    EXPECT_CLOSE(circle.length, 0.4 * M_PI, 1e-15);
    EXPECT_CLOSE(parse("m100.1 0a.2 .2 0 0 1 .4 0").length, 0.2 * M_PI, 1e-13);
    EXPECT(parse("m.1 .7h.2v.1h-.2V.7z").count == 4);
    EXPECT(parse("M0 0L1 1L1e-17 0Z").count == 3);
    EXPECT(parse("m.1 .7h.2v.1l-.2-.099999999z").count == 4);
    const ab_segment stopped = parse("m.1 .7l.2 .1c0 1-.2-.1-.2-.1z").segments[1];
    EXPECT(same_point(stopped.b[2], xy(0.1, 0.7)) && same_point(stopped.b[3], xy(0.1, 0.7)));
}

static void what_is_given_as_straight_has_no_energy(void) {
    static const char *const straight[] = {
        "m1.1 2.3c0 0 1 3 3 9", "M1.1 2.3C1.1 2.3 2.1 5.3 4.1 11.3", "m.1 .2q.1 .3 .3 .9t.3 .9",
        "m.7 .1c.1 .3 .2 .6 .3 .9s.2 .6 .2 .6"};
    for (size_t i = 0; i < COUNT(straight); i++) {
        const gathered g = parse(straight[i]);
        EXPECT(ab_segment_energy(g.segments[0]) == 0 &&
               ab_segment_energy(g.segments[g.count - 1]) == 0);
    }
    EXPECT_CLOSE(parse(straight[0]).length, sqrt(90), 1e-15);
    EXPECT_RUN(
        SVG("<path transform=\"rotate(17) scale(.3)\" d=\"M1 2c0 0 1 3 3 9\"/>") " | arcbend "
                                                                                 "measure --total",
        0, ",0\n");
    EXPECT_CLOSE(ab_segment_energy(parse("M0 0Q1 1e-30 2 0").segments[0]), 1e-60, 1e-15);
    EXPECT(isinf(ab_segment_energy(parse("m1.1 2.3c0 0 1 3.000000001 3 9").segments[0])));
    EXPECT_CLOSE(parse("m.1 .1q.3 .9 .2 .6").length, 2.5 * sqrt(0.1), 1e-14);
}

static void shapes_and_nested_transforms(void) {
    shell(SVG("<circle r=\"1\"/><rect width=\"4\" height=\"2\" rx=\"1\"/><line "
              "x2=\"1in\"/><polygon points=\"0,0 3,0 3,4\"/>"
              "<polyline points=\"0 0 0 1\"/><ellipse rx=\"2\" ry=\"1\"/><rect width=\"1\" "
              "height=\"1\"/><defs><circle r=\"9\"/></defs>") " --total");
    EXPECT_CLOSE(output_cell(0, "length"), 4 * M_PI + 4 + 96 + 12 + 1 + 9.688448220547676 + 4,
                 1e-15);
    shell(SVG("<g transform=\"translate(1 2) rotate(90)\"><g transform=\"scale(2,3)\"><path "
              "transform=\"matrix(1 0 0 1 1 0)\" d=\"M0 0L1 1\"/></g></g>"));
    EXPECT(output_cell(0, "x1") == -2 && output_cell(0, "y1") == 6);
    shell(SVG(
        "<path transform=\"translate(5),scale(2) rotate(180 1 0) skewX(45)\" d=\"M0 0L1 1\"/>"));
    EXPECT_AT(xy(output_cell(0, "x1"), output_cell(0, "y1")), 5, -2, 1e-14);
    EXPECT_RUN(SVG("<path d=\"M0 0h3\"/>") " | arcbend measure --total", 0, "user units");
    EXPECT(output_cell(0, "length") == 3);
}

static void what_is_skipped_or_refused_is_said(void) {
    EXPECT_RUN(SVG("<text>a</text>"), 0, "<text> is skipped");
    EXPECT_RUN(SVG("<rect width=\"50%\" height=\"1\"/>"), 0, "<rect> is skipped");
    EXPECT_RUN(SVG("<g transform=\"spin(3)\"/>"), 2, "transform is malformed");
    EXPECT_RUN(SVG("<g>"), 2, "in.svg:1: column");
    EXPECT_RUN("echo '<!DOCTYPE svg [<!ENTITY a \"b\">]><svg/>' > e.svg && arcbend measure e.svg",
               2, "entity");
    EXPECT_RUN("{ echo '<svg>'; for i in {1..1001}; do echo '<g>'; done; } > d.svg && arcbend "
               "measure d.svg",
               2, "limit of 1000");
    EXPECT_RUN("truncate -s 200M big.svg && arcbend measure big.svg", 2, "limit of 128 MiB");
}

/* The totals are those of fontTools' PerimeterPen, with its tolerance tightened. */
static void fonts_are_read_in_their_own_units(void) {
    EXPECT_RUN("arcbend measure --font " DEJAVU " --text o", 0, ",o,1,quadratic,");
    EXPECT_RUN("arcbend measure --font " STIX " --text o", 0, ",o,1,cubic,");
    EXPECT_RUN("arcbend measure --font " DEJAVU " --text Sé --total", 0, "2048 to the em");
    EXPECT_CLOSE(output_cell(0, "length"), 15545.32298761, 1e-9);
    shell("arcbend measure --font " STIX " --text Sé --total");
    EXPECT_CLOSE(output_cell(0, "length"), 6688.783821061, 1e-9);
    EXPECT_RUN("arcbend measure --font " STIX " --text 漢", 2, "U+6F22");
    EXPECT_RUN("arcbend measure --font $TOP/Makefile", 2, "not a font");
    EXPECT_RUN("arcbend measure --font missing.ttf", 3, "missing.ttf");
}

CU_TestInfo outline_tests[] = {
    TEST(short_forms_equal_long_ones),
    TEST(arcs_are_exact_conics),
    TEST(malformed_paths_give_their_place),
    TEST(closing_adds_a_real_gap_and_no_sliver),
    TEST(what_is_given_as_straight_has_no_energy),
    TEST(shapes_and_nested_transforms),
    TEST(what_is_skipped_or_refused_is_said),
    TEST(fonts_are_read_in_their_own_units),
    CU_TEST_INFO_NULL,
};

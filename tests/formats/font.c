/* Fonts. The totals are those of fontTools' PerimeterPen, with its tolerance tightened. */
#include "formats/font/face.h"
#include "tests/support.h"

#define DEJAVU "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
#define STIX "/usr/share/fonts/opentype/stix/STIXGeneral-Regular.otf"
#define DATA "$TOP/tests/data/fonts/"
#define VARIABLE "$TOP/tests/data/drawings/variable.ttf"

static void fonts_are_read_in_their_own_units(void) {
    EXPECT_RUN("arcbend measure --font " DEJAVU " --text o", 0, ",o,1,quadratic,");
    EXPECT_RUN("arcbend measure --font " STIX " --text o", 0, ",o,1,cubic,");
    EXPECT_RUN("arcbend measure " DEJAVU " --text Sé --total", 0, "2048 to the em");
    EXPECT_CLOSE(output_cell(0, "length"), 15545.32298761, 1e-9);
    shell("arcbend measure " STIX " --text Sé --total");
    EXPECT_CLOSE(output_cell(0, "length"), 6688.783821061, 1e-9);
    EXPECT_RUN("arcbend measure " STIX " --text 漢", 2, "U+6F22");
    EXPECT_RUN("arcbend measure --font $TOP/Makefile", 2, "not a font");
    EXPECT_RUN("arcbend measure --font missing.ttf", 3, "missing.ttf");
}

static void every_wrapping_keeps_the_fractions(void) {
    shell("arcbend measure --by file --glyph A " DATA "fractions.{woff,cff}");
    EXPECT(output_cell(0, "length") == 63 && output_cell(1, "length") == 63);
    if (!READS_WOFF2) {
        printf("(skipped WOFF2, which this FreeType lacks) ");
        EXPECT_RUN("arcbend measure " DATA "fractions.woff2", 2, "without Brotli");
        return;
    }
    EXPECT_RUN("arcbend measure --total --glyph A " DATA "fractions.woff2", 0, "\n63,0\n");
    EXPECT_RUN("arcbend measure " DATA "variable.woff2 --text A --axis wght=900 --total", 0,
               "\n560,0\n");
}

/* This contour's first point is the handle (303, 762). */
static void a_contour_starts_at_the_fonts_first_point(void) {
    EXPECT_RUN("arcbend measure " DEJAVU " --glyph uni0221 | grep -m1 ,3,", 0, ",386,878,303,762,");
}

static void glyphs_go_by_name_or_number(void) {
    shell("arcbend measure " DEJAVU " --glyph S,eacute --total");
    EXPECT_CLOSE(output_cell(0, "length"), 15545.32298761, 1e-9);
    EXPECT_RUN("arcbend measure " DEJAVU " --glyph .notdef,gid36 --by shape", 0, "\n36,A,");
    EXPECT_RUN("arcbend measure " DEJAVU " --glyph A,nameless", 2, "no glyph named 'nameless'");
    EXPECT_RUN("arcbend measure " DEJAVU " --glyph gid99999", 2, "no glyph named");
    EXPECT_RUN("arcbend measure " DEJAVU " --glyph A --text A", 2, "only one of");
    EXPECT_RUN("arcbend measure --path 'M0 0h1' --glyph A", 2, "--glyph goes with a font");
}

static void faces_and_instances_are_chosen_and_named(void) {
    EXPECT_RUN("arcbend measure " DATA "pair.ttc --text A --total", 0, "face 0 of 2");
    EXPECT(output_cell(0, "length") == 63);
    EXPECT_RUN("arcbend measure " DATA "pair.ttc --text A --total --face 1 --axis wght=900", 0,
               "varied to wght=900");
    EXPECT(output_cell(0, "length") == 560);
    EXPECT_RUN("arcbend measure " DATA "pair.ttc --face 2", 2, "its last is face 1");
    EXPECT_RUN("arcbend measure " VARIABLE, 0, "at its default wght=");
    EXPECT_RUN("arcbend measure " VARIABLE " --axis wght=5000", 2, "out of range");
    EXPECT_RUN("arcbend measure " VARIABLE " --axis wdth=50", 2, "has wght from");
    EXPECT_RUN("arcbend measure " VARIABLE " --axis wght", 2, "TAG=NUMBER");
    EXPECT_RUN("arcbend measure " DEJAVU " --axis wght=700", 2, "has no axes");
}

/* Each glyph is a line of the computed length, and the line back. */
static void charstrings_compute_without_rounding(void) {
    EXPECT_RUN("arcbend measure " DATA "undefined.cff --total --strict", 1, "undefined or random");
    static const struct {
        const char *glyph;
        double length;
    } cases[] = {{"div", 12.5},   {"mul", 20},         {"sqrt", 7},  {"logic", 3},
                 {"ifelse", 210}, {"stored", 66},      {"exch", 8},  {"index", 14},
                 {"roll", 56},    {"called", 1.0 / 3}, {"masked", 9}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        char *command = g_strconcat("arcbend measure " DATA "arithmetic.otf --total --glyph ",
                                    cases[i].glyph, NULL);
        EXPECT(!strstr(shell(command)->err, "FreeType"));
        EXPECT_CLOSE(output_cell(0, "length"), 2 * cases[i].length, 1e-15);
        g_free(command);
    }
    EXPECT_RUN("arcbend measure " DATA "arithmetic.otf --glyph Aacute", 0,
               ",2,line,30,200,40,200,");
    EXPECT_RUN("arcbend measure " DATA "arithmetic.otf --glyph flex", 0, ",line,24,0,0,0,");
    EXPECT_RUN("arcbend measure " DATA "arithmetic.otf --glyph endless", 2, "no readable outline");
}

/* Each glyph is a square with sides of 100. */
static void a_font_matrix_is_applied(void) {
    EXPECT_RUN("arcbend measure " DATA "matrix-shifted.cff --glyph A --total", 0, "1000 to the em");
    EXPECT_NEAR(output_cell(0, "length"), 600, 1e-9);
    EXPECT_RUN("arcbend measure " DATA "matrix-slanted.otf --total", 0, "through its FontMatrix");
    EXPECT_CLOSE(output_cell(0, "length"), 450, 1e-15);
    EXPECT_RUN("arcbend measure " DATA "matrix-default.otf --total", 0, "\n400,0\n");
    shell("arcbend measure " DATA "matrix-cid.otf --by shape");
    EXPECT_CLOSE(output_cell(0, "length"), 600, 1e-15);
    EXPECT_CLOSE(output_cell(1, "length"), 300, 1e-15);
}

static void colour_that_is_left_out_is_named(void) {
    EXPECT_RUN("arcbend measure --strict " DATA "../drawings/colour-layers.ttf --text A", 1,
               "colour layers");
    EXPECT_RUN("arcbend measure --strict " DATA "colour-paints.ttf", 1, "1 of the glyphs");
    EXPECT_RUN("arcbend measure --strict " DATA "colour-picture.ttf", 1, "from glyph 1");
    EXPECT_RUN("arcbend measure --strict " DATA "colour-paints.ttf --glyph gid2", 0, "length");
}

CU_TestInfo font_tests[] = {
    TEST(charstrings_compute_without_rounding),
    TEST(a_font_matrix_is_applied),
    TEST(colour_that_is_left_out_is_named),
    TEST(fonts_are_read_in_their_own_units),
    TEST(every_wrapping_keeps_the_fractions),
    TEST(a_contour_starts_at_the_fonts_first_point),
    TEST(glyphs_go_by_name_or_number),
    TEST(faces_and_instances_are_chosen_and_named),
    CU_TEST_INFO_NULL,
};

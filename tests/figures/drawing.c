/* Pictures of users' drawings, judged by their pixels and their legends. */
#include "figures/plot/style.h"
#include "tests/support.h"

#define STIX "/usr/share/fonts/opentype/stix/STIXGeneral-Regular.otf"
#define ROUNDED                                                                                    \
    "'M10 0h380a10 10 0 0 1 10 10v180a10 10 0 0 1-10 10H10a10 10 0 0 1-10-10V10a10 10 0 0 1 "      \
    "10-10'"

static bool is_coloured(unsigned colour) {
    return abs((int)(colour >> 16) - (int)(colour & 0xff)) +
               abs((int)(colour >> 8 & 0xff) - (int)(colour & 0xff)) >
           30;
}

static bool is_dark(unsigned colour) {
    return colour < 0x600000 && !is_coloured(colour);
}

/* Of the pixels left of the colour bar, in the plot that these arguments make. */
static double share_of(bool (*holds)(unsigned colour), const char *arguments) {
    char *command = g_strconcat("arcbend plot --dpi 150 -o p.png ", arguments, NULL);
    EXPECT(shell(command)->status == 0);
    g_free(command);
    cairo_surface_t *image = cairo_image_surface_create_from_png(scratch_path("p.png"));
    const uint32_t *pixels = (const void *)cairo_image_surface_get_data(image);
    const int width = cairo_image_surface_get_width(image);
    const int all = width * cairo_image_surface_get_height(image);
    int count = 0;
    for (int i = 0; i < all; i++)
        count += i % width < 0.87 * width && holds(pixels[i] & 0xffffff);
    cairo_surface_destroy(image);
    return (double)count / all;
}

static void combs_suit_small_corners_and_long_texts(void) {
    const double corners = share_of(is_coloured, "--combs --path " ROUNDED);
    EXPECT(corners > 0.02 && corners < 0.1);
    EXPECT(share_of(is_coloured, "--comb-scale 0.3 --path " ROUNDED) < corners / 3);
    const char *sentence = "--combs " STIX " --text 'Sphinx of black quartz, judge my vow'";
    const double combs = share_of(is_coloured, sentence);
    EXPECT(combs > 0.001 && combs < 2 * share_of(is_dark, sentence));
    EXPECT_RUN("arcbend plot --path " ROUNDED " --comb-scale 0 -o p.png", 2,
               "--comb-scale must be");
}

static void straight_lines_have_no_colour(void) {
    EXPECT(share_of(is_coloured, "--energy --path 'M0 0h5C5 1 5 2 5 4'") == 0);
    EXPECT(share_of(is_coloured, "--energy --path 'M0 0h5C5 1 6 2 5 4'") > 0.001);
}

static const char *legend_of(const char *arguments) {
    char *command =
        g_strconcat("arcbend plot --marks -o p.pdf ", arguments, " && pdftotext p.pdf -", NULL);
    const char *text = shell(command)->out;
    g_free(command);
    return text;
}

static void marks_name_what_is_there(void) {
    const char *legend = legend_of("--path " ROUNDED);
    EXPECT(strstr(legend, "tightest bend, radius 10") && !strstr(legend, "corner") &&
           !strstr(legend, "cusp"));
    EXPECT(strstr(legend_of("--path 'M0 0C1 1 0 1 1 0'"), "cusp") != NULL);
    EXPECT(strstr(legend_of("--path 'M0 0C0 0 1 1 2 0'"), "infinite curvature") != NULL);
    EXPECT(strstr(legend_of("--path 'M0 0C4 1 4 -1 0 0'"), "corner") != NULL);
    EXPECT(!strstr(legend_of("--path 'M0 0h1M1 0v1'"), "corner"));
}

#define COUNT_DASHED " -o p.pdf && pdftocairo -svg p.pdf - | grep -c dasharray"

static void only_the_tightest_bends_circle_is_dashed(void) {
    EXPECT(g_str_equal(shell("arcbend plot --path " ROUNDED COUNT_DASHED)->out, "0\n"));
    EXPECT(g_str_equal(shell("arcbend plot --marks --path " ROUNDED COUNT_DASHED)->out, "1\n"));
}

static void piped_rows_plot_as_their_files(void) {
    EXPECT_RUN("d='M0 0h4v1Q0 3 0 1M0 1h1'; arcbend plot --path \"$d\" --marks -o a.png;"
               "arcbend measure --path \"$d\" | arcbend plot --marks -o b.png; cmp a.png b.png",
               0, "");
    EXPECT_RUN("arcbend plot " STIX " --text g --marks -o a.png;"
               "arcbend measure " STIX " --text g | arcbend plot --marks -o b.png; cmp a.png b.png",
               0, "");
    /* Eight letters of about 400 units reach the tick at 3000 only if they stand side by side. */
    EXPECT_RUN("arcbend measure " STIX
               " --text balloons | arcbend plot -o b.pdf; pdftotext b.pdf -",
               0, "3000");
}

static void a_dense_drawing_is_an_image(void) {
    EXPECT(share_of(is_coloured, "--combs --energy " STIX) > 0.02);
    EXPECT_RUN("arcbend plot --energy " STIX " -o p.pdf; pdfimages -list p.pdf", 0, " 600 ");
}

CU_TestInfo drawing_plot_tests[] = {
    TEST(combs_suit_small_corners_and_long_texts),
    TEST(straight_lines_have_no_colour),
    TEST(marks_name_what_is_there),
    TEST(only_the_tightest_bends_circle_is_dashed),
    TEST(piped_rows_plot_as_their_files),
    TEST(a_dense_drawing_is_an_image),
    CU_TEST_INFO_NULL,
};

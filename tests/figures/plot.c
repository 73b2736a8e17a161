#include "figures/plot/marks.h"
#include "figures/plot/screen.h"
#include "figures/plot/table_text.h"
#include "figures/plot/text.h"
#include "formats/output.h"
#include "formats/quoting.h"
#include "tests/support.h"

static void expect_text(char *found, const char *wanted) {
    EXPECT(strcmp(found, wanted) == 0);
    g_free(found);
}

static void notation_and_users_text(void) {
    char *user = notation_from_plain("<b>$5 & \\_");
    expect_text(notation_to_tags("$b_0 = -10^{-3}$"), "<i>b</i><sub>0</sub> = −10<sup>−3</sup>");
    expect_text(notation_to_tags(user), "&lt;b&gt;$5 &amp; \\_");
    g_free(user);
}

static void ticks_are_round_and_inside(void) {
    tick ticks[MAX_TICKS];
    EXPECT(choose_ticks((axis){-0.13, 0.93, NULL, false}, 5, ticks) == 5 &&
           strcmp(ticks[1].label, "$0.2$") == 0);
    EXPECT(choose_ticks((axis){1e-2, 1, NULL, true}, 5, ticks) == 19 &&
           strcmp(ticks[0].label, "$10^{-2}$") == 0);
    EXPECT(choose_ticks((axis){1, 1, NULL, false}, 5, ticks) == 0);
}

static void numbers_read_back(void) {
    for (size_t i = 0; i < 5000; i++) {
        random_stream r = random_for(1, "bits", i);
        const uint64_t bits = random_bits(&r);
        double value = 0;
        memcpy(&value, &bits, sizeof value);
        const number_text number = format_number(value);
        EXPECT(isnan(value) || strtod(number.text, NULL) == value);
    }
}

static unsigned pixel_at(cairo_surface_t *image, int x, int y) {
    cairo_surface_flush(image);
    const uint32_t *pixels = (void *)cairo_image_surface_get_data(image);
    return pixels[y * cairo_image_surface_get_stride(image) / 4 + x] & 0xffffff;
}

static void paint_nothing(sheet *page, const void *unused) {
    (void)unused;
    page->is_recorded = false;
}

/* cairo alone would wrap these coordinates, or draw the NaN at the origin. */
static void far_and_missing_points_are_clipped(void) {
    for (int on_sheet = 0; on_sheet < 2; on_sheet++) {
        cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 100, 100);
        cairo_t *cr = cairo_create(image);
        panel p = screen_panel(cr, xy(100, 100), xy(0, 0), 1);
        p.page = on_sheet ? sheet_compose((sheet_format){0}, paint_nothing, NULL) : NULL;
        screen_clear(&p);
        plot_line(&p, (ab_point[]){{-1e300, 0}, {1e9, 0}, {NAN, 0}, {0, 30}}, 4,
                  pen(RED, 4, SOLID, NULL));
        EXPECT(pixel_at(image, 3, 50) == RED && pixel_at(image, 96, 49) == RED);
        EXPECT(pixel_at(image, 25, 10) == WHITE && pixel_at(image, 50, 30) == WHITE);
        if (p.page)
            sheet_free(p.page);
        cairo_destroy(cr);
        cairo_surface_destroy(image);
    }
}

/* Exactly zero at the middle sample, and with no value on a stretch that ends between two. */
static ab_point dip_and_gap(double x, const void *unused) {
    (void)unused;
    return xy(x, x > 0.81 && x < 0.9 ? NAN : fabs(x - 0.5));
}

static void a_zero_on_a_log_axis_drops_nothing(void) {
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 1000, 100);
    cairo_t *cr = cairo_create(image);
    panel p = screen_panel(cr, xy(1000, 100), xy(0, 0), 1);
    p.x = (axis){0, 1, NULL, false};
    p.y = (axis){1e-3, 1, NULL, true};
    screen_clear(&p);
    plot_curve(&p, dip_and_gap, NULL, 0, 1, pen(RED, 4, SOLID, NULL));
    for (int x = 5; x < 1000; x += 10) {
        const double y = fabs(x / 1000.0 - 0.5);
        const bool is_in_gap = x > 810 && x < 900;
        EXPECT((pixel_at(image, x, (int)to_page(&p, xy(0, y)).y) == WHITE) == is_in_gap);
    }
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

static void numbers_keep_only_their_digits(void) {
    expect_text(notation_of_number(682322, 2), "$680000$");
    expect_text(notation_of_number(-0.099996, 3), "$-0.100$");
    expect_text(notation_of_number(3.21e-9, 2), "$3.2×10^{-9}$");
    expect_text(notation_of_number(NAN, 2), "nan");
}

static void tables_group_their_headings_and_hide_empty_columns(void) {
    table t = table_new("row|a,\nx|a,\ny|a,\nz|b");
    char *html = NULL;
    size_t size = 0;
    FILE *file = open_memstream(&html, &size);
    const double values[] = {1, 2, NAN, 3, 4};
    for (size_t i = 0; i < COUNT(values); i++)
        table_fixed(&t, values[i], 0);
    table_write_html(file, &t);
    table_write_csv(file, &t);
    fclose(file);
    EXPECT(strstr(html, "colspan=\"2\">a</th>") && strstr(html, "<th>x</th><th>z</th>"));
    EXPECT(strstr(html, "row,\"a, x\",\"a, y\",\"a, z\",b\n1,2,,3,4\n"));
    free(html);
    table_free(&t);
}

static bool fail_half_way(FILE *file, const void *text) {
    return fputs(text, file) < 0;
}

static void a_failed_write_leaves_the_old_file(void) {
    shell("mkdir kept && echo old > kept/file");
    EXPECT(!write_file(scratch_path("kept/file"), fail_half_way, "new", &attentive));
    EXPECT(strstr(last_heard(), "cannot write"));
    EXPECT(strcmp(shell("cat kept/*")->out, "old\n") == 0);
}

static void figures_are_repeatable_vectors_in_stix(void) {
    EXPECT_RUN(
        "for f in png pdf svg; do arcbend figure quadratic/fig5 -o a.$f && OMP_NUM_THREADS=1 "
        "arcbend figure quadratic/fig5 -o b.$f && cmp a.$f b.$f || exit 1; done",
        0, "");
    EXPECT_RUN(
        "pdffonts a.pdf | tail -n +3 | grep -vc STIX; pdfimages -list a.pdf | tail -n +3 | wc -l",
        0, "0\n0\n");
    EXPECT_RUN("ln -s /dev/full full.pdf && arcbend figure g1/fig1 -o full.pdf", 3, "full.pdf");
}

static void a_ring_on_the_screen_has_no_nicks(void) {
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 200, 200);
    cairo_t *cr = cairo_create(image);
    const panel p = screen_panel(cr, xy(200, 200), xy(0, 0), 1);
    const uint32_t *pixels = (const void *)cairo_image_surface_get_data(image);
    ab_point ring[65];
    for (int radius = 60; radius < 90; radius += 3) {
        for (size_t i = 0; i < COUNT(ring); i++)
            ring[i] = times(heading(2 * M_PI * (double)i / 64), radius);
        screen_clear(&p);
        plot_line(&p, ring, COUNT(ring), pen(BLACK, 4, SOLID, NULL));
        size_t bare = 0;
        for (int y = 0; y < 200; y++)
            for (int x = 0; x < 200; x++)
                bare += fabs(hypot(x - 99.5, y - 99.5) - radius) < 2.1 &&
                        (pixels[200 * y + x] & 0xff) > 40;
        EXPECT(bare == 0);
    }
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

CU_TestInfo plot_tests[] = {
    TEST(a_ring_on_the_screen_has_no_nicks),
    TEST(notation_and_users_text),
    TEST(ticks_are_round_and_inside),
    TEST(numbers_read_back),
    TEST(far_and_missing_points_are_clipped),
    TEST(a_zero_on_a_log_axis_drops_nothing),
    TEST(numbers_keep_only_their_digits),
    TEST(tables_group_their_headings_and_hide_empty_columns),
    TEST(a_failed_write_leaves_the_old_file),
    TEST(figures_are_repeatable_vectors_in_stix),
    CU_TEST_INFO_NULL,
};

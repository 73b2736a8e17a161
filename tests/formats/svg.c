/* SVG files. Each expected length is worked out from the specification. */
#include "tests/support.h"

#define OPEN "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' "
#define LINE "<path d='M0 0h1'/>"
#define NAMED_LINE "<path id='a' d='M0 0h1'/>"

static const run_result *measure_file(const char *text, const char *flags) {
    char command[128];
    g_file_set_contents(scratch_path("in.svg"), text, -1, NULL);
    g_snprintf(command, sizeof command, "arcbend measure in.svg %s", flags);
    return shell(command);
}

static const run_result *measure_body(const char *body, const char *flags) {
    char *text = g_strconcat(OPEN "viewBox='0 0 200 100'>", body, "</svg>", NULL);
    const run_result *result = measure_file(text, flags);
    g_free(text);
    return result;
}

typedef struct {
    const char *body;
    double length;
    const char *warning; /* NULL if all of it is understood */
} drawing_case;

static void expect_lengths(const drawing_case *cases, size_t count) {
    for (const drawing_case *c = cases; c < cases + count; c++) {
        const run_result *run = measure_body(c->body, "--total --strict");
        const bool holds = fabs(output_cell(0, "length") - c->length) <= 1e-14 * c->length &&
                           run->status == (c->warning != NULL) &&
                           (!c->warning || strstr(run->err, c->warning));
        CU_assertImplementation(holds, __LINE__, c->body, __FILE__, "", CU_FALSE);
    }
}

static void the_troublesome_files_have_their_lengths(void) {
    char **lines =
        g_strsplit(shell("tail -n +2 $TOP/tests/data/drawings/expected.csv")->out, "\n", -1);
    EXPECT(g_strv_length(lines) > 20);
    for (char **line = lines; *line && **line; line++) {
        char **cells = g_strsplit(*line, ",", 3);
        char *command = g_strdup_printf("arcbend measure --total $TOP/tests/data/drawings/%s %s",
                                        cells[0], cells[1]);
        EXPECT_RUN(command, 0, "length");
        EXPECT_CLOSE(output_cell(0, "length"), g_ascii_strtod(cells[2], NULL), 1e-14);
        g_free(command);
        g_strfreev(cells);
    }
    g_strfreev(lines);
}

static void shapes_and_lengths(void) {
    static const drawing_case cases[] = {
        {"<circle r='1'/><rect width='4' height='2' rx='1'/>", 4 * M_PI + 4, NULL},
        {"<polygon points='0,0 3,0 3,4'/><polyline points='0 0 0 1'/>", 13, NULL},
        {"<ellipse rx='2' ry='1'/><defs><circle r='9'/></defs>", 9.688448220547676, NULL},
        {"<ellipse ry='1'/><ellipse rx='auto' ry='2'/>", 6 * M_PI, NULL},
        {"<line x2='1in'/><line x2='50%'/><line y2='50%'/>", 246, NULL},
        {"<g font-size='10'><line font-size='200%' x2='2em'/></g>", 40, NULL},
        {"<line x2='1'><line x2='5'/></line>", 1, NULL},
        {"<line x2='2ex'/><line x2='3ch'/>", 40, "its size is estimated"},
        {"<rect width='0' height='3'/><rect width='3'/>" LINE, 1, NULL},
        {"<path d='M0 0h3v4 ? h9'/>", 7, "character 10"},
        {"<polyline points='0 0 3 4 5'/>", 5, "only up to an error"},
        {"<text>a</text><text>b</text>" LINE, 1, "(2 times, first here)"},
        {"<g transform='spin(3)'>" LINE "</g>", 1, "spin(3)"},
        {"", 0, "no geometry"}};
    expect_lengths(cases, COUNT(cases));
}

static void sheets_apply_to_a_screen(void) {
    static const drawing_case cases[] = {
        {"<style>@media print{path{display:none}}</style>" LINE, 1, NULL},
        {"<style>@media print, only screen{#a{display:none}}</style>" LINE NAMED_LINE, 1, NULL},
        {"<style>@font-face{display:none}@import 'b.css';</style>" LINE, 1, "never opened"},
        {"<style xmlns='http://www.w3.org/1999/xhtml'>#a{display:none}</style>" LINE NAMED_LINE, 1,
         NULL}};
    expect_lengths(cases, COUNT(cases));
}

static void uses_and_groups_are_placed(void) {
    measure_body("<defs>" NAMED_LINE "</defs><use href='#a' x='3' y='10%'/>", "");
    EXPECT(output_cell(0, "x0") == 3 && output_cell(0, "y0") == 10);
    measure_body(
        "<g style='transform:scale(2);transform-origin:right bottom;transform-box:fill-box'>" LINE
        "<path transform='translate(4)' d='M0 0Q1 6 2 0'/></g>",
        "");
    EXPECT_AT(xy(output_cell(0, "x0"), output_cell(0, "y0")), -6, -3, 1e-14);
}

static void transforms_nest(void) {
    measure_body("<g transform='translate(1 2) rotate(90)'><g transform='scale(2,3)'>"
                 "<path transform='matrix(1 0 0 1 1 0)' d='M0 0L1 1'/></g></g>",
                 "");
    EXPECT(output_cell(0, "x1") == -2 && output_cell(0, "y1") == 6);
    measure_body("<path transform='translate(5),scale(2) rotate(180 1 0) skewX(45)' d='M0 0L1 1'/>",
                 "");
    EXPECT_AT(xy(output_cell(0, "x1"), output_cell(0, "y1")), 5, -2, 1e-14);
    measure_body("<path d='M10 0h4' style='transform:scale(2);transform-origin:center;"
                 "transform-box:fill-box'/>",
                 "");
    EXPECT(output_cell(0, "x0") == 8 && output_cell(0, "x1") == 16);
    measure_body("<path transform='rotate(17) scale(.3)' d='M1 2c0 0 1 3 3 9'/>", "");
    EXPECT(output_cell(0, "energy") == 0);
}

static void the_cascade_picks_the_winner(void) {
    static const drawing_case cases[] = {
        {"<circle r='1' id='a' class='b c'/><style>#a{r:2px} .b.c{r:3px} circle{r:4px}</style>",
         4 * M_PI, NULL},
        {"<style>circle{r:2px!important}</style><circle style='r:3px'/>", 4 * M_PI, NULL},
        {"<style>#a{r:2px}</style><circle id='a' style='r:3px'/>", 6 * M_PI, NULL},
        {"<style>svg>path,[id^=z]{display:none}</style>" LINE "<g>" LINE
         "<path id='zz' d='M0 0h7'/></g>",
         1, NULL},
        {"<style>.x path{transform:scale(3)}</style><g class='x'><g>" LINE "</g></g>" LINE, 4,
         NULL},
        {"<g visibility='hidden'>" LINE "<path visibility='visible' d='M0 0h2'/></g>", 2, NULL},
        {"<g display='none'><path display='inline' d='M0 0h2'/></g>" LINE, 1, NULL},
        {"<path style='d:path(\"M0 0h5\")' d='M0 0h1'/>", 5, NULL},
        {"<style>rect{width:9}</style><rect width='1' height='1'/>", 4, "a size without a unit"},
        {"<g style='content-visibility:hidden'>" LINE "</g>", 1, "content-visibility"},
        {"<style>path:unheard-of{display:none}</style>" LINE, 1, "selector is not understood"}};
    expect_lengths(cases, COUNT(cases));
}

static void uses_viewports_and_switches(void) {
    static const drawing_case cases[] = {
        {"<use href='#b'/><defs><use id='b' xlink:href='#a' transform='scale(3)'/>" NAMED_LINE
         "</defs>",
         3, NULL},
        {"<use href='#a' visibility='hidden'/>" NAMED_LINE, 1, NULL},
        {"<symbol id='s' viewBox='0 0 1 1'>" LINE "</symbol><use href='#s' width='5' height='7'/>",
         5, NULL},
        {"<svg width='5' height='7' viewBox='0 0 1 1' preserveAspectRatio='xMidYMid slice'>" LINE
         "</svg>",
         7, NULL},
        {"<svg width='5' height='7' viewBox='0 0 1 1' preserveAspectRatio='none'><path d='M0 "
         "0h1v1'/></svg>",
         12, NULL},
        {"<switch><line systemLanguage='de' x2='1'/><line requiredExtensions='x' x2='2'/>"
         "<line systemLanguage='fr,en-GB' x2='4'/><line x2='8'/></switch>",
         4, NULL},
        {"<g id='g'>" LINE "<use href='#g'/></g>", 1, "leads back to itself"},
        {LINE "<use href='other.svg#a'/>", 1, "never opened"}};
    expect_lengths(cases, COUNT(cases));
}

static void units_are_sizes_on_paper(void) {
    const char *page = OPEN "width='10cm' height='5cm' viewBox='0 0 20 10'>" LINE "</svg>";
    EXPECT(strstr(measure_file(page, "")->err, "user units") && output_cell(0, "length") == 1);
    measure_file(page, "--unit mm");
    EXPECT_CLOSE(output_cell(0, "length"), 5, 1e-15);
    shell("arcbend convert in.svg -o out.svg && arcbend measure out.svg --unit in");
    EXPECT_CLOSE(output_cell(0, "length"), 5 / 25.4, 1e-14);
    EXPECT(measure_body(LINE, "--unit mm --strict")->status == 1);
    EXPECT_RUN("arcbend measure --path 'M0 0h1' --unit mm", 2, "--unit goes with SVG files");
}

static void encodings_and_entities(void) {
    g_file_set_contents(scratch_path("utf8.svg"), "<svg><path id='曲線' d='M0 0h1'/></svg>", -1,
                        NULL);
    EXPECT_RUN("{ echo \"<?xml version='1.0' encoding='Shift_JIS'?>\"; iconv -f UTF-8 -t SHIFT_JIS "
               "utf8.svg; }"
               " | arcbend measure",
               0, "path,曲線,1");
    const run_result *run = measure_file("<!DOCTYPE svg [<!ENTITY in 'h3'><!ENTITY out SYSTEM "
                                         "'utf8.svg'>]><svg><path d='M0 0&in;'/>&out;</svg>",
                                         "--total");
    EXPECT(output_cell(0, "length") == 3 && strstr(run->err, "external entity is never opened"));
    EXPECT(strstr(measure_body("<g>", "")->err, "in.svg:1: column"));
}

static void bombs_are_refused(void) {
    EXPECT_RUN("{ echo '<svg>'; yes '<g>' | head -1001; } | arcbend measure", 2, "limit of 1000");
    EXPECT_RUN(
        "{ echo '<svg>'; head -c 140M /dev/zero; } | gzip -1 > big.svgz; arcbend measure big.svgz",
        2, "limit of 128 MiB");
    EXPECT_RUN("{ echo '<svg><path id=\"u0\" d=\"M0 0h1\"/>'; for i in {1..60}; do u=\"<use "
               "href='#u$((i-1))'/>\";"
               "echo \"<g id='u$i'>$u$u</g>\"; done; echo '</svg>'; } | arcbend measure",
               2, "<use> expands past the limit");
    EXPECT_RUN(
        "{ echo '<!DOCTYPE svg [<!ENTITY e0 \"lol\">'; for i in {1..60}; do e=\"&e$((i-1));\";"
        "echo \"<!ENTITY e$i '$e$e'>\"; done; echo ']><svg>&e60;</svg>'; } | arcbend measure",
        2, "entities expand past the limit");
}

/* Trying each rule on each element would pass the limit on steps. */
static void many_rules_take_few_steps(void) {
    EXPECT_RUN(
        "{ echo '<svg><style>'; seq -f 'g .c%g{transform:scale(2)}' 30000; echo '</style><g>';"
        "seq -f '<line class=\"c%g\" x2=\"1\"/>' 30000; echo '</g></svg>'; } | arcbend measure "
        "--total",
        0, "\n60000,0\n");
}

/* Cairo draws text with use. */
static void a_plot_reads_back_with_its_text(void) {
    shell("for t in 1 11 111; do arcbend plot --path 'M0 0h1v1' --title $t -o $t.svg; done;"
          "arcbend measure --by file 1.svg 11.svg 111.svg");
    const double digit = output_cell(1, "length") - output_cell(0, "length");
    EXPECT(digit > 10);
    EXPECT_CLOSE(output_cell(2, "length") - output_cell(1, "length"), digit, 1e-9);
}

/* Chromium draws the line's start at these pixels. */
static void the_root_turns_about_the_middle_of_the_page(void) {
    static const struct {
        const char *attributes, *flags;
        ab_point start;
    } cases[] = {{"transform='scale(1,-1)'", "", {20, 80}},
                 {"transform='scale(2)' transform-origin='25% 10'", "", {-10, 30}},
                 {"viewBox='0 0 20 10' style='transform:scale(2);transform-box:fill-box'",
                  "--unit px",
                  {300, 350}},
                 {"viewBox='0 0 20 10' style='transform:scale(2)'", "", {30, 35}},
                 {"viewBox='10 20 50 50' style='transform:translate(10%,20%) skewX(20deg);"
                  "transform-origin:left top'",
                  "--unit px",
                  {90, 20}}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        char *text = g_strconcat(OPEN "width='200' height='100' ", cases[i].attributes,
                                 "><path d='M20 20L60 50'/></svg>", NULL);
        measure_file(text, cases[i].flags);
        EXPECT_NEAR(distance(xy(output_cell(0, "x0"), output_cell(0, "y0")), cases[i].start), 0,
                    1e-12);
        g_free(text);
    }
    EXPECT(measure_file(OPEN "transform='scale(2)'>" LINE "</svg>", "--strict")->status == 1);
    EXPECT(output_cell(0, "length") == 2);
}

CU_TestInfo svg_tests[] = {
    TEST(the_root_turns_about_the_middle_of_the_page),
    TEST(the_troublesome_files_have_their_lengths),
    TEST(shapes_and_lengths),
    TEST(sheets_apply_to_a_screen),
    TEST(uses_and_groups_are_placed),
    TEST(transforms_nest),
    TEST(the_cascade_picks_the_winner),
    TEST(uses_viewports_and_switches),
    TEST(units_are_sizes_on_paper),
    TEST(encodings_and_entities),
    TEST(bombs_are_refused),
    TEST(many_rules_take_few_steps),
    TEST(a_plot_reads_back_with_its_text),
    CU_TEST_INFO_NULL,
};

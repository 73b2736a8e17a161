/* Whole drawings: several inputs, groups, radii, and results that compose. */
#include "tests/support.h"

#define DEJAVU "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
#define DRAWINGS "$TOP/tests/data/drawings/"
#define TALLY "segments,length,energy,finite_energy,singular,min_radius,max_corner\n"

static void write_inputs(void) {
    shell("printf '<svg>\\n<path id=\"two\" d=\"M0 0h4v3zM0 9C0 9 1 10 2 9\"/>\\n<circle "
          "r=\"5\"/></svg>' > parts.svg;"
          "printf 'name,x0,y0,x1,y1,x2,y2\\na,0,0,1,0,2,0\\nb,2,0,2,1,2,3\\nc,5,5,6,6,7,5\\n' > "
          "rows.csv");
}

static void the_content_tells_the_format(void) {
    write_inputs();
    static const char *const commands[] = {"arcbend measure < parts.svg",
                                           "gzip < parts.svg | arcbend measure -",
                                           "cp parts.svg odd.csv; arcbend measure odd.csv",
                                           "iconv -t UTF-16 parts.svg | arcbend measure"};
    for (size_t i = 0; i < COUNT(commands); i++)
        EXPECT_RUN(commands[i], 0, "path,two,1,line,0,0,4,0,");
    EXPECT_RUN("arcbend measure --total " DRAWINGS "compressed.svgz", 0, "\n70,0\n");
    EXPECT_RUN("cat " DEJAVU " | arcbend measure --text o", 0, ",o,1,quadratic,");
    EXPECT_RUN("cp rows.csv odd.svg; arcbend measure odd.svg", 0, "a,0,0,1,0,2,0,2,0\n");
    EXPECT_RUN("sed s/name/'<name>'/ rows.csv | gzip | arcbend measure", 0, "<name>,x0");
    EXPECT_RUN("gzip < parts.svg | head -c 60 | arcbend measure", 2, "the gzip data is cut short");
    EXPECT_RUN("arcbend solve parts.svg", 2,
               "is an SVG drawing, and this command reads only tables");
    EXPECT_RUN("arcbend measure parts.svg --text o", 2, "--text goes with a font");
}

static void several_files_share_one_header(void) {
    write_inputs();
    EXPECT_RUN("arcbend measure rows.csv - < parts.svg", 0,
               "file,name,x0,y0,x1,y1,x2,y2,element,id,subpath,kind,x3,y3,w,length,energy\n"
               "rows.csv,a,0,0,1,0,2,0,,,,,,,,2,0\n");
    EXPECT(output_cell(3, "length") == 4 && output_cell(3, "x1") == 4);
    EXPECT_RUN("arcbend measure rows.csv parts.svg > both.csv; arcbend measure both.csv rows.csv",
               0, "file,original_file,name,");
    EXPECT_RUN("ulimit -n 32; arcbend measure --by file $(yes rows.csv | head -100) | wc -l", 0,
               "101\n");
    EXPECT(strcmp(shell("arcbend measure rows.csv missing.csv")->out, "") == 0);
    EXPECT_RUN("arcbend measure - - < rows.csv", 2, "only once");
    EXPECT_RUN("sed s/,2,0$/,2,1/ both.csv > bad.csv; arcbend check both.csv bad.csv", 1,
               "line 2 of bad.csv");
}

static void groups_have_their_sums(void) {
    write_inputs();
    EXPECT_RUN("arcbend measure rows.csv --by file", 0,
               "rows.csv:3: this row starts where the last");
    EXPECT_RUN("arcbend measure --path 'M149 442a5 5 0 0 1 .01 .01' --min-radius 5", 0, "conic");
    EXPECT_RUN("arcbend measure --path 'M149 442a5 5 0 0 1 .01 .01' --min-radius 5.00001", 1,
               "tighter");
    EXPECT_RUN(
        "arcbend measure " DEJAVU
        " --text obo | arcbend convert -o - | arcbend measure --by shape | cut -d, -f2 | xargs",
        0, "id o b o-1\n");
    EXPECT_RUN("arcbend measure parts.svg --by stroke", 0,
               "element,id,subpath," TALLY "path,two,1,3,12,0,0,0,inf,");
    EXPECT_CLOSE(output_cell(0, "max_corner"), 180 - atan2(3, 4) / DEGREE, 1e-15);
    EXPECT(isinf(output_cell(1, "energy")) && output_cell(1, "singular") == 1 &&
           output_cell(1, "min_radius") == 0);
    EXPECT_RUN("arcbend measure parts.svg --by shape", 0, "element,id," TALLY "path,two,4,");
    EXPECT_CLOSE(output_cell(1, "min_radius"), 5, 1e-14);
    EXPECT_NEAR(output_cell(1, "max_corner"), 0, 1e-12);
    EXPECT_RUN("echo '<svg/>' > empty.svg; arcbend measure empty.svg parts.svg --by file", 0,
               "file," TALLY "empty.svg,0,0,0,0,0,inf,0\nparts.svg,8,");
    EXPECT_CLOSE(output_cell(1, "finite_energy"), M_PI / 5, 1e-14);
    EXPECT_RUN("arcbend measure " DEJAVU " --text 'o o' --by shape | cut -d, -f1-3", 0,
               "glyph,name,segments\n82,o,16\n82,o,16\n");
    EXPECT_RUN("arcbend measure parts.svg --by file --total", 2, "not both");
}

static void rows_join_where_they_meet(void) {
    write_inputs();
    EXPECT_RUN("arcbend measure rows.csv --by stroke | wc -l", 0, "4\n");
    EXPECT_RUN("arcbend measure rows.csv | arcbend measure --by stroke --join", 0,
               "name," TALLY "a,2,5,0,0,0,inf,90\nc,1,");
    shell("arcbend sample rows.csv --join --step 3");
    EXPECT(output_cell(1, "distance") == 3 && output_cell(2, "distance") == 0);
    EXPECT_NEAR(output_cell(1, "y"), 1, 1e-13);
    EXPECT_RUN("seq 20000 | awk '{print $1,0,$1+.5,0,$1+1,0}' | arcbend measure --join --by shape",
               0, TALLY "20000,20000,0,0,0,inf,0\n");
}

static void the_radius_is_a_design_rule(void) {
    write_inputs();
    EXPECT_RUN("arcbend measure rows.csv --radius | arcbend measure --radius", 0,
               "y2,length,energy,min_radius,t_tightest\na,0,0,1,0,2,0,2,0,inf,\n");
    EXPECT_CLOSE(output_cell(2, "min_radius"), 1, 1e-15);
    EXPECT_RUN("arcbend measure --path 'M.1 0a5 5 0 0 1 10 0' --min-radius 5", 0, "t_tightest");
    EXPECT_RUN("arcbend measure rows.csv --min-radius 1.5 --total", 1,
               "1 of 3 segments is tighter than the radius 1.5; the worst has radius 1, and is "
               "rows.csv:4, at t = 0.5, the point (6, 5.5)");
    EXPECT_RUN("arcbend measure parts.svg --min-radius 6 --by file", 1, "5 of 8 segments are");
    EXPECT_RUN("arcbend measure rows.csv --min-radius -1", 2, "--min-radius");
}

static void findings_on_real_files(void) {
    write_inputs();
    EXPECT_RUN("arcbend measure parts.svg --total", 0, "because of 1 of the 8 segments");
    EXPECT_RUN("arcbend measure parts.svg --total", 0,
               "the first is parts.svg:2: <path id=\"two\">, segment 4, at t = 0,");
    EXPECT_RUN("arcbend measure parts.svg --total", 0, "the other 7 sums to 0.628318530717");
    shell("arcbend sample --count 2 " DRAWINGS "closing-sliver.svg");
    EXPECT_AT(xy(output_cell(1, "tx"), output_cell(1, "ty")), 0, -1, 1e-14);
    shell("arcbend measure " DRAWINGS "straight-retracted.svg | arcbend measure --total");
    EXPECT_CLOSE(output_cell(0, "length"), 9.486832980505138, 1e-15);
    EXPECT(output_cell(0, "energy") == 0);
}

/* As one stroke, and after a trip through SVG. */
static void expect_curves_to_have(const char *command, double length, double tolerance) {
    char *piped = g_strconcat(
        command, " --curves | arcbend convert -o - | arcbend measure --by stroke", NULL);
    EXPECT(shell(piped)->status == 0 && isnan(output_cell(1, "length")));
    EXPECT_CLOSE(output_cell(0, "length"), length, tolerance);
    g_free(piped);
}

#define SOLVE "arcbend solve --minimize energy --from -1,0 --to 1,0 --circle 0.3,2,0.7"
#define HERMITE "arcbend hermite --data 0,0,60,1,0,-45"
#define PROJECT "arcbend project --cubic 0,0,1.5,1,-0.5,1,1,0"
#define FIT "arcbend fit --cubic 0,0,0,0.75,2,0.75,1,0"

static void results_compose(void) {
    shell(SOLVE);
    expect_curves_to_have(SOLVE, output_cell(0, "length"), 1e-15);
    shell(HERMITE);
    expect_curves_to_have(HERMITE, output_cell(0, "length"), 1e-15);
    shell(FIT);
    expect_curves_to_have(FIT, output_cell(0, "scale") * fabs(output_cell(0, "l")), 1e-7);
    shell(PROJECT);
    const ab_cubic projected = {{0, 0},
                                {output_cell(0, "px1"), output_cell(0, "py1")},
                                {output_cell(0, "px2"), output_cell(0, "py2")},
                                {1, 0}};
    expect_curves_to_have(PROJECT, ab_cubic_length(projected), 1e-15);
    EXPECT_RUN(
        PROJECT " | arcbend measure", 0,
        "rows of project, and it is the original curve that is read; give that command --curves");
    EXPECT_RUN(FIT " | arcbend sample --count 2", 0, "rows of fit, and it is the original curve");
    EXPECT_RUN(HERMITE " | arcbend measure", 2, "--curves");
    EXPECT(strcmp(shell(PROJECT " | arcbend fit --curves 2>/dev/null | arcbend measure")->err,
                  "") == 0);
}

static void curves_keep_their_labels(void) {
    write_inputs();
    EXPECT_RUN("arcbend measure parts.svg | arcbend project --curves", 0,
               "element,id,subpath,kind,x0,y0,x1,y1,x2,y2,x3,y3,w\npath,two,1,line,0,0,4,0,,,,,\n");
    EXPECT_RUN("arcbend fit parts.svg", 0, "line,0,0,4,0,,,,,,skipped,,,,,,,,,\n");
    EXPECT_RUN("arcbend project --cubic 0,0,1,1,0,1,0,0 --curves", 1, "cubic,0,0,1,1,0,1,0,0,\n");
    EXPECT_RUN("printf 'x0,y0,angle0,x1,y1,angle1,wire,w\\n0,0,9,0,0,9,a,1\\n0,0,0,1,0,0,b,2' > "
               "h.csv; arcbend hermite h.csv --curves",
               1, "wire,kind,x0,y0,x1,y1,x2,y2,x3,y3,w\nb,quadratic,0,0,0.3,0,0.5,0,,,\n");
    EXPECT_RUN("arcbend hermite h.csv --curves", 1,
               "h.csv:2: warning: the status is invalid, so no curve is written");
}

static void convert_keeps_curves_and_text(void) {
    write_inputs();
    EXPECT_RUN(
        "arcbend convert rows.csv -o rows.svg && cat rows.svg", 0,
        "<path id=\"a\" d=\"M0 0Q1 0 2 0Q2 1 2 3\"/>\n<path id=\"c\" d=\"M5 5Q6 6 7 5\"/>\n</svg>");
    EXPECT_RUN("arcbend convert parts.svg -o - | tee again.svg", 0,
               "d=\"M5 0A5 5 0 0 1 0 5A5 5 0 0 1 -5 0A5 5 0 0 1 0 -5A5 5 0 0 1 5 0Z\"");
    EXPECT_RUN("arcbend convert again.svg -o p.csv && diff <(arcbend measure p.csv | cut -d, -f2-) "
               "<(arcbend measure parts.svg | cut -d, -f2-)",
               0, "");
    EXPECT_RUN("printf 'id,note,x0,y0,x1,y1,x2,y2\\n=a<\"&,</title>\\1,0,0,1,1,2,0' | arcbend "
               "convert -o - | arcbend measure",
               0, "path,\"'=a<\"\"&\",1,quadratic");
    EXPECT_RUN("echo old > kept.csv; printf '0,0,1,1,2,0\\n0,x' | arcbend convert -o kept.csv; "
               "echo $? $(cat kept.csv)",
               0, "2 old");
    EXPECT_RUN("arcbend convert rows.csv -o rows.png", 2, ".svg, .dxf or .csv");
    EXPECT_RUN("arcbend convert rows.csv -o - --format csv", 0,
               "name,kind,x0,y0,x1,y1,x2,y2,x3,y3,w\na,quadratic,0,0,1,0,2,0,,,\n");
}

/* Those files were written by version 0.1.0. */
static void released_rows_read_back_the_same(void) {
    static const char *const pairs[][2] = {
        {"measure", "measure"},         {"measure", "path"}, {"measure", "font"},
        {"sample --count 1", "sample"}, {"solve", "solve"},  {"hermite", "hermite"},
        {"project", "project"},         {"fit", "fit"},      {"measure", "route"}};
    for (size_t i = 0; i < COUNT(pairs); i++) {
        char *again =
            g_strdup_printf("arcbend %s $TOP/tests/data/released/%s.csv", pairs[i][0], pairs[i][1]);
        char *stored = g_strdup_printf("cat $TOP/tests/data/released/%s.csv", pairs[i][1]);
        char **was = g_strsplit_set(shell(stored)->out, ",\n", -1);
        char **is = g_strsplit_set(shell(again)->out, ",\n", -1);
        EXPECT(g_strv_length(was) == g_strv_length(is) && g_strv_length(was) > 20);
        for (size_t k = 0; was[k] && is[k]; k++) {
            const double old = g_ascii_strtod(was[k], NULL);
            const double now = g_ascii_strtod(is[k], NULL);
            const bool is_half_turn = fabs(old - M_PI) < 1e-6 && fabs(now + M_PI) < 1e-6;
            EXPECT(strcmp(was[k], is[k]) == 0 || (old != 0 && fabs(now / old - 1) < 1e-6) ||
                   is_half_turn);
        }
        g_strfreev(was);
        g_strfreev(is);
        g_free(again);
        g_free(stored);
    }
    EXPECT_RUN("printf 'x0,y0,x1,y1,x2,y2,x3,y3,W\\n0,0,0,1,1,1,1,0,wide' | arcbend project", 0,
               ",W,status,px1,py1,px2,py2,residual_before,residual\n0,0,0,1,1,1,1,0,wide,ok,");
}

CU_TestInfo drawing_tests[] = {
    TEST(the_content_tells_the_format),
    TEST(several_files_share_one_header),
    TEST(groups_have_their_sums),
    TEST(rows_join_where_they_meet),
    TEST(the_radius_is_a_design_rule),
    TEST(findings_on_real_files),
    TEST(results_compose),
    TEST(curves_keep_their_labels),
    TEST(convert_keeps_curves_and_text),
    TEST(released_rows_read_back_the_same),
    CU_TEST_INFO_NULL,
};

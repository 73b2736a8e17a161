#include "tests/support.h"

#define PROBLEMS                                                                                   \
    "printf "                                                                                      \
    "'minimize,x0,y0,x2,y2,cx,cy,r,ax,ay,bx,by\\nEnergy,-1,0,1,0,0.3,2,0.7\\nlength,0,1,3,2,,,,0," \
    "0,1,0\\n"
#define HOLE "arcbend solve --minimize length --from -1,0 --to 1,0 --circle -0.1,0.2,0.9"

static void mistakes_are_named(void) {
    EXPECT_RUN("arcbend --version", 0, "arcbend " AB_VERSION);
    EXPECT_RUN("arcbend mesure", 2, "Did you mean 'measure'");
    EXPECT_RUN("arcbend measure --totl", 2, "Did you mean --total");
    EXPECT_RUN("arcbend measure --backend gpu", 2, "'gpu'");
    EXPECT_RUN("arcbend measure --quad 1,2", 2, "6 finite numbers");
    EXPECT_RUN("arcbend measure --device 99 --quad 0,0,1,1,2,0", 3, "device 99");
    EXPECT_RUN("arcbend validate --samples", 2, "needs a value");
    EXPECT_RUN("arcbend figure quadratic/fig9 -o a.png", 2, "quadratic/fig9");
    EXPECT_RUN("arcbend figure quadratic/fig1 -o a.jpg", 2, ".png, .pdf, .svg, .eps or .csv");
    EXPECT_RUN("arcbend figure quadratic/fig1 -o a.png --dpi 1e6", 2, "--dpi");
    EXPECT_RUN("arcbend figure quadratic/fig1 -o nowhere/a.png", 3, "nowhere/a.png");
    EXPECT_RUN("arcbend solve --help", 0, "Example:");
}

static void solve_rows_and_flags(void) {
    EXPECT_RUN(PROBLEMS "' | arcbend solve", 0, "status,x1,y1,t,tx,ty,length,energy,crosses\n");
    EXPECT_CLOSE(output_cell(0, "energy"), 1.762369007159974, 1e-13);
    EXPECT_CLOSE(output_cell(1, "length"), 4.421881609226448, 1e-13);
    EXPECT_RUN(PROBLEMS "length,0,1,3,-2,,,,0,0,1,0' | arcbend solve --all", 1,
               "infeasible,,,,,,,,\n");
    EXPECT_RUN(PROBLEMS "length,0,1,0,1,0,0,1' | arcbend solve", 1,
               "<stdin>:4: the problem is invalid: the two ends are equal");
    EXPECT_RUN(PROBLEMS "area,0,1,1,1,0,0,1' | arcbend solve", 2, "column 1 (minimize)");
    shell(HOLE);
    EXPECT(output_cell(0, "crosses") == 1);
    EXPECT_RUN(HOLE " --clear --plot hole.pdf && pdftotext hole.pdf - >&2", 0, "kept clear");
    EXPECT_CLOSE(output_cell(0, "length"), 2.632717952, 1e-9);
}

static void sample_spaces_points_evenly(void) {
    shell("arcbend sample --path 'M2 0A2 2 0 0 1 -2 0' --count 7");
    for (size_t i = 0; i < 7; i++) {
        const ab_point way = heading(M_PI * (double)i / 6);
        EXPECT_AT(xy(output_cell(i, "x"), output_cell(i, "y")), 2 * way.x, 2 * way.y, 1e-13);
        EXPECT_AT(xy(output_cell(i, "tx"), output_cell(i, "ty")), -way.y, way.x, 1e-13);
        EXPECT_CLOSE(output_cell(i, "curvature"), 0.5, 1e-14);
    }
    EXPECT_RUN("arcbend sample --quad 0,0,0.1,0,0.3,0 --step 0.1 | wc -l", 0, "5\n");
    EXPECT_RUN("arcbend sample --quad 1,1,1,1,1,1 --count 2", 0, ",0,0,1,1,,,0\n");
    EXPECT_RUN("arcbend sample --quad 0,0,1,1,2,0 --step 1e-30", 2, "the limit");
    EXPECT_RUN("arcbend sample --quad 0,0,1,1,2,0", 2, "--count");
}

static void hermite_project_and_fit(void) {
    shell("printf 'x0,y0,angle0,x1,y1,angle1\\n0,0,0,1,0,60' | arcbend hermite --r equal");
    EXPECT_CLOSE(output_cell(0, "r"), (sqrt(13) - 3) / 2, 1e-15);
    EXPECT_RUN("arcbend hermite --data 0,0,120,1,0,120 --r equal", 1, "infeasible");
    EXPECT_RUN("arcbend hermite --data 0,0,0,1,0,180", 0, "degenerate");
    EXPECT_RUN("echo 0,0,1.5,1,-0.5,1,1,0 | arcbend project", 0,
               "status,px1,py1,px2,py2,residual_before,residual\n");
    EXPECT_NEAR(output_cell(0, "residual"), 0.00017242, 1e-8);
    EXPECT_RUN("echo 0,0,0,0.75,1,0.75,1,0 | arcbend fit", 0, ",ok,1.2097");
    EXPECT_CLOSE(output_cell(0, "l2"), 6.385924e-4, 1e-6);
    EXPECT_RUN("echo 1,1,1,1,1,1,1,1 | arcbend fit", 1, "invalid");
}

static void check_passes_us_and_fails_the_wrong(void) {
    EXPECT_RUN("for k in quadratic conic cubic; do arcbend cases --kind $k --samples 3 | arcbend "
               "measure | arcbend check || exit 1; done",
               0, "0 failed");
    EXPECT_RUN("printf "
               "'family,x0,y0,x1,y1,x2,y2,length\\n<a&$,0,0,1,0,2,0,NaN\\nb,0,0,1,0,2,0,2\\nb,0,0,"
               "1,0,2,0,2.00001' > theirs.csv &&"
               "arcbend check theirs.csv --junit c.xml --json c.json --plot c.pdf",
               1, "line 4 has");
    EXPECT_RUN("cat c.xml", 0, "name=\"&lt;a&amp;$\"><failure>");
    EXPECT_RUN("cat c.json", 0, "\"nan\": 1");
    EXPECT_RUN("pdftotext c.pdf -", 0, "<a&$, length");
    EXPECT_RUN("grep -v NaN theirs.csv | arcbend check --tolerance 1e-4", 0, "1 passed");
    EXPECT_RUN("arcbend cases --samples 1 > bare.csv && arcbend check bare.csv", 2, "neither");
}

static void check_does_not_pass_by_accident(void) {
    EXPECT_RUN("arcbend cases --samples 10 | arcbend measure > all.csv; arcbend check all.csv "
               "--expect 130",
               0, "Checked 130 rows in 13 families, for length and energy.\n");
    EXPECT_RUN("head -5 all.csv | arcbend check", 0, "cut short");
    EXPECT_RUN("head -15 all.csv | arcbend check", 0, "10 rows of glyph, nearly-straight,");
    EXPECT_RUN("head -5 all.csv | arcbend check --expect 130 --junit -", 1, "failures=\"1\"");
    EXPECT_RUN("head -1 all.csv | arcbend check --expect 130", 1, "there are 0 rows");
    EXPECT_RUN("sed s/length/lenght/ all.csv | arcbend check", 2, "Did you mean length?");
    EXPECT_RUN("cut -d, -f1-8 all.csv | arcbend check", 0, "The energy column is absent");
    EXPECT_RUN("printf 'family,x0,y0,x1,y1,x2,y2,length\\n\\xef\\xbf\\xbe,0,0,1,0,2,0,2' | arcbend "
               "check --junit -",
               0, "name=\"\xef\xbf\xbd\"");
}

static void reports_fit_a_terminal_and_their_replays_run(void) {
    shell("arcbend cases --kind cubic --samples 3 | arcbend measure | sed \"2,4s/^/$(printf "
          "'é%.0s' {1..80})/\" |"
          "arcbend check --tolerance 0 > report.txt; arcbend validate --samples 2 --verbose >> "
          "report.txt");
    EXPECT_RUN("LC_ALL=C.UTF-8 grep -cE '.{101}' report.txt", 1, "0\n");
    EXPECT_RUN("grep -A1 -m1 '^    arcbend' report.txt | bash", 0, "length,energy");
    EXPECT_RUN("arcbend validate --samples 2 > brief.txt; test $(wc -l < brief.txt) -lt 150 && ! "
               "grep arcbend brief.txt",
               0, "");
}

static void plots(void) {
    EXPECT_RUN("arcbend plot --path 'M0 0C1 1 0 1 1 0L1 0' --polygons --combs --energy --title "
               "'<i>$' -o p.pdf && pdftotext p.pdf -",
               0, "<i>$");
    EXPECT_RUN(
        "arcbend plot --from 0,0 --to 3,4 --levels length=4,6 -o l.svg && grep -c '<svg' l.svg", 0,
        "the level 4 is empty");
    EXPECT_RUN(
        "arcbend cases --samples 2 | arcbend plot --combs --energy -o all.png && test -s all.png",
        0, "");
    EXPECT_RUN("arcbend plot --from 0,0 --to 3,4 --levels area=4 -o l.svg", 2, "--levels");
}

CU_TestInfo command_tests[] = {
    TEST(mistakes_are_named),
    TEST(solve_rows_and_flags),
    TEST(sample_spaces_points_evenly),
    TEST(hermite_project_and_fit),
    TEST(check_passes_us_and_fails_the_wrong),
    TEST(check_does_not_pass_by_accident),
    TEST(reports_fit_a_terminal_and_their_replays_run),
    TEST(plots),
    CU_TEST_INFO_NULL,
};

/* The program on tables of NURBS, of Bezier curves in space and of points. */
#include "tests/support.h"

#define ROWS(text) "printf '" text "' > in.csv && arcbend "
#define NURBS "degree,knots,xs,ys,zs,weights\\n"
#define QUARTER "2,0 0 0 1 1 1,1 1 0,0 0 0,0 1 1,1 0.7071067811865476 1\\n"
#define HOOKS "part,x,y,z\\na,0,0,0\\na,3,0,0\\na,3,0,4\\nb,0,0,0\\nb,0,2,0\\n"

static void the_reference_rows_are_met(void) {
    EXPECT_RUN("arcbend measure --radius --enclose $TOP/tests/data/splines.csv | cut -d, -f1-4,11-",
               0, "polyline");
    size_t row = 0;
    for (; !isnan(output_cell(row, "true_length")); row++) {
        EXPECT_CLOSE(output_cell(row, "length"), output_cell(row, "true_length"), 1e-14);
        EXPECT_CLOSE(output_cell(row, "energy"), output_cell(row, "true_energy"), 1e-11);
        EXPECT_CLOSE(output_cell(row, "min_radius"), output_cell(row, "true_radius"), 1e-9);
        EXPECT_CLOSE(output_cell(row, "length_low"), output_cell(row, "true_length"), 5e-16);
        EXPECT_CLOSE(output_cell(row, "energy_high"), output_cell(row, "true_energy"), 5e-16);
    }
    EXPECT(row > 60);
}

static void beziers_are_read_in_space_and_beyond_cubics(void) {
    EXPECT_RUN(ROWS("x0,y0,z0,x1,y1,z1,x2,y2,z2,w\\n0,0,0,1,2,2,,,,\\n1,0,0,1,0,1,0,0,1,0."
                    "7071067811865476\\n") "measure in.csv",
               0, "z2,w,length,energy\n");
    EXPECT_CLOSE(output_cell(0, "length"), 3, 1e-14);
    EXPECT_CLOSE(output_cell(1, "length"), M_PI / 2, 1e-14);
    EXPECT_RUN(ROWS("x0;y0;x1;y1;x2;y2;x3;y3;x4;y4\\n0;0;1;0;2;0;3;0;4,5;0\\n") "measure in.csv", 0,
               ",4.5,0,");
    EXPECT_CLOSE(output_cell(0, "length"), 4.5, 1e-14);
    EXPECT_RUN(
        ROWS(
            "x0,y0,z0,x1,y1,z1\\n0,0,0,1,0,0\\n1,0,0,1,0,3\\n") "measure in.csv --by stroke --join",
        0, "segments");
    EXPECT_CLOSE(output_cell(0, "max_corner"), 90, 1e-14);
    EXPECT_RUN("arcbend sample in.csv --join --count 3", 0, "curvature,z,tz\n");
    EXPECT_CLOSE(output_cell(1, "z"), 1, 1e-13);
    EXPECT(output_cell(1, "z1") == 3 && output_cell(2, "z") == 3);
}

static void lists_read_back(void) {
    EXPECT_RUN(
        ROWS("degree;knots;xs;ys\\n1;;\\047-1,5  1,5;0 4\\n") "measure in.csv | arcbend measure", 0,
        "\n1,,-1.5 1.5,0 4,");
    EXPECT_CLOSE(output_cell(0, "length"), 5, 1e-14);
}

static void a_list_under_another_name_is_named(void) {
    EXPECT_RUN(
        ROWS("degree,knots,xs,ys,w\\n2,,0 1 1,0 0 1,1 5 1\\n") "measure --strict in.csv", 1,
        "(w) looks like geometry, but is not read: a NURBS has the lists xs, ys, zs and weights");
}

static void a_nurbs_row_may_be_long(void) {
    EXPECT_RUN("xs=$(seq -s ' ' 100001 200001); printf 'degree,xs,ys\\n1,%s,%s\\n' \"$xs\" \"$xs\" "
               "| arcbend measure --total",
               0, "length");
    EXPECT_CLOSE(output_cell(0, "length"), 1e5 * M_SQRT2, 1e-14);
}

static void points_are_polylines_or_cubics(void) {
    EXPECT_RUN(ROWS(HOOKS) "measure in.csv", 0, "part,length,energy\na,");
    EXPECT_CLOSE(output_cell(0, "length"), 7, 1e-14);
    EXPECT_CLOSE(output_cell(1, "length"), 2, 1e-14);
    EXPECT_RUN("arcbend measure in.csv --through", 0, "part");
    EXPECT(output_cell(0, "length") > 7.1 && output_cell(0, "energy") > 0.1);
    EXPECT_RUN(ROWS("n,x,y\\n1,0,0\\n2,1,1\\n") "measure --strict in.csv", 1,
               "in.csv:2: warning: this curve is a single point (2 in all)");
    EXPECT_RUN("arcbend measure --through --quad 0,0,1,1,2,0", 2,
               "--through goes with a table of points");
    EXPECT_RUN(ROWS("x,y\\nx0,y0,x1,y1\\n0,0,3,4\\n") "measure in.csv", 0, "0,0,3,4,5,0");
    EXPECT_RUN(ROWS(NURBS QUARTER) "sample in.csv --count 2000 | arcbend measure", 0, "length");
    EXPECT_CLOSE(output_cell(0, "length"), M_PI / 2, 1e-7);
}

static void a_nurbs_is_sampled_and_ruled(void) {
    EXPECT_RUN(ROWS(NURBS QUARTER) "sample in.csv --step 0.5", 0,
               "distance,t,x,y,tx,ty,curvature,z,tz\n0,0,1,0,");
    EXPECT_CLOSE(output_cell(3, "z"), sin(1.5), 1e-12);
    EXPECT_CLOSE(output_cell(3, "tz"), cos(1.5), 1e-11);
    EXPECT_RUN("arcbend measure in.csv --min-radius 1", 0, "min_radius");
    EXPECT_RUN("arcbend measure in.csv --min-radius 1.1", 1,
               "has radius 1, and is in.csv:2, at t = ");
    EXPECT_RUN("printf 'x0,y0,x1,y1\\n0,0,1,0\\n' | arcbend sample in.csv - in.csv --count 1 | cut "
               "-d, -f1 | xargs",
               0, "file in.csv - in.csv");
}

static void other_commands_get_planar_segments(void) {
    EXPECT_RUN(
        ROWS("name,degree,knots,xs,ys\\n\"a,b\",5,,0 1 2 3 4 5,0 2 -1 3 0 1\\n") "measure --total "
                                                                                 "in.csv",
        0, "length");
    const double length = output_cell(0, "length");
    EXPECT_RUN("arcbend convert in.csv -o out.csv", 0, "fitted to 1e-9 of their size");
    EXPECT_RUN("arcbend measure out.csv --join --by stroke | wc -l", 0, "2");
    EXPECT_RUN("tail -1 out.csv", 0, "\"a,b\",cubic,");
    EXPECT_RUN("arcbend measure out.csv --total", 0, "length");
    EXPECT_CLOSE(output_cell(0, "length"), length, 1e-8);
    EXPECT_RUN("arcbend convert in.csv -o out.svg && arcbend measure out.svg --total", 0, "length");
    EXPECT_CLOSE(output_cell(0, "length"), length, 1e-8);
    EXPECT_RUN(ROWS(HOOKS) "plot in.csv -o hooks.png && test -s hooks.png", 0, "seen from above");
    EXPECT_RUN(ROWS("name,degree,knots,xs,ys\\nb,3,,0 0 1 1,0 1 1 0\\n") "project in.csv", 0,
               "b,cubic,0,0,0,1,1,1,1,0,,ok");
}

static void bad_rows_name_their_place(void) {
    static const char *const cases[][2] = {
        {"1,0 0 2 1 3,0 1 2,0 0 0,,",
         "in.csv:3: column 2 (knots), number 4: a knot is less than the one before"},
        {"1,0 0 1,0 1,0 0,,", "column 2 (knots) needs 4 numbers (points + degree + 1), and has 3"},
        {"1,,0 1,0 0 0,,", "column 4 (ys) needs 2 numbers (as many as xs), and has 3"},
        {"1,,0 1,0 0,,1 -1", "column 6 (weights), number 2: a weight must be positive"},
        {"1,,0 1,0 0,0 nan,", "column 5 (zs), number 2: 'nan' is not finite"},
        {"1,,0 one,0 0,,", "column 3 (xs), number 2: 'one' "},
        {"26,,0 1,0 0,,", "column 1 (degree): '26' is not a whole number from 1 to 25"},
        {"3,,0 1,0 0,,", "column 3 (xs) needs at least 4 numbers for degree 3, and has 2"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        char *command = g_strdup_printf(ROWS(NURBS QUARTER "%s\\n") "measure in.csv", cases[i][0]);
        EXPECT_RUN(command, 2, cases[i][1]);
        EXPECT_CLOSE(output_cell(0, "length"), M_PI / 2, 1e-14);
        g_free(command);
    }
}

static void cases_of_splines_are_checked(void) {
    EXPECT_RUN("arcbend cases --kind nurbs --samples 1 | arcbend measure > ours.csv && arcbend "
               "check ours.csv --tolerance 1e-11",
               0, "Checked 15 rows in 15 families, for length and energy.");
    EXPECT_RUN("head -2 ours.csv | sed '2s/,[^,]*$/,1/' | arcbend check", 1,
               "Absent from the nurbs families: planar");
}

CU_TestInfo spline_command_tests[] = {TEST(the_reference_rows_are_met),
                                      TEST(beziers_are_read_in_space_and_beyond_cubics),
                                      TEST(lists_read_back),
                                      TEST(a_list_under_another_name_is_named),
                                      TEST(a_nurbs_row_may_be_long),
                                      TEST(points_are_polylines_or_cubics),
                                      TEST(a_nurbs_is_sampled_and_ruled),
                                      TEST(other_commands_get_planar_segments),
                                      TEST(bad_rows_name_their_place),
                                      TEST(cases_of_splines_are_checked),
                                      CU_TEST_INFO_NULL};

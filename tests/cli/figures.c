#include "tests/support.h"

static void a_figure_follows_its_parameters(void) {
    EXPECT_RUN("arcbend figure quadratic/fig1 --parameters", 0,
               "name,default,meaning\nfrom,\"-1,0\",");
    EXPECT_RUN("arcbend figure quadratic/fig1 --set levels=3.3,4 --set to=2,1 -o f.csv && "
               "cut -d, -f3 f.csv | uniq | head -3",
               0, "label\nL = 3.3\nL = 4\n");
    EXPECT_RUN(
        "arcbend figure elastica/fig7 --set samples=200 -o 1.csv && arcbend figure elastica/fig7 "
        "--set samples=200 --set seed=2 -o 2.csv && ! cmp -s 1.csv 2.csv && grep -c 'places of' "
        "2.csv",
        0, "400\n");
}

static void far_parameters_pass_the_checks_in_one_column(void) {
    static const char *const settings[] = {
        "quadratic/fig2 --set from=100,50 --set to=130,90 --set levels=0.01,0.5",
        "quadratic/fig4 --set line=5,-3,-2,-9 --set from=-4,2",
        "quadratic/fig5 --set circle=-3,-4,2",
        "quadratic/fig6 --set circle=10,20,0.5",
        "quadratic/fig7 --set circle=0.9,0.2,0.6",
        "conic/fig3 --set middles=-3,0.4 --set weights=10,1/10",
        "conic/table2 --set semi_axes=1,30",
        "g1/fig5 --set angles=-120,40 --set r=0.2,2",
        "aspline/fig8 --set triangle=0,0,1,3,4,-1 --set ratios=1/100,100",
        "elastica/fig13 --set polygons=-70,-20,0.9,0.3"};
    for (size_t i = 0; i < COUNT(settings); i++) {
        char *command = g_strdup_printf("arcbend figure %s --width 84mm -o f.pdf", settings[i]);
        EXPECT_RUN(command, 0, "");
        g_free(command);
    }
}

static void what_cannot_be_shown_is_refused_with_its_cause(void) {
    EXPECT_RUN("arcbend figure quadratic/fig1 --set levels=1.5 -o no.pdf", 2,
               "not above the chord's length, 2");
    EXPECT_RUN("arcbend figure quadratic/fig5 --set circle=0,0,0.5 -o no.pdf", 2,
               "the chord meets the disc");
    EXPECT_RUN("arcbend figure quadratic/fig5 --set circle=0,3 -o no.pdf", 2,
               "it takes 3 numbers, not 2");
    EXPECT_RUN("arcbend figure quadratic/fig5 --set radius=1 -o no.pdf", 2,
               "it has from, to, circle");
    EXPECT_RUN("arcbend figure aspline/table3 --set triangle=0,0,1,1,2,2 -o no.csv", 2,
               "cannot be drawn");
    EXPECT_RUN("arcbend figure quadratic/fig6 --width 84 -o no.pdf", 2, "in mm, cm, in or pt");
    EXPECT_RUN("arcbend figure quadratic/fig6 --width 30mm --height 30mm -o no.pdf", 2,
               "does not fit");
    EXPECT_RUN("arcbend figure quadratic/fig6 --typeface 'No Such Face' -o no.pdf", 2,
               "is not installed");
    EXPECT_RUN("arcbend figure quadratic/fig6 -o no.tex", 2, "must end in");
    EXPECT_RUN("ls no.*", 2, "");
}

static void the_size_on_paper_is_kept_in_every_format(void) {
    EXPECT_RUN("arcbend figure g1/fig3 --width 3in --height 5.08cm -o f.svg && head -2 f.svg", 0,
               "width=\"216pt\" height=\"144pt\"");
    /* cairo 1.16 leaks a block for each font that it embeds in PostScript. */
    EXPECT_RUN("ASAN_OPTIONS=detect_leaks=0 arcbend figure g1/fig3 --width 3in --height 2in -o "
               "f.eps && grep -v CreationDate "
               "f.eps | cmp - f.eps && head f.eps",
               0, "EPSF-3.0");
    EXPECT_RUN("grep BoundingBox f.eps", 0, "BoundingBox: 0 0 216 144");
    EXPECT_RUN(
        "arcbend plot --quad 0,0,1,2,2,0 --width 100pt --text-size 6 -o f.svg && head -2 f.svg", 0,
        "width=\"100pt\"");
}

static void a_table_is_written_as_latex_and_marks_what_differs(void) {
    EXPECT_RUN(
        "arcbend figure aspline/table2 -o t.tex && grep -c -E 'toprule|1.613.*dagger.*1.631' t.tex",
        0, "2\n");
    EXPECT_RUN("arcbend figure aspline/table2 --set angle=100 -o t.tex && grep dagger t.tex", 1,
               "");
}

static void the_conic_tables_keep_their_columns_in_csv(void) {
    EXPECT_RUN("arcbend figure conic/table2 -o t.csv && cat t.csv", 0,
               "k,λ(2),ratio,λ(μ̂),ratio,ℒ(μ*),ratio,ℒ(6/5),ratio\n");
    EXPECT_RUN("arcbend figure conic/table2 -o t.tex && cat t.tex", 0, "error of");
}

static void plot_draws_all_that_it_is_given(void) {
    EXPECT_RUN("printf 'x0,y0,x1,y1,x2,y2,part\\n0,0,1,2,2,0,_a$\\n0,0,1,1,2,0,b\\n' >parts.csv && "
               "arcbend plot parts.csv --colour-by part --from 0,0 --to 2,0 --levels length=3 "
               "--levels energy=1 "
               "--circle 2,0.1,0.5 -o all.csv && cut -d, -f3 all.csv | grep -v tangents | uniq | "
               "tr '\\n' '|'",
               0, "one end outside|length 3|energy 1|ends|_a$|b|");
    EXPECT_RUN("cp parts.csv more.csv && arcbend plot parts.csv more.csv -o all.csv && cut -d, -f3 "
               "all.csv | uniq",
               0, "parts.csv\nmore.csv\n");
    EXPECT_RUN("arcbend plot parts.csv --colour-by name -o all.csv", 2, "the input has part");
    EXPECT_RUN("arcbend plot parts.csv --x 10,11 -o all.csv", 0, "span --x 0,2 --y 0,1");
    EXPECT_RUN("arcbend plot --from 0,0 --to 2,0 --line 0,-1,1,-1 --x -3,5 --y 1,-1 -o all.csv", 2,
               "two numbers that rise");
    EXPECT_RUN("arcbend plot --from 0,0 --to 2,0 --line 0,-1,1,-1 --x -3,5 --y -4,40 -o all.png", 0,
               "");
}

static void solve_gives_a_row_for_each_curve_of_a_level(void) {
    EXPECT_RUN("arcbend solve --length 3.5 --from -1,0 --to 1,0 --line 0,1,1,1", 0,
               "x0,y0,x2,y2,ax,ay,bx,by,status,");
    EXPECT_NEAR(output_cell(0, "x1") + output_cell(1, "x1"), 0, 1e-12);
    EXPECT_NEAR(output_cell(1, "y1"), 2, 1e-15);
    EXPECT_NEAR(output_cell(1, "length"), 3.5, 1e-14);
    EXPECT_RUN("arcbend solve --length 2.5 --from -1,0 --to 1,0 --line 0,1,1,1", 1,
               "the least length of a tangent curve is 2.957885715");
    EXPECT_RUN("printf 'x0,y0,x2,y2,cx,cy,r\\n-1,0,1,0,0,2,1\\n' | arcbend solve --energy 3 "
               "--curves | arcbend measure",
               0, "");
    EXPECT_NEAR(output_cell(1, "energy"), 3, 1e-12);
    EXPECT_RUN("arcbend solve --energy 3 --from -1,0 --to 1,0 --circle 0,2,1 --plot p.csv && grep "
               "-c contact p.csv",
               0, "2\n");
    EXPECT_RUN("arcbend solve --energy 3 --minimize length --from -1,0 --to 1,0 --circle 0,2,1", 2,
               "only one of");
}

CU_TestInfo figure_tests[] = {
    TEST(a_figure_follows_its_parameters),
    TEST(far_parameters_pass_the_checks_in_one_column),
    TEST(what_cannot_be_shown_is_refused_with_its_cause),
    TEST(the_size_on_paper_is_kept_in_every_format),
    TEST(a_table_is_written_as_latex_and_marks_what_differs),
    TEST(the_conic_tables_keep_their_columns_in_csv),
    TEST(plot_draws_all_that_it_is_given),
    TEST(solve_gives_a_row_for_each_curve_of_a_level),
    CU_TEST_INFO_NULL,
};

/* CSV as people save it. */
#include "tests/support.h"

#define CLEAN "x0,y0,x1,y1,x2,y2\\n-1,0,0.5,2.25,1,0\\n"

static void every_form_gives_the_clean_result(void) {
    static const char *const forms[] = {
        "printf '\\xef\\xbb\\xbf" CLEAN "'",
        "printf '" CLEAN "' | iconv -t UTF-16",
        "printf '" CLEAN "' | iconv -t UTF-16BE",
        "printf '" CLEAN "' | iconv -t UTF-32",
        "printf '" CLEAN "' | sed 's/$/\\r/'",
        "printf '" CLEAN "' | tr '\\n' '\\r'",
        "printf '" CLEAN "' | tr , '\\t'",
        "printf '" CLEAN "' | tr ,. ';,'",
        "printf '" CLEAN "' | tr ,. '\\t,'",
        "printf '" CLEAN "' | sed 's/[^,]*/\"&\"/g'",
        "printf '" CLEAN "' | sed 's/,/ , /g; s/$/,,/'",
        "printf 'sep=;\\nMy curves, 2 of them\\n\\n;;;\\n X 0;Y0;x_1;Y1 ;X2;y2\\n# note, "
        "\"odd\\n\\n−1;0;0,5;2,25;1;0'",
        "printf -- '-1,0,0.5,2.25,1,0'",
        "printf -- 'Title\\n-1;0;0,5;2,25;1;0'",
        "printf '# x0 y0 x1 y1 x2 y2\\n -1  0 0.5 2.25 1 0'",
        "printf 'x0,y0,x1,y1,x2,y2,Length\\n-1,0,\"0,5\",\"2,25\",1,0,99\\n'"};
    char *clean = g_strdup(shell("printf '" CLEAN "' | arcbend measure")->out);
    EXPECT(output_cell(0, "length") == ab_quad_length((ab_quad){{-1, 0}, {0.5, 2.25}, {1, 0}}));
    for (size_t i = 0; i < COUNT(forms); i++) {
        char *command = g_strconcat(forms[i], " | arcbend measure", NULL);
        EXPECT_RUN(command, 0, clean);
        g_free(command);
    }
    g_free(clean);
}

#define MEASURE(text) "printf '" text "' > in.csv && arcbend measure in.csv"
#define HEADER "x0,y0,x1,y1,x2,y2"

static void text_passes_through_as_text(void) {
    EXPECT_RUN(MEASURE("name," HEADER "\\n\"a \"\"b\"\",\\nc\",0,0,1,0,2,0"), 0,
               "\"a \"\"b\"\",\nc\",0,0,1,0,2,0,2,0\n");
    EXPECT_RUN(MEASURE("a,b,c," HEADER "\\n=1+1,-2+3,-4.5,0,0,1,0,2,0"), 0, "'=1+1,'-2+3,-4.5,0,");
    EXPECT_RUN(MEASURE("name," HEADER "\\n#12,0,0,1,0,2,0"), 0, "\"#12\",0,0");
    EXPECT_RUN(MEASURE("name," HEADER "\\nB\\xe9zier,0,0,1,0,2,0"), 0, "Bézier,0,0");
    EXPECT_RUN(MEASURE("name," HEADER "\\n\\xe4,0,0,1,0,2,0") " --encoding WINDOWS-1251", 0,
               "д,0,0");
}

static void one_table_mixes_the_three_kinds(void) {
    shell(MEASURE(HEADER
                  ",w,x3,y3\\n0,0,1,0,2,0\\n1,0,1,1,0,1,0.7071067811865476,,\\n0,0,1,1,0,1,,1,0"));
    EXPECT(output_cell(0, "length") == 2 && isinf(output_cell(2, "energy")));
    EXPECT_CLOSE(output_cell(1, "length"), M_PI / 2, 1e-15);
}

static void errors_name_the_place_and_the_cause(void) {
    EXPECT_RUN(MEASURE(HEADER "\\n\\n0,0,1,abc,2,0"), 2,
               "in.csv:3: column 4 (y1): 'abc' is not a number");
    EXPECT_RUN(MEASURE(HEADER "\\n0,0,1,1"), 2, "in.csv:2: column 5 (x2) is empty");
    EXPECT_RUN(MEASURE(HEADER "\\n0,0,1,nan,2,0"), 2, "is not finite");
    EXPECT_RUN(MEASURE(HEADER "\\n0,0,1,1e999,2,0"), 2, "too large");
    EXPECT_RUN(MEASURE(HEADER "\\n0,0,1,1,5,2,0"), 2, "the row has 7 cells");
    EXPECT_RUN(MEASURE(HEADER ",w\\n0,0,1,1,2,0,-1"), 2, "(w): '-1' is not a positive weight");
    EXPECT_RUN(MEASURE(HEADER ",x3\\n0,0,1,1,2,0,1"), 2, "column y3 is missing");
    EXPECT_RUN(MEASURE(HEADER ",X0\\n"), 2, "already a column x0");
    EXPECT_RUN(MEASURE("x0,y0,x1,y1,x2\\n"), 2, "column y2 is missing");
    EXPECT_RUN(MEASURE("a,b,c,d,e,f\\n0,0,1,1,2,0"), 2, "none of these column names");
    EXPECT_RUN(MEASURE("0,0,1,1,2,0,3"), 2, "7 cells");
    EXPECT_RUN(MEASURE("0,0,1,x,2,0\\n0,0,1,1,2,0"), 2, "in.csv:1: column 4");
    EXPECT_RUN(MEASURE(HEADER "\\n0,\"0,1"), 2, "never closed");
    EXPECT_RUN(MEASURE("PK\\3\\4\\0\\0"), 2, "not a text table");
    EXPECT_RUN(MEASURE(""), 2, "empty");
    EXPECT_RUN(MEASURE(HEADER "\\n#N/A,0,1,1,2,0"), 2, "'#N/A' is not a number");
    EXPECT_RUN(MEASURE("name," HEADER "\\nTotal,0,0,1,1,2,0"), 0, "a row of totals");
    EXPECT_RUN("arcbend measure missing.csv", 3, "missing.csv");
    EXPECT_RUN("head -c 2000000 /dev/zero | tr '\\0' 1 > long.csv && arcbend measure long.csv", 2,
               "limit of 1 MiB");
}

static void ambiguous_numbers_are_not_guessed(void) {
    EXPECT_RUN(MEASURE(HEADER "\\n0,0,0,0,\"1,250\",0"), 2, "ambiguous");
    EXPECT_RUN(MEASURE(HEADER "\\n0,0,0,0,\"1,250\",0") " --decimal comma", 0, ",1.25,0\n");
    EXPECT_RUN(MEASURE(HEADER "\\n0,0,0,0,\"1,250.5\",0"), 0, ",1250.5,0\n");
    EXPECT_RUN(MEASURE("x0;y0;x1;y1;x2;y2\\n0,5;0;0;0;1.250;0"), 2, "ambiguous");
}

static void a_closed_pipe_ends_quietly_and_a_full_disk_does_not(void) {
    const run_result *result =
        shell("{ yes 0,0,1,1,2,0 || true; } 2>/dev/null | arcbend measure | head -1");
    EXPECT(result->status == 0 && strcmp(result->err, "") == 0);
    EXPECT_RUN("arcbend measure --quad 0,0,1,1,2,0 > /dev/full", 3, "standard output");
}

static void what_may_be_misread_is_named(void) {
    static const char *const columns[] = {"Weight", "w1", "z0", "x4"};
    for (size_t i = 0; i < COUNT(columns); i++) {
        char *command = g_strdup_printf(MEASURE(HEADER ",%s\\n0,0,1,1,2,0,3"), columns[i]);
        char *warning =
            g_strdup_printf("in.csv: warning: column 7 (%s) looks like geometry", columns[i]);
        EXPECT_RUN(command, 0, warning);
        g_free(command);
        g_free(warning);
    }
    EXPECT_RUN(MEASURE(HEADER "\\n#0,0,1,1,2,0"), 0,
               "in.csv:2: warning: this line has the cells of a row");
    EXPECT_RUN(MEASURE("name," HEADER "\\n# 4,0,0,1,1,2,0"), 0, "in.csv:2: warning: this line has");
    EXPECT_RUN(MEASURE("# 0 0 1 1 2 0\\n0 0 1 1 2 0"), 0, "in.csv:1: warning: this line has");
    EXPECT(
        strcmp(
            shell(MEASURE("width,zone," HEADER "\\n# drawn 1, 2 and 3 May\\n1,2,0,0,1,1,2,0"))->err,
            "") == 0);
}

/* Row N of 30,000, on line N + 1, has the length N. The edit is made by sed. */
#define LONG_TABLE(edit)                                                                           \
    "{ echo " HEADER "; seq 30000 | sed 's/.*/0,0,0,0,&,0/'; } | sed '" edit "' > in.csv; "

static void threads_keep_the_order_of_rows_and_messages(void) {
    EXPECT_RUN(LONG_TABLE("7000~700s/^/\\n/") "arcbend measure in.csv | tail -n +2 | cut -d, -f7 | "
                                              "cmp - <(seq 30000)",
               0, "");
    EXPECT_RUN(
        LONG_TABLE(
            "9000s/^/#/; 9900s/^/#/; 12000s/^0/x/; 12500s/^/#/; 16500s/^/\"/") "arcbend measure "
                                                                               "in.csv 2> err | "
                                                                               "tail -1; cut -d: "
                                                                               "-f3 err",
        0, "0,0,0,0,11998,0,11998,0\n9000\n9900\n12000\n");
    EXPECT_RUN(
        LONG_TABLE(
            "12500s/^/#/; 16500s/^/\"/") "arcbend measure in.csv 2> err | tail -1; cut -d: -f3 err",
        0, "16498,0\n12500\n16500\n");
}

static void a_late_decimal_mark_holds_for_the_rows_after_it(void) {
    EXPECT_RUN(
        LONG_TABLE(
            "9000s/^0/\"0,5\"/; 15000s/^0/\"1,250\"/") "arcbend measure in.csv | sed -n 15000p",
        0, "1.250,0,");
    EXPECT_RUN(LONG_TABLE("9000s/^0/\"0,5\"/; 15000s/^0/0.5/") "arcbend measure in.csv > out", 2,
               "in.csv:15000: column 1 (x0): '0.5' is ambiguous");
    EXPECT_RUN(LONG_TABLE("15000s/^0/\"0,5\"/; 9000s/^0/\"1,250\"/") "arcbend measure in.csv > out",
               2, "in.csv:9000:");
}

#define SEMICOLONS "x0;y0;x1;y1;x2;y2\\n"

static void a_named_mark_leaves_the_other_for_thousands(void) {
    EXPECT_RUN(MEASURE(SEMICOLONS "0;0;0,5;0;1.250;0") " --decimal comma", 0, ",1250,0,1250,0\n");
    EXPECT_RUN(MEASURE(SEMICOLONS "0;0;0;0;-1,250;0") " --decimal point", 0, ",1250,0\n");
    EXPECT_RUN(MEASURE(SEMICOLONS "0;0;0;0;1.250.000,5;0") " --decimal comma", 0, ",1250000.5,0\n");
    EXPECT_RUN(MEASURE(SEMICOLONS "0;0;0;0;1.250.000;0") " --decimal point", 2, "--decimal names");
    EXPECT_RUN(MEASURE(SEMICOLONS "0;0;0;0;0.250;0") " --decimal comma", 2, "--decimal names");
    EXPECT_RUN(MEASURE(SEMICOLONS "0;0;0;0;1.25;0") " --decimal comma", 2, "--decimal names");
}

static void points_that_may_all_be_thousands_get_a_warning(void) {
    EXPECT_RUN(MEASURE(SEMICOLONS "0;0;0;0;1;0\\n0;0;0;0;1.200;0") " --strict", 1,
               "in.csv:3: warning");
    EXPECT(output_cell(1, "length") == 1.2);
    EXPECT_RUN(MEASURE("0\\t0\\t0\\t0\\t1.200\\t0") " --strict", 1, "thousands");
    EXPECT_RUN(MEASURE(SEMICOLONS "0;0;0;0;1.200;0") " --strict --decimal point", 0, ",1.2,0\n");
    EXPECT_RUN(MEASURE(HEADER "\\n0,0,0,0,1.200,0") " --strict", 0, ",1.2,0\n");
    EXPECT_RUN(
        LONG_TABLE(
            "s/,/;/g; 5s/^0/1.200/; 25000s/^0/0.200/") "arcbend measure in.csv --strict --total",
        0, "");
    EXPECT_RUN(LONG_TABLE("s/,/;/g; 9000~900s/^0/1.200/") "arcbend measure in.csv --strict --total",
               1, "in.csv:9000:");
}

static void column_numbers_are_no_curve(void) {
    EXPECT_RUN(MEASURE("0,1,2,3,4,5\\n0.0,0,1,0,2,0\\n0,1,2,3,4,5\\n") " --total --strict", 0,
               "\n2,0\n");
    EXPECT_RUN(MEASURE(",0,1,2,3,4,5,6,7\\n7,0,0,1,0,2,0,3,0\\n") " --strict", 0,
               "\n7,0,0,1,0,2,0,3,0,3,0\n");
    EXPECT_RUN(MEASURE("1;2;3;4;5;6\\n0;0;0,5;0;2;0") " --total --strict", 0, "\n2,0\n");
    EXPECT_RUN(MEASURE("0,1,2,3,4,5\\n0,0,1,0,2,0\\n") " --total --strict", 1, "\n2,0\n");
    EXPECT_RUN(MEASURE("0,1,2,3,4,5\\n0,1,2,3,4,5\\n"), 0, "\n0,1,2,3,4,5,5.6568");
    EXPECT_RUN(MEASURE("1,2,3,4,5,6\\n") " --strict", 0, "\n1,2,3,4,5,6,5.6568");
    EXPECT_RUN(MEASURE("1,2,3,4,5,6\\n0,0,1,0,2,0") " --strict", 1, "\n0,0,1,0,2,0,2,0\n");
    EXPECT_RUN(MEASURE("0,1,2,3,4,5,6\\n0,0,1,0,2,0,1\\n"), 2, "numbers 7 columns");
}

static void a_row_that_may_be_cut_off_is_named(void) {
    EXPECT_RUN(MEASURE(HEADER ",x3,y3\\n0,0,1,2,2,0") " --strict", 1, "in.csv:2: warning");
    EXPECT_RUN(MEASURE(HEADER ",x3,y3\\n0,0,1,2,2,0,") " --strict", 1, "cut off");
    EXPECT_RUN(MEASURE(HEADER ",w\\n0,0,1,2,2,0,") " --strict", 1, "cut off");
    EXPECT_RUN(MEASURE("0,0,1,2,2,0,3,3\\n0,0,1,2,2,0") " --strict", 1, "cut off");
    EXPECT_RUN(MEASURE("0,0,1,2,2,0\\n0,0,1,2,"), 2, "(x2) is empty");
    EXPECT_RUN(MEASURE(HEADER ",x3,y3\\n0,0,1,2,2,0,,") " --strict", 0, "");
    EXPECT_RUN(MEASURE(HEADER ",x3,y3\\n0,0,1,2,2,0\\n") " --strict", 0, "");
    EXPECT_RUN(MEASURE("kind," HEADER ",w\\nquadratic,0,0,1,2,2,0,") " --strict", 0, "");
    EXPECT_RUN(LONG_TABLE("") "gzip < in.csv | head -c 30000 | arcbend measure --total", 2,
               "cut short");
    EXPECT_RUN("printf '" CLEAN "' | gzip | head -c -4 | arcbend measure --total", 2, "cut short");
}

static void a_unit_in_the_header_is_understood(void) {
    EXPECT_RUN(MEASURE("X0 [mm],y0/mm,x1_mm,y1 in mm\\n0,0,3,4\\n"), 0,
               "x0,y0,x1,y1,length,energy\n0,0,3,4,5,0\n");
    EXPECT_RUN(MEASURE("x0 (µm) y0 (µm) x1 (µm) y1 (µm)\\n0 0 3 4\\n"), 0, "results are in µm");
    EXPECT_RUN(MEASURE("x0 (cm),y0,x1,y1\\n0,0,3,4\\n") " --unit mm", 2, "in.csv is in cm");
    EXPECT_RUN("arcbend convert in.csv -o out.svg && cat out.svg", 0, "mm\"");
    EXPECT_RUN(MEASURE("x0 (mm),y0 (in),x1,y1\\n"), 2, "column 2 is in in, and must be in mm");
    EXPECT(!strstr(shell(MEASURE("x0 (mm),y0 (in),x1 (mm),y1\\n"))->err, "warning"));
    EXPECT_RUN("for u in mm in; do printf 'x0 (%s),y0,x1,y1\\n0,0,3,4\\n' $u >$u.csv; done; "
               "arcbend measure mm.csv in.csv",
               2, "mm.csv is in mm but in.csv is in in");
    EXPECT_RUN(MEASURE("kind," HEADER ",x3,y3\\ncubic,0,0,1,1,2,1\\n") " --strict", 1,
               "the row says cubic");
    EXPECT_RUN(MEASURE(HEADER ",x0 (in),w (mm),length (m)\\n0,0,1,0,2,0,7,8,9\\n"), 0,
               ",7,8,9,2,0\n");
    EXPECT_RUN(MEASURE(HEADER ",x3 (old),y3 (old)\\n0,0,1,0,2,0,7,8\\n") " --strict", 1,
               "its unit");
    EXPECT_RUN("printf 'x0,y0,angle0 (rad),x1,y1,angle1\\n' | arcbend hermite", 2,
               "must be in degrees");
}

static void two_points_are_a_line(void) {
    EXPECT_RUN(MEASURE("0,0,3,4"), 0, "x0,y0,x1,y1,length,energy\n0,0,3,4,5,0\n");
    EXPECT_RUN("printf '" CLEAN "' | arcbend measure in.csv - | arcbend measure --strict", 0,
               "0,0,3,4,,,5,0\n");
    EXPECT_RUN(MEASURE("kind," HEADER "\\ncubic,0,0,3,4,,\\n"), 2, "(x2) is empty");
    EXPECT_RUN(MEASURE("x0,y0,x1,y1,cx,cy\\n0,0,3,4,1,1\\n") " --strict", 1, "read as lines");
    EXPECT_RUN("arcbend hermite --data 0,0,60,1,0,-45 | arcbend measure", 2, "rows of hermite");
}

static void other_programs_files_are_named(void) {
    EXPECT_RUN("arcbend plot --quad 0,0,1,1,2,0 -o a.pdf && arcbend measure a.pdf", 2,
               "a.pdf is a PDF file, which arcbend does not read; export it as SVG");
    EXPECT_RUN("arcbend solve < a.pdf", 2, "a PDF file");
    EXPECT_RUN(MEASURE("AC1032\\0\\0\\0\\0\\0"), 2, "a DWG drawing");
    EXPECT_RUN(MEASURE("%%!PS-Adobe-3.0 EPSF-3.0\\n"), 2, "EPS file");
    EXPECT_RUN(MEASURE("AC1032\\n" CLEAN), 0, "length");
}

CU_TestInfo csv_tests[] = {
    TEST(a_named_mark_leaves_the_other_for_thousands),
    TEST(points_that_may_all_be_thousands_get_a_warning),
    TEST(column_numbers_are_no_curve),
    TEST(a_row_that_may_be_cut_off_is_named),
    TEST(a_unit_in_the_header_is_understood),
    TEST(two_points_are_a_line),
    TEST(other_programs_files_are_named),
    TEST(every_form_gives_the_clean_result),
    TEST(text_passes_through_as_text),
    TEST(one_table_mixes_the_three_kinds),
    TEST(errors_name_the_place_and_the_cause),
    TEST(ambiguous_numbers_are_not_guessed),
    TEST(a_closed_pipe_ends_quietly_and_a_full_disk_does_not),
    TEST(what_may_be_misread_is_named),
    TEST(threads_keep_the_order_of_rows_and_messages),
    TEST(a_late_decimal_mark_holds_for_the_rows_after_it),
    CU_TEST_INFO_NULL,
};

/* Reading DXF. Each expected length is worked out from Autodesk's reference. */
#include "tests/dxf_support.h"

#define LINE "0 LINE 10 0 20 0 11 3 21 4 "
#define UNIT_LINE_ON(layer) "0 LINE 8 " layer " 10 0 20 0 11 1 21 0 "
#define BLOCK(name, body) "0 BLOCK 2 " name " " body "0 ENDBLK "
#define FOUR_POINTS "10 0 20 0 10 1 20 0 10 2 20 0 10 6 20 0 "

static void expect_box(const char *file, const char *box) {
    char *command =
        g_strdup_printf("arcbend sample --count 4001 %s | awk -F, 'NR == 1 { for (i = 1; i <= NF; "
                        "i++) at[$i] = i; next }"
                        "{ x = $at[\"x\"]; y = $at[\"y\"] } NR == 2 { a = c = x; b = d = y }"
                        "x < a { a = x } y < b { b = y } x > c { c = x } y > d { d = y }"
                        "END { print \"0,1,2,3\"; print a \",\" b \",\" c \",\" d }'",
                        file);
    shell(command);
    char **sides = g_strsplit(box, " ", 4);
    for (int i = 0; i < 4; i++)
        EXPECT_NEAR(output_cell(0, (char[]){(char)('0' + i), 0}), g_ascii_strtod(sides[i], NULL),
                    0.02);
    g_strfreev(sides);
    g_free(command);
}

static void the_troublesome_files_are_right(void) {
    char **lines =
        g_strsplit(shell("tail -n +2 " DXF_DATA "expected.csv | tr -d '\\r'")->out, "\n", -1);
    EXPECT(g_strv_length(lines) > 35);
    for (char **line = lines; *line && **line; line++) {
        char **cells = g_strsplit(*line, ",", 6);
        char *file = g_strconcat(DXF_DATA, cells[0], " ", cells[1], NULL);
        char *command = g_strconcat("arcbend measure --by layer --strict ", file, NULL);
        EXPECT_RUN(command, cells[5][0] != '\0', cells[4]);
        g_free(command);
        command = g_strconcat("arcbend measure --total ", file, NULL);
        shell(command);
        EXPECT_CLOSE(output_cell(0, "length"), g_ascii_strtod(cells[2], NULL), 1e-13);
        if (cells[3][0])
            expect_box(file, cells[3]);
        g_free(command);
        g_free(file);
        g_strfreev(cells);
    }
    g_strfreev(lines);
}

typedef struct {
    const char *words;
    double length;
    const char *warning; /* NULL if there must be none */
} dxf_case;

static void expect_lengths(const dxf_case *cases, size_t count) {
    for (const dxf_case *c = cases; c < cases + count; c++) {
        write_dxf("in.dxf", c->words);
        const run_result *run = shell("arcbend measure in.dxf --total --strict");
        const bool holds = fabs(output_cell(0, "length") - c->length) <= 1e-14 * c->length &&
                           run->status == (c->warning != NULL) &&
                           (!c->warning || strstr(run->err, c->warning));
        CU_assertImplementation(holds, __LINE__, c->words, __FILE__, "", CU_FALSE);
    }
}

static void arcs_and_polylines(void) {
    const dxf_case cases[] = {
        {ENTITIES("0 ARC 10 0 20 0 40 1 50 30.1 51 390.1 "), 2 * M_PI, NULL},
        {ENTITIES("0 ARC 10 0 20 0 40 1 50 -90 51 -180 "), 1.5 * M_PI, NULL},
        {ENTITIES("0 CIRCLE 10 0 20 0 40 -1 "), 2 * M_PI, "negative radius"},
        {ENTITIES("0 ELLIPSE 10 0 20 0 11 0 21 1 40 1 41 0 42 6.2832 "), 2 * M_PI, NULL},
        {ENTITIES("0 ELLIPSE 10 0 20 0 11 0 21 0 40 1 " LINE), 5, "no major axis"},
        {ENTITIES("0 LWPOLYLINE 10 0 20 0 42 1000 10 2 20 0 "), 4 * atan(1000) * 500.0005, NULL},
        {ENTITIES("0 LWPOLYLINE 90 3 10 0 20 0 10 2 20 0 "), 2, "fewer points"},
        {ENTITIES("0 POLYLINE 70 9 0 VERTEX 10 0 20 0 30 0 0 VERTEX 10 3 20 0 30 4 0 VERTEX 10 3 "
                  "20 0 30 0 0 SEQEND "),
         12, NULL},
        {ENTITIES("0 POLYLINE 0 VERTEX 10 0 20 0 0 VERTEX 10 3 20 0 30 4 "), 3, "several heights"},
        {ENTITIES("0 POLYLINE 70 4 0 VERTEX 10 0 20 0 70 16 0 VERTEX 10 3 20 0 70 16 " LINE), 5,
         "only its frame"},
        {ENTITIES("0 LINE 102 {APP 10 9 102 } 10 0 20 0 11 +3. 21 .4e1 101 Embedded 11 7 "), 5,
         NULL}};
    expect_lengths(cases, COUNT(cases));
}

static void splines_and_helices(void) {
    const dxf_case cases[] = {
        {ENTITIES("0 SPLINE 71 2 40 0 40 0 40 1 40 2 40 2 " FOUR_POINTS), 6, NULL},
        {ENTITIES("0 SPLINE 71 1 40 0 40 0 40 1 40 0.9999999999999 40 2 40 2 " FOUR_POINTS), 5,
         NULL},
        {ENTITIES("0 SPLINE 71 2 40 0 40 1 " FOUR_POINTS), 6, "wrong number of knots"},
        {ENTITIES("0 SPLINE 71 1 40 0 40 0 40 2 40 1 40 3 40 3 " FOUR_POINTS LINE), 5,
         "a knot is less"},
        {ENTITIES("0 SPLINE 71 1 40 0 40 0 40 1 40 1 41 1 41 0 10 0 20 0 10 1 20 0 " LINE), 5,
         "a weight must be"},
        {ENTITIES("0 SPLINE 71 3 " LINE), 5, "has no points"},
        {ENTITIES("0 HELIX 100 AcDbSpline 71 2 40 0 40 0 40 0 40 1 40 2 40 2 40 2 " FOUR_POINTS
                  "100 AcDbHelix 10 9 20 9 11 1 21 1 40 5 41 3 "),
         6, NULL}};
    expect_lengths(cases, COUNT(cases));
}

static void nothing_with_a_shape_is_left_out_in_silence(void) {
    const dxf_case cases[] = {
        {ENTITIES("0 3DSOLID " LINE), 5, "3DSOLID is skipped"},
        {ENTITIES("0 NEW_THING 0 NEW_THING " LINE), 5, "(2 times, first here)"},
        {ENTITIES("0 POLYLINE 70 64 0 VERTEX 10 0 20 0 0 VERTEX 10 1 20 0 0 SEQEND " LINE), 5,
         "a mesh"},
        {ENTITIES("0 INSERT 2 LOST " LINE), 5, "not defined: LOST"},
        {BLOCKS("0 BLOCK 2 X 70 4 0 ENDBLK ") ENTITIES("0 INSERT 2 X " LINE), 5,
         "external reference"},
        {ENTITIES("0 LINE 10 nan 20 0 11 1 21 1 " LINE), 5, "malformed"},
        {ENTITIES("0 LINE 10 0 20 0 11 1 21 1 10 0 20 0 11 3 21 4 "), 5, "given twice"},
        {ENTITIES("10 0 20 0 11 1 21 1 " LINE), 5, "belongs to no entity"},
        {ENTITIES(LINE "0 SEQEND 10 0 20 0 40 1 "), 5, "belongs to no entity"},
        {ENTITIES(LINE "0 TEXT 8 A 8 A 10 0 20 0 40 1 "), 5, "given twice"},
        {ENTITIES(LINE "0 LWPOLYLINE 10 0 20 0 10 1 "), 5, "missing"},
        {ENTITIES("0 ARC 10 0 20 0 40 1 51 180 "), M_PI, "is missing"},
        {ENTITIES(LINE "0 EOF " LINE), 5, "EOF stands among"},
        {ENTITIES("0 LINE 10 0 20 0 11 3 "), 3, "is missing"},
        {"0 SECTION 2 HEADER 0 ENDSEC " LINE "0 EOF", 5, "outside the sections"},
        {ENTITIES("0 TEXT 0 HATCH 0 XLINE 0 LINE 60 1 10 0 20 0 11 9 21 9 " LINE), 5, NULL},
        {ENTITIES("0 TEXT "), 0, "no geometry"}};
    expect_lengths(cases, COUNT(cases));
    EXPECT_RUN("arcbend measure in.dxf", 0, "in.dxf:6: TEXT is annotation");
}

static void inserts_compose_and_take_their_layers(void) {
    write_dxf(
        "in.dxf",
        "0 SECTION 2 ENTITIES 0 INSERT 5 A1 8 Top 2 b 10 10 20 0 41 2 50 90 230 -1 0 "
        "ENDSEC " BLOCKS("0 BLOCK 2 B 10 1 20 0 0 LINE 5 7 10 1 20 0 11 2 21 1 0 ENDBLK ") "0 EOF");
    EXPECT_RUN("arcbend measure in.dxf", 0, "\nTop,LINE,A1,line,-10,0,-9,2,");
    write_dxf(
        "in.dxf",
        TABLES("0 LAYER 2 OFF 62 -7 0 LAYER 2 ICE 70 1 ")
            BLOCKS(BLOCK("B", UNIT_LINE_ON("0") "0 LINE 8 CUT 10 0 20 0 11 0 21 2 "))
                ENTITIES("0 INSERT 8 off 2 B 10 0 20 0 0 INSERT 8 ice 2 B 10 9 20 9 41 10 42 10 "));
    EXPECT_RUN("arcbend measure in.dxf --total", 0, "\n2,0\n");
    EXPECT_RUN("arcbend measure in.dxf --total --layer '*'", 0, "\n2,0\n");
    EXPECT_RUN("arcbend measure in.dxf --total --layer Off", 0, "\n1,0\n");
    EXPECT_RUN("arcbend measure in.dxf --total --layer ice,cut", 0, "\n32,0\n");
    write_dxf("in.dxf",
              TABLES("0 BLOCK_RECORD 5 1B 2 *Paper_Space ") BLOCKS(BLOCK("*Model_Space", LINE))
                  ENTITIES("0 LINE 330 1B 10 0 20 0 11 9 21 0 "));
    EXPECT_RUN("arcbend measure in.dxf --total", 0, "\n5,0\n");
}

static void every_form_of_the_file_reads_alike(void) {
    static const char *const filters[] = {"tr '\\n' '\\r'",
                                          "sed 's/$/\\r\\r/'",
                                          "sed 's/.*/  &\\t/'",
                                          "iconv -t UTF-16",
                                          "gzip",
                                          "sed '1s/^/\\xef\\xbb\\xbf999\\nnote\\n/'",
                                          "sed '$a\\\\x1a and more'",
                                          "tr A-Z a-z"};
    for (size_t i = 0; i < COUNT(filters); i++) {
        char *command =
            g_strdup_printf("tr -d '\\r' < " DXF_DATA
                            "units-inch.dxf | %s | arcbend measure --total --strict --unit mm",
                            filters[i]);
        EXPECT_RUN(command, 0, "the file is in inches");
        EXPECT_CLOSE(output_cell(0, "length"), 152.4, 1e-15);
        g_free(command);
    }
    EXPECT_RUN("printf 'AutoCAD Binary "
               "DXF\\r\\n\\x1a\\0\\0SECTION\\0\\2ENTITIES\\0\\0CIRCLE\\0\\xff\\xe9\\3APP\\0"
               "\\12\\0\\0\\0\\0\\0\\0\\0\\0\\24\\0\\0\\0\\0\\0\\0\\0\\0\\50\\0\\0\\0\\0\\0\\0\\xf0"
               "\\x3f\\0ENDSEC\\0\\0EOF\\0' | arcbend measure --total --strict",
               0, "\n6.28318530717958");
}

static void names_are_decoded(void) {
    write_dxf(
        "in.dxf",
        "0 SECTION 2 HEADER 9 $DWGCODEPAGE 3 ansi_1251 0 ENDSEC " ENTITIES(
            UNIT_LINE_ON("\xd0\xe5\xe7") "0 LINE 8 \xf0\xe5\xe7 10 0 20 0 11 0 21 1 " UNIT_LINE_ON(
                "\\M+5CDBC") UNIT_LINE_ON("\\U+D83D\\U+DE00") UNIT_LINE_ON("=a\\U+000Ab")));
    const char *out = shell("arcbend measure in.dxf --by layer")->out;
    EXPECT(strstr(out, "\nРез,2,") && strstr(out, "\n图,1,") && strstr(out, "\n😀,1,") &&
           strstr(out, "\n\"'=a\nb\",1,"));
    EXPECT_RUN("arcbend measure in.dxf --by layer --encoding CP1252", 0, "\nÐåç,2,");
}

/* Whatever is cut off, added or taken away, the length is right or there is a warning. */
static void damage_is_never_misread_in_silence(void) {
    char *text = NULL;
    gsize size = 0;
    EXPECT(g_file_get_contents("tests/data/dxf/block-nested-unequal.dxf", &text, &size, NULL));
    for (size_t i = 0; i < 3 * size; i++) {
        const size_t at = i % MAX(size, 1);
        GString *damaged = g_string_new_len(text, (gssize)(i < size ? at : size));
        if (i >= size && at > 0 && text[at - 1] == '\n' && i < 2 * size)
            g_string_erase(damaged, (gssize)at, (gssize)strcspn(text + at, "\n") + 1);
        else if (i >= size && at > 0 && text[at - 1] == '\n')
            g_string_insert(damaged, (gssize)at, "1\n");
        ab_drawing *drawing = NULL;
        ab_drawing_parse("damaged.dxf", damaged->str, damaged->len, NULL, &drawing);
        EXPECT(worst_severity(drawing) > AB_NOTE ||
               fabs(ab_drawing_length(drawing) - 13.412233051388146) < 1e-13);
        ab_drawing_free(drawing);
        g_string_free(damaged, TRUE);
    }
    g_free(text);
}

static void write_chain_of_blocks(int depth, int copies) {
    GString *words = g_string_new("0 SECTION 2 BLOCKS " BLOCK("B1", LINE));
    for (int i = 2; i <= depth; i++)
        g_string_append_printf(words, "0 BLOCK 2 B%d 0 INSERT 2 B%d 70 %d 44 9 0 ENDBLK ", i, i - 1,
                               copies);
    g_string_append_printf(words, "0 ENDSEC " ENTITIES("0 INSERT 2 B%d "), depth);
    write_dxf("in.dxf", words->str);
    g_string_free(words, TRUE);
}

static void limits_are_met_before_any_row(void) {
    write_dxf("in.dxf", BLOCKS(BLOCK("A", "0 INSERT 2 B ") BLOCK("B", LINE "0 INSERT 2 a "))
                            ENTITIES(LINE "0 INSERT 2 A "));
    EXPECT_RUN("arcbend measure in.dxf", 2, "the block 'A' contains itself");
    EXPECT(!shell("arcbend measure in.dxf")->out[0]);
    write_chain_of_blocks(100, 1);
    EXPECT_RUN("arcbend measure in.dxf --total", 0, "\n5,0\n");
    write_chain_of_blocks(101, 1);
    EXPECT_RUN("arcbend measure in.dxf", 2, "nested deeper than the limit of 100");
    write_chain_of_blocks(100, 32767);
    EXPECT_RUN("arcbend measure in.dxf", 2, "past the limit of 50000000 points");
    EXPECT_RUN("truncate -s 1025M in.dxf && arcbend measure in.dxf; s=$?; rm in.dxf; exit $s", 2,
               "larger than the limit of 1024 MiB");
    EXPECT_RUN(
        "{ printf '0\\nSECTION\\n2\\n'; head -c 2M /dev/zero | tr '\\0' a; } | arcbend measure", 2,
        "longer than the limit of 1 MiB");
    write_dxf("in.dxf", BLOCKS(BLOCK("A", LINE)) ENTITIES("0 INSERT 2 A 41 1e308 "));
    EXPECT_RUN("arcbend measure in.dxf", 2, "overflows");
}

static void rows_hold_segments_and_splines_and_read_back(void) {
    write_dxf(
        "in.dxf",
        ENTITIES("0 LINE 10 0 20 0 30 7 11 3 21 4 31 7 0 LINE 5 F 10 0 20 0 11 3 21 0 31 4 "));
    EXPECT_RUN("arcbend measure in.dxf", 0,
               "layer,entity,handle,kind,x0,y0,x1,y1,x2,y2,x3,y3,w,degree,knots,xs,ys,zs,weights,"
               "length,energy\n"
               "0,LINE,,line,0,0,3,4,,,,,,,,,,,,5,0\n0,LINE,F,nurbs,,,,,,,,,,1,0 0 1 1,0 3,0 0,0 "
               "4,,5,0\n");
    EXPECT_RUN("arcbend measure in.dxf > a.csv; arcbend measure a.csv --strict | cmp - a.csv", 0,
               "");
    EXPECT_RUN("arcbend convert a.csv -o b.csv && arcbend measure b.csv --total", 0, "\n8,0\n");
    shell("arcbend sample in.dxf --count 3");
    EXPECT(output_cell(1, "z") == 7 && output_cell(5, "z") == 4);
}

CU_TestInfo dxf_tests[] = {TEST(the_troublesome_files_are_right),
                           TEST(arcs_and_polylines),
                           TEST(splines_and_helices),
                           TEST(nothing_with_a_shape_is_left_out_in_silence),
                           TEST(inserts_compose_and_take_their_layers),
                           TEST(every_form_of_the_file_reads_alike),
                           TEST(names_are_decoded),
                           TEST(damage_is_never_misread_in_silence),
                           TEST(limits_are_met_before_any_row),
                           TEST(rows_hold_segments_and_splines_and_read_back),
                           CU_TEST_INFO_NULL};

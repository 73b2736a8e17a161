/* Layers, units, doubled lines, joining and cuts, in the program. */
#include "tests/dxf_support.h"

#define DEJAVU "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"

static void write_inputs(void) {
    g_file_set_contents(
        scratch_path("layers.svg"),
        "<svg xmlns='http://www.w3.org/2000/svg' "
        "xmlns:i='http://www.inkscape.org/namespaces/inkscape' viewBox='0 0 99 50'>"
        "<g id='l1' i:groupmode='layer' i:label='Cut, outer'><path d='M0 0h1'/>"
        "<g i:groupmode='layer' i:label='Tabs'><g id='inner'><path id='p' d='M0 1h2'/></g></g></g>"
        "<g id='marks'><use href='#p' y='1'/><path d='M0 3h2'/></g>"
        "<g id='old' style='display:none'><path d='M0 4h8'/><text/></g><path d='M0 5h16'/></svg>",
        -1, NULL);
    write_dxf("loose.dxf",
              ENTITIES("0 LINE 8 A 10 0 20 0 11 8 21 0 0 CIRCLE 8 B 10 4 20 2 40 1 0 LINE 8 A 10 0 "
                       "20 4.001 11 8 21 4 "
                       "0 ARC 8 A 10 8 20 2 40 2 50 270 51 90 0 SPLINE 8 A 71 1 40 0 40 0 40 1 40 "
                       "2 40 2 10 0 20 0 10 0 20 1 10 0 20 4 0 LINE 8 A 10 5 20 0 11 2 21 0 "));
}

static void layers_are_kept_and_dropped(void) {
    write_inputs();
    EXPECT_RUN("arcbend measure layers.svg --by layer | cut -d0 -f1", 0,
               "\"Cut, outer\",1,1,\nTabs,1,2,\nmarks,2,4,\n,1,16,\n");
    EXPECT_RUN("arcbend measure layers.svg --total --strict --layer 'Cut\\, outer'", 0, "\n3,0\n");
    EXPECT_RUN("arcbend measure layers.svg --total --layer 'C*, marks' --skip-layer Tabs", 0,
               "\n5,0\n");
    EXPECT_RUN("arcbend measure layers.svg --total --skip-layer 'Cut*'", 0, "\n20,0\n");
    EXPECT_RUN("arcbend measure layers.svg --total --layer '*'", 0, "\n7,0\n");
    EXPECT_RUN("arcbend measure layers.svg --total --layer old", 0, "\n8,0\n");
    EXPECT_RUN("arcbend measure layers.svg --layer inner", 2,
               "the layers are 'Cut, outer', 'Tabs', 'marks', 'old'");
    EXPECT_RUN("arcbend measure layers.svg loose.dxf --by layer --layer b,marks", 0,
               "\nloose.dxf,B,4,");
    EXPECT_RUN("arcbend measure layers.svg loose.dxf --total --skip-layer C", 2,
               "no layer of the inputs matches 'C'");
    EXPECT_RUN("arcbend measure loose.dxf | arcbend measure --by layer --layer B", 0,
               "\nB,4,6.28318530717958");
    EXPECT_RUN("arcbend plot layers.svg --colour-by layer -o a.pdf && pdftotext a.pdf -", 0,
               "Tabs");
    EXPECT_RUN("arcbend measure --path 'M0 0h1' --layer A", 2, "without layers");
}

static void units_are_stated_given_or_asked_for(void) {
    write_inputs();
    EXPECT_RUN("arcbend measure loose.dxf --unit mm", 2, "with --input-unit");
    EXPECT_RUN("arcbend measure " DXF_DATA "units-inch.dxf --total --input-unit m --unit mm", 0,
               "\n6000,0\n");
    EXPECT_RUN("arcbend measure layers.svg --total --layer old --input-unit pt --unit px", 0,
               "\n10.66666666666666");
    EXPECT_RUN("arcbend measure --total " DXF_DATA "units-{inch,disagree}.dxf", 0,
               "warning: its unit is not that of");
    EXPECT_RUN("arcbend measure " DEJAVU " --input-unit mm", 2, "--input-unit goes with");
    write_dxf("in.dxf", "0 SECTION 2 HEADER 9 $MEASUREMENT 70 0 0 ENDSEC " ENTITIES(
                            "0 LINE 10 0 20 0 11 1 21 0 "));
    EXPECT_RUN("arcbend measure in.dxf --total --unit mm", 0, "\n25.4,0\n");
}

static void loose_entities_become_a_cut(void) {
    write_inputs();
    const double outline = 16 + 2 * M_PI + 4 + (hypot(8, 0.001) - 8);
    shell("arcbend measure loose.dxf --total --cuts");
    EXPECT(output_cell(0, "strokes") == 6 && output_cell(0, "open_strokes") == 5);
    EXPECT_RUN("arcbend measure loose.dxf --by layer --cuts --unique --connect 0.01 --strict", 0,
               "max_corner,strokes,open_strokes,area\n");
    EXPECT(output_cell(0, "strokes") == 1 && output_cell(0, "open_strokes") == 0);
    EXPECT_CLOSE(output_cell(0, "length"), outline, 1e-14);
    EXPECT_CLOSE(output_cell(0, "area"), 32.004 + 2 * M_PI, 1e-14);
    shell("arcbend measure loose.dxf --total --cuts --enclose --unique --connect 0.01");
    EXPECT_CLOSE(output_cell(0, "area"), 32.004 + M_PI, 1e-14);
    shell("arcbend measure loose.dxf --total --cuts --unique --connect 0.0009");
    EXPECT(output_cell(0, "strokes") == 2 && output_cell(0, "open_strokes") == 1);
    shell("arcbend sample loose.dxf --layer A --unique --connect 0.01 --step 25");
    EXPECT_NEAR(output_cell(1, "y"), outline - 25, 1e-12);
    shell("arcbend convert loose.dxf --unique --connect 0.01 -o cut.svg; arcbend measure cut.svg "
          "--total --cuts");
    EXPECT(output_cell(0, "strokes") == 2 && output_cell(0, "open_strokes") == 0);
    EXPECT_RUN("arcbend measure loose.dxf --cuts", 2, "--cuts goes with --by or --total");
    EXPECT_RUN("arcbend measure loose.dxf --connect -1", 2, "--connect must be");
}

static void tables_paths_and_glyphs_are_tidied_too(void) {
    EXPECT_RUN("printf 'x0,y0,x1,y1\\n0,0,3,0\\n3,4,3,0\\n0,0,3,4\\n3,0,0,0\\n' | arcbend measure "
               "--total --cuts --unique --connect 0",
               0, "\n12,0,1,0,6\n");
    EXPECT_RUN("arcbend measure --path 'M0 0h2v2h-2zM1 1h2v2h-2z' --total --cuts --strict", 1,
               "closed strokes cross near");
    shell("arcbend measure " DEJAVU " --text o --total --cuts");
    const double area = output_cell(0, "area");
    shell("arcbend measure " DEJAVU " --text oo --total --cuts --unique");
    EXPECT(output_cell(0, "strokes") == 4 && area > 1e5);
    EXPECT_CLOSE(output_cell(0, "area"), 2 * area, 1e-14);
}

static void arcs_are_exact_obstacles(void) {
    write_inputs();
    shell("arcbend route --from -1,2 --to 9,2 --minimize length --avoid loose.dxf --layer B "
          "--clearance 2 --total");
    EXPECT(output_cell(0, "pieces") == 3);
    EXPECT_CLOSE(output_cell(0, "length"), 8 + 6 * asin(0.6), 1e-9);
    EXPECT_RUN("arcbend route --from 0,0 --to 1,1 --layer B", 2, "--layer goes with --avoid");
}

static void a_part_is_not_mirrored_between_svg_and_dxf(void) {
    write_inputs();
    EXPECT_RUN(
        "arcbend convert layers.svg --input-unit mm -o a.dxf && arcbend measure a.dxf --unit mm", 0,
        ",line,0,49,2,49,");
    EXPECT_RUN("arcbend convert a.dxf -o a.svg && arcbend measure a.svg --layer Tabs", 0,
               ",line,0,46,2,46,");
    shell("arcbend convert a.svg -o b.dxf; arcbend measure b.dxf --layer Tabs --unit cm");
    EXPECT_CLOSE(output_cell(0, "y0"), 4.9, 1e-14);
    EXPECT_RUN("arcbend convert layers.svg --unit pt -o a.dxf", 0, "--unit mm converts them");
}

CU_TestInfo workshop_tests[] = {TEST(layers_are_kept_and_dropped),
                                TEST(units_are_stated_given_or_asked_for),
                                TEST(loose_entities_become_a_cut),
                                TEST(tables_paths_and_glyphs_are_tidied_too),
                                TEST(arcs_are_exact_obstacles),
                                TEST(a_part_is_not_mirrored_between_svg_and_dxf),
                                CU_TEST_INFO_NULL};

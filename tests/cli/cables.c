#include "tests/support.h"

#define BOX_SVG                                                                                    \
    "<svg xmlns='http://www.w3.org/2000/svg' width='200mm' height='120mm' viewBox='10 20 100 60'>" \
    "<g id='case'><rect id='wall' x='10' y='20' width='100' height='60'/></g>"                     \
    "<circle id='post' cx='60' cy='50' r='8'/></svg>"
#define IN_BOX "arcbend route --avoid box.svg --from 10,50,0 --to 110,50,0 --clearance 2 "
#define IN_MM "--unit mm --from 0,60,0 --to 200,60,0 --clearance 4 --lead 10 "
#define BEND "arcbend route --total --from 0,0,0,0 --to 10,10,90,0 "

static void write_box(void) {
    EXPECT(g_file_set_contents(scratch_path("box.svg"), BOX_SVG, -1, NULL));
}

static void details_give_the_loads_on_the_clamps(void) {
    EXPECT_RUN(
        "arcbend route --from 0,0,0 --to 0.9,0,0 --length 1 --total --details", 0,
        "clearance,cost_error,crossings,from_fx,from_fy,from_moment,to_fx,to_fy,to_moment\n");
    EXPECT_CLOSE(output_cell(0, "to_fx"), -41.57025579315579, 1e-4);
    EXPECT(output_cell(0, "crossings") == 0);
    EXPECT_RUN("arcbend route --from 0,0,0 --to 0.1,0,0 --length 1 --total --details", 0,
               "crosses itself");
    EXPECT(output_cell(0, "crossings") == 1);
    /* The line between the two circles runs along (7, 1). */
    EXPECT_RUN(
        "arcbend route --from 0,0,0 --to 9,3,90 --minimize length --min-radius 2 --total --details",
        0, "ok");
    const ab_point way = unit(xy(7, 1));
    EXPECT_CLOSE(output_cell(0, "to_fy"), way.y, 1e-9);
    EXPECT_CLOSE(output_cell(0, "to_moment"), 2 * (1 - way.y), 1e-9);
    EXPECT_CLOSE(output_cell(0, "from_moment"), -2 * (1 - way.x), 1e-9);
}

static void a_lead_crosses_only_its_own_wall(void) {
    write_box();
    EXPECT_RUN(IN_BOX, 1, "the start is inside");
    EXPECT_RUN(IN_BOX "--lead 5 --length 110 --total", 0, "ok");
    EXPECT_CLOSE(output_cell(0, "length"), 110, 1e-9);
    EXPECT(output_cell(0, "clearance") >= 2 - 1e-7);
    EXPECT_RUN(IN_BOX "--lead 5 --sharpness 0.004", 0, "line,10,50,15,50,");
    EXPECT_RUN(IN_BOX "--lead 5 --minimize length", 0, "line,105,50,110,50,");
    EXPECT_RUN(IN_BOX "--lead 1", 1, "the lead of the start ends inside");
    EXPECT_RUN(IN_BOX "--lead 9 --circle 15,50,0.5", 1,
               "does not sit on; it is blocked by --circle 15,50,0.5");
}

static void a_lead_crosses_both_faces_of_a_wall(void) {
    EXPECT(g_file_set_contents(scratch_path("wall.svg"),
                               "<svg viewBox='0 0 9 9'><path d='M0 -5V5H2V-5z'/></svg>", -1, NULL));
    EXPECT_RUN("arcbend route --avoid wall.svg --from 0,0,0 --to 20,5 --lead 5 --clearance 1", 0,
               "line,0,0,5,0,");
    EXPECT_RUN("arcbend route --avoid wall.svg --from -3,0,0 --to 20,5 --lead 7", 1,
               "does not sit on");
}

static void gentle_bends_do_not_loop(void) {
    static const char *const scenes[] = {
        "--from 0,0,2.4162391 --to 9.9918397,0.4039043,2.4120524 --lead 1.9 --sharpness 0.835",
        "--from 0,0,-21.5148909 --to 9.1950404,-3.9308056,-28.5518753 --lead 1.53 --sharpness "
        "0.654",
        "--from 0,0,9.1,0.24 --to 10,-0.34,9.2,0 --tension 0.036 --sharpness 0.147",
        "--from 0,0,-32.0674 --to 10,-0.84908,16.2411 --sharpness 2774.1",
        "--from 0,0,0,0 --via 1,.05,2,0 --via 2,0,0,0 --via 3,.05,2,0 --via 4,0,0,0 "
        "--via 5,.05,2,0 --via 6,0,0,0 --to 10,0,0,0 --sharpness 3"};
    for (size_t i = 0; i < COUNT(scenes); i++) {
        char *command = g_strconcat("arcbend route --total --strict ", scenes[i], NULL);
        EXPECT_RUN(command, 0, "ok");
        EXPECT(output_cell(0, "length") < 11);
        g_free(command);
    }
}

/* Clothoids fill most of the last leg, which makes the equations of a fine mesh stiff. */
#define TIGHT_LEG                                                                                  \
    "arcbend route --total --from 0,0,0 --via 8,2.7 --circle 5,1.5,1 --clearance 0.2 --lead 1 "    \
    "--tension 0.0175 --sharpness 6 --tolerance 1e-6 "

static void loads_hold_under_a_sharpness(void) {
    EXPECT_RUN(TIGHT_LEG "--to 10,3.003,20", 0, "ok");
    const double above = output_cell(0, "cost");
    EXPECT_RUN(TIGHT_LEG "--to 10,2.997,20", 0, "ok");
    const double slope = (above - output_cell(0, "cost")) / 0.006;
    EXPECT_RUN(TIGHT_LEG "--to 10,3,20 --details", 0, "ok");
    EXPECT_CLOSE(output_cell(0, "to_fy"), slope, 1e-3);
}

static void few_pieces_keep_a_length_under_a_sharpness(void) {
    EXPECT_RUN("arcbend route --total --from 0,0,4.7 --to 10,-0.65,-6.8 --length 12.15 "
               "--sharpness 315.9 --pieces 8",
               0, "ok,8,");
    EXPECT_CLOSE(output_cell(0, "length"), 12.15, 1e-9);
}

static void sharp_bends_converge(void) {
    EXPECT_RUN(BEND "--sharpness 0.05 --strict", 0, "ok");
    /* No clothoids fit in the corner, so it loops. */
    EXPECT_RUN(BEND "--sharpness 0.02", 0, "ok");
    EXPECT(output_cell(0, "length") > 30);
    EXPECT_RUN(BEND "--sharpness 0.1 --pieces 12", 0, "ok,12,");
    EXPECT(output_cell(0, "length") < 16);
    EXPECT_RUN("arcbend route --from 0,0,-80,0 --to 10,3.1,-7,0 --sharpness 28.2 --minimize length "
               "--min-radius 1.5 --strict --total",
               0, "ok");
    EXPECT_RUN("arcbend route --from 0,0,87 --to 10,-3.1,-35 --sharpness 0.841 --circle "
               "6.1,2.3,0.9 --tension 0.23 --min-radius 1.9 --lead 0.6 --strict --total",
               0, "ok");
    EXPECT_RUN("arcbend route --from 0,0,0,0.1 --via 5,3,0,-0.3 --to 14,0 --sharpness 0.5 | "
               "arcbend sample --join --count 2",
               0, "curvature");
    EXPECT_CLOSE(output_cell(0, "curvature"), 0.1, 1e-6);
}

static void contradictions_are_refused(void) {
    EXPECT_RUN(BEND, 2, "needs a sharpness");
    EXPECT_RUN(BEND "--via 5,2,30,1 --sharpness 1 --min-radius 2", 2,
               "tighter than the least radius");
    EXPECT_RUN(BEND "--via 5,2,30,1 --sharpness 0.01 --length 20", 2, "too small to get from");
    EXPECT_RUN(BEND "--sharpness 1 --lead 9 --length 18", 2, "whole length");
    EXPECT_RUN(BEND "--sharpness 1 --lead 10", 2, "give a shorter one");
    EXPECT_RUN(BEND "--sharpness 1 --lead -1", 2, "--lead must be 0 or more, not -1");
    EXPECT_RUN("arcbend route --from 0,0,0,1 --to 9,0 --sharpness 1 --lead 1", 2, "can only be 0");
    EXPECT_RUN("arcbend route --from 0,0 --to 9,0 --lead 1", 2, "needs an angle");
    EXPECT_RUN("arcbend route --from 0,0 --to 9,0 --details", 2, "--total");
    EXPECT_RUN("arcbend route --from 0,0,0 --to 1,4,180 --min-radius 3 --length 8", 1,
               "need at least 16.36");
}

static void failures_name_what_is_in_the_way(void) {
    write_box();
    EXPECT_RUN("arcbend route --avoid box.svg --from 20,50 --to 60,50 --plot shut.pdf", 1,
               "blocked by box.svg:1: <circle id=\"post\">");
    EXPECT_RUN("pdftotext shut.pdf -", 0, "reachable from the start");
    EXPECT_RUN("arcbend route --avoid box.svg --from 20,50 --to 100,50 --clearance 9 --circle "
               "60,25,1 --circle 60,75,1",
               1, "--circle 60,75,1");
    EXPECT_RUN("arcbend route --from 0,0,0 --to 0,2,180 --min-radius 2 --line 0,2.2,1,2.2 --line "
               "0,-0.2,1,-0.2",
               1, "its nearest misses the ");
}

static void the_route_goes_back_into_its_drawing(void) {
    write_box();
    EXPECT_RUN("arcbend route --avoid box.svg " IN_MM "--length 220 -o own.svg --total", 0, "ok");
    EXPECT_RUN("arcbend measure own.svg --layer route", 0, "line,10,50,15,50,");
    EXPECT_RUN("arcbend measure own.svg --unit mm --total", 0, "length");
    EXPECT_CLOSE(output_cell(0, "length"), 220, 1e-9);
    EXPECT_RUN(
        "arcbend convert box.svg --unit in -o box.dxf && arcbend route --avoid box.dxf " IN_MM
        "--length 220 -o own.dxf --total",
        0, "ok");
    EXPECT_RUN("arcbend measure own.dxf --layer route --total", 0, "in inches");
    EXPECT_CLOSE(output_cell(0, "length"), 220 / 25.4, 1e-9);
    EXPECT_RUN("arcbend route --avoid box.dxf " IN_MM "--length 221 --start own.dxf -o own.dxf", 0,
               "cubic");
}

static void a_sketch_picks_the_side(void) {
    static const char *const sketches[] = {"M0 0L5 3L10 0", "M10 0L5 -3L0 0"};
    for (size_t i = 0; i < COUNT(sketches); i++) {
        char *command = g_strdup_printf(
            "arcbend convert --path '%s' --format csv -o - | arcbend route --from 0,0 --to 10,0 "
            "--circle 5,0.2,1 --start - | arcbend sample --join --count 3",
            sketches[i]);
        EXPECT_RUN(command, 0, "distance");
        EXPECT_NEAR(output_cell(1, "y"), i == 0 ? 1.2 : -0.8, 1e-3);
        g_free(command);
    }
    write_box();
    EXPECT_RUN("arcbend route --from 0,0 --to 10,0 --start box.svg", 2, "more than one stroke");
}

/* Without the limit it takes seconds. */
static void a_time_limit_gives_the_route_so_far(void) {
    EXPECT_RUN("arcbend route --from 0,0,0 --to 1,4,180 --min-radius 3 --line 4,0,4,1 --time-limit "
               "1e-9 --strict",
               1, "time limit");
    EXPECT_RUN("arcbend route --from 0,0,0 --to 9,2,0 --time-limit 100 --strict --total", 0, "ok");
}

CU_TestInfo cable_command_tests[] = {
    TEST(details_give_the_loads_on_the_clamps),
    TEST(a_lead_crosses_only_its_own_wall),
    TEST(a_lead_crosses_both_faces_of_a_wall),
    TEST(sharp_bends_converge),
    TEST(contradictions_are_refused),
    TEST(failures_name_what_is_in_the_way),
    TEST(the_route_goes_back_into_its_drawing),
    TEST(a_sketch_picks_the_side),
    TEST(a_time_limit_gives_the_route_so_far),
    TEST(gentle_bends_do_not_loop),
    TEST(loads_hold_under_a_sharpness),
    TEST(few_pieces_keep_a_length_under_a_sharpness),
    CU_TEST_INFO_NULL,
};

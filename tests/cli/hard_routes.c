/* Routes that are cramped, snug or slack, with costs from closed forms or from other solvers. */
#include "tests/support.h"

#define DRAW(name, shapes)                                                                         \
    shell("echo '<svg xmlns=\"http://www.w3.org/2000/svg\">" shapes "</svg>' >" name)

/* --strict makes a warning fail. */
static double cost_of(const char *flags) {
    char *command = g_strconcat("arcbend route --total --strict ", flags, NULL);
    EXPECT_RUN(command, 0, "ok,");
    g_free(command);
    return output_cell(0, "cost");
}

static void cramped_and_looping_routes_reach_their_costs(void) {
    static const struct {
        const char *flags;
        double possible;
    } rows[] = {
        {"--from 0,0,0 --to 10,0,0 --circle 2.1,0,2", 7.26},
        {"--from 0,0.02,-90 --to 10,0.02,90 --line 0,0,1,0", 72},
        {"--from 0,0,0 --to 0,1,0 --min-radius 2", 28.66},
        {"--from 0,0,-153.8 --to 5.2,-1.6,-3.3 --length 10", 0.93},
        {"--from 0,0,90 --to 2,0,-90 --min-radius 3 --line 0,7,1,7", 15.57},
        {"--from 0,1,50 --via 10,3,170 --via 20,0,170 --via 30,-2,-130 --to 40,2,-150 --tension "
         "0.2",
         19.872},
    };
    for (size_t i = 0; i < COUNT(rows); i++)
        EXPECT(cost_of(rows[i].flags) <= rows[i].possible);
    DRAW("wall.svg", "<path d=\"M5 -1V1\"/>");
    EXPECT(cost_of("--from 0,0,0 --to 10,0,0 --avoid wall.svg --clearance 0.1") < 0.306);
}

static void what_has_nothing_to_spare_is_lines_and_arcs(void) {
    cost_of("--from 0,0,90 --to 4,0,-90 --min-radius 3 --tension 1000");
    EXPECT_CLOSE(output_cell(0, "length"), 16.453004482255191, 1e-12);
    cost_of("--from 0,0,0 --to 5,5,90 --min-radius 5");
    EXPECT_CLOSE(output_cell(0, "length"), 2.5 * M_PI, 1e-12);
    cost_of("--from 0,0,0 --to 4.8,-2.4,0 --min-radius 3 --tension 10");
    EXPECT_CLOSE(output_cell(0, "length"), 6 * atan2(4, 3), 1e-12);
    EXPECT(cost_of("--from 0,0 --to 3,4 --length 5") == 0 && output_cell(0, "pieces") == 1);
    EXPECT(cost_of("--from 0,0 --to 3,4 --length 5 --pieces 3") < 1e-20 &&
           output_cell(0, "pieces") == 3);
}

/* From the origin along x, left on a circle of radius 1, and then straight to (x, y). */
static double turn_and_go(double x, double y) {
    const double apart = hypot(x, y - 1);
    return atan2(y - 1, x) + asin(1 / apart) + sqrt(apart * apart - 1);
}

static void dubins_paths_are_exact(void) {
    EXPECT_CLOSE(cost_of("--minimize length --min-radius 1 --from 0,0,0 --to 5,4"),
                 turn_and_go(5, 4), 1e-12);
    EXPECT_CLOSE(cost_of("--minimize length --min-radius 1 --from 5,4 --to 0,0,180"),
                 turn_and_go(5, 4), 1e-12);
    EXPECT_CLOSE(cost_of("--minimize length --min-radius 1 --from -5,4 --via 0,0 --to 5,4"),
                 2 * turn_and_go(5, 4), 1e-12);
    EXPECT_CLOSE(cost_of("--minimize length --min-radius 1 --from 0,0,0 --to 10,1e-5,0"),
                 hypot(10, 1e-5), 1e-14);
    EXPECT(output_cell(0, "min_radius") >= 1 && output_cell(0, "pieces") == 3);
    EXPECT_RUN("arcbend route --minimize length --min-radius 2 --from 0,0,0 --to 1,0,180 | cut -d, "
               "-f1 | sort -u | xargs",
               0, "conic kind\n");
}

/* By symmetry each quarter is an arc of radius R and half a tangent to an arc of radius r over the
 * obstacle, whose top is at (5, h). */
static double over_a_hump(double big, double r, double h) {
    const ab_point centres = {5, h - r - big};
    const double angle = angle_of(centres) + asin((big + r) / norm(centres));
    return 2 * ((big + r) * angle + sqrt(dot(centres, centres) - (big + r) * (big + r)));
}

static void dubins_paths_pass_obstacles(void) {
    DRAW("wall.svg", "<path d=\"M5 -1V1\"/>");
    EXPECT_CLOSE(
        cost_of("--minimize length --min-radius 1 --from 0,0,0 --to 10,0,0 --circle 5,0,2"),
        over_a_hump(1, 2, 2), 1e-11);
    EXPECT_CLOSE(cost_of("--minimize length --min-radius 3 --from 0,0,0 --to 10,0,0 --avoid "
                         "wall.svg --clearance 0.3"),
                 over_a_hump(3, 3, 1.3), 1e-4);
    EXPECT(output_cell(0, "pieces") <= 8 && output_cell(0, "min_radius") >= 3 * (1 - 1e-6));
}

/* The lengths are from a search over the via's direction by another program. */
static void dubins_paths_turn_at_the_best_direction(void) {
    EXPECT_CLOSE(cost_of("--minimize length --min-radius 1 --from 0,0,0 --via 1,2 --to 0,3,90"),
                 1 + 1.5 * M_PI, 1e-12);
    EXPECT_CLOSE(cost_of("--minimize length --min-radius 1 --from 0,0,0 --via 1,-1 --to -3,3,180"),
                 9.435812, 1e-7);
    EXPECT_CLOSE(
        cost_of(
            "--minimize length --min-radius 1 --from 0,0,0 --via 1.45,2.17 --to -1.26,-2.42,90"),
        12.529338, 1e-7);
    EXPECT_CLOSE(cost_of("--minimize length --min-radius 1e-7 --from 0,0,0 --to 10,2,90"),
                 hypot(10, 2), 1e-5);
}

/* A route under tension is no shorter. */
static void dubins_paths_round_sharp_and_wide_obstacles(void) {
    static const char *const scenes[] = {
        "--from 0,0,-102.9 --to 10,0,-53.8 --circle 3.68,-0.42,0.43 --min-radius 0.94",
        "--from 0,0,51.36 --to 10,0,-57.04 --circle 6.88,-0.46,1.27 --min-radius 1.71",
        "--from 2,0,0 --to 4,0,0 --avoid arc.svg --min-radius 0.4"};
    DRAW("arc.svg", "<path d=\"M0 -3A3 3 0 0 1 0 3\"/>");
    for (size_t i = 0; i < COUNT(scenes); i++) {
        char *flags[] = {g_strconcat(scenes[i], " --minimize length", NULL),
                         g_strconcat(scenes[i], " --tension 50", NULL)};
        const double length = cost_of(flags[0]);
        cost_of(flags[1]);
        EXPECT(length < output_cell(0, "length") && length > 0.99 * output_cell(0, "length"));
        g_free(flags[0]);
        g_free(flags[1]);
    }
}

static void circular_arcs_are_exact_obstacles(void) {
    DRAW("circle.svg", "<circle cx=\"5\" cy=\"0\" r=\"1\"/>");
    EXPECT_CLOSE(cost_of("--minimize length --from 0,0 --to 10,0 --avoid circle.svg"),
                 2 * sqrt(24) + 2 * asin(0.2), 1e-9);
    EXPECT(output_cell(0, "pieces") == 3);
    EXPECT_CLOSE(cost_of("--from 0,0,0 --to 10,0,0 --avoid circle.svg --clearance 0.2"),
                 cost_of("--from 0,0,0 --to 10,0,0 --circle 5,0,1.2"), 1e-5);
    /* Inside, a cable that would swell further is pressed against it. */
    const double free_cost = cost_of("--from 4.5,0,90 --to 5.5,0,-90 --length 3");
    EXPECT(
        cost_of("--from 4.5,0,90 --to 5.5,0,-90 --length 3 --avoid circle.svg --clearance 0.05") >
        1.01 * free_cost);
    EXPECT_CLOSE(output_cell(0, "clearance"), 0.05, 1e-3);
    /* A long one slides along it, from each of its arcs to the next. */
    DRAW("ring.svg", "<circle r=\"5\"/>");
    EXPECT(cost_of("--from -1,0,0 --to 1,0,0 --avoid ring.svg --length 40") < 2.062);
    /* A cup is left by its opening. */
    DRAW("cup.svg", "<path d=\"M0 1A1 1 0 0 0 0 -1\"/>");
    EXPECT_CLOSE(cost_of("--minimize length --from 0.5,0 --to 2,0 --avoid cup.svg"),
                 hypot(0.5, 1) + M_PI / 6 + sqrt(3), 1e-8);
}

static void a_doubtful_cost_is_said_to_be(void) {
    /* So far out, rounding the control points bends the route. */
    const char *far =
        "arcbend route --total --from 1e12,1e12,0 --to 1000000000010,1000000000002,90";
    char *strict = g_strconcat(far, " --strict", NULL);
    EXPECT_RUN(far, 0, "not known to be within the tolerance");
    EXPECT_RUN(strict, 1, "ok,");
    g_free(strict);
}

static void limits_of_rounding_are_kept_clear_of(void) {
    /* A gap that is narrower than the solver's margin. */
    EXPECT(cost_of("--from 0,1,0 --to 10,-1.5,0 --circle 5,1,1 --circle 5,-1.000001,1 --line "
                   "0,2,1,2 --line 0,-2,1,-2") < 0.34);
    /* Bends so tight that their tangents would be noise. */
    EXPECT_RUN("arcbend route --strict --from 0,0,0 --to 10,3,90 --tension 1e9 | cut -d, -f1 | "
               "sort -u | xargs",
               0, "cubic kind\n");
    /* Hundreds of pieces at the least radius. */
    EXPECT_CLOSE(cost_of("--from 0,0,0 --to 6,5,90 --tension 2 --min-radius 2 --tolerance 1e-7"),
                 16.616906, 2e-7);
    /* A contact that slides to and fro along a line. */
    EXPECT(cost_of("--from -0.098,0,0 --to -0.098,10,180 --line 0,0,0,1 --tension 0.2") < 16.6705);
}

static void given_pieces_are_used_well(void) {
    double last = INFINITY;
    for (int pieces = 1; pieces <= 256; pieces *= 4) {
        char *flags = g_strdup_printf("--from 0,0,30 --to 10,3,100 --pieces %d", pieces);
        const double cost = cost_of(flags);
        EXPECT(output_cell(0, "pieces") == pieces && cost < last * (1 + 1e-6));
        EXPECT(pieces > 1 || cost < 0.676272);
        last = cost;
        g_free(flags);
    }
    EXPECT(cost_of("--from 0,0,0 --via 7.23,3.83 --to 7,2,270 --tension 0.1 --pieces 3") < 2.22);
}

CU_TestInfo hard_route_tests[] = {
    TEST(cramped_and_looping_routes_reach_their_costs),
    TEST(what_has_nothing_to_spare_is_lines_and_arcs),
    TEST(dubins_paths_are_exact),
    TEST(dubins_paths_pass_obstacles),
    TEST(dubins_paths_turn_at_the_best_direction),
    TEST(dubins_paths_round_sharp_and_wide_obstacles),
    TEST(circular_arcs_are_exact_obstacles),
    TEST(a_doubtful_cost_is_said_to_be),
    TEST(limits_of_rounding_are_kept_clear_of),
    TEST(given_pieces_are_used_well),
    CU_TEST_INFO_NULL,
};

#include "tests/support.h"

static void expect_cost(const char *flags, double truth, double tolerance) {
    char *command = g_strconcat("arcbend route --total ", flags, NULL);
    EXPECT_RUN(command, 0, "ok,");
    EXPECT_CLOSE(output_cell(0, "cost"), truth, tolerance);
    g_free(command);
}

/* A row is: family,"flags",cost,doubt. */
static void costs_match_the_references(void) {
    char *text = NULL;
    EXPECT(g_file_get_contents("tests/data/routes.csv", &text, NULL, NULL));
    char **parts = g_strsplit(text, "\"", -1);
    EXPECT(g_strv_length(parts) > 60);
    for (size_t i = 1; parts[i] && parts[i + 1]; i += 2) {
        expect_cost(parts[i], g_ascii_strtod(parts[i + 1] + 1, NULL),
                    strstr(parts[i], "--minimize length") ? 1e-9 : 2e-4);
        EXPECT(output_cell(0, "pieces") <= 64);
    }
    g_strfreev(parts);
    g_free(text);
    expect_cost("--from 0,0,78.56 --to 10,-0.31,59.41 --min-radius 1.67 --tension 1.91",
                22.64599911203277, 2e-4);
}

static void routes_with_little_room_are_found(void) {
    /* A pinned column buckles under pi^2 / L^2, so its energy is that times the slack. */
    expect_cost("--from 0,0 --to 10,0 --length 10.00001", M_PI * M_PI * 1e-7, 2e-4);
    expect_cost("--from 0,0 --to 10,0 --circle 5,0,5 --tension 1", 5.1 * M_PI, 2e-4);
    shell("arcbend route --total --from 0,0,0 --to 10,3");
    expect_cost("--from 0,0,0 --to 10,3 --line 0,-1e-3,1,-1e-3", output_cell(0, "cost"), 2e-4);
    shell("arcbend route --total --from 0,0,83 --to 10,-1,171 --tension 10");
    char *flags =
        g_strdup_printf("--from 0,0,83 --to 10,-1,171 --length %.17g", output_cell(0, "length"));
    expect_cost(flags, output_cell(0, "energy"), 2e-3);
    g_free(flags);
}

static void a_drawing_is_avoided(void) {
    shell("echo '<svg xmlns=\"http://www.w3.org/2000/svg\"><path d=\"M4 -3V9\"/></svg>' >wall.svg");
    expect_cost("--minimize length --from 0,0 --to 8,0 --avoid wall.svg", 10, 1e-8);
    EXPECT_RUN("arcbend route --from 0,0 --to 8,0 --avoid wall.svg --clearance 1 --total", 0, "ok");
    EXPECT_CLOSE(output_cell(0, "clearance"), 1, 1e-4);
    EXPECT_RUN("arcbend route --from 0,0 --to 8,0 --avoid wall.svg -o wall.svg", 2, "wall.svg");
}

static void failures_name_their_cause(void) {
    EXPECT_RUN("arcbend route --from 0,0 --to 9,0 --circle 0,0,1", 1, "the start is inside");
    EXPECT_RUN("arcbend route --from 0,0 --to 9,0 --circle 5,0,2 --line 0,1,1,1 --line 0,-1,1,-1",
               1, "no way through");
    EXPECT_RUN("arcbend route --from 0,0 --to 9,0 --length 8 --total", 1, "infeasible,");
    EXPECT_RUN("arcbend route --from 0,0,30 --to 9,0 --length 9 --total", 1, "not_converged,");
    EXPECT_RUN("arcbend route --from 0,0 --to 9,0 --length 10 --tension 1", 2, "tension");
    EXPECT_RUN("arcbend route --from 0,0,5 --to 9,0 --minimize length", 2, "high tension");
    EXPECT_RUN("arcbend route --from 0,0 --to 9,0 --via 1", 2, "--via");
}

static void results_pass_on(void) {
    EXPECT_RUN("arcbend route --from 0,0,0 --to 9,0,0 --length 12 -o cable.svg --plot cable.pdf | "
               "arcbend sample --join --count 3",
               0, "distance");
    EXPECT_CLOSE(output_cell(2, "distance"), 12, 1e-9);
    EXPECT_RUN("arcbend measure cable.svg --total", 0, "length");
    EXPECT_CLOSE(output_cell(0, "length"), 12, 1e-9);
    EXPECT_RUN("pdftotext cable.pdf -", 0, "curvature");
    EXPECT_RUN("arcbend route --from 1,0,90 --to 0,1,180 --pieces 1 --total", 0, "ok,1,");
}

CU_TestInfo route_command_tests[] = {
    TEST(costs_match_the_references),
    TEST(routes_with_little_room_are_found),
    TEST(a_drawing_is_avoided),
    TEST(failures_name_their_cause),
    TEST(results_pass_on),
    CU_TEST_INFO_NULL,
};

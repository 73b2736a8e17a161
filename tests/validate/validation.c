#include "tests/support.h"
#include "validate/reference/brute.h"
#include "validate/reference/quadrature.h"
#include "validate/report.h"
#include "validate/search/climb.h"

static void a_finding_fails_on_a_nan_and_is_skipped_when_empty(void) {
    report r = report_new("trial");
    finding *f = report_add(&r, "family", 1e-3, "check");
    EXPECT(verdict_of(f) == SKIPPED);
    record_error(f, -1e-4);
    EXPECT(verdict_of(f) == PASSED);
    record_error(f, NAN);
    record_error(f, 0);
    EXPECT(verdict_of(f) == FAILED && f->samples == 3);
    report_free(&r);
}

static void split_quadrature_is_sound_where_plain_qags_is_not(void) {
    const ab_segment kinked = {AB_QUAD, {{0, 0}, {1.8, 1e-9}, {1, 0}}, 1};
    gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(QUADRATURE_INTERVALS);
    EXPECT(relative_error(plain_quadrature(kinked, AB_ENERGY, PLAIN_QAGS, 1e-10, workspace, NULL),
                          referee(kinked).energy) > 0.1);
    EXPECT_CLOSE(split_quadrature(kinked, AB_ENERGY), referee(kinked).energy, 1e-13);
    gsl_integration_workspace_free(workspace);
}

static void the_direct_tests_notice_a_wrong_curve(void) {
    const ab_tangency problem = {AB_LENGTH, {-1, 0}, {1, 0}, ab_circle(xy(0.3, 2), 0.7)};
    ab_solution solution;
    ab_tangency_solve(problem, &solution);
    solution.curve.b1.y += 1e-8;
    EXPECT(tangency_defect(problem, &solution) > 1e-10);
    EXPECT(least_clearance(solution.curve, problem.obstacle) < -1e-10);
}

/* The value is from an 80-digit search along the tangent at that end. */
static void brute_force_keeps_its_digits_beside_an_end_on_the_circle(void) {
    const ab_tangency problem = {AB_ENERGY, {-42, -95}, {-65, 0}, ab_circle(xy(0, 0), 65)};
    EXPECT_CLOSE(brute_tangency(problem).least, 0.000883572027451389467, 1e-14);
}

static void with_no_platform_opencl_is_skipped_or_an_error(void) {
    EXPECT_RUN("mkdir -p none && OCL_ICD_VENDORS=none arcbend validate --samples 2 --json v.json "
               "--junit v.xml",
               0, "OpenCL was skipped: no OpenCL platform");
    EXPECT_RUN("grep -c '\"verdict\": \"skipped\"' v.json && grep '<testsuite' v.xml", 0,
               "failures=\"0\"");
    EXPECT_RUN("OCL_ICD_VENDORS=none arcbend validate --require-opencl", 3, "no OpenCL platform");
    EXPECT_RUN("OCL_ICD_VENDORS=none arcbend measure --quad 0,0,1,1,2,0 --backend opencl", 3,
               "no OpenCL platform");
    EXPECT_RUN("OCL_ICD_VENDORS=none arcbend measure --quad 0,0,1,0,2,0", 0, ",2,0\n");
    EXPECT_RUN("OCL_ICD_VENDORS=none arcbend devices", 0, "OpenCL is skipped");
}

static void a_worst_input_can_be_replayed(void) {
    for (size_t i = 0; i < curve_family_count; i += 5) {
        const ab_segment curve = family_curve(&curve_families[i], 1, 0);
        char *arguments = curve_arguments(curve);
        char *command = g_strconcat("arcbend measure ", arguments, NULL);
        shell(command);
        EXPECT(output_cell(0, "length") == ab_segment_length(curve));
        g_free(arguments);
        g_free(command);
    }
}

static void a_search_repeats_and_replays(void) {
    EXPECT_RUN("s='arcbend validate --climbs 2 --only quad_e'; $s > a.txt; OMP_NUM_THREADS=1 $s | "
               "cmp - a.txt &&"
               "grep -A1 '^    arcbend' a.txt | grep -v ^quad | bash | awk '$2 == \"error\" {print "
               "$6}' | grep -f - a.txt",
               0, "quad_energy error");
    EXPECT_RUN("arcbend validate --replay quad_length=1,2", 2, "--replay needs");
    EXPECT_RUN("arcbend validate --climbs 1 --only nothing", 2, "no function's name");
}

static double steep_error(const search_subject *s, const double *n) {
    (void)s;
    return 1 / (1e-6 + fabs(n[0] - 1.2345) + fabs(n[1] - 0.77));
}

static double little_effort(const search_subject *s, const double *n) {
    (void)s, (void)n;
    return 0.01;
}

static input_list start_at_one(const search_subject *s, random_stream *r) {
    (void)s, (void)r;
    return (input_list){{1, 1}};
}

static void a_climb_finds_a_peak_that_sampling_would_not(void) {
    const search_subject peaked = {"peak",        0,           2,          1, 1, start_at_one,
                                   little_effort, steep_error, steep_error};
    climber c = {&peaked, ON_ERROR, {1}, {.height = -1}, 0};
    climb(&c);
    EXPECT(c.best.height > 9e5);
}

static void a_device_failure_names_its_call_and_log(void) {
    const char *command =
        "POCL_EXTRA_BUILD_FLAGS=-Dquad_shape=7 arcbend measure --quad 0,0,1,1,2,0 --backend opencl";
    EXPECT_RUN(command, 3,
               "clBuildProgram returned -11 (CL_BUILD_PROGRAM_FAILURE) for the kernel measure");
    EXPECT_RUN(command, 3, "arcbend: error: ");
}

CU_TestInfo validation_tests[] = {
    TEST(a_search_repeats_and_replays),
    TEST(a_climb_finds_a_peak_that_sampling_would_not),
    TEST(a_device_failure_names_its_call_and_log),
    TEST(a_finding_fails_on_a_nan_and_is_skipped_when_empty),
    TEST(split_quadrature_is_sound_where_plain_qags_is_not),
    TEST(the_direct_tests_notice_a_wrong_curve),
    TEST(brute_force_keeps_its_digits_beside_an_end_on_the_circle),
    TEST(with_no_platform_opencl_is_skipped_or_an_error),
    TEST(a_worst_input_can_be_replayed),
    CU_TEST_INFO_NULL,
};

/* run-tests [--quiet] [SUITE] */
#include "tests/support.h"

#include <CUnit/Basic.h>

extern CU_TestInfo exact_tests[], measure_tests[], segment_tests[], engine_tests[], device_tests[],
    tangency_tests[], locus_tests[], conic_tests[], hermite_tests[], aspline_tests[],
    elastica_tests[], plot_tests[], validation_tests[], claim_tests[], figure_tests[],
    mutation_tests[], crossing_tests[], csv_tests[], outline_tests[], command_tests[],
    stroke_tests[], decimal_tests[], output_tests[], drawing_tests[], svg_tests[], font_tests[],
    drawing_plot_tests[], counterexample_tests[], guest_tests[], route_tests[],
    route_solver_tests[], route_qp_tests[], route_tuning_tests[], route_property_tests[],
    hard_route_tests[], cable_tests[], cable_command_tests[], route_command_tests[], viewer_tests[],
    rule_tests[], enclosure_tests[], nurbs_tests[], nurbs_property_tests[], spline_command_tests[],
    dxf_tests[], drawing_library_tests[], contour_tests[], workshop_tests[];

static const struct {
    const char *name;
    const CU_TestInfo *tests;
} suites[] = {{"exact", exact_tests},
              {"measure", measure_tests},
              {"segment", segment_tests},
              {"engine", engine_tests},
              {"device", device_tests},
              {"tangency", tangency_tests},
              {"locus", locus_tests},
              {"conic", conic_tests},
              {"hermite", hermite_tests},
              {"aspline", aspline_tests},
              {"elastica", elastica_tests},
              {"plot", plot_tests},
              {"validation", validation_tests},
              {"enclosure", enclosure_tests},
              {"rules", rule_tests},
              {"claims", claim_tests},
              {"figures", figure_tests},
              {"mutations", mutation_tests},
              {"crossings", crossing_tests},
              {"csv", csv_tests},
              {"outline", outline_tests},
              {"commands", command_tests},
              {"stroke", stroke_tests},
              {"nurbs", nurbs_tests},
              {"nurbs-properties", nurbs_property_tests},
              {"spline-commands", spline_command_tests},
              {"decimal", decimal_tests},
              {"outputs", output_tests},
              {"drawings", drawing_tests},
              {"svg", svg_tests},
              {"font", font_tests},
              {"dxf", dxf_tests},
              {"drawing-library", drawing_library_tests},
              {"contour", contour_tests},
              {"workshop", workshop_tests},
              {"pictures", drawing_plot_tests},
              {"counterexamples", counterexample_tests},
              {"guest", guest_tests},
              {"route", route_tests},
              {"route-qp", route_qp_tests},
              {"route-tuning", route_tuning_tests},
              {"route-solver", route_solver_tests},
              {"route-properties", route_property_tests},
              {"hard-routes", hard_route_tests},
              {"route-command", route_command_tests},
              {"cables", cable_tests},
              {"cable-command", cable_command_tests},
              {"viewer", viewer_tests}};

static void register_suites(const char *only) {
    for (size_t i = 0; i < COUNT(suites); i++) {
        CU_pSuite suite = !only || strcmp(only, suites[i].name) == 0
                              ? CU_add_suite(suites[i].name, NULL, NULL)
                              : NULL;
        for (const CU_TestInfo *test = suites[i].tests; suite && test->pName; test++)
            CU_add_test(suite, test->pName, test->pTestFunc);
    }
}

/* CUnit's own status ignores failed assertions, and a run of no tests. */
int main(int argc, char **argv) {
    const bool is_quiet = argc > 1 && strcmp(argv[1], "--quiet") == 0;
    if (CU_initialize_registry() != CUE_SUCCESS)
        return 1;
    open_scratch(argv[0]);
    register_suites(argv[1 + is_quiet]);
    CU_basic_set_mode(is_quiet ? CU_BRM_NORMAL : CU_BRM_VERBOSE);
    const bool has_passed = CU_basic_run_tests() == CUE_SUCCESS &&
                            CU_get_number_of_failure_records() == 0 &&
                            CU_get_number_of_tests_run() > 0;
    CU_cleanup_registry();
    close_scratch();
    return has_passed ? 0 : 1;
}

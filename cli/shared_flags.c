#include "cli/shared_flags.h"

#include "cli/outputs.h"
#include "formats/output.h"
#include "lib/core/vector.h"
#include "validate/report_text.h"

exit_status device_from_flags(const arguments *given, int *device) {
    size_t number = 0;
    ab_device_info info;
    *device = AB_ANY_DEVICE;
    if (!has_flag(given, "--device"))
        return EXIT_DONE;
    if (!flag_whole(given, "--device", 0, INT_MAX, &number))
        return EXIT_BAD_INPUT;
    *device = (int)number;
    const ab_status status = ab_device_describe(*device, &info);
    return status == AB_OK
               ? EXIT_DONE
               : fail(EXIT_DEVICE_OR_FILE, "device %d: %s", *device, ab_status_text(status));
}

exit_status engine_from_flags(const arguments *given, ab_engine **engine) {
    enum {
        AUTO,
        SCALAR,
        SIMD,
        OPENCL
    };
    const bool wants_device = has_flag(given, "--device") || has_flag(given, "--precision");
    int backend = AUTO;
    int precision = AB_PRECISION_BEST;
    int device = AB_ANY_DEVICE;
    *engine = NULL;
    if (!flag_choice(given, "--backend", "auto|scalar|simd|opencl", &backend) ||
        !flag_choice(given, "--precision", "best|double|single", &precision))
        return EXIT_BAD_INPUT;
    if (wants_device && (backend == SCALAR || backend == SIMD))
        return fail(EXIT_BAD_INPUT, "--device and --precision go with --backend opencl");
    const exit_status chosen = device_from_flags(given, &device);
    if (chosen != EXIT_DONE || (backend == AUTO && !wants_device))
        return chosen;
    const ab_status status =
        backend == OPENCL || wants_device
            ? ab_engine_open_device(device, (ab_precision)precision, engine)
            : ab_engine_open_cpu(backend == SCALAR ? AB_BACKEND_SCALAR : AB_BACKEND_SIMD, engine);
    if (precision == AB_PRECISION_BEST && ab_engine_is_single(*engine))
        say("warning: %s has no double precision, so its results have about seven digits",
            ab_engine_name(*engine));
    return status == AB_OK ? EXIT_DONE : fail_in_library(status);
}

const char *problem_fault(ab_tangency problem) {
    const ab_obstacle o = problem.obstacle;
    if (!is_finite_point(problem.from) || !is_finite_point(problem.to) || !is_finite_point(o.a) ||
        !is_finite_point(o.b) || !isfinite(o.radius))
        return "a number is not finite";
    if (same_point(problem.from, problem.to))
        return "the two ends are equal";
    if (o.kind == AB_CIRCLE)
        return o.radius > 0 ? NULL : "the radius is not positive";
    return same_point(o.a, o.b) ? "the line's two points are equal" : NULL;
}

bool problem_from_flags(const arguments *given, ab_tangency *problem) {
    int objective = (int)problem->minimize;
    if (!flag_choice(given, "--minimize", "length|energy", &objective))
        return false;
    problem->minimize = (ab_objective)objective;
    return geometry_from_flags(given, problem);
}

bool geometry_from_flags(const arguments *given, ab_tangency *problem) {
    double from[] = {problem->from.x, problem->from.y};
    double to[] = {problem->to.x, problem->to.y};
    double o[4] = {0};
    if (!flag_numbers(given, "--from", from, 2) || !flag_numbers(given, "--to", to, 2) ||
        !flag_numbers(given, "--circle", o, 3) || !flag_numbers(given, "--line", o, 4))
        return false;
    *problem =
        (ab_tangency){problem->minimize, xy(from[0], from[1]), xy(to[0], to[1]), problem->obstacle};
    if (has_flag(given, "--circle"))
        problem->obstacle = ab_circle(xy(o[0], o[1]), o[2]);
    if (has_flag(given, "--line"))
        problem->obstacle = ab_line(xy(o[0], o[1]), xy(o[2], o[3]));
    if (has_flag(given, "--circle") && has_flag(given, "--line")) {
        say("give --circle or --line, not both");
        return false;
    }
    if (problem_fault(*problem))
        say("the problem is invalid: %s", problem_fault(*problem));
    return !problem_fault(*problem);
}

exit_status deliver_report(const arguments *given, const report *findings) {
    const char *json = flag_value(given, "--json");
    const char *junit = flag_value(given, "--junit");
    const bool is_saved =
        (!json || write_file(json, report_write_json, findings, &standard_error)) &&
        (!junit || write_file(junit, report_write_junit, findings, &standard_error));
    report_write_text(stream_for_text(given), findings);
    if (!is_saved)
        return EXIT_DEVICE_OR_FILE;
    return report_count(findings, FAILED) > 0 ? EXIT_CHECK_FAILED : EXIT_DONE;
}

#include "validate/report.h"

#include "formats/quoting.h"

#include <math.h>

report report_new(const char *title) {
    return (report){.title = title, .findings = g_ptr_array_new_with_free_func(g_free)};
}

void report_free(report *r) {
    g_ptr_array_free(r->findings, TRUE);
}

finding *report_add(report *r, const char *family, double bound, const char *check_format, ...) {
    finding *f = g_new0(finding, 1);
    va_list arguments;
    va_start(arguments, check_format);
    g_vsnprintf(f->check, sizeof f->check, check_format, arguments);
    va_end(arguments);
    g_strlcpy(f->family, family, sizeof f->family);
    f->bound = bound;
    g_ptr_array_add(r->findings, f);
    return f;
}

const finding *report_at(const report *r, size_t index) {
    return g_ptr_array_index(r->findings, index);
}

bool record_error(finding *f, double error) {
    const double size = isnan(error) ? INFINITY : fabs(error);
    const bool is_worst = f->samples++ == 0 || size > f->worst;
    f->over += size > f->bound;
    f->infinite += isinf(size) != 0;
    f->worst_finite = isfinite(size) ? fmax(size, f->worst_finite) : f->worst_finite;
    f->worst = is_worst ? size : f->worst;
    return is_worst;
}

static void append_point(GString *text, const char *before, ab_point point) {
    g_string_append_printf(text, "%s%s,%s", before, format_number(point.x).text,
                           format_number(point.y).text);
}

char *curve_arguments(ab_segment curve) {
    GString *text = g_string_new(curve.kind == AB_CUBIC   ? "--cubic"
                                 : curve.kind == AB_CONIC ? "--conic"
                                                          : "--quad");
    for (size_t i = 0; i < ab_segment_point_count(curve); i++)
        append_point(text, i == 0 ? " " : ",", curve.b[i]);
    if (curve.kind == AB_CONIC)
        g_string_append_printf(text, ",%s", format_number(curve.w).text);
    return g_string_free(text, FALSE);
}

char *problem_arguments(ab_tangency problem) {
    const bool is_line = problem.obstacle.kind == AB_LINE;
    GString *text =
        g_string_new(problem.minimize == AB_ENERGY ? "--minimize energy" : "--minimize length");
    append_point(text, " --from ", problem.from);
    append_point(text, " --to ", problem.to);
    append_point(text, is_line ? " --line " : " --circle ", problem.obstacle.a);
    if (is_line)
        append_point(text, ",", problem.obstacle.b);
    else
        g_string_append_printf(text, ",%s", format_number(problem.obstacle.radius).text);
    return g_string_free(text, FALSE);
}

void record_curve(finding *f, double error, ab_segment curve) {
    if (!record_error(f, error))
        return;
    char *arguments = curve_arguments(curve);
    g_snprintf(f->input, sizeof f->input, "measure %s", arguments);
    g_free(arguments);
}

void record_problem(finding *f, double error, ab_tangency problem, const char *flags) {
    if (!record_error(f, error))
        return;
    char *arguments = problem_arguments(problem);
    g_snprintf(f->input, sizeof f->input, "solve %s%s", arguments, flags);
    g_free(arguments);
}

verdict verdict_of(const finding *f) {
    return f->samples == 0 ? SKIPPED : f->worst <= f->bound ? PASSED : FAILED;
}

const char *verdict_name(verdict v) {
    return v == PASSED ? "pass" : v == FAILED ? "FAIL" : "skipped";
}

size_t report_count(const report *r, verdict v) {
    size_t count = 0;
    for (size_t i = 0; i < r->findings->len; i++)
        count += verdict_of(report_at(r, i)) == v;
    return count;
}

static void write_json_finding(FILE *file, const finding *f) {
    static const char *const verdicts[] = {
        [PASSED] = "pass", [FAILED] = "fail", [SKIPPED] = "skipped"};
    const char *const texts[][2] = {{"check", f->check},
                                    {"family", f->family},
                                    {"verdict", verdicts[verdict_of(f)]},
                                    {"worst_input", f->input},
                                    {"note", f->note}};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        fprintf(file, "%s\"%s\": ", i ? ", " : "    {", texts[i][0]);
        write_json_text(file, texts[i][1]);
    }
    fprintf(file, ", \"samples\": %zu, \"nan\": %zu, \"worst\": ", f->samples, f->not_numbers);
    write_json_number(file, f->samples ? f->worst : NAN);
    fputs(", \"bound\": ", file);
    write_json_number(file, f->bound);
    fputc('}', file);
}

bool report_write_json(FILE *file, const void *content) {
    const report *r = content;
    fprintf(file,
            "{\n  \"version\": \"%s\",\n  \"passed\": %zu,\n  \"failed\": %zu,\n  \"skipped\": "
            "%zu,\n  \"checks\": [\n",
            ab_version(), report_count(r, PASSED), report_count(r, FAILED),
            report_count(r, SKIPPED));
    for (size_t i = 0; i < r->findings->len; i++) {
        write_json_finding(file, report_at(r, i));
        fputs(i + 1 < r->findings->len ? ",\n" : "\n", file);
    }
    fputs("  ]\n}\n", file);
    return true;
}

static void write_junit_case(FILE *file, const finding *f) {
    const char *element = verdict_of(f) == FAILED    ? "failure"
                          : verdict_of(f) == SKIPPED ? "skipped"
                                                     : "system-out";
    fputs("  <testcase classname=\"", file);
    write_xml_text(file, f->check);
    fputs("\" name=\"", file);
    write_xml_text(file, f->family);
    fprintf(file, "\"><%s>", element);
    if (f->samples > 0)
        fprintf(file, "worst error %.3g against %.3g in %zu samples, %zu NaN: ", f->worst, f->bound,
                f->samples, f->not_numbers);
    write_xml_text(file, f->input);
    fputc(' ', file);
    write_xml_text(file, f->note);
    fprintf(file, "</%s></testcase>\n", element);
}

bool report_write_junit(FILE *file, const void *content) {
    const report *r = content;
    fprintf(file,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=\"arcbend %s\" "
            "tests=\"%u\" failures=\"%zu\" errors=\"0\" skipped=\"%zu\">\n",
            r->title, r->findings->len, report_count(r, FAILED), report_count(r, SKIPPED));
    for (size_t i = 0; i < r->findings->len; i++)
        write_junit_case(file, report_at(r, i));
    fputs("</testsuite>\n", file);
    return true;
}

#include "cli/commands/commands.h"
#include "cli/shared_flags.h"
#include "formats/csv/spline_rows.h"
#include "formats/quoting.h"
#include "validate/cases/curves.h"
#include "validate/cases/nurbs.h"
#include "validate/reference/nurbs.h"

enum {
    NURBS_KIND = 3
};

static void append_answers(GString *line, true_measures truth) {
    append_csv_numbers(g_string_append_c(line, ','),
                       (double[]){(double)truth.length, (double)truth.energy}, 2);
}

static void write_case(const curve_family *family, ab_segment curve, bool has_answers,
                       GString *line) {
    g_string_printf(line, "%s", family->name);
    for (size_t i = 0; i < ab_segment_point_count(curve); i++)
        append_csv_numbers(g_string_append_c(line, ','), (double[]){curve.b[i].x, curve.b[i].y}, 2);
    if (curve.kind == AB_CONIC)
        append_csv_numbers(g_string_append_c(line, ','), &curve.w, 1);
    if (has_answers)
        append_answers(line, referee(curve));
    puts(line->str);
}

static void write_splines(size_t samples, size_t seed, bool has_answers, GString *line) {
    for (size_t i = 0; i < samples * spline_family_count && !ferror(stdout); i++) {
        const spline_family *family = &spline_families[i / samples];
        const spline_draft draft = family_draft(family, seed, i % samples);
        ab_nurbs *curve = spline_of_draft(&draft);
        g_string_printf(line, "%s,", family->name);
        append_nurbs_cells(line, curve);
        if (has_answers)
            append_answers(line, referee_spline(curve));
        puts(line->str);
        ab_nurbs_free(curve);
    }
}

static exit_status run(const arguments *given) {
    static const char *const columns[] = {"x0,y0,x1,y1,x2,y2", "x0,y0,x1,y1,x2,y2,w",
                                          "x0,y0,x1,y1,x2,y2,x3,y3", NURBS_COLUMNS};
    int kind = 0;
    size_t samples = 100;
    size_t seed = 1;
    if (!flag_choice(given, "--kind", "quadratic|conic|cubic|nurbs", &kind) ||
        !flag_whole(given, "--samples", 1, 10000000, &samples) ||
        !flag_whole(given, "--seed", 0, SIZE_MAX, &seed))
        return EXIT_BAD_INPUT;
    const bool has_answers = has_flag(given, "--answers");
    if (has_answers && referee_fault())
        return fail(EXIT_DEVICE_OR_FILE, "%s", referee_fault());
    GString *line = g_string_new(NULL);
    printf("family,%s%s\n", columns[kind], has_answers ? ",length,energy" : "");
    if (kind == NURBS_KIND)
        write_splines(samples, seed, has_answers, line);
    for (const curve_family *family = curve_families; family < curve_families + curve_family_count;
         family++)
        for (size_t i = 0; i < samples && (int)family->kind == AB_QUAD + kind && !ferror(stdout);
             i++)
            write_case(family, family_curve(family, seed, i), has_answers, line);
    g_string_free(line, TRUE);
    return EXIT_DONE;
}

const command cases_command = {
    .name = "cases",
    .usage =
        "arcbend cases [--kind quadratic|conic|cubic|nurbs] [--samples N] [--seed N] [--answers]",
    .summary = "Write families of hard curves as CSV, to test other code on.",
    .details =
        "A family is random curves that are all hard in one way, such as nearly straight or huge.\n"
        "Append your own length or energy column, and give the result to 'arcbend check'.",
    .example = "arcbend cases --kind cubic --samples 2",
    .flags = {{"--kind", "NAME", "quadratic (the default), conic, cubic or nurbs"},
              {"--samples", "N", "curves in each family (100)"},
              {"--answers", NULL, "append the true length and energy, to keep in your own tests"},
              SEED_FLAG},
    .run = run,
};

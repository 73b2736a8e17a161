#include "cli/commands/commands.h"
#include "cli/shared_flags.h"
#include "formats/quoting.h"
#include "validate/cases/curves.h"
#include "validate/reference/referee.h"

static void write_case(const curve_family *family, ab_segment curve, bool has_answers,
                       GString *line) {
    g_string_printf(line, "%s", family->name);
    for (size_t i = 0; i < ab_segment_point_count(curve); i++)
        append_csv_numbers(g_string_append_c(line, ','), (double[]){curve.b[i].x, curve.b[i].y}, 2);
    if (curve.kind == AB_CONIC)
        append_csv_numbers(g_string_append_c(line, ','), &curve.w, 1);
    if (has_answers) {
        const true_measures truth = referee(curve);
        append_csv_numbers(g_string_append_c(line, ','),
                           (double[]){(double)truth.length, (double)truth.energy}, 2);
    }
    puts(line->str);
}

static exit_status run(const arguments *given) {
    static const char *const last_columns[] = {"", ",w", ",x3,y3"};
    int kind = 0;
    size_t samples = 100;
    size_t seed = 1;
    if (!flag_choice(given, "--kind", "quadratic|conic|cubic", &kind) ||
        !flag_whole(given, "--samples", 1, 10000000, &samples) ||
        !flag_whole(given, "--seed", 0, SIZE_MAX, &seed))
        return EXIT_BAD_INPUT;
    const bool has_answers = has_flag(given, "--answers");
    if (has_answers && referee_fault())
        return fail(EXIT_DEVICE_OR_FILE, "%s", referee_fault());
    GString *line = g_string_new(NULL);
    printf("family,x0,y0,x1,y1,x2,y2%s%s\n", last_columns[kind],
           has_answers ? ",length,energy" : "");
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
    .usage = "arcbend cases [--kind quadratic|conic|cubic] [--samples N] [--seed N] [--answers]",
    .summary = "Write families of hard curves as CSV, to test other code on.",
    .details =
        "A family is random curves that are all hard in one way, such as nearly straight or huge.\n"
        "Append your own length or energy column, and give the result to 'arcbend check'.",
    .example = "arcbend cases --kind cubic --samples 2",
    .flags = {{"--kind", "NAME", "quadratic (the default), conic or cubic"},
              {"--samples", "N", "curves in each family (100)"},
              {"--answers", NULL, "append the true length and energy, to keep in your own tests"},
              SEED_FLAG},
    .run = run,
};

#include "cli/answers.h"
#include "cli/commands/commands.h"
#include "formats/quoting.h"
#include "lib/core/vector.h"

#include <arcbend/hermite.h>

#define COLUMNS "x0,y0,angle0,x1,y1,angle1"
#define RESULTS "status,r,ax,ay,jx,jy,bx,by,length,energy,sx,sy"

typedef enum {
    RULE_DEFAULT,
    RULE_EQUAL,
    RULE_ENERGY,
    RULE_GIVEN
} leg_rule;

typedef struct {
    leg_rule rule;
    double r, limit;
} leg_choice;

static ab_hermite data_of(const double n[6]) {
    return (ab_hermite){{n[0], n[1]}, {n[3], n[4]}, heading_degrees(n[2]), heading_degrees(n[5])};
}

static bool read_data(csv_row *row, void *item) {
    double n[6];
    if (!csv_finite_numbers(row, 0, COUNT(n), n))
        return false;
    *(ab_hermite *)item = data_of(n);
    return true;
}

static ab_status choose_r(ab_hermite data, const leg_choice *choice, double *r) {
    *r = choice->rule == RULE_GIVEN ? choice->r : ab_hermite_default_r(data);
    if (choice->rule == RULE_EQUAL)
        return ab_hermite_equal_r(data, r);
    if (choice->rule == RULE_ENERGY)
        return ab_hermite_least_energy_r(data, choice->limit * distance(data.from, data.to), r);
    return AB_OK;
}

/* A fold is infinite even where rounding leaves its points a hair off their line. */
static ab_status answer(const void *item, const answer_sheet *page, const void *choice) {
    const ab_hermite data = *(const ab_hermite *)item;
    ab_quad pair[2];
    ab_quad single;
    double r = NAN;
    const ab_status chosen = choose_r(data, choice, &r);
    const ab_status built = ab_hermite_pair(data, r, pair);
    const ab_point middle = ab_hermite_single(data, &single) == AB_OK ? single.b1 : NO_POINT;
    const double cells[] = {
        built == AB_INVALID ? NAN : r,
        pair[0].b1.x,
        pair[0].b1.y,
        pair[0].b2.x,
        pair[0].b2.y,
        pair[1].b1.x,
        pair[1].b1.y,
        ab_quad_length(pair[0]) + ab_quad_length(pair[1]),
        built == AB_DEGENERATE ? INFINITY : ab_quad_energy(pair[0]) + ab_quad_energy(pair[1]),
        middle.x,
        middle.y};
    const ab_status status = chosen == AB_OK ? built : chosen;
    put_results(page, ab_status_name(status), cells, COUNT(cells));
    for (size_t i = 0; i < COUNT(pair) && has_answer(status); i++)
        put_curve(page, ab_quad_segment(pair[i]));
    return status;
}

static bool choice_from_flags(const arguments *given, leg_choice *choice) {
    const char *text = flag_value(given, "--r");
    int rule = RULE_GIVEN;
    *choice = (leg_choice){RULE_DEFAULT, 0, 1};
    if (text && !(parse_number_list(text, &choice->r, 1) == 1 && choice->r > 0) &&
        !flag_choice(given, "--r", "default|equal|energy|a positive number", &rule))
        return false;
    choice->rule = text ? (leg_rule)rule : RULE_DEFAULT;
    return flag_within(given, "--limit", 1e-6, 1e6, &choice->limit);
}

static exit_status run(const arguments *given) {
    leg_choice choice;
    double n[6];
    if (!choice_from_flags(given, &choice) || !flag_numbers(given, "--data", n, COUNT(n)))
        return EXIT_BAD_INPUT;
    const row_command job = {.request.table = {{COLUMNS, RESULTS, .required = 6, .bare_sizes = {6}},
                                               sizeof(ab_hermite),
                                               read_data,
                                               warn_of_stray_geometry,
                                               NULL},
                             .answer = answer,
                             .threaded_from = 32,
                             .on_failure = "no curve is written",
                             .context = &choice};
    if (!has_flag(given, "--data"))
        return answer_inputs(given, job);
    if (given->operand_count > 0)
        return fail(EXIT_BAD_INPUT, "give FILE or --data, not both");
    const ab_hermite data = data_of(n);
    GString *cells = g_string_new(NULL);
    append_csv_numbers(cells, n, COUNT(n));
    const exit_status status =
        answer_one(given, job, COLUMNS ",", g_string_append_c(cells, ',')->str, &data);
    g_string_free(cells, TRUE);
    return status;
}

const command hermite_command = {
    .name = "hermite",
    .usage = "arcbend hermite [FILE...] [--r default|equal|energy|NUMBER] [--curves]",
    .summary = "Join two points and directions with a G1 pair of quadratics.",
    .details = "FILE has the columns " COLUMNS
               ", with angles in degrees from the x axis.\nAppends " RESULTS
               ". The pieces are (start, a, j) and\n(j, b, end), and r is the length of their "
               "outer legs. sx,sy is the middle point of a single\nquadratic, if one fits. The "
               "status is ok, degenerate (a fold), infeasible (no such r) or invalid.",
    .example = "arcbend hermite --data 0,0,60,1,0,-45 --r energy",
    .flags = {{"--r", "RULE",
               "default (0.3 chords), equal (equal legs), energy (the least) or a length"},
              {"--limit", "CHORDS", "the longest r that 'energy' tries (1)"},
              {"--data", "X,Y,A,X,Y,A", "one row, in place of FILE"},
              CURVES_FLAG,
              CSV_FLAGS},
    .most_operands = ANY_NUMBER,
    .run = run,
};

/* The three tables. */
#include "figures/aspline/figures.h"
#include "figures/aspline/studies.h"
#include "figures/plot/text.h"
#include "paper-repro/aspline/claims.h"

enum {
    B,
    B101,
    TRUE_LENGTH,
    SIMPLIFIED_LENGTH,
    TRUE_BENDING,
    SIMPLIFIED_BENDING,
    MEASURE_COLUMNS
};

static void add_measures(table *t, int number, ab_triangle triangle, double b) {
    static const char *const ids[] = {"",          "b101",     "stretch_true", "stretch_simp",
                                      "bend_true", "bend_simp"};
    const long tenths = lround(10 * b);
    double row[MEASURE_COLUMNS] = {b, b * b / 2};
    ab_aspline_measure(triangle, b, AB_ASPLINE_TRUE, &row[TRUE_LENGTH], &row[TRUE_BENDING]);
    ab_aspline_measure(triangle, b, AB_ASPLINE_SIMPLIFIED, &row[SIMPLIFIED_LENGTH],
                       &row[SIMPLIFIED_BENDING]);
    table_fixed(t, b, fabs(10 * b - (double)tenths) < 1e-9 ? 1 : 3);
    for (size_t k = B101; k < MEASURE_COLUMNS; k++) {
        table_fixed(t, k >= TRUE_BENDING ? 2 * row[k] : row[k], 3);
        table_claim(t, "table%d.b%ldp%ld.%s", number, tenths / 10, tenths % 10, ids[k]);
    }
}

static table measure_table(int number, const settings *given) {
    const ab_point apex = heading_degrees(90 - setting(given, "angle") / 2);
    size_t count = 0;
    const double *b = setting_list(given, "b", &count);
    table t = table_new(
        "$b$|$b_{101}$|true\nlength|simplified\nlength|true\nbending|simplified\nbending");
    for (size_t i = 0; i < count; i++)
        add_measures(&t, number, (ab_triangle){{0, 0}, apex, {2 * apex.x, 0}}, b[i]);
    return t;
}

static table build_equilateral_table(const settings *given, const repro_options *options) {
    (void)options;
    return measure_table(1, given);
}

static table build_obtuse_table(const settings *given, const repro_options *options) {
    (void)options;
    return measure_table(2, given);
}

#define MEASURE_PARAMETERS(angle, b)                                                               \
    NUMBER("angle", angle, "at the apex, between two sides of length 1, in degrees", 5, 175),      \
        LIST("b", b, "a b for each row", 1, 20, 0.05, 100)

const tabulation equilateral_table = {build_equilateral_table,
                                      {MEASURE_PARAMETERS("60", "0.6,0.8,1,1.5,2,3,4")}};
const tabulation obtuse_table = {build_obtuse_table,
                                 {MEASURE_PARAMETERS("120", "0.8,1,1.5,2,3,4")}};

static void add_contour(table *t, const ab_point corners[3], double ratio) {
    const study s = solve_contour(corners, ratio);
    GString *id = g_string_new(fraction_of(ratio).text);
    table_text(t, id->str);
    g_string_replace(id, "/", "over", 1);
    table_fixed(t, s.slider, 4);
    table_claim(t, "triangle.ratio%s.u", id->str);
    for (int k = 0; k < 3; k++) {
        table_fixed(t, s.b[k] * s.b[k] / 2, 3);
        table_claim(t, "triangle.ratio%s.b101%.*s", id->str, k, "pp");
    }
    table_fixed(t, s.cost, 4);
    t->refusal = s.status == AB_OK ? t->refusal : NO_MINIMUM;
    g_string_free(id, TRUE);
}

static table build_contour_table(const settings *given, const repro_options *options) {
    const ab_triangle outer = setting_triangle(given, "triangle");
    size_t count = 0;
    const double *ratios = setting_list(given, "ratios", &count);
    table t = table_new("$β/γ$|$u$|$b_{101}$|$b_{101}′$|$b_{101}″$|energy");
    (void)options;
    for (size_t i = 0; i < count; i++)
        add_contour(&t, (ab_point[]){outer.p3, outer.p2, outer.p1}, ratios[i]);
    return t;
}

const tabulation contour_table = {build_contour_table, {CORNERS_PARAMETER, RATIOS_PARAMETER}};

static double worst_percentage(const table *t, double least_b) {
    double worst = 0;
    for (size_t row = 1; row < table_rows(t); row++)
        for (size_t k = TRUE_LENGTH; k <= TRUE_BENDING && cell_at(t, row, B)->value >= least_b;
             k += 2)
            worst = larger(
                worst, 100 * fabs(cell_at(t, row, k + 1)->value / cell_at(t, row, k)->value - 1));
    return worst;
}

void claim_aspline_tables(ledger *book, const table *printed) {
    double reordered = 0;
    claim_value(book, worst_percentage(&printed[0], 0), "table1.accuracy");
    claim_value(book, worst_percentage(&printed[1], 1), "table2.accuracy");
    for (size_t row = 1; row < table_rows(&printed[2]); row++) {
        const table_cell *b101 = cell_at(&printed[2], row, 2);
        reordered += b101[0].value < b101[2].value && b101[2].value < b101[1].value;
    }
    claim_text(book, reordered > 0 ? "$b_{101} < b_{101}″ < b_{101}′$" : "another order", reordered,
               "triangle.order");
}

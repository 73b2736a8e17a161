/* The three tables. */
#include "figures/aspline/studies.h"
#include "paper-repro/aspline/claims.h"

static const double tabulated_b[] = {0.6, 0.8, 1, 1.5, 2, 3, 4};
static const char *const column_ids[] = {"b101", "stretch_true", "stretch_simp", "bend_true",
                                         "bend_simp"};

/* Table 2 starts at the second b. */
static size_t first_row(size_t number) {
    return number - 1;
}

static void compute_row(size_t number, double b, double row[5]) {
    const double base = number == 1 ? 1 : sqrt(3);
    const ab_triangle triangle = {{0, 0}, {base / 2, sqrt(3) / 2 / base}, {base, 0}};
    row[0] = b * b / 2;
    ab_aspline_measure(triangle, b, AB_ASPLINE_TRUE, &row[1], &row[3]);
    ab_aspline_measure(triangle, b, AB_ASPLINE_SIMPLIFIED, &row[2], &row[4]);
    row[3] *= 2;
    row[4] *= 2;
}

static table measure_table(size_t number) {
    table t = table_new(
        "$b$|$b_{101}$|true\nlength|simplified\nlength|true\nbending|simplified\nbending");
    for (size_t i = first_row(number); i < COUNT(tabulated_b); i++) {
        double row[5];
        compute_row(number, tabulated_b[i], row);
        table_fixed(&t, tabulated_b[i], 1);
        for (size_t k = 0; k < COUNT(row); k++)
            table_fixed(&t, row[k], 3);
    }
    return t;
}

table equilateral_table(const repro_options *options) {
    (void)options;
    return measure_table(1);
}

table obtuse_table(const repro_options *options) {
    (void)options;
    return measure_table(2);
}

table contour_table(const repro_options *options) {
    (void)options;
    table t = table_new("$β/γ$|$u$|$b_{101}$|$b_{101}′$|$b_{101}″$|energy");
    for (size_t i = 0; i < COUNT(contour_ratios); i++) {
        const study s = solve_contour(i);
        table_text(&t, contour_ratio_names[i]);
        table_fixed(&t, s.slider, 4);
        for (size_t k = 0; k < 3; k++)
            table_fixed(&t, s.b[k] * s.b[k] / 2, 3);
        table_fixed(&t, s.cost, 4);
    }
    return t;
}

/* The text on table 2 speaks of b from 1 up. */
static void claim_measure_table(ledger *book, size_t number) {
    double worst = 0;
    for (size_t i = first_row(number); i < COUNT(tabulated_b); i++) {
        const long tenths = lround(10 * tabulated_b[i]);
        double row[5];
        compute_row(number, tabulated_b[i], row);
        for (size_t k = 0; k < COUNT(row); k++)
            claim_value(book, row[k], "table%zu.b%ldp%ld.%s", number, tenths / 10, tenths % 10,
                        column_ids[k]);
        if (number == 1 || tenths >= 10)
            worst = larger(worst, larger(fabs(row[2] / row[1] - 1), fabs(row[4] / row[3] - 1)));
    }
    claim_value(book, 100 * worst, "table%zu.accuracy", number);
}

void claim_aspline_tables(ledger *book) {
    static const char *const ratio_ids[] = {"1over10", "1over3", "1", "3", "10"};
    double reordered = 0;
    claim_measure_table(book, 1);
    claim_measure_table(book, 2);
    for (size_t i = 0; i < COUNT(contour_ratios); i++) {
        const study s = solve_contour(i);
        claim_value(book, s.slider, "triangle.ratio%s.u", ratio_ids[i]);
        for (int k = 0; k < 3; k++)
            claim_value(book, s.b[k] * s.b[k] / 2, "triangle.ratio%s.b101%.*s", ratio_ids[i], k,
                        "pp");
        reordered += s.b[0] < s.b[2] && s.b[2] < s.b[1];
    }
    claim_text(book, reordered > 0 ? "$b_{101} < b_{101}″ < b_{101}′$" : "another order", reordered,
               "triangle.order");
}

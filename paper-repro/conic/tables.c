/* Tables 1 and 2. */
#include "figures/conic/figures.h"
#include "paper-repro/conic/claims.h"

enum {
    FEWEST = 4,
    MOST = 64
};
#define HEADINGS                                                                                   \
    "$k$|error of\n$λ(2)$|ratio|error of\n$λ(μ̂)$|ratio|error of\n$ℒ(μ*)$|ratio|error "     \
    "of\n$ℒ(6/5)$|ratio"

#define CSV_NAMES "$k$|$λ(2)$|ratio|$λ(μ̂)$|ratio|$ℒ(μ*)$|ratio|$ℒ(6/5)$|ratio|$μ̂$|$μ*$"

static const struct {
    const char *id;
    conic_estimate *estimate;
    double mu;
} columns[] = {{"lambda2", ab_conic_linear_estimate, 2},
               {"lambdahat", estimate_at_mu_hat, 0},
               {"Lmustar", estimate_at_mu_star, 0},
               {"L65", ab_conic_power_estimate, 1.2}};

static double error_of(cut_ellipse e, size_t column) {
    return fabs(ellipse_error(e, columns[column].estimate, columns[column].mu));
}

/* NaN where the paper gives none: in the first row, and where the estimate is exact. */
static double ratio_of(cut_ellipse e, size_t column) {
    if (e.pieces == FEWEST ||
        (e.semi_axes.x == e.semi_axes.y && columns[column].estimate == estimate_at_mu_star))
        return NAN;
    return error_of((cut_ellipse){e.semi_axes, e.pieces / 2}, column) / error_of(e, column);
}

static void add_errors(table *t, int number, cut_ellipse e) {
    for (size_t column = 0; column < COUNT(columns); column++) {
        const double ratio = ratio_of(e, column);
        table_scientific(t, error_of(e, column));
        table_claim(t, "table%d.k%d.%s", number, e.pieces, columns[column].id);
        table_fixed(t, ratio, 1);
        if (!isnan(ratio))
            table_claim(t, "table%d.k%d.%s.ratio", number, e.pieces, columns[column].id);
    }
}

static void add_exponents(table *t, cut_ellipse e) {
    table_fixed(t, ab_conic_mu_hat(ellipse_piece(e, 0)), 4);
    table_claim(t, "table1.k%d.muhat", e.pieces);
    table_fixed(t, ab_conic_mu_star(ellipse_piece(e, 0)), 4);
    table_claim(t, "table1.k%d.mustar", e.pieces);
}

static table error_table(int number, ab_point semi_axes) {
    table t = table_new(number == 1 ? HEADINGS "|$μ̂$|$μ*$" : HEADINGS);
    t.csv_names = CSV_NAMES;
    for (cut_ellipse e = {semi_axes, FEWEST}; e.pieces <= MOST; e.pieces *= 2) {
        table_fixed(&t, e.pieces, 0);
        add_errors(&t, number, e);
        if (number == 1)
            add_exponents(&t, e);
    }
    return t;
}

static table build_circle_table(const settings *given, const repro_options *options) {
    (void)options;
    return error_table(1, xy(setting(given, "radius"), setting(given, "radius")));
}

static table build_ellipse_table(const settings *given, const repro_options *options) {
    (void)options;
    return error_table(2, setting_point(given, "semi_axes", 0));
}

const tabulation circle_table = {build_circle_table,
                                 {NUMBER("radius", "1", "of the circle", 1e-3, 1e3)}};
const tabulation ellipse_table = {build_ellipse_table, {SEMI_AXES_PARAMETER("2,1")}};

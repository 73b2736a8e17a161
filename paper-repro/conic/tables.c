/* Tables 1 and 2, and the caption of figure 3. */
#include "figures/conic/figures.h"
#include "paper-repro/conic/claims.h"

enum {
    FEWEST = 4,
    MOST = 64
};
#define HEADINGS "$k$|$λ(2)$|ratio|$λ(μ̂)$|ratio|$ℒ(μ*)$|ratio|$ℒ(6/5)$|ratio"

static const struct {
    const char *id;
    conic_estimate *estimate;
    double mu;
} columns[] = {{"lambda2", ab_conic_linear_estimate, 2},
               {"lambdahat", estimate_at_mu_hat, 0},
               {"Lmustar", estimate_at_mu_star, 0},
               {"L65", ab_conic_power_estimate, 1.2}};

static double error_of(int major, int pieces, size_t column) {
    return fabs(ellipse_error(major, pieces, columns[column].estimate, columns[column].mu));
}

/* NaN where the paper gives none: in the first row, and where the estimate is exact. */
static double ratio_of(int major, int pieces, size_t column) {
    if (pieces == FEWEST || (major == 1 && columns[column].estimate == estimate_at_mu_star))
        return NAN;
    return error_of(major, pieces / 2, column) / error_of(major, pieces, column);
}

static table error_table(int major) {
    table t = table_new(major == 1 ? HEADINGS "|$μ̂$|$μ*$" : HEADINGS);
    for (int pieces = FEWEST; pieces <= MOST; pieces *= 2) {
        table_fixed(&t, pieces, 0);
        for (size_t column = 0; column < COUNT(columns); column++) {
            table_scientific(&t, error_of(major, pieces, column));
            table_fixed(&t, ratio_of(major, pieces, column), 1);
        }
        if (major == 1) {
            table_fixed(&t, ab_conic_mu_hat(ellipse_piece(1, pieces, 0)), 4);
            table_fixed(&t, ab_conic_mu_star(ellipse_piece(1, pieces, 0)), 4);
        }
    }
    return t;
}

table circle_table(const repro_options *options) {
    (void)options;
    return error_table(1);
}

table ellipse_table(const repro_options *options) {
    (void)options;
    return error_table(2);
}

/* A table's number is its ellipse's major semi-axis. */
static void claim_row(ledger *book, int major, int pieces) {
    for (size_t column = 0; column < COUNT(columns); column++) {
        const double ratio = ratio_of(major, pieces, column);
        claim_value(book, error_of(major, pieces, column), "table%d.k%d.%s", major, pieces,
                    columns[column].id);
        if (!isnan(ratio))
            claim_value(book, ratio, "table%d.k%d.%s.ratio", major, pieces, columns[column].id);
    }
}

void claim_conic_tables(ledger *book) {
    for (int pieces = FEWEST; pieces <= MOST; pieces *= 2) {
        claim_row(book, 1, pieces);
        claim_row(book, 2, pieces);
        claim_value(book, ab_conic_mu_hat(ellipse_piece(1, pieces, 0)), "table1.k%d.muhat", pieces);
        claim_value(book, ab_conic_mu_star(ellipse_piece(1, pieces, 0)), "table1.k%d.mustar",
                    pieces);
    }
    for (size_t row = 0; row < COUNT(conic_examples); row++) {
        claim_value(book, ab_conic_mu_hat(conic_through(conic_examples[row], 1)),
                    "fig3.row%zu.muhat", row + 1);
        claim_value(book, ab_conic_mu_star(conic_through(conic_examples[row], 1)),
                    "fig3.row%zu.mustar", row + 1);
    }
}

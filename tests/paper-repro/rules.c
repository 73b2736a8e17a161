#include "paper-repro/rules.h"
#include "paper-repro/ledger.h"
#include "tests/support.h"

enum {
    SIZE = 4000
};

/* With the mean 0.001, so that the largest is near 0.009. */
static void draw_exponential(uint64_t seed, double *values) {
    for (size_t i = 0; i < SIZE; i++) {
        random_stream r = random_for(seed, "exponential", i);
        values[i] = -0.001 * log(1 - uniform(&r, 0, 1));
    }
}

static bool keeps_verdict(const char *line, estimate computed) {
    ledger book = ledger_new();
    ledger_open_paper(&book, "p", line);
    claim_statistic(&book, "a", 0, computed);
    const bool is_kept = ledger_count(&book, "p", "failed") == 0;
    ledger_free(&book);
    return is_kept;
}

static void stated_numbers_are_read_with_their_last_digit(void) {
    const stated_number share = read_stated("434580/4330509 = 10.04%");
    EXPECT(share.value == 10.04 && share.digits == 4 && share.relation == '=');
    EXPECT_CLOSE(share.half_unit, 0.005, 1e-14);
    EXPECT_CLOSE(read_stated("1.40e-2").half_unit, 5e-5, 1e-14);
    EXPECT(read_stated("all <0.01").relation == '<' && read_stated(">95").value == 95);
    EXPECT(isnan(read_stated("2/3").value) && isnan(read_stated("almost all").value));
}

static void a_planted_outlier_fails_a_bound_and_a_maximum(void) {
    static const char bound[] = "a|w|q|all <0.02|reproduced|<0.02";
    static const char maximum[] = "a|w|q|0.009|reproduced|0.009";
    static const double outliers[] = {0.02, 9, INFINITY, NAN};
    double values[SIZE];
    draw_exponential(1, values);
    EXPECT(keeps_verdict(bound, maximum_of(values, SIZE)));
    EXPECT(keeps_verdict(maximum, maximum_of(values, SIZE)));
    for (size_t i = 0; i < COUNT(outliers); i++) {
        draw_exponential(1, values);
        for (size_t planted = 0; planted < 30; planted++) {
            values[planted] = outliers[i];
            EXPECT(!keeps_verdict(bound, maximum_of(values, SIZE)));
            EXPECT(!keeps_verdict(maximum, maximum_of(values, SIZE)));
        }
    }
}

static void a_planted_outlier_fails_a_mean(void) {
    static const char mean[] = "a|w|q|0.0010|reproduced|0.0010";
    double values[SIZE];
    draw_exponential(1, values);
    EXPECT(keeps_verdict(mean, mean_of(values, SIZE)));
    values[0] = 9;
    EXPECT(!keeps_verdict(mean, mean_of(values, SIZE)));
    values[0] = NAN;
    EXPECT(isnan(quantile_of(values, SIZE, 0.5).value) &&
           isnan(percentage_below(values, SIZE, 1).value));
}

static void a_maximum_may_not_be_exceeded_often(void) {
    double values[SIZE];
    for (size_t above = 8; above <= 9; above++) {
        draw_exponential(1, values);
        for (size_t i = 0; i < SIZE; i++)
            values[i] = i < above ? 0.0101 : fmin(values[i], 0.009);
        EXPECT(agrees(maximum_of(values, SIZE), read_stated("0.009"), 0) == (above == 8));
        EXPECT(!agrees(maximum_of(values, SIZE), read_stated("0.009"), 10 * (size_t)SIZE));
    }
}

static estimate statistic(int kind, double *values) {
    return kind == 0   ? mean_of(values, SIZE)
           : kind == 1 ? quantile_of(values, SIZE, 0.9)
           : kind == 2 ? percentage_below(values, SIZE, 0.002)
                       : maximum_of(values, SIZE);
}

/* Gaps between two samples of one law, in units of the error, should have a variance near 1. */
static void the_standard_errors_are_the_true_ones(void) {
    enum {
        TRIALS = 200
    };
    double values[SIZE];
    for (int kind = 0; kind < 4; kind++) {
        double square = 0;
        for (uint64_t trial = 0; trial < TRIALS; trial++) {
            draw_exponential(2 * trial, values);
            const stated_number theirs = {statistic(kind, values).value, 0, 17, '='};
            draw_exponential(2 * trial + 1, values);
            square += pow(gap_in_errors(statistic(kind, values), theirs, SIZE), 2) / TRIALS;
        }
        EXPECT_NEAR(square, 1, 0.35);
    }
}

static void one_rule_decides_between_reproduced_and_differs(void) {
    const estimate near = {.value = 10.5, .error = 0.11, .samples = 100};
    const estimate far = {.value = 10.5, .error = 0.1, .samples = 100};
    EXPECT(keeps_verdict("a|w|q|10.0%|reproduced|10.5", near));
    EXPECT(!keeps_verdict("a|w|q|10.0%|differs|10.5", near));
    EXPECT(keeps_verdict("a|w|q|10.0%|differs|10.5", far));
    EXPECT(!keeps_verdict("a|w|q|10.0%|reproduced|10.5", far));
    EXPECT(!keeps_verdict("a|w|q|10.0%|differs|11.0", far));
    EXPECT(!keeps_verdict("a|w|q|10.0%|reproduced|10.5|1", near));
    EXPECT(agrees(far, read_stated("10.0"), 50) && !agrees(near, read_stated("10.0"), 1000));
}

CU_TestInfo rule_tests[] = {
    TEST(stated_numbers_are_read_with_their_last_digit),
    TEST(a_planted_outlier_fails_a_bound_and_a_maximum),
    TEST(a_planted_outlier_fails_a_mean),
    TEST(a_maximum_may_not_be_exceeded_often),
    TEST(the_standard_errors_are_the_true_ones),
    TEST(one_rule_decides_between_reproduced_and_differs),
    CU_TEST_INFO_NULL,
};

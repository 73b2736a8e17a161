#include "lib/numeric/exact.h"
#include "tests/support.h"
#include "validate/reference/big.h"

static void cross_products_agree_with_mpfr(void) {
    for (size_t i = 0; i < 3000; i++) {
        const ab_segment c = family_curve(&curve_families[i % curve_family_count], 7, i);
        big_start(4400);
        const long double truth =
            rounded(big_cross(big_edge(c.b[0], c.b[1]), big_edge(c.b[1], c.b[2])));
        const wide ours = ab_cross_of_edges(c.b[0], c.b[1], c.b[1], c.b[2]);
        EXPECT_CLOSE(ours.fraction, ldexpl(truth, -ours.exponent), 2e-14);
    }
}

static void a_sum_spans_the_whole_range(void) {
    exact sum;
    exact term;
    ab_exact_set(&sum, 0x1.fffffffffffffp1023, 0);
    ab_exact_set(&term, -0x1p-1074, 0);
    ab_exact_add(&sum, &sum, &term);
    ab_exact_set(&term, 0x1.fffffffffffffp1023, 0);
    ab_exact_subtract(&sum, &sum, &term);
    EXPECT(wide_value(ab_exact_round(&sum)) == -0x1p-1074);
}

CU_TestInfo exact_tests[] = {
    TEST(cross_products_agree_with_mpfr),
    TEST(a_sum_spans_the_whole_range),
    CU_TEST_INFO_NULL,
};

/* Enclosures against reference rows, closed forms and each other. */
#include "validate/enclosure/enclosure.h"
#include "tests/support.h"
#include "validate/enclosure/gauss.h"
#include "validate/enclosure/integral.h"
#include "validate/enclosure/rational.h"
#include "validate/enclosure/roots.h"

#include <float.h>

typedef struct {
    double length_low, length_high, energy_low, energy_high;
} intervals;

static intervals narrow_intervals(ab_segment curve) {
    enclosure e;
    enclosure_init(&e);
    enclose_segment(&e, curve);
    double cells[ENCLOSURE_CELLS];
    EXPECT(enclosure_cells(&e, cells));
    enclosure_clear(&e);
    return (intervals){cells[0], cells[1], cells[2], cells[3]};
}

/* The rows are rounded to doubles, which keeps them inside. */
static void the_reference_rows_are_enclosed(void) {
    static const char *const files[] = {
        [AB_QUAD] = "quadratics.csv", [AB_CONIC] = "conics.csv", [AB_CUBIC] = "cubics.csv"};
    for (ab_segment_kind kind = AB_QUAD; kind <= AB_CUBIC; kind++) {
        GArray *rows = load_rows(files[kind]);
        FOR_ROWS (row, rows) {
            const intervals found = narrow_intervals(segment_from(kind, row->n + 1));
            const double *truths = row->n + 6 + kind;
            EXPECT(found.length_low <= truths[0] && truths[0] <= found.length_high);
            EXPECT(found.energy_low <= truths[1] && truths[1] <= found.energy_high);
        }
        g_array_free(rows, TRUE);
    }
}

/* The closed forms and the quadrature share nothing but Arb. */
static void a_quadratic_has_the_balls_of_its_conic(void) {
    enclosure closed;
    enclosure integrated;
    enclosure_init(&closed);
    enclosure_init(&integrated);
    for (size_t i = 0; i < 4 * curve_family_count; i++) {
        ab_segment curve = family_curve(&curve_families[i / 4], 7, i);
        if (curve.kind != AB_QUAD)
            continue;
        enclose_segment(&closed, curve);
        enclose_segment(&integrated,
                        ab_conic_segment((ab_conic){curve.b[0], curve.b[1], curve.b[2], 1}));
        EXPECT(is_tight(integrated.length) && arb_overlaps(closed.length, integrated.length));
        EXPECT(is_tight(integrated.energy) && arb_overlaps(closed.energy, integrated.energy));
    }
    enclosure_clear(&closed);
    enclosure_clear(&integrated);
}

/* Its length is sqrt(8) - 1. */
static void a_cusp_holds_its_closed_form(void) {
    enclosure e;
    enclosure_init(&e);
    enclose_segment(&e, ab_cubic_segment((ab_cubic){{0, 0}, {1, 1}, {0, 1}, {1, 0}}));
    arb_t truth;
    arb_init(truth);
    arb_sqrt_ui(truth, 8, 256);
    arb_sub_ui(truth, truth, 1, 256);
    EXPECT(is_tight(e.length) && arb_contains(e.length, truth));
    arb_mul_2exp_si(truth, truth, -62);
    arb_add(e.length, e.length, truth, 256);
    arb_mul_2exp_si(truth, truth, 62);
    EXPECT(!arb_contains(e.length, truth));
    arb_clear(truth);
    enclosure_clear(&e);
}

static intervals of_cubic(double x1, double y1, double x2, double y2, double x3, double y3) {
    return narrow_intervals(ab_cubic_segment((ab_cubic){{0, 0}, {x1, y1}, {x2, y2}, {x3, y3}}));
}

static void cusps_and_straight_curves_are_decided(void) {
    EXPECT(of_cubic(1, 1, 0, 1, 1, 0).energy_low == INFINITY);
    EXPECT(of_cubic(0, 0, 1, 1, 2, 0).energy_low == INFINITY);
    EXPECT(of_cubic(3, 3, -2, -2, 1, 1).energy_low == INFINITY);
    EXPECT(of_cubic(1, 1, 0, 0, 1, 1).energy_high == 0);
    EXPECT(of_cubic(0, 0, 3, 4, 3, 4).energy_high == 0);
    EXPECT(of_cubic(0, 0, 0, 0, 0, 0).length_high == 0);
    EXPECT(isfinite(of_cubic(1, 1, 0x1p-200, 1, 1, 0).energy_high));
    const intervals line = narrow_intervals(ab_straight_segment(xy(1, 1), xy(4, 5)));
    EXPECT(line.length_low == 5 && line.length_high == 5 && line.energy_high == 0);
}

static void the_ends_of_the_range_round_outwards(void) {
    const intervals huge = of_cubic(DBL_MAX, 0, -DBL_MAX, DBL_MAX, 0, -DBL_MAX);
    EXPECT(huge.length_low == DBL_MAX && huge.length_high == INFINITY);
    const intervals flat = of_cubic(1, 1e-200, 2, 0, 3, 0);
    EXPECT(flat.energy_low == 0 && flat.energy_high == DBL_TRUE_MIN);
    const intervals tiny = of_cubic(DBL_TRUE_MIN, 0, DBL_TRUE_MIN, 0, DBL_TRUE_MIN, DBL_TRUE_MIN);
    EXPECT(tiny.length_low == DBL_TRUE_MIN && tiny.length_high == 2 * DBL_TRUE_MIN);
    EXPECT(tiny.energy_low == DBL_MAX && tiny.energy_high == INFINITY);
}

static void too_little_effort_gives_a_wide_ball(void) {
    const ab_segment curve = ab_cubic_segment((ab_cubic){{0, 0}, {1, 1}, {1e-9, 1}, {1, 0}});
    enclosure tight;
    enclosure wide;
    enclosure_init(&tight);
    enclosure_init(&wide);
    enclose_segment(&tight, curve);
    rational_curve exact;
    rational_curve_init(&exact);
    rational_of_segment(&exact, curve, 0, 1);
    enclose_rational(wide.length, wide.energy, &exact, 5e4);
    double cells[ENCLOSURE_CELLS];
    EXPECT(!enclosure_cells(&wide, cells) && isnan(tight_value(wide.length)));
    EXPECT(arb_contains(wide.length, tight.length) && arb_contains(wide.energy, tight.energy));
    EXPECT(cells[0] > 1 && cells[1] < 3 && cells[2] == 0 && cells[3] == INFINITY);
    rational_curve_clear(&exact);
    enclosure_clear(&tight);
    enclosure_clear(&wide);
}

static void power_of_x(arb_t value, const arb_t x, const void *power) {
    arb_pow_ui(value, x, *(const ulong *)power, BALL_BITS);
}

/* Coarse tolerances leave a remainder that is far above the rounding. */
static void the_remainder_covers_the_error_of_a_rule(void) {
    arb_t integral;
    mag_t bound;
    mag_t tolerance;
    arb_init(integral);
    mag_init(bound);
    mag_init(tolerance);
    for (ulong power = 2; power <= 40; power += 2) {
        for (slong bits = 0; bits < 60; bits += 7) {
            mag_set_ui_2exp_si(bound, 1, (slong)power * DISC_OCTAVES);
            mag_mul_2exp_si(tolerance, bound, -bits);
            gauss_enclose(integral, power_of_x, &power, bound, tolerance);
            arb_mul_ui(integral, integral, power + 1, BALL_BITS);
            EXPECT(arb_contains_si(integral, 2));
        }
    }
    arb_clear(integral);
    mag_clear(bound);
    mag_clear(tolerance);
}

static void roots_are_placed_exactly(void) {
    static const struct {
        const char *terms;
        bool vanishes, changes;
    } cases[] = {{"2  -1 3", true, true},   {"3  1 -6 9", true, false},  {"2  0 1", true, false},
                 {"2  -1 1", true, false},  {"2  1 1", false, false},    {"2  -2 1", false, false},
                 {"3  -1 0 2", true, true}, {"3  1 -2 2", false, false}, {"3  0 -1 1", true, false},
                 {"1  5", false, false}};
    fmpq_poly_t p;
    fmpq_poly_init(p);
    for (size_t i = 0; i < COUNT(cases); i++) {
        fmpq_poly_set_str(p, cases[i].terms);
        EXPECT(vanishes_somewhere(p) == cases[i].vanishes && changes_sign(p) == cases[i].changes);
    }
    fmpq_poly_clear(p);
}

static void expect_enclosed_row(size_t row, double length) {
    const double low = output_cell(row, "length_low");
    const double high = output_cell(row, "length_high");
    EXPECT(low <= length && length <= high && high - low <= 2 * DBL_EPSILON * length);
}

static void measure_encloses_segments_and_sums(void) {
#define MEASURE "arcbend measure --enclose --path 'M0 0h3v4M0 0C1 1 0 1 1 0' "
    EXPECT_RUN(MEASURE "--radius", 0, "min_radius,t_tightest," ENCLOSURE_COLUMNS "\n");
    expect_enclosed_row(1, 4);
    expect_enclosed_row(2, 1.8284271247461900976);
    EXPECT_RUN(MEASURE "--by stroke --min-radius 1", 1, "max_corner," ENCLOSURE_COLUMNS "\n");
    expect_enclosed_row(0, 7);
    expect_enclosed_row(1, 1.8284271247461900976);
    EXPECT(output_cell(0, "energy_high") == 0 && output_cell(1, "energy_low") == INFINITY);
    EXPECT_RUN(MEASURE "--total", 0, "length,energy," ENCLOSURE_COLUMNS "\n");
    expect_enclosed_row(0, 8.8284271247461900976);
    EXPECT_RUN(MEASURE "| arcbend measure --enclose | head -1 | grep -o length_low | wc -l", 0,
               "1");
    /* Sums of doubles would widen by an ulp a row. */
    EXPECT_RUN(
        "(echo x0,y0,x1,y1; seq 10000 | sed s/.*/0,0,1,1/) | arcbend measure --total --enclose", 0,
        "length");
    expect_enclosed_row(0, 14142.135623730950488);
}

CU_TestInfo enclosure_tests[] = {TEST(the_reference_rows_are_enclosed),
                                 TEST(a_quadratic_has_the_balls_of_its_conic),
                                 TEST(a_cusp_holds_its_closed_form),
                                 TEST(cusps_and_straight_curves_are_decided),
                                 TEST(the_ends_of_the_range_round_outwards),
                                 TEST(too_little_effort_gives_a_wide_ball),
                                 TEST(the_remainder_covers_the_error_of_a_rule),
                                 TEST(roots_are_placed_exactly),
                                 TEST(measure_encloses_segments_and_sums),
                                 CU_TEST_INFO_NULL};

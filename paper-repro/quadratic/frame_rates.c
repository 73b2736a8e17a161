/* Table 1. */
#include "paper-repro/quadratic/claims.h"
#include "validate/bench/frames.h"

enum {
    PROBLEMS = 4
};
static const char *const problem_ids[PROBLEMS] = {"length_line", "length_circle", "energy_line",
                                                  "energy_circle"};

typedef struct {
    double rates[PROBLEMS][2][2]; /* by problem, level sets and drawing */
    double device_rates[PROBLEMS][2];
} frame_rates;

/* Measured once in a run. */
static frame_rates result;

static void measure_rates(const repro_options *options) {
    if (result.rates[0][0][0] > 0)
        return;
    ab_engine *engine = NULL;
    ab_engine_open_device(options->device, AB_PRECISION_BEST, &engine);
    for (size_t i = 0; i < PROBLEMS; i++) {
        for (int is_drawn = 0; is_drawn < 2; is_drawn++) {
            drag d = {i / 2 ? AB_ENERGY : AB_LENGTH, i % 2 ? AB_CIRCLE : AB_LINE, false, is_drawn,
                      NULL};
            result.rates[i][0][is_drawn] = frame_rate(d);
            d.has_levels = true;
            result.rates[i][1][is_drawn] = frame_rate(d);
            d.engine = engine;
            result.device_rates[i][is_drawn] = engine ? frame_rate(d) : NAN;
        }
    }
    ab_engine_close(engine);
}

static double printed_rate(size_t problem, int has_levels) {
    char *id =
        g_strdup_printf("table1.%s.%s", problem_ids[problem], has_levels ? "levels" : "plain");
    const double rate = ledger_printed(quadratic_claim_table, id);
    g_free(id);
    return rate;
}

static table build_frame_rates(const settings *given, const repro_options *options) {
    static const char *const names[PROBLEMS] = {"length, line", "length, circle", "energy, line",
                                                "energy, circle"};
    table t = table_new("least|no levels,\nprinted|no levels,\ndrawn|no "
                        "levels,\nundrawn|levels,\nprinted|levels,\ndrawn|"
                        "levels,\nundrawn|OpenCL,\ndrawn|OpenCL,\nundrawn");
    (void)given;
    measure_rates(options);
    t.unit = "frames per second";
    for (size_t i = 0; i < PROBLEMS; i++) {
        table_text(&t, names[i]);
        for (int has_levels = 0; has_levels < 2; has_levels++) {
            table_fixed(&t, printed_rate(i, has_levels), 0);
            table_significant(&t, result.rates[i][has_levels][1], MEASURED_DIGITS);
            table_claim(&t, "table1.%s.%s", problem_ids[i], has_levels ? "levels" : "plain");
            table_significant(&t, result.rates[i][has_levels][0], MEASURED_DIGITS);
        }
        table_significant(&t, result.device_rates[i][1], MEASURED_DIGITS);
        table_significant(&t, result.device_rates[i][0], MEASURED_DIGITS);
    }
    return t;
}

const tabulation frame_rate_table = {.build = build_frame_rates};

void check_frame_rates(cell_reader *in, const settings *given) {
    (void)given;
    expect_texts(in, "least|no levels,\nprinted|no levels,\ndrawn|no levels,\nundrawn");
    expect_texts(
        in, "levels,\nprinted|levels,\ndrawn|levels,\nundrawn|OpenCL,\ndrawn|OpenCL,\nundrawn");
    for (size_t i = 0; i < PROBLEMS; i++) {
        const double row[] = {printed_rate(i, false),    result.rates[i][0][1],
                              result.rates[i][0][0],     printed_rate(i, true),
                              result.rates[i][1][1],     result.rates[i][1][0],
                              result.device_rates[i][1], result.device_rates[i][0]};
        char name[32];
        g_snprintf(name, sizeof name, "%s, %s", i / 2 ? "energy" : "length",
                   i % 2 ? "circle" : "line");
        expect_texts(in, name);
        for (size_t k = 0; k < COUNT(row); k++)
            expect_number(in, row[k], 0);
    }
}

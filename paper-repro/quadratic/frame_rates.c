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

/* Once, so that the table and the claims agree. */
static const frame_rates *measured(const repro_options *options) {
    static frame_rates result;
    if (result.rates[0][0][0] > 0)
        return &result;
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
    return &result;
}

static char *rate_id(size_t problem, int has_levels) {
    return g_strdup_printf("table1.%s.%s", problem_ids[problem], has_levels ? "levels" : "plain");
}

table frame_rate_table(const repro_options *options) {
    static const char *const names[PROBLEMS] = {"length, line", "length, circle", "energy, line",
                                                "energy, circle"};
    const frame_rates *m = measured(options);
    table t = table_new("least|no levels,\nprinted|no levels,\ndrawn|no "
                        "levels,\nundrawn|levels,\nprinted|levels,\ndrawn|"
                        "levels,\nundrawn|OpenCL,\ndrawn|OpenCL,\nundrawn");
    t.unit = "frames per second";
    for (size_t i = 0; i < PROBLEMS; i++) {
        table_text(&t, names[i]);
        for (int has_levels = 0; has_levels < 2; has_levels++) {
            char *id = rate_id(i, has_levels);
            table_fixed(&t, ledger_printed(quadratic_claim_table, id), 0);
            table_significant(&t, m->rates[i][has_levels][1], MEASURED_DIGITS);
            table_significant(&t, m->rates[i][has_levels][0], MEASURED_DIGITS);
            g_free(id);
        }
        table_significant(&t, m->device_rates[i][1], MEASURED_DIGITS);
        table_significant(&t, m->device_rates[i][0], MEASURED_DIGITS);
    }
    return t;
}

void claim_frame_rates(ledger *book, const repro_options *options) {
    for (size_t i = 0; i < PROBLEMS; i++) {
        for (int has_levels = 0; has_levels < 2; has_levels++) {
            char *id = rate_id(i, has_levels);
            claim_value(book, measured(options)->rates[i][has_levels][1], "%s", id);
            g_free(id);
        }
    }
}

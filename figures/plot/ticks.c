#include "figures/plot/ticks.h"

#include <float.h>
#include <math.h>
#include <stdio.h>

double axis_share(axis range, double value) {
    if (range.is_log)
        return (log(value == 0 ? DBL_TRUE_MIN : value) - log(range.low)) /
               (log(range.high) - log(range.low));
    return (value - range.low) / (range.high - range.low);
}

/* 1, 2 or 5 times a power of ten. */
static double nice_step(double rough) {
    const double decade = pow(10, floor(log10(rough)));
    const double leading = rough / decade;
    return decade * (leading < 1.45 ? 1 : leading < 3.2 ? 2 : leading < 7.2 ? 5 : 10);
}

static void label_linear(tick *mark, double step, double largest) {
    const int last_digit = (int)floor(log10(step) + 1e-9);
    const int exponent = (int)floor(log10(largest));
    if (mark->at == 0)
        snprintf(mark->label, sizeof mark->label, "0");
    else if (exponent >= -4 && exponent < 6)
        snprintf(mark->label, sizeof mark->label, "$%.*f$", last_digit < 0 ? -last_digit : 0,
                 mark->at);
    else
        snprintf(mark->label, sizeof mark->label, "$%.*f×10^{%d}$",
                 exponent > last_digit ? exponent - last_digit : 0, mark->at / pow(10, exponent),
                 exponent);
}

static size_t linear_ticks(axis range, double wanted, tick *ticks) {
    const double step = nice_step((range.high - range.low) / wanted);
    const double first = ceil(range.low / step - 1e-9);
    size_t count = 0;
    while (count < MAX_TICKS && first + (double)count <= range.high / step + 1e-9) {
        ticks[count].at = (first + (double)count) * step;
        label_linear(&ticks[count++], step, fmax(fabs(range.low), fabs(range.high)));
    }
    return count;
}

static size_t log_ticks(axis range, double wanted, tick *ticks) {
    const double decades = log10(range.high) - log10(range.low);
    const int stride = (int)ceil(decades / (wanted + 1));
    size_t count = 0;
    for (int power = (int)floor(log10(range.low)); power <= log10(range.high) + 1e-9; power++) {
        for (int digit = 1; digit < (decades <= 7 ? 10 : 2) && count < MAX_TICKS; digit++) {
            const bool is_labelled =
                digit == 1 ? power % stride == 0 : decades < 2 && (digit == 2 || digit == 5);
            const double at = digit * pow(10, power);
            if (fabs(axis_share(range, at) - 0.5) > 0.5 + 1e-9 || (!is_labelled && decades > 40))
                continue;
            ticks[count] = (tick){at, ""};
            if (is_labelled && decades < 2 && power >= -3 && power <= 3)
                snprintf(ticks[count].label, sizeof ticks->label, "%g", at);
            else if (is_labelled && digit > 1)
                snprintf(ticks[count].label, sizeof ticks->label, "$%d×10^{%d}$", digit, power);
            else if (is_labelled)
                snprintf(ticks[count].label, sizeof ticks->label, power == 0 ? "1" : "$10^{%d}$",
                         power);
            count++;
        }
    }
    return count;
}

size_t choose_ticks(axis range, double wanted, tick ticks[MAX_TICKS]) {
    if (!(range.high > range.low && isnormal(range.high - range.low)))
        return 0;
    return range.is_log ? log_ticks(range, wanted, ticks) : linear_ticks(range, wanted, ticks);
}

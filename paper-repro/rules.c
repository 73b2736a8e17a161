#include "paper-repro/rules.h"

#include "lib/core/vector.h"

#include <stdlib.h>
#include <string.h>

#define ALLOWED_ERRORS 3

/* That of a normal deviation beyond ALLOWED_ERRORS. */
#define LEAST_CHANCE 0.0027

const char *const agreement_rules[] = {
    "A number must round to the printed one. A formula or a limit is checked numerically, to the "
    "tolerance in its note.",
    "A bound is a bound: one value past it fails. We read “almost all” as more than 95%.",
    "A mean, a quantile or a share may miss the printed value’s rounding by three standard errors "
    "of the difference between the paper’s sample and ours.",
    "So may a sampled maximum. Its error comes from the 10th and the 100th largest values, so an "
    "outlier cannot widen it. Also, no more of our values may exceed the printed maximum than "
    "chance allows: eight, for samples of one size.",
    "Where a paper says only “random”, we take a uniform distribution, and the verdict is about "
    "that reading. A check that rests on any other guess is unverifiable, even where it agrees.",
    NULL};

stated_number read_stated(const char *text) {
    const char *word = strrchr(text, ' ') ? strrchr(text, ' ') + 1 : text;
    const bool is_bound = *word == '<' || *word == '>';
    const char *number = word + is_bound;
    char *end = NULL;
    const double value = strtod(number, &end);
    if (end == number || (*end != '\0' && *end != '%'))
        return (stated_number){NAN, NAN, 0, '='};
    const char *point = number + strspn(number, "+-0123456789");
    const size_t decimals = *point == '.' ? strspn(point + 1, "0123456789") : 0;
    const char *after = *point == '.' ? point + 1 + decimals : point;
    const double last_place = (*after == 'e' ? strtod(after + 1, NULL) : 0) - (double)decimals;
    const double digits = value == 0 ? 0 : floor(log10(fabs(value)) + 1e-9) - last_place + 1;
    return (stated_number){value, 0.5 * pow(10, last_place), (int)digits,
                           (char)(is_bound ? *word : '=')};
}

static double size_ratio(estimate ours, size_t their_samples) {
    return their_samples > 0 ? (double)ours.samples / (double)their_samples : 1;
}

/* A maximum does not settle as its sample grows. */
double gap_in_errors(estimate ours, stated_number stated, size_t their_samples) {
    const double ratio = ours.is_maximum ? 1 : size_ratio(ours, their_samples);
    const double gap = fabs(ours.value - stated.value) - stated.half_unit;
    return gap <= 0 ? 0 : gap / (ours.error * sqrt(1 + ratio));
}

size_t count_exceeding(estimate ours, stated_number stated) {
    size_t count = 0;
    while (count < TOP_VALUES && ours.top[count] > stated.value + stated.half_unit)
        count++;
    return count;
}

/* If both samples come from one distribution, whichever it is, the k largest of all their values
 * are ours with the chance (our share of the values)^k. */
static bool exceeds_too_often(estimate ours, stated_number stated, size_t their_samples) {
    const double ratio = size_ratio(ours, their_samples);
    return pow(ratio / (1 + ratio), (double)count_exceeding(ours, stated)) < LEAST_CHANCE;
}

bool agrees(estimate ours, stated_number stated, size_t their_samples) {
    if (stated.relation != '=')
        return stated.relation == '<' ? ours.value < stated.value : ours.value > stated.value;
    if (ours.is_maximum && exceeds_too_often(ours, stated, their_samples))
        return false;
    return gap_in_errors(ours, stated, their_samples) <= ALLOWED_ERRORS;
}

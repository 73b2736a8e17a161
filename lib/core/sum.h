/* A sum whose error does not grow with the number of its terms (Neumaier). It starts as all zeros.
 */
#pragma once

#include <math.h>

typedef struct {
    double rounded, lost;
} running_sum;

static inline running_sum sum_plus(running_sum sum, double term) {
    const double rounded = sum.rounded + term;
    const double lost = fabs(sum.rounded) >= fabs(term) ? (sum.rounded - rounded) + term
                                                        : (term - rounded) + sum.rounded;
    return (running_sum){rounded, isfinite(rounded) ? sum.lost + lost : 0};
}

static inline double sum_value(running_sum sum) {
    return sum.rounded + sum.lost;
}

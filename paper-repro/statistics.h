/* Statistics of a sample, with their standard errors. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define TOP_VALUES 10

typedef struct {
    double value, error;
    size_t samples; /* 0 for a value that is no statistic */
    bool is_maximum;
    double top[TOP_VALUES]; /* of a maximum: the largest values, falling */
} estimate;

/* A value that is NaN makes any of these NaN.
 *
 * For the error of a mean the ten largest values count as the tenth, so that an outlier cannot
 * widen its own tolerance. The values are not negative, so there is none on the other side. */
estimate mean_of(const double *values, size_t count);

estimate percentage_below(const double *values, size_t count, double limit);

/* The error is Agresti and Coull's, which is not zero at 100%. */
estimate percentage(size_t hits, size_t samples);

/* Reorders the values. The error is half the spread one binomial deviation either side. */
estimate quantile_of(double *values, size_t count, double share);

/* The error is that of Gumbel's law, with the scale of the tail between the 10th and the 100th
 * largest value. An outlier is above both, so it cannot widen its own tolerance. */
estimate maximum_of(const double *values, size_t count);

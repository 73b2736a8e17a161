/* A function that makes a promise, as the search sees it: a few numbers in, and an error out. */
#pragma once

#include "validate/cases/random.h"

#include <arcbend/arcbend.h>

#define MAX_INPUTS 27

typedef struct {
    double n[MAX_INPUTS];
} input_list;

typedef struct search_subject search_subject;

struct search_subject {
    const char *name;
    int variant; /* a kind of segment, an objective or a model */
    size_t input_count;
    double bound, most_seconds;
    /* From the subject's families, or from a threshold in its code. */
    input_list (*start)(const search_subject *s, random_stream *r);
    /* About how many milliseconds the error takes to find. 0 where there is no promise, and
     * infinite where only the reference has none. */
    double (*effort)(const search_subject *s, const double *n);
    double (*error)(const search_subject *s, const double *n);
    /* The call alone, for its time. */
    double (*call)(const search_subject *s, const double *n);
};

/* Each list ends with a subject that has no name. */
extern const search_subject segment_subjects[], solver_subjects[], spline_subjects[],
    nurbs_subjects[], route_subjects[];

/* A magnitude at which some code changes its method or its range ends, or one close to it. */
static inline double threshold_size(random_stream *r) {
    static const int exponents[] = {-1074, -1022, -537, -531, -511, -255, -200, -160,
                                    -100,  -60,   -53,  -26,  -24,  -14,  10,   14,
                                    24,    53,    133,  200,  255,  511,  996,  1021};
    const int exponent = exponents[random_bits(r) % COUNT(exponents)];
    return ldexp(random_bits(r) % 2 ? 1 : uniform(r, 0.5, 4), exponent);
}

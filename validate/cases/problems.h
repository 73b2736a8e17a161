/* Families of tangency problems. */
#pragma once

#include "validate/cases/random.h"

#include <arcbend/tangency.h>

typedef struct {
    const char *name;
    /* The obstacle for the ends (-1, 0) and (1, 0). NULL for whole-number ends exactly on a circle.
     */
    ab_obstacle (*place)(random_stream *r);
    bool is_ill_conditioned;
} problem_family;

extern const problem_family problem_families[];
extern const size_t problem_family_count;

const problem_family *find_problem_family(const char *name);

/* Moved, turned and scaled at random. Odd indices minimise energy. */
ab_tangency family_problem(const problem_family *family, uint64_t seed, size_t index);

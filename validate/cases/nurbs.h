/* Families of B-splines and NURBS, most of them hard. */
#pragma once

#include "validate/cases/random.h"

#include <arcbend/nurbs.h>

enum {
    MOST_DRAFT_POINTS = AB_NURBS_MAX_DEGREE + 8
};

/* A spline that can still be changed. Each point has a z, which counts only in space. */
typedef struct {
    int dimension, degree;
    size_t count;
    bool is_rational;
    double points[MOST_DRAFT_POINTS][3], weights[MOST_DRAFT_POINTS];
    double knots[MOST_DRAFT_POINTS + AB_NURBS_MAX_DEGREE + 1];
} spline_draft;

/* NULL if it is not valid. */
ab_nurbs *spline_of_draft(const spline_draft *draft);

typedef struct {
    const char *name;
    /* Deforms a clamped cubic in space, whose points are uniform in [-1, 1]^3. */
    void (*shape)(spline_draft *draft, random_stream *r);
    bool is_tame; /* its measures change slowly enough for differences to give their gradients */
} spline_family;

extern const spline_family spline_families[];
extern const size_t spline_family_count;

spline_draft family_draft(const spline_family *family, uint64_t seed, size_t index);

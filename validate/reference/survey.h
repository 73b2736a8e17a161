/* A curve halved exactly, until its velocity is nearly constant on every stretch. */
#pragma once

#include "validate/reference/velocity.h"

#include <glib.h>

/* The parameter is middle + half * x, for x in [-1, 1]. */
typedef struct {
    local_velocity velocity;
    long double middle, half;
} stretch;

typedef struct {
    GArray *stretches;
    bool stops, reverses, bends;
} survey;

/* For 0 <= t0 < t1 <= 1. Free the stretches with g_array_free. */
survey survey_between(ab_segment curve, double t0, double t1);

/* Whether the stretches hold a cusp or a fold. */
bool is_singular(const survey *s);

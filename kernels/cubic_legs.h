#pragma once

#include "format.h"

/* The legs of the control polygon, scaled to about 1. The true y components are y * flatness, so
 * that a nearly straight curve along the x axis keeps its shape in range. */
typedef struct {
    scalar x[3], y[3];
    scalar flatness;
} cubic_legs;

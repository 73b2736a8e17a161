/* Equations (3) and (4) of Ahn, Hoffmann and Rosen as printed, in balls. */
#pragma once

#include "validate/enclosure/balls.h"

#include <arcbend/quad.h>

/* For a finite curve. The precision is doubled until both are tight. */
void enclose_quadratic(arb_t length, arb_t energy, ab_quad curve);

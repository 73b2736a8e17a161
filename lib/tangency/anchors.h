#pragma once

#include "lib/tangency/tracks.h"

/* Appends the tracks of plan->circle. */
void ab_lay_out_circle(layout *plan);

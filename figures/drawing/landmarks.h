/* The corners, the cusps and the tightest bend of a drawing. */
#pragma once

#include "figures/shapes.h"

/* `starts_stroke` has an entry for each curve. `zoom` scales the markers. */
void draw_landmarks(const panel *p, const ab_segment *curves, const bool *starts_stroke,
                    size_t count, double zoom);

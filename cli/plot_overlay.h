#pragma once

#include "cli/arguments.h"
#include "figures/drawing/overlay.h"

/* clang-format off */
#define OVERLAY_FLAGS \
    {"--from", "X,Y", "the first end, for level sets and a locus"}, \
    {"--to", "X,Y", "the last end"}, \
    {"--levels", "WHAT=V,...", "length or energy, and its values; may be given for both"}, \
    {"--circle", "X,Y,R", "show this circle, and the places of b1 that make a curve touch it"}, \
    {"--line", "X,Y,X,Y", "the same for the line through two points"}
/* clang-format on */

bool has_overlay_flags(const arguments *given);

/* False after a message. */
bool overlay_from_flags(const arguments *given, overlay *o);

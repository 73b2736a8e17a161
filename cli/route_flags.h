/* From flags to a route's plan, for the command and for the viewer. */
#pragma once

#include "cli/inputs.h"
#include "formats/route_plan.h"

#define REPEATING_ROUTE_FLAGS "--via --circle --line --avoid "

/* clang-format off */
#define ROUTE_FLAGS \
    {"--from", "X,Y[,ANGLE[,K]]", "the start; K is its curvature, with --sharpness"}, \
    {"--to", "X,Y[,ANGLE[,K]]", "the end"}, \
    {"--circle", "X,Y,R", "a disc to stay out of; may repeat"}, \
    {"--line", "X,Y,X,Y", "a line to stay on the start's side of; may repeat"}, \
    {"--minimize", "WHAT", "energy (the default) or length"}, \
    {"--via", "X,Y[,ANGLE[,K]]", "a point to pass through, in order; may repeat"}, \
    {"--avoid", "FILE", "keep off every stroke of this drawing; may repeat"}, \
    READING_FLAGS, \
    JOIN_FLAG, \
    {"--clearance", "D", "keep this far from every obstacle (0)"}, \
    {"--tension", "T", "minimise energy + T * length (2/d^2, for the least length d)"}, \
    {"--length", "L", "minimise the energy at this length"}, \
    {"--min-radius", "R", "bend no tighter than this"}, \
    {"--sharpness", "S", "change the curvature by at most S in a unit of length"}, \
    {"--lead", "D", "go straight for D at each end with an angle, through the wall it sits on"}, \
    {"--start", "FILE", "start from this earlier route, and keep to its shape"}, \
    {"--time-limit", "SECONDS", "give the best route found in this time"}, \
    {"--pieces", "N", "use exactly this many cubics"}, \
    {"--tolerance", "X", "add pieces until the cost is this close to its limit (1e-4)"}
/* clang-format on */

/* The flags that name the drawings and say how to read them, quoted for a shell. Each has a blank
 * before it. Free with g_free. */
char *drawing_flags(const arguments *given);

/* Adds to a new plan. */
exit_status plan_from_flags(const arguments *given, route_plan *plan);

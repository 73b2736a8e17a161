/* The drawings of a route: those that it avoids, the one that it starts from, and its own. */
#pragma once

#include "cli/arguments.h"
#include "cli/messages.h"
#include "formats/formats.h"
#include "formats/route_plan.h"

/* Reads --avoid and --start into the plan. */
exit_status read_route_drawings(const arguments *given, route_plan *plan);

/* For the file that -o names, or NULL after a message. */
const drawing_format *route_output_format(const arguments *given);

/* On the layer "route", in the unit and the coordinates of the first drawing that it avoids. */
exit_status save_route_drawing(const arguments *given, const route_plan *plan,
                               const ab_stroke *stroke);

/* The zone and the two projections of Brander, Baerentzen, Fisker and Gravesen, from their text. */
#pragma once

#include "lib/core/vector.h"

/* A cubic from (0, 0) to (1, 0), by its end angles and its outer legs. An arch has both angles
 * positive. */
typedef struct {
    ab_point angles, legs;
} leg_form;

ab_cubic cubic_on_legs(leg_form form);
leg_form legs_of_cubic(ab_cubic curve);

/* (phi1, phi2). */
ab_point corner_angles(leg_form form);

/* (Lmin, Lmax). */
ab_point leg_bounds(leg_form form);

/* The first of the two angle constraints that the form breaks, or 0. */
int broken_angle_constraint(leg_form form);

bool polygon_crosses(leg_form form);
bool polygon_inflects(leg_form form);
bool legs_are_within_bounds(leg_form form);

/* The boundary of the corner angles, for s from 0 to 16. */
ab_point zone_edge(double s);
bool corners_are_in_zone(ab_point corners);
bool form_is_in_zone(leg_form form);

leg_form projected_by_geometry(leg_form form);
leg_form projected_by_feedback(leg_form form, double threshold);

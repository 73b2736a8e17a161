/* A cubic's control polygon in standard position, and the zone Pi. Not exported: the reproduction
 * uses it to draw the zone and to try other readings of the paper. */
#pragma once

#include <arcbend/projection.h>

#include <math.h>

/* b0 = 0, b1 = l1 exp(i a), b2 = 1 - l2 exp(-i b), b3 = 1. An arch has a, b > 0. */
typedef struct {
    double a, b, l1, l2;
} polygon;

typedef struct {
    double shortest, longest;
} leg_range;

#define ANGLE_LIMIT (2 * M_PI / 3)
#define ASYMMETRY_LIMIT (0.4 * M_PI)
#define INFLECTIONAL_LEG 0.27
#define LEG_RATIO_LIMIT 1.3
#define ZONE_KNOTS 16

/* A handle on its end takes the limit tangent. False for equal ends or a non-finite point. */
bool ab_polygon_of(ab_cubic curve, polygon *form);
ab_cubic ab_polygon_cubic(polygon form);
double ab_polygon_residual(polygon form);

/* (phi1, phi2): pi plus the signed turn at b1 and at b2. */
ab_point ab_polygon_corners(polygon form);

bool ab_polygon_is_inflectional(polygon form);
bool ab_polygon_is_crossing(polygon form);
polygon ab_polygon_uncrossed(polygon form);
bool ab_polygon_meets_angles(polygon form, double angle_limit, double asymmetry_limit);

/* The paper's Delta, with theta2 = arg(b2 - b3), and the legs that it allows. */
double ab_polygon_delta(polygon form);
leg_range ab_leg_range(double delta);
bool ab_polygon_meets_lengths(polygon form, leg_range range);

/* The periodic spline round the corners of Pi, for s from 0 to ZONE_KNOTS. */
ab_point ab_zone_boundary(double s);
bool ab_zone_holds_corners(ab_point corners);
bool ab_polygon_in_zone(polygon form);

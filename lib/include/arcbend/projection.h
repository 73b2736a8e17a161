/* Moving a cubic's handles along its end tangents until it is close to an elastica, after Brander,
 * Baerentzen, Fisker and Gravesen. */
#ifndef ARCBEND_PROJECTION_H
#define ARCBEND_PROJECTION_H

#include "cubic.h"

AB_BEGIN_DECLS

/* For residuals up to 0.22, 0.4 and 0.5, and above. */
typedef enum {
    AB_GRADE_BEST,
    AB_GRADE_GOOD,
    AB_GRADE_BORDERLINE,
    AB_GRADE_POOR
} ab_grade;

ab_grade ab_residual_grade(double residual);

/* Whether the control polygon lies in their zone Pi. There the residual is under 0.4, but for a
 * sliver in which it reaches 0.412. False for equal ends. */
bool ab_cubic_in_zone(ab_cubic curve);

typedef enum {
    AB_PROJECT_FEEDBACK,  /* their section 6, but the input is kept if it is better */
    AB_PROJECT_GEOMETRIC, /* their section 5.2: into the zone, whatever the threshold */
    AB_PROJECT_DIRECT,    /* a search over both handles; never worse than feedback */
    AB_PROJECT_PUBLISHED, /* their section 6 as it stands, which can make a curve worse */
    /* After an account of their MATLAB demonstration: 21 places on a pass and not 11, an
     * inflectional curve aims at Lmin for its angles and not at 0.27, and the second pass keeps the
     * line on which the first found its best. It too can make a curve worse. */
    AB_PROJECT_DEMO
} ab_projection;

/* Keeps the ends and the end tangents. The search stops once the residual is at most `threshold`,
 * which may be 0; a curve that cannot reach it is still AB_OK. The feedback and direct methods
 * lengthen no handle beyond 5 chords. Outside the paper's angle constraints, the published and
 * demo methods can give handles of millions of chords.
 *
 * AB_INVALID for equal ends or a threshold outside [0, 1]. The geometric method is AB_INFEASIBLE
 * outside the paper's angle constraints, and AB_NOT_CONVERGED if it does not reach the zone.
 * AB_NOT_CONVERGED too if a handle overflows, or rounds onto its end. */
ab_status ab_cubic_project(ab_cubic curve, ab_projection method, double threshold,
                           ab_cubic *projected);

/* Keeps a spline's knots and its directions there, and gives the two handles at each knot one
 * length, so that it is C1. The lengths minimise the sum of the squared residuals, from 0.12 to 1.5
 * times the shorter chord at the knot, or as far as they were. The minimum is local, but the search
 * starts from the best of a grid over that range too. A spline that closes smoothly stays closed
 * and smooth. `projected` may be `pieces`.
 *
 * AB_INVALID unless each piece starts on the end of the last, in its direction to 1e-6 radians, and
 * for a piece with equal ends or with a handle on its end. */
ab_status ab_spline_project(const ab_cubic *pieces, size_t count, ab_cubic *projected);

AB_END_DECLS
#endif

/* From a tangency problem to its tracks in the chord's frame, and from a place on one back. */
#pragma once

#include "lib/tangency/tracks.h"

/* AB_OK, AB_INVALID, AB_INFEASIBLE or AB_NOT_CONVERGED. */
ab_status ab_lay_out(ab_tangency problem, bool wants_all, layout *plan);

/* b1 - b0, in the chord's frame. */
ab_point ab_first_leg(locus_place place);

/* b1 in the caller's coordinates. */
ab_point ab_middle_point(const layout *plan, locus_place place);

/* Moving a segment's points without letting rounding bend a straight one. A cubic that is bent by
 * an ulp, with a handle on its end, has infinite energy. */
#pragma once

#include "lib/core/vector.h"

#include <arcbend/segment.h>

/* Whether a valid segment runs one way along a line. Decided exactly. */
bool ab_segment_is_straight(ab_segment curve);

/* For a segment that is meant to be straight. If it is not, its handles go onto its ends, the only
 * doubles that are sure to lie on its chord. */
ab_segment ab_straightened(ab_segment curve);

/* A handle on the old end moves with it. */
ab_segment ab_segment_ending_at(ab_segment curve, ab_point end);

/* Level sets: the places of b1 that give a quadratic with fixed ends one length or one energy. */
#ifndef ARCBEND_LEVEL_H
#define ARCBEND_LEVEL_H

#include "engine.h"
#include "polyline.h"

AB_BEGIN_DECLS

/* Traces one level as a closed polyline that strays about `tolerance` from it at most.
 *
 * A length level is a convex oval. An energy level is two lobes with cusps exactly on the ends: the
 * polyline runs from `to` round the left lobe to `from`, and back round the right one. The chord's
 * own level is the chord, and a lower or infinite level is empty.
 *
 * Vertices lie on the level to 1e-12 relative, apart from the rounding of their coordinates, which
 * shows only near a cusp on a slanted or distant chord. A tolerance below 1e-9 of the set's size is
 * raised to that, and single precision strays by up to 1e-5 of it. AB_INVALID for equal ends, a NaN
 * or a tolerance that is not positive; AB_NOT_CONVERGED for a level beyond 1e60 or below 1e-60 in
 * units of half the chord, and for a set that overflows. */
ab_status ab_level_trace(ab_engine *engine, ab_objective objective, ab_point from, ab_point to,
                         double level, double tolerance, ab_polyline *line);

AB_END_DECLS
#endif

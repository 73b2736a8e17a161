/* From a trace to a least bent spline: quickly and roughly, and then to the tolerance. */
#pragma once

#include "lib/route/descent.h"

/* After ab_descent_adopt. It settles the shape on few pieces, with soft barriers. */
ab_status ab_relax_roughly(descent *d);

/* Adds pieces until the cost stands still, or fits the number that the goal fixes. On success the
 * chain meets every constraint. */
ab_status ab_relax_fully(descent *d, segment_chain *best, double *cost);

/* The largest value of an integrand on a panel where it is analytic. This is a search, and no
 * proof.
 */
#pragma once

#include "validate/enclosure/panel.h"

/* Or `least`, if that is more. */
long double panel_peak(const integrand_panel *p, long double least);

#pragma once

#include "figures/plot/sheet.h"
#include "validate/report.h"

/* The worst error of each finding against its bound, a row each. */
sheet *draw_scores(const report *r);

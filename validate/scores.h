#pragma once

#include "figures/plot/sheet.h"
#include "validate/report.h"

/* A sheet_painter for a report: the worst error of each finding against its bound, a row each. */
void paint_scores(sheet *page, const void *scores);

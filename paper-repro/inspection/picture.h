/* Whether a rendered sheet shows what its drawing calls received. */
#pragma once

#include "figures/plot/sheet.h"

/* Holds the PNG's ink, the ticks, the legend and the text against the sheet's record. Returns the
 * fault, to be freed with g_free, or NULL. */
char *inspect_picture(const sheet *page, GBytes *png, double dpi);

/* A number as the notation of figures/plot/text.h has it, such as $-1.5×10^{-3}$, or NaN.
 * `last_place` gets the value of a 1 in its last digit. */
double read_notation(const char *text, double *last_place);

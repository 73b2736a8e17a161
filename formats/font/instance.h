/* The instances of a variable font. A NULL font has no axes. */
#pragma once

#include "formats/diagnostics.h"

#include <hb.h>

/* `settings` is such as "wght=700,wdth=87.5". The other axes keep their defaults. */
io_status set_instance(hb_font_t *font, const char *settings, const char *path,
                       const listener *hears);

/* Appends such as ", at wght=700,slnt=0", or nothing if there are no axes. */
void describe_instance(hb_font_t *font, bool is_varied, GString *text);

/* The flags of a picture: its file, its size on paper and its lettering. */
#pragma once

#include "cli/arguments.h"
#include "figures/plot/render.h"

/* clang-format off */
#define LAYOUT_FLAGS \
    {"--width", "SIZE", "the picture's width on paper, such as 84mm; also in cm, in or pt"}, \
    {"--height", "SIZE", "its height"}, \
    {"--typeface", "NAME", "an installed typeface for its text (STIX)"}, \
    {"--text-size", "PT", "the size of its text (9)"}, \
    {"--dpi", "N", "the resolution of a PNG (300)"}
#define PICTURE_FLAGS {"-o", "FILE", "what to write: " SHEET_ENDINGS}, LAYOUT_FLAGS
#define PLOT_FLAGS(what) {"--plot", "FILE", "also draw " what ": " SHEET_ENDINGS}, LAYOUT_FLAGS
/* clang-format on */

/* Checks the flags before any work, and takes up the typeface. `name` is that of the file's flag,
 * which need not be given. */
bool picture_flags_are_valid(const arguments *given, const char *name);

/* The same, where the file may be LaTeX too. */
bool table_flags_are_valid(const arguments *given, const char *name);

sheet_format format_from_flags(const arguments *given, const char *name);

/* Saves the sheet where the flag says, unless it was refused or is cramped. */
exit_status save_sheet(const arguments *given, const char *name, const sheet *page);

/* Draws it first. */
exit_status save_picture(const arguments *given, const char *name, sheet_painter *paint,
                         const void *subject);

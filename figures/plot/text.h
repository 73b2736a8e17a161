/* Text in STIX or a chosen typeface, from a small TeX-like notation.
 *
 * Between dollar signs letters are italic, a hyphen is a minus, and _ and ^ lower or raise one
 * character or a {group}. @ makes a letter bold, as for a point. A backslash makes the next
 * character plain. */
#pragma once

#include "lib/core/vector.h"

#include <cairo.h>
#include <glib.h>

#define TEXT_SIZE 9.0
#define SMALL_TEXT_SIZE 8.0

/* For all text from now on, before any thread draws. False if it is not installed. */
bool use_typeface(const char *family);

/* Tags that Pango and HTML both read. Free all these results with g_free. */
char *notation_to_tags(const char *notation);
char *notation_to_plain(const char *notation);

char *notation_to_latex(const char *notation);

/* For text that comes from a user. */
char *notation_from_plain(const char *text);

/* A number to so many significant digits: always with a power of ten, or only where plain digits
 * would be hard to read. Free both with g_free. */
char *notation_of_power(double value, int digits);
char *notation_of_number(double value, int digits);

/* As %g, but 1/3 for a third. */
typedef struct {
    char text[32];
} short_number;

short_number fraction_of(double value);

ab_point text_size(const char *notation, double size);

/* Breaks at each newline, and at blanks outside formulas to keep within the width. Free with
 * g_strfreev. */
char **wrap_text(const char *notation, double size, double width);

/* `anchor` is the place in the text's box that goes to `at`: (0, 0) top left, (1, 1) bottom right.
 * Returns that box. */
ab_box show_text(cairo_t *cr, const char *notation, double size, ab_point at, ab_point anchor);

/* Adds the outlines of the same text to the path. */
void trace_text(cairo_t *cr, const char *notation, double size, ab_point at, ab_point anchor);

/* Text in STIX, from a small TeX-like notation.
 *
 * Between dollar signs letters are italic, a hyphen is a minus, and _ and ^ lower or raise one
 * character or a {group}. A backslash makes the next character plain. */
#pragma once

#include "lib/core/vector.h"

#include <cairo.h>

#define TEXT_SIZE 9.0
#define SMALL_TEXT_SIZE 8.0

/* Tags that Pango and HTML both read. Free all three results with g_free. */
char *notation_to_tags(const char *notation);
char *notation_to_plain(const char *notation);

/* For text that comes from a user. */
char *notation_from_plain(const char *text);

/* A number to so many significant digits: always with a power of ten, or only where plain digits
 * would be hard to read. Free both with g_free. */
char *notation_of_power(double value, int digits);
char *notation_of_number(double value, int digits);

ab_point text_size(const char *notation, double size);

/* `anchor` is the place in the text's box that goes to `at`: (0, 0) top left, (1, 1) bottom right.
 */
void show_text(cairo_t *cr, const char *notation, double size, ab_point at, ab_point anchor);

/* Adds the outlines of the same text to the path. */
void trace_text(cairo_t *cr, const char *notation, double size, ab_point at, ab_point anchor);

/* SVG's shape elements as path data. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Attributes come as expat gives them: names and values in turn. NULL if there is none. */
const char *attribute(const char **attributes, const char *name);

/* A length in user units, or 0 if it is absent. NaN for a percentage or a unit of the font. */
double length_attribute(const char **attributes, const char *name);

bool is_shape(const char *element);

/* NULL if a length cannot be resolved. Free with g_free. */
char *shape_path(const char *element, const char **attributes);

/* The syntax of CSS: style sheets, and the declarations of a style attribute. */
#pragma once

#include "formats/svg/selectors.h"

/* Those of every style element in the file. Free with rules_free. */
rule_index *read_style_sheets(const svg_tree *tree, warning_list *warnings);

/* An array of declaration. Free with g_array_unref. */
GArray *read_style_attribute(const char *text, GStringChunk *strings);

/* What the caller of a reader can choose. Zero is the default of every field but the listener. */
#pragma once

#include "formats/diagnostics.h"

typedef struct {
    const listener *hears;
    const char *code_page; /* of text that is not Unicode; NULL is Windows-1252, with a warning */
    char decimal_mark;     /* '.' or ','; 0 lets each table show its own */
    const char *text;      /* the characters to take from a font; NULL for every glyph */
} read_options;

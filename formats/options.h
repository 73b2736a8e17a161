/* What the caller of a reader can choose. Zero is the default of every field but the listener. */
#pragma once

#include "formats/layers.h"
#include "formats/units.h"

#include <arcbend/segment.h>

typedef struct {
    const listener *hears;
    const char *code_page;  /* of text that is not Unicode; NULL is Windows-1252, with a warning */
    char decimal_mark;      /* '.' or ','; 0 lets each table show its own */
    bool joins_rows;        /* rows of a table whose ends meet form one stroke */
    bool goes_through;      /* a table of points is the cubic spline through them */
    const paper_unit *unit; /* of the results; NULL for the drawing's own */
    const paper_unit *input_unit; /* what a drawing's numbers mean, whatever it says */
    layer_filter *layers;
    bool unique, connects; /* see tidy.h */
    double gap;
    const char *text;      /* the characters to take from a font; NULL for every glyph */
    const char *glyphs;    /* or the glyphs, by name and separated by commas */
    const char *axes;      /* the instance of a variable font, such as "wght=700,wdth=87.5" */
    size_t face;           /* of a collection */
    const char *path_data; /* for typed_path_format */
    ab_segment segment;    /* for typed_segment_format */
} read_options;

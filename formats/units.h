/* Units of length. */
#pragma once

typedef struct {
    const char *name;
    double per_inch;
    int dxf_code; /* for $INSUNITS; 0 if DXF lacks it */
} paper_unit;

/* Those that users are offered. A DXF file may state others. */
#define UNIT_NAMES "mm|cm|in|pt|px|m|um|nm|km|mil|ft|yd"

/* These return NULL if there is none. */
const paper_unit *unit_named(const char *name);
const paper_unit *unit_of_dxf_code(int code);
const paper_unit *unit_of_pixels(double pixels);

/* At 96 to the inch. 0 for NULL. */
double pixels_in(const paper_unit *unit);

/* What a length in one unit is multiplied by to give it in the other. */
double unit_ratio(const paper_unit *from, const paper_unit *to);

/* For a sentence, in which "in in" would not do. */
const char *unit_in_words(const paper_unit *unit);

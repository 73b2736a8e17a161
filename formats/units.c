#include "formats/units.h"

#include <float.h>
#include <glib.h>
#include <math.h>

#define SURVEY_FOOT (1 / 12.000024000048) /* 1200/3937 m */

/* Drawing programs write a page's size to about seven digits. */
#define PAGE_ROUNDING 1e-6

static const paper_unit units[] = {{"mm", 25.4, 4},
                                   {"cm", 2.54, 5},
                                   {"in", 1, 1},
                                   {"pt", 72, 0},
                                   {"px", 96, 0},
                                   {"m", 0.0254, 6},
                                   {"um", 25400, 13},
                                   {"nm", 2.54e7, 12},
                                   {"km", 2.54e-5, 7},
                                   {"mil", 1000, 9},
                                   {"ft", 1.0 / 12, 2},
                                   {"yd", 1.0 / 36, 10},
                                   {"mi", 1.0 / 63360, 3},
                                   {"microinches", 1e6, 8},
                                   {"angstroms", 2.54e8, 11},
                                   {"dm", 0.254, 14},
                                   {"dam", 2.54e-3, 15},
                                   {"hm", 2.54e-4, 16},
                                   {"Gm", 2.54e-11, 17},
                                   {"au", 0.0254 / 149597870700.0, 18},
                                   {"light years", 0.0254 / 9460730472580800.0, 19},
                                   {"parsecs", 0.0254 / 3.0856775814913673e16, 20},
                                   {"US survey feet", SURVEY_FOOT, 21},
                                   {"US survey inches", SURVEY_FOOT * 12, 22},
                                   {"US survey yards", SURVEY_FOOT / 3, 23},
                                   {"US survey miles", SURVEY_FOOT / 5280, 24}};

const paper_unit *unit_named(const char *name) {
    for (size_t i = 0; name && i < G_N_ELEMENTS(units); i++)
        if (strcmp(units[i].name, name) == 0)
            return &units[i];
    return NULL;
}

const paper_unit *unit_of_dxf_code(int code) {
    for (size_t i = 0; code != 0 && i < G_N_ELEMENTS(units); i++)
        if (units[i].dxf_code == code)
            return &units[i];
    return NULL;
}

const paper_unit *unit_of_pixels(double pixels) {
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++)
        if (fabs(pixels / pixels_in(&units[i]) - 1) <= PAGE_ROUNDING)
            return &units[i];
    return NULL;
}

double pixels_in(const paper_unit *unit) {
    return unit ? 96 / unit->per_inch : 0;
}

/* A metre must be 1000 mm, whatever the two roundings of an inch make of it. */
double unit_ratio(const paper_unit *from, const paper_unit *to) {
    const double ratio = to->per_inch / from->per_inch;
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    const double decimal = g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%.9g", ratio), NULL);
    return fabs(decimal - ratio) <= 4 * DBL_EPSILON * ratio ? decimal : ratio;
}

const char *unit_in_words(const paper_unit *unit) {
    return unit->per_inch == 1 ? "inches" : unit->name;
}

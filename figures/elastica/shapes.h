/* What the figures of single curves share. */
#pragma once

#include "figures/parameters.h"
#include "figures/shapes.h"
#include "lib/elastica/polygon.h"

/* clang-format off */
#define POLYGONS(name, preset, what, least, most) {name, preset, what ": both end angles in degrees, and both legs in chords", 4, least, most, -170, 170, false, NULL}
#define GAIN_PARAMETER(preset) NUMBER("gain", preset, "the factor on the gap between cubic and elastica; 0 suits it to each panel, and 1 leaves that curve out", 0, 1e6)
/* clang-format on */

/* Refuses one that is straight, has a cusp, or has a leg outside 0.05 to 5. */
polygon given_polygon(sheet *page, const settings *given, const char *name, size_t index);

/* Refuses it if not. */
bool is_curved_and_regular(sheet *page, ab_cubic curve);

void draw_elastica(const panel *p, ab_elastica curve, style look);
void cover_elastica(ab_box *box, ab_elastica curve);

/* A cubic and an elastica that is near it. Their points are matched by the share of the length. */
typedef struct {
    ab_cubic cubic;
    ab_elastica elastica;
    double gain;
} close_pair;

/* The given gain, or for 0 a round number that makes the widest gap easy to see. */
double gain_for(const close_pair *pairs, size_t count, double given);

/* For the end of a title. */
const char *gain_in_words(sheet *page, double gain);

void cover_pair(ab_box *box, close_pair pair);

/* The elastica as a thin line on a broad cubic, and again with its gap multiplied by the gain. */
void draw_pair(const panel *p, close_pair pair, const char *cubic_name, const char *elastica_name);

/* Intervals that are proved to hold the length and energy of the exact doubles. */
#pragma once

#include "validate/enclosure/balls.h"

#include <arcbend/segment.h>

#define ENCLOSURE_COLUMNS "length_low,length_high,energy_low,energy_high"
#define ENCLOSURE_CELLS 4

typedef struct {
    arb_t length, energy;
} enclosure;

/* Both start as 0. */
void enclosure_init(enclosure *e);
void enclosure_clear(enclosure *e);

/* For a valid segment. */
void enclose_segment(enclosure *e, ab_segment curve);

/* The length alone, for 0 <= t0 <= t1 <= 1. The energy is left as it is. */
void enclose_length_between(enclosure *e, ab_segment curve, double t0, double t1);

void enclosure_add(enclosure *total, const enclosure *part);

/* The values of ENCLOSURE_COLUMNS, rounded outwards. A finite value that overflows lies between the
 * largest double and +inf. False if an interval is over 2 ulps wide. */
bool enclosure_cells(const enclosure *e, double cells[ENCLOSURE_CELLS]);

/* Within 2^-62 of the value. NaN unless the ball is tight. */
long double tight_value(const arb_t ball);

/* A curve and the tips of its curvature comb, sampled until both are smooth on the page. */
#pragma once

#include "figures/shapes.h"

/* A tooth is `scale` times the curvature, and at most `longest`. Both are 0 without a comb. */
typedef struct {
    double scale, longest;
} comb_size;

typedef struct {
    double t;
    ab_point foot, tip; /* on the page */
    double curvature;   /* its size */
    bool is_cut_short;
} station;

typedef struct {
    const panel *p;
    comb_size comb;
    double step;       /* the most between two stations, in points */
    bool shows_energy; /* the colour bar has the energy density, and not the curvature */
    GArray *stations;
} station_list;

/* In the drawing's coordinates. Teeth point away from the centre of curvature. */
ab_point tooth_tip(ab_segment curve, double t, comb_size comb);

/* Replaces the list's stations. */
void place_stations(station_list *list, ab_segment curve);

/* That of the step from this station to the next. */
size_t tint_after(const station_list *list, size_t index);

/* The stretch from station `first` on that has one tint. Returns its last station. */
size_t stretch_of_one_tint(const station_list *list, size_t first, size_t *tint);

static inline station station_at(const station_list *list, size_t index) {
    return g_array_index(list->stations, station, index);
}

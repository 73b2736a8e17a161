/* The paper's statistics. Each experiment runs once, when a figure or a claim first needs it. */
#pragma once

#include "figures/elastica/figures.h"
#include "paper-repro/paper.h"
#include "validate/cases/random.h"

/* The paper's sample sizes. */
enum {
    PAPER_PAIRS = 80000,
    PAPER_SURVEY = 4330509,
    PAPER_BEST = 434580,
    PAPER_ZONE = 10700000,
    PAPER_ZONE_FITS = 38826,
    PAPER_FEEDBACK = 100000,
    PAPER_DISC = 83500
};

/* One of the two sizes, or a small share of the first for a thinned run. A usual size is large
 * enough to give the verdicts of the full one. */
size_t sample_size(const repro_options *options, size_t usual, size_t full);

/* Calls `sample` for every index, on all threads, with a stream that depends only on the label and
 * the index. */
typedef void sampler(size_t index, random_stream *r, void *context);
void sample_all(const char *label, size_t count, sampler *sample, void *context);

/* Four points uniform in the unit disc, in standard position. */
polygon disc_polygon(random_stream *r);

/* Uniform angles, and legs uniform between their limits, drawn until they lie in the zone. */
polygon zone_polygon(random_stream *r);

bool meets_paper_angles(polygon form);

/* Disc curves that meet the angle constraints and do not cross. */
typedef struct {
    cloud shown, within_lengths; /* (phi1, phi2) of the first ones, coloured by the residual */
    cloud first_handles, second_handles;
    size_t count, best, bad, best_in_zone, best_in_misread_zone;
} disc_survey;

const disc_survey *survey_disc(const repro_options *options);

/* (residual, L2 distance) for every pair of a first and a second handle. */
cloud pair_handles(const repro_options *options, bool are_second);
cloud fit_pairs(const repro_options *options);

/* (residual, L2 distance) for disc curves with a residual under 0.52. */
cloud fit_disc(const repro_options *options);

/* (residual, distance) for the L2 fits, or the H1 fits, of curves in the zone. */
cloud fit_zone(const repro_options *options, bool in_h1);

/* The distances of the fits whose residual is within `reach` of this one. Free with g_array_free.
 */
GArray *distances_near(cloud fits, double residual, double reach);

/* The samples behind the paper's statistics. The last of each kind is kept, so a figure, its check
 * and the claims all read the same values. */
#pragma once

#include "figures/elastica/figures.h"
#include "paper-repro/paper.h"
#include "validate/cases/random.h"

/* The paper's sample sizes. */
enum {
    PAPER_SURVEY = 4330509,
    PAPER_BEST = 434580,
    PAPER_ZONE = 10700000,
    PAPER_FEEDBACK = 100000,
    PAPER_DISC = 83500
};

typedef struct {
    uint64_t seed;
    size_t count;
} sample_plan;

/* From the parameters `seed` and `samples`. */
sample_plan plan_of(const settings *given);

/* One of the two sizes, or a small share of the first for a thinned run. A usual size is large
 * enough to give the verdicts of the full one. */
sample_plan plan_for(const repro_options *options, size_t usual, size_t full);

/* Calls `sample` for every index, on all threads, with a stream that depends only on the seed, the
 * label and the index. */
typedef void sampler(size_t index, random_stream *r, void *context);
void sample_all(const char *label, sample_plan plan, sampler *sample, void *context);

/* Four points uniform in the unit disc, in standard position. */
polygon disc_polygon(random_stream *r);

/* Uniform angles, and legs uniform between their limits, drawn until they lie in the zone. */
polygon zone_polygon(random_stream *r);

bool meets_paper_angles(polygon form);

/* The survey is of disc curves that meet the angle constraints and do not cross. */
polygon surveyed_polygon(uint64_t seed, size_t index);

typedef struct {
    sample_plan plan;
    cloud all, within_lengths; /* (phi1, phi2), and the residual */
    size_t best_in_zone, best_in_misread_zone;
} disc_survey;

const disc_survey *survey_disc(sample_plan plan);

/* The places of the first or the second handle. Their pairs are about as many as the plan asks. */
size_t handle_count(sample_plan plan, bool is_second);
cloud_point handle_place(sample_plan plan, bool is_second, size_t index);

typedef struct {
    sample_plan plan;
    ab_cubic *curves;
    cloud fits; /* (residual, distance) */
} fit_sample;

/* Of every pair of a first and a second handle. */
const fit_sample *fit_pairs(sample_plan plan);

/* Of disc curves with a residual under 0.52. */
const fit_sample *fit_disc(sample_plan plan);

/* The L2 fits, or the H1 fits, of curves in the zone. */
const fit_sample *fit_zone(sample_plan plan, bool in_h1);

/* The distances of the fits whose residual is within `reach` of this one. Free with g_array_free.
 */
GArray *distances_near(cloud fits, double residual, double reach);

/* Of those within 0.02. */
estimate median_distance(cloud fits, double residual);

/* A cubic sampled for fitting, moved to the origin and scaled to unit length. */
#pragma once

#include <arcbend/elastica.h>

#define MAX_NODES 1024

typedef struct {
    double weight, tau; /* the weights sum to 1, and tau is the share of the length */
    ab_point point;
    double angle, curvature; /* the angle is unwrapped */
} target_node;

typedef struct {
    size_t count;
    target_node nodes[MAX_NODES];
    ab_point mean;
} fit_target;

/* z -> factor * z + shift. */
typedef struct {
    ab_point factor, shift;
} similarity;

/* For a finite cubic of this positive length. */
void ab_sample_target(ab_cubic curve, double length, fit_target *target);

/* The one that takes points, one for each node, closest to the target. */
similarity ab_best_similarity(const fit_target *target, const ab_point *points);

ab_elastica ab_first_guess(const fit_target *target);

/* Sets fit->l2 and fit->h1 from fit->curve. */
void ab_measure_fit(const fit_target *target, ab_elastica_fit *fit);

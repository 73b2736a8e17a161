#include "lib/route/tuning.h"

const route_tuning ab_default_tuning = {
    .taut_seeds = 10,
    .lattice_seeds = 16,
    .seed_excess = 0.4,
    .lattice_states = 200000,
    .lattice_searches = 3,
    .steps_per_radius = 3,
    .longest_step = 0.5,
    .piece_bending = 0.6,
    .rough_accuracy = 1e-4,
    .rough_error = 0.01,
    .greatest_penalty = 1000,
    .most_iterations = 100,
};

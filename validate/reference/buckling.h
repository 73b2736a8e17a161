/* Euler's elastica for a strip of length 1, clamped in line at both ends, in its first mode (Love,
 * "A Treatise on the Mathematical Theory of Elasticity", section 263). */
#pragma once

typedef struct {
    double energy, thrust, moment; /* all positive */
} buckled_strip;

/* For a gap between 0 and 1. */
buckled_strip buckle_strip(double gap);

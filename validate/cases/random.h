/* Seeded random numbers. Each sample has a stream of its own, so no result depends on the order or
 * the number of threads in which samples are drawn. */
#pragma once

#include "lib/core/vector.h"

#include <stdint.h>

typedef struct {
    uint64_t state;
} random_stream;

/* SplitMix64, by Steele, Lea and Flood. */
static inline uint64_t random_bits(random_stream *r) {
    r->state += 0x9e3779b97f4a7c15;
    uint64_t z = r->state;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return z ^ z >> 31;
}

static inline random_stream random_for(uint64_t seed, const char *purpose, uint64_t index) {
    random_stream r = {seed};
    for (; *purpose; purpose++)
        r.state = random_bits(&r) + (unsigned char)*purpose;
    r.state = random_bits(&r) + index;
    r.state = random_bits(&r);
    return r;
}

static inline double uniform(random_stream *r, double low, double high) {
    return low + (high - low) * (double)(random_bits(r) >> 11) * 0x1p-53;
}

/* 10^x for a uniform x. */
static inline double decades(random_stream *r, double low, double high) {
    return pow(10, uniform(r, low, high));
}

static inline double random_sign(random_stream *r) {
    return random_bits(r) & 1 ? 1 : -1;
}

static inline double whole_number(random_stream *r, int limit) {
    return floor(uniform(r, -limit, limit + 1));
}

static inline ab_point random_direction(random_stream *r) {
    return heading(uniform(r, -M_PI, M_PI));
}

static inline ab_point in_square(random_stream *r, double half_side) {
    const double x = uniform(r, -half_side, half_side);
    return xy(x, uniform(r, -half_side, half_side));
}

static inline ab_point in_disc(random_stream *r) {
    ab_point point = in_square(r, 1);
    while (dot(point, point) > 1)
        point = in_square(r, 1);
    return point;
}

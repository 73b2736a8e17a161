/* Part of cpu_kernels.c: a block of cubics or conics through the lanes of motion_walk.h.
 *
 * Curves need different numbers of panels. After each round, those that are done give their lanes
 * to the last that are not, so the vectors stay full. Each stage has a loop of its own, short
 * enough for the processor to overlap the roots and divisions of several vectors. */
#pragma once

#include "kernels/motion_walk.h"
#include "lib/backend/motion_block.h"

enum {
    WALK_VECTORS = MOTION_BLOCK / REAL_LANES,
    WALK_MEMBERS = sizeof(motion_walk) / sizeof(real)
};

typedef struct {
    union {
        motion_walk walks[WALK_VECTORS];
        scalar lanes[WALK_VECTORS][WALK_MEMBERS][REAL_LANES];
    };
    uint8_t owners[MOTION_BLOCK]; /* the curve in each lane */
    size_t live;
} walk_block;

/* One number of each of several records. */
FORMULA real gather(const double *first, size_t stride) {
#if REAL_LANES == 1
    (void)stride;
    return *first;
#elif REAL_LANES == 2
    return (real){first[0], first[stride]};
#elif REAL_LANES == 4
    return (real){first[0], first[stride], first[2 * stride], first[3 * stride]};
#else
    return (real){first[0],          first[stride],     first[2 * stride], first[3 * stride],
                  first[4 * stride], first[5 * stride], first[6 * stride], first[7 * stride]};
#endif
}

FORMULA size_t record_size(int mode) {
    return mode & OF_CONIC ? 7 : 8;
}

FORMULA motion_terms terms_of_vector(const double *n, int mode) {
    const size_t stride = record_size(mode);
    const lane_point b[4] = {
        {gather(n, stride), gather(n + 1, stride)},
        {gather(n + 2, stride), gather(n + 3, stride)},
        {gather(n + 4, stride), gather(n + 5, stride)},
        {gather(n + 6, stride), mode & OF_CONIC ? r_of(0) : gather(n + 7, stride)}};
    motion_terms terms = mode & OF_CONIC ? conic_terms(b, b[3].x, mode & OF_ENERGY)
                                         : cubic_terms(b, mode & OF_ENERGY);
    if (!(mode & OF_ENERGY))
        turn_stop_first(&terms);
    return terms;
}

/* The last vector is filled up with copies of its first curve. */
FORMULA void start_block(walk_block *block, const double *curves, size_t count, int mode) {
    const size_t stride = record_size(mode);
    motion_terms terms[WALK_VECTORS];
    double padded[8 * REAL_LANES];
    for (size_t first = 0; first < count; first += REAL_LANES) {
        const double *records = curves + first * stride;
        const bool is_full = first + REAL_LANES <= count;
        for (size_t lane = 0; !is_full && lane < REAL_LANES; lane++)
            memcpy(padded + lane * stride, records + (first + lane < count ? lane : 0) * stride,
                   stride * sizeof *padded);
        terms[first / REAL_LANES] = terms_of_vector(is_full ? records : padded, mode);
    }
    for (size_t i = 0; i * REAL_LANES < count; i++)
        start_walk(&block->walks[i], &terms[i], mode);
    for (size_t i = 0; i < MOTION_BLOCK; i++)
        block->owners[i] = (uint8_t)i;
    block->live = count;
}

/* Without branches on the lanes, which no processor could guess. */
FORMULA void drop_finished(walk_block *block, const double *reached, int mode) {
    const size_t members = (mode & OF_ENERGY  ? sizeof(motion_walk)
                            : mode & OF_CONIC ? offsetof(motion_walk, turn)
                                              : offsetof(motion_walk, bulge)) /
                           sizeof(real);
    uint8_t finished[MOTION_BLOCK] = {0};
    uint8_t unfinished[MOTION_BLOCK] = {0};
    size_t left = 0;
    for (size_t i = 0; i < block->live; i++) {
        finished[i - left] = (uint8_t)i;
        unfinished[left] = (uint8_t)i;
        left += reached[i] < 1;
    }
    for (size_t k = 0; k < block->live - left && finished[k] < left; k++) {
        const size_t to = finished[k];
        const size_t from = unfinished[left - 1 - k];
#pragma GCC unroll 32
        for (size_t m = 0; m < members; m++)
            block->lanes[to / REAL_LANES][m][to % REAL_LANES] =
                block->lanes[from / REAL_LANES][m][from % REAL_LANES];
        block->owners[to] = block->owners[from];
    }
    block->live = left;
}

FORMULA void measure_block(const double *curves, size_t count, double *results, int mode) {
    walk_block block;
    double reached[MOTION_BLOCK] = {0};
    double found[MOTION_BLOCK] = {0};
    start_block(&block, curves, count, mode);
    while (block.live > 0) {
        for (size_t first = 0; first < block.live; first += REAL_LANES)
            plan_panel(&block.walks[first / REAL_LANES], mode);
        for (size_t first = 0; first < block.live; first += REAL_LANES) {
            motion_walk *walk = &block.walks[first / REAL_LANES];
            add_panel(walk, mode);
            const real result = walk_result(walk, mode);
            memcpy(found + first, &result, sizeof result);
            memcpy(reached + first, &walk->at, sizeof result);
        }
        for (size_t i = 0; i < block.live; i++)
            results[block.owners[i]] = found[i];
        drop_finished(&block, reached, mode);
    }
}

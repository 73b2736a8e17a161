/* The build compiles this file once for each instruction set, with INSTRUCTION_SET as its name. */
#ifdef IS_SCALAR
#include "kernels/real_scalar.h"
#else
#include "kernels/real_vector.h"
#endif

#include "kernels/cubic_length.h"
#include "kernels/cubic_residual.h"
#include "kernels/quad_measure.h"
#include "lib/backend/cpu_kernels.h"
#include "lib/quad/quad.h"

#ifndef INSTRUCTION_SET
#define INSTRUCTION_SET portable
#endif

/* One vector's chain of roots and divisions is longer than the processor can see past. Taking a
 * few vectors through each stage in turn lets their chains overlap. */
enum {
    GROUP = REAL_LANES == 1 ? 1 : 8,
    GROUP_CURVES = GROUP * REAL_LANES
};

FORMULA quad_points load_points(const ab_quad *c) {
#if REAL_LANES == 1
#define GATHER(field) c[0].field
#elif REAL_LANES == 2
#define GATHER(field) ((real){c[0].field, c[1].field})
#elif REAL_LANES == 4
#define GATHER(field) ((real){c[0].field, c[1].field, c[2].field, c[3].field})
#else
#define GATHER(field)                                                                              \
    ((real){c[0].field, c[1].field, c[2].field, c[3].field, c[4].field, c[5].field, c[6].field,    \
            c[7].field})
#endif
    return (quad_points){GATHER(b0.x), GATHER(b0.y), GATHER(b1.x),
                         GATHER(b1.y), GATHER(b2.x), GATHER(b2.y)};
#undef GATHER
}

/* Returns whether every lane holds a number. */
FORMULA int store(real values, double *to) {
    memcpy(to, &values, sizeof values);
    return r_all(values >= 0);
}

FORMULA void measure_group(const ab_quad *curves, size_t vectors, double *lengths,
                           double *energies) {
    scaled_legs scaled[GROUP];
    real areas[GROUP];
    quad_shape shapes[GROUP];
    atanh_reduction reduced[GROUP];
    int is_complete = 1;
    for (size_t i = 0; i < vectors; i++) {
        const quad_points points = load_points(curves + i * REAL_LANES);
        scaled[i] = scaled_legs_of(points);
        areas[i] = energies ? accurate_cross(points, scaled[i]) : r_of(0);
    }
    for (size_t i = 0; i < vectors; i++)
        shapes[i] = quad_shape_of(scaled[i].legs, legs_cross(scaled[i].legs));
    for (size_t i = 0; lengths && i < vectors; i++)
        reduced[i] = reduce_atanh(shapes[i]);
    for (size_t i = 0; lengths && i < vectors; i++) {
        const real length = quad_length(shapes[i], quad_tail(reduced[i])) * scaled[i].unit;
        is_complete &= store(length, lengths + i * REAL_LANES);
    }
    for (size_t i = 0; energies && i < vectors; i++) {
        shapes[i].cross = areas[i];
        is_complete &= store(guarded_energy(shapes[i], scaled[i].unit), energies + i * REAL_LANES);
    }
    if (!is_complete)
        ab_quad_finish(curves, vectors * REAL_LANES, lengths, energies);
}

static void measure_quads(const ab_quad *curves, size_t count, double *lengths, double *energies) {
    size_t done = 0;
    while (count - done >= REAL_LANES) {
        const size_t vectors = count - done >= GROUP_CURVES ? GROUP : (count - done) / REAL_LANES;
        measure_group(curves + done, vectors, lengths ? lengths + done : NULL,
                      energies ? energies + done : NULL);
        done += vectors * REAL_LANES;
    }
    for (; done < count; done++) {
        if (lengths)
            lengths[done] = ab_quad_length(curves[done]);
        if (energies)
            energies[done] = ab_quad_energy(curves[done]);
    }
}

/* The curves take their panels in turns. That overlaps their chains of roots, and spares the
 * processor from guessing how many panels each one needs. */
static void lengths_of_cubics(const cubic_legs *curves, size_t count, double *lengths) {
    length_walk walks[CUBIC_BLOCK];
    uint8_t unfinished[CUBIC_BLOCK] = {0};
    for (size_t i = 0; i < count; i++) {
        start_length_walk(&walks[i], &curves[i]);
        unfinished[i] = (uint8_t)i;
    }
    for (size_t left = count; left > 0;) {
        size_t kept = 0;
        for (size_t i = 0; i < left; i++) {
            unfinished[kept] = unfinished[i];
            kept += (size_t)step_length_walk(&walks[unfinished[i]]);
        }
        left = kept;
    }
    for (size_t i = 0; i < count; i++)
        lengths[i] = walked_length(&walks[i]);
}

static double residual_of_cubic(const cubic_legs *legs) {
    return cubic_residual(legs);
}

#define QUOTED(name) #name
#define DEFINE_KERNELS(name)                                                                       \
    const cpu_kernels ab_kernels_##name = {QUOTED(name), measure_quads, lengths_of_cubics,         \
                                           residual_of_cubic}
#define DEFINE_EXPANDED_KERNELS(name) DEFINE_KERNELS(name)
DEFINE_EXPANDED_KERNELS(INSTRUCTION_SET);

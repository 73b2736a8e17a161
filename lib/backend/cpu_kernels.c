/* The build compiles this file once for each instruction set, with INSTRUCTION_SET as its name. */
#ifdef IS_SCALAR
#include "kernels/real_scalar.h"
#else
#include "kernels/real_vector.h"
#endif

#include "kernels/cubic_residual.h"
#include "kernels/quad_measure.h"
#include "lib/backend/cpu_kernels.h"
#include "lib/backend/motion_lanes.h"
#include "lib/backend/span_lanes.h"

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
    const double *n = (const double *)c;
    return (quad_points){gather(n, 6),     gather(n + 1, 6), gather(n + 2, 6),
                         gather(n + 3, 6), gather(n + 4, 6), gather(n + 5, 6)};
}

/* Returns whether every lane holds a number. */
FORMULA int store(real values, double *to) {
    memcpy(to, &values, sizeof values);
    return r_all(values >= 0);
}

FORMULA int measure_group(const ab_quad *curves, size_t vectors, double *lengths,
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
    return is_complete;
}

static size_t measure_quads(const ab_quad *curves, size_t count, double *lengths,
                            double *energies) {
    size_t done = 0;
    size_t complete = 0;
    while (count - done >= REAL_LANES) {
        const size_t vectors = count - done >= GROUP_CURVES ? GROUP : (count - done) / REAL_LANES;
        const int is_complete =
            measure_group(curves + done, vectors, lengths ? lengths + done : NULL,
                          energies ? energies + done : NULL);
        complete += is_complete && complete == done ? vectors * REAL_LANES : 0;
        done += vectors * REAL_LANES;
    }
    for (; done < count; done++) {
        if (lengths)
            lengths[done] = NAN;
        if (energies)
            energies[done] = NAN;
    }
    return complete;
}

static void measure_motions(const double *curves, size_t count, bool are_conics,
                            ab_objective objective, double *results) {
    if (are_conics && objective == AB_ENERGY)
        measure_block(curves, count, results, OF_CONIC | OF_ENERGY);
    else if (are_conics)
        measure_block(curves, count, results, OF_CONIC);
    else if (objective == AB_ENERGY)
        measure_block(curves, count, results, OF_ENERGY);
    else
        measure_block(curves, count, results, 0);
}

static double residual_of_cubic(const cubic_legs *legs) {
    return cubic_residual(legs);
}

#define QUOTED(name) #name
#define DEFINE_KERNELS(name)                                                                       \
    const cpu_kernels ab_kernels_##name = {QUOTED(name),      measure_quads,     measure_motions,  \
                                           residual_of_cubic, resolve_length,    resolve_energy,   \
                                           length_in_panel,   differentiate_span}
#define DEFINE_EXPANDED_KERNELS(name) DEFINE_KERNELS(name)
DEFINE_EXPANDED_KERNELS(INSTRUCTION_SET);

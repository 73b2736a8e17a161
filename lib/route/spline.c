#include "lib/route/spline.h"

#include "lib/core/vector.h"

#include <stdlib.h>

void ab_spline_free(spline *s) {
    free(s->pieces);
    free(s->controls);
    free(s->pins);
    *s = (spline){0};
}

/* The shares add up to 1 or to 0, so the points can be taken from the first, which saves digits. */
static ab_point blend(const ab_point *controls, const double weights[4]) {
    ab_point sum = {0, 0};
    for (size_t i = 1; i < 4; i++)
        sum = along(sum, minus(controls[i], controls[0]), weights[i]);
    return weights[0] + weights[1] + weights[2] + weights[3] > 0.5 ? plus(controls[0], sum) : sum;
}

void ab_piece_powers(const spline *s, size_t index, ab_point powers[4]) {
    for (size_t k = 0; k < 4; k++)
        powers[k] = blend(s->controls + s->pieces[index].first, s->pieces[index].basis[k]);
}

void ab_piece_weights(const spline_piece *piece, double t, int order, double weights[4]) {
    const double factors[3][4] = {
        {1, t, t * t, t * t * t}, {0, 1, 2 * t, 3 * t * t}, {0, 0, 2, 6 * t}};
    const double *f = factors[order];
    for (size_t i = 0; i < 4; i++)
        weights[i] = f[0] * piece->basis[0][i] + f[1] * piece->basis[1][i] +
                     f[2] * piece->basis[2][i] + f[3] * piece->basis[3][i];
}

double ab_pin_miss(const spline *s, const spline_pin *pin) {
    return dot(pin->normal, blend(s->controls + pin->first, pin->weights)) - pin->target;
}

double ab_add_pin(const spline *s, const spline_pin *pin, band_system *system) {
    const double miss = ab_pin_miss(s, pin);
    const ab_point pull = times(pin->normal, pin->force + pin->stiffness * miss);
    const ab_point n = pin->normal;
    const double k = pin->stiffness;
    const local_derivatives d = {{pull.x, pull.y},
                                 {{k * n.x * n.x, k * n.x * n.y}, {k * n.x * n.y, k * n.y * n.y}}};
    if (system)
        ab_band_add(system->gradient, system->hessian, pin->first,
                    (const double *const[]){pin->weights, pin->weights}, &d);
    return (pin->force + pin->stiffness * miss / 2) * miss;
}

void ab_set_metric(const spline *s, double tension, band_system *system) {
    for (const spline_piece *piece = s->pieces; piece < s->pieces + s->piece_count; piece++) {
        const double stretch = tension / piece->width / 2;
        const double bend = 0.5 / (piece->width * piece->width * piece->width);
        const local_derivatives d = {{0}, {{stretch}, {0, stretch}, {0, 0, bend}, {0, 0, 0, bend}}};
        for (int side = -1; side <= 1; side += 2) {
            double weights[2][4];
            ab_piece_weights(piece, 0.5 + 0.3 * side, 1, weights[0]);
            ab_piece_weights(piece, 0.5 + 0.3 * side, 2, weights[1]);
            ab_band_add(NULL, system->metric, piece->first,
                        (const double *const[]){weights[0], weights[1]}, &d);
        }
    }
}

void ab_append_spline(const spline *s, segment_chain *chain) {
    ab_point pen = NO_POINT;
    for (size_t i = 0; i < s->piece_count; i++) {
        ab_point c[4];
        ab_piece_powers(s, i, c);
        const ab_cubic curve = {i > 0 ? pen : c[0], along(c[0], c[1], 1.0 / 3),
                                along(c[0], along(c[2], c[1], 2), 1.0 / 3),
                                plus(c[0], plus(c[1], plus(c[2], c[3])))};
        chain_append(chain, ab_cubic_segment(curve), s->pieces[i].leg);
        pen = curve.b3;
    }
}

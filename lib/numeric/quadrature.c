/* A Gauss rule on each panel of the march. */
#include "lib/numeric/quadrature.h"

#include "lib/numeric/frames.h"

#include "kernels/tables.h"

typedef struct {
    bool of_energy;
    double in_frame;
    wide total;
} integral;

static void add_panel(const frame *f, double start, double width, void *context) {
    integral *sums = context;
    double sum = 0;
    for (int node = 0; node < GAUSS_NODES; node++) {
        const double x = start + width * gauss_nodes[node];
        const ab_point h = value_of(&f->h, x);
        const double w = value_of(&f->w, x).x;
        const double square = dot(h, h);
        const double turning = w * turn_at(f, x) / square;
        sum += gauss_weights[node] *
               (sums->of_energy ? turning * turning / sqrt(square) : sqrt(square) / (w * w));
    }
    sums->in_frame += sum * width;
}

static void add_frame(const frame *f, double reached, void *context) {
    (void)reached;
    integral *sums = context;
    const int scale = sums->of_energy ? 2 * (f->turn_scale + f->w_scale) - 5 * f->h_scale - 1
                                      : f->h_scale - 2 * f->w_scale;
    sums->total = wide_plus(sums->total, wide_scaled(sums->in_frame, scale + f->unit));
    sums->in_frame = 0;
}

static double integrate(const hodograph *velocity, bool of_energy, double t0, double t1) {
    integral sums = {.of_energy = of_energy};
    ab_march(velocity, of_energy, t0, t1, (frame_visitor){add_panel, add_frame, &sums});
    return wide_value(sums.total);
}

double ab_hodograph_length(const hodograph *velocity, double t0, double t1) {
    return integrate(velocity, false, t0, t1);
}

double ab_hodograph_energy(const hodograph *velocity) {
    return integrate(velocity, true, 0, 1);
}

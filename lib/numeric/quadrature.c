/* A Gauss rule on each panel of the march. */
#include "lib/numeric/quadrature.h"

#include "lib/core/sum.h"
#include "lib/numeric/frames.h"

#include "kernels/tables.h"

enum {
    MAX_NEWTON_STEPS = 40
};

typedef struct {
    bool of_energy;
    running_sum in_frame;
    wide total;
} integral;

static double speed_in(const frame *f, double x) {
    const ab_point h = value_of(&f->h, x);
    const double w = value_of(&f->w, x).x;
    return sqrt(dot(h, h)) / (w * w);
}

static double bending_in(const frame *f, double x) {
    const ab_point h = value_of(&f->h, x);
    const double turning = value_of(&f->w, x).x * turn_at(f, x);
    const double square = dot(h, h);
    return turning * turning / (square * square * sqrt(square));
}

static double over_panel(const frame *f, bool of_energy, double start, double width) {
    double sum = 0;
    for (int node = 0; node < GAUSS_NODES; node++) {
        const double x = start + width * gauss_nodes[node];
        sum += gauss_weights[node] * (of_energy ? bending_in(f, x) : speed_in(f, x));
    }
    return sum * width;
}

/* The power of two that the frame has taken out of an integral. */
static int scale_of(const frame *f, bool of_energy) {
    return f->unit + (of_energy ? 2 * (f->turn_scale + f->w_scale) - 5 * f->h_scale - 1
                                : f->h_scale - 2 * f->w_scale);
}

static void add_panel(const frame *f, double start, double width, void *context) {
    integral *sums = context;
    sums->in_frame = sum_plus(sums->in_frame, over_panel(f, sums->of_energy, start, width));
}

static void add_frame(const frame *f, void *context) {
    integral *sums = context;
    sums->total = wide_plus(sums->total,
                            wide_scaled(sum_value(sums->in_frame), scale_of(f, sums->of_energy)));
    sums->in_frame = (running_sum){0, 0};
}

static double integrate(const hodograph *velocity, bool of_energy, double t0, double t1) {
    integral sums = {.of_energy = of_energy};
    ab_march(velocity, t0, t1, (frame_visitor){add_panel, add_frame, &sums, of_energy});
    return wide_value(sums.total);
}

double ab_hodograph_length(const hodograph *velocity, double t0, double t1) {
    return integrate(velocity, false, t0, t1);
}

double ab_hodograph_energy(const hodograph *velocity) {
    return integrate(velocity, true, 0, 1);
}

typedef struct {
    wide left; /* of the distance */
    double t;  /* NaN until it is reached */
} approach;

/* The speed varies little on a panel, so Newton's method needs no more care than its ends. */
static double place_in_panel(const frame *f, double start, double width, double length,
                             double distance) {
    double part = width * (distance / length);
    for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
        const double step =
            (distance - over_panel(f, false, start, part)) / speed_in(f, start + part);
        part = clamp(part + step, 0, width);
        if (fabs(step) < 1e-9 * width)
            break;
    }
    return start + part;
}

static void pass_panel(const frame *f, double start, double width, void *context) {
    approach *a = context;
    if (!isnan(a->t))
        return;
    const double length = over_panel(f, false, start, width);
    const double left = wide_ratio(a->left, (wide){1, scale_of(f, false)});
    if (left <= length)
        a->t = parameter_in(f, place_in_panel(f, start, width, length, left));
    a->left = wide_plus(a->left, wide_scaled(-length, scale_of(f, false)));
}

static void pass_frame(const frame *f, void *context) {
    (void)f, (void)context;
}

double ab_hodograph_parameter_at(const hodograph *velocity, double distance) {
    approach a = {wide_of(distance), NAN};
    ab_march(velocity, 0, 1, (frame_visitor){pass_panel, pass_frame, &a, false});
    return isnan(a.t) ? 1 : a.t;
}

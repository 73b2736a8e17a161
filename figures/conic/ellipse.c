#include "figures/conic/ellipse.h"

#include "lib/core/vector.h"

const ab_point conic_examples[3] = {{0, 2}, {0.5, 3}, {1.5, 1.5}};

ab_conic conic_through(ab_point b1, double w) {
    return (ab_conic){{-1, 0}, b1, {1, 0}, w};
}

static ab_point on_ellipse(double major, double degrees) {
    return xy(major * heading_degrees(degrees).x, heading_degrees(degrees).y);
}

ab_conic ellipse_piece(double major, int pieces, int index) {
    const double step = 360.0 / pieces;
    const double w = cos(M_PI / pieces);
    return (ab_conic){on_ellipse(major, index * step),
                      times(on_ellipse(major, (index + 0.5) * step), 1 / w),
                      on_ellipse(major, (index + 1) * step), w};
}

double ellipse_error(double major, int pieces, conic_estimate *estimate, double mu) {
    double quarter = 0;
    for (int i = 0; i < pieces / 4; i++) {
        const ab_conic piece = ellipse_piece(major, pieces, i);
        quarter += estimate(piece, mu) - ab_conic_length(piece);
    }
    return 4 * quarter;
}

double estimate_at_mu_hat(ab_conic curve, double unused) {
    (void)unused;
    return ab_conic_linear_estimate(curve, ab_conic_mu_hat(curve));
}

double estimate_at_mu_star(ab_conic curve, double unused) {
    (void)unused;
    return ab_conic_power_estimate(curve, fabs(ab_conic_mu_star(curve)));
}

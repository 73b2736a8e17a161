#include "figures/conic/ellipse.h"

#include "lib/core/vector.h"

ab_conic conic_through(ab_point b1, double w) {
    return (ab_conic){{-1, 0}, b1, {1, 0}, w};
}

static ab_point on_ellipse(cut_ellipse e, double index) {
    const ab_point way = heading_degrees(index * (360.0 / e.pieces));
    return xy(e.semi_axes.x * way.x, e.semi_axes.y * way.y);
}

ab_conic ellipse_piece(cut_ellipse e, int index) {
    const double w = cos(M_PI / e.pieces);
    return (ab_conic){on_ellipse(e, index), times(on_ellipse(e, index + 0.5), 1 / w),
                      on_ellipse(e, index + 1), w};
}

double ellipse_error(cut_ellipse e, conic_estimate *estimate, double mu) {
    double quarter = 0;
    for (int i = 0; i < e.pieces / 4; i++) {
        const ab_conic piece = ellipse_piece(e, i);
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

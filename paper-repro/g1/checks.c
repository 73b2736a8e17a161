#include "paper-repro/g1/checks.h"

#include "paper-repro/inspection/shapes.h"
#include "validate/reference/constructions.h"
#include "validate/reference/radius.h"

typedef struct {
    ab_point degrees, leaving, arriving;
} end_data;

static end_data data_of(const settings *given, const char *name) {
    const ab_point degrees = setting_point(given, name, 0);
    return (end_data){degrees, heading(degrees.x * DEGREE), heading(degrees.y * DEGREE)};
}

static void expect_data(inspection *in, ab_point from, ab_point to, end_data data) {
    expect_plane(in);
    expect_named_point(in, "$Q_0$", from);
    expect_named_point(in, "$Q_1$", to);
    expect_label(in, "$V_0$", expect_arrow(in, "$V_0$", from, data.leaving));
    expect_label(in, "$V_1$", expect_arrow(in, "$V_1$", to, data.arriving));
}

static void expect_piece(inspection *in, const char *name, ab_segment piece) {
    expect_segment(in, name, piece);
    expect_controls(in, "control polygon", piece);
}

static void expect_pieces(inspection *in, end_data data, const ab_segment *pieces, size_t count) {
    static const char *const names[] = {"first piece", "second piece", "third piece"};
    for (size_t i = 0; i < count; i++)
        expect_piece(in, names[i], pieces[i]);
    expect_data(in, xy(0, 0), xy(1, 0), data);
}

/* The least radius on the short stretches that pass a point. */
static long double radius_near(ab_segment curve, ab_point point) {
    const int steps = 256;
    long double least = INFINITY;
    for (int i = 0; i < steps; i++) {
        const ab_point range = {(double)i / steps, (i + 1.0) / steps};
        const ab_point first = bernstein_point(curve, range.x);
        if (distance(first, point) <= 2 * distance(first, bernstein_point(curve, range.y)) +
                                          1e-3 * distance(curve.b[0], curve.b[1]))
            least = fminl(least, referee_min_radius(curve, range.x, range.y));
    }
    return least;
}

void check_cusped_cubic(inspection *in, const settings *given) {
    const ab_cubic b = setting_cubic(given, "points");
    const ab_segment curve = {.kind = AB_CUBIC, .b = {b.b0, b.b1, b.b2, b.b3}};
    next_panel(in);
    expect_piece(in, "cubic Hermite curve", curve);
    expect_data(in, b.b0, b.b3,
                (end_data){.leaving = minus(b.b1, b.b0), .arriving = minus(b.b3, b.b2)});
    const long double least = referee_min_radius(curve, 0, 1);
    const char *name = least == 0 ? "cusp" : "tightest bend";
    expect_named_point(in, name, label_place(in, name));
    if (is_in_doubt(in, name))
        require(in, radius_near(curve, label_place(in, name)) <= 1.001L * least,
                "the mark is not on the tightest bend");
}

/* By the law of sines. It fits if both legs come out positive. */
static void check_one_quadratic(inspection *in, end_data data, const char *name, bool should_fit) {
    const ab_point angles = times(data.degrees, DEGREE);
    const ab_point legs = times(xy(sin(angles.y), -sin(angles.x)), 1 / sin(angles.y - angles.x));
    const ab_point apex = times(data.leaving, legs.x);
    next_panel(in);
    require(in, (legs.x > 0 && legs.y > 0) == should_fit, "the data are of the other kind");
    expect_piece(in, name, (ab_segment){.kind = AB_QUAD, .b = {{0, 0}, apex, {1, 0}}});
    expect_label(in, "$P$", apex);
    expect_data(in, xy(0, 0), xy(1, 0), data);
}

void check_unfit_data(inspection *in, const settings *given) {
    check_one_quadratic(in, data_of(given, "angles"), "the quadratic on the tangent lines", false);
}

void check_single_fit(inspection *in, const settings *given) {
    check_one_quadratic(in, data_of(given, "angles"), "quadratic", true);
}

static bool is_chord(const panel_record *frame, const series *drawn, const void *unused) {
    (void)unused;
    return are_same_line(frame, points_of(drawn),
                         POINTS({0, 0}, {larger(drawn->points[drawn->count - 1].x, 1), 0}));
}

static void check_pair_shape(inspection *in, end_data data, double r) {
    const ab_point angles = times(data.degrees, DEGREE);
    const double twist = r * sin(angles.y - angles.x);
    const bool is_c = (-sin(angles.x) - twist) * (sin(angles.y) - twist) > -1e-15;
    ab_segment pieces[2];
    pair_on_legs(data.leaving, data.arriving, r, pieces);
    next_panel(in);
    expect_title(in, named(in, "%s: $α = %g°$, $β = %g°$", is_c ? "a C" : "an S", data.degrees.x,
                           data.degrees.y));
    expect_pieces(in, data, pieces, 2);
    expect_series(in, "chord", is_chord, NULL);
    expect_angle(in, "$α$", xy(0, 0), xy(0, angles.x));
    expect_angle(in, "$β$", xy(1, 0), xy(0, angles.y));
    expect_label(in, "$P_{1,1}$", pieces[0].b[1]);
    expect_label(in, "$P_{1,2}$", pieces[1].b[1]);
    expect_label(in, "$P_{2,1} = P_{0,2}$", pieces[1].b[0]);
}

void check_pair_shapes(inspection *in, const settings *given) {
    check_pair_shape(in, data_of(given, "first"), setting(given, "r"));
    check_pair_shape(in, data_of(given, "second"), setting(given, "r"));
}

static void check_pair(inspection *in, end_data data, double r, const char *title) {
    ab_segment pieces[2];
    pair_on_legs(data.leaving, data.arriving, r, pieces);
    next_panel(in);
    expect_title(in, title);
    expect_pieces(in, data, pieces, 2);
}

static void check_pairs(inspection *in, const settings *given, const char *prefix) {
    size_t count = 0;
    const double *legs = setting_list(given, "r", &count);
    for (size_t i = 0; i < count; i++)
        check_pair(in, data_of(given, "angles"), legs[i], named(in, "%s$r = %g$", prefix, legs[i]));
}

void check_leg_effect(inspection *in, const settings *given) {
    const end_data data = data_of(given, "angles");
    const double r = equal_leg(data.leaving, data.arriving);
    check_pairs(in, given, "");
    check_pair(in, data, r, named(in, "$r = %.4g$, equal legs", r));
}

void check_scheme_comparison(inspection *in, const settings *given) {
    const end_data data = data_of(given, "angles");
    ab_segment pieces[3];
    check_pairs(in, given, "two quadratics, ");
    three_optimised_cubics(data.degrees.x * DEGREE, data.degrees.y * DEGREE, pieces);
    next_panel(in);
    expect_title(in, "three cubics (a reconstruction)");
    expect_pieces(in, data, pieces, 3);
    biarc_on_equal_legs(data.leaving, data.arriving, pieces);
    next_panel(in);
    expect_title(in, "biarc");
    expect_pieces(in, data, pieces, 2);
}

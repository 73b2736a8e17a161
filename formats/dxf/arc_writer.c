#include "formats/dxf/arc_writer.h"

#include "formats/gaps.h"
#include "lib/core/vector.h"

#define TURN (2 * M_PI)

/* A centre loses this many times the rounding of its arc's points. */
#define CENTRE_ROUNDING 16

/* A flatter arc is better given by its chord, and one that nearly closes might be read as closed.
 */
#define LEAST_SWEEP 0.02

/* AutoCAD takes no thinner ellipse. */
#define LEAST_RATIO 1e-6

/* A radius of 5 should not come back as 4.999999999999998. */
static double tidied(double value, double rounding) {
    const double scale = pow(10, clamp(floor(-log10(rounding)) - 3, 0, 22));
    const double decimal = round(value * scale) / scale;
    return fabs(decimal - value) <= rounding ? decimal : value;
}

static ab_point tidied_point(ab_point point, double rounding) {
    return xy(tidied(point.x, rounding), tidied(point.y, rounding));
}

/* NaN if it is neither straight nor circular. */
static double bulge_of(const ab_curve *curve) {
    if (curve->spline)
        return NAN;
    const double bulge = ab_segment_bulge(curve->segment, rounding_of_segment(curve->segment));
    return isnan(bulge) && ab_segment_energy(curve->segment) == 0 ? 0 : bulge;
}

/* Of a polyline: a line, or arcs of one circle. */
typedef struct {
    size_t count; /* of its curves; 0 if the first is neither */
    ab_point from, to, centre;
    double sweep, rounding;
} edge;

static edge edge_of(const ab_curve *curve) {
    const double bulge = bulge_of(curve);
    const ab_segment s = curve->segment;
    const ab_point centre =
        along(between(s.b[0], end_of(s), 0.5), left_of(half_way(s.b[0], end_of(s))),
              (1 - bulge * bulge) / (2 * bulge));
    return (edge){isnan(bulge) ? 0U : 1U, s.b[0], end_of(s), centre, 4 * atan(bulge),
                  rounding_of_segment(s)};
}

static edge longest_edge(const ab_curve *curves, size_t count, double most_sweep) {
    edge e = edge_of(curves);
    while (e.count > 0 && e.count < count && e.sweep != 0 && curves[e.count].z == curves->z) {
        const edge next = edge_of(&curves[e.count]);
        if (!(next.sweep * e.sweep > 0 &&
              distance(next.centre, e.centre) <= CENTRE_ROUNDING * e.rounding &&
              fabs(e.sweep + next.sweep) <= most_sweep + 1e-9))
            break;
        e = (edge){e.count + 1, e.from, next.to, e.centre, e.sweep + next.sweep, e.rounding};
    }
    return e;
}

static double degrees_towards(ab_point point, ab_point centre, double rounding) {
    const double degrees = tidied(angle_of(minus(point, centre)) / DEGREE,
                                  rounding / distance(point, centre) / DEGREE);
    return degrees < 0 ? degrees + 360 : degrees;
}

/* Returns false if it needs a polyline. */
static bool write_lone_edge(dxf_text *out, edge e, double z, bool is_closed) {
    const bool is_circle = is_closed && fabs(e.sweep) > M_PI;
    if (e.sweep == 0) {
        put_point(begin_entity(out, "LINE", "AcDbLine"), 10, e.from, z);
        put_point(out->text, 11, e.to, z);
        return true;
    }
    if (!is_circle && (fabs(e.sweep) < LEAST_SWEEP || fabs(e.sweep) > TURN - LEAST_SWEEP))
        return false;
    const ab_point centre = tidied_point(e.centre, e.rounding);
    put_point(begin_entity(out, is_circle ? "CIRCLE" : "ARC", "AcDbCircle"), 10, centre, z);
    put_number(out->text, 40, tidied(distance(e.from, centre), e.rounding));
    if (!is_circle) {
        put_text(out->text, 100, "AcDbArc");
        put_number(out->text, e.sweep > 0 ? 50 : 51, degrees_towards(e.from, centre, e.rounding));
        put_number(out->text, e.sweep > 0 ? 51 : 50, degrees_towards(e.to, centre, e.rounding));
    }
    return true;
}

static void put_vertex(GString *text, ab_point at, double sweep) {
    put_number(text, 10, at.x);
    put_number(text, 20, at.y);
    if (sweep != 0)
        put_number(text, 42, tidied(tan(sweep / 4), 1e-14 * fabs(sweep)));
}

/* An edge turns by half a circle at most, past which a bulge magnifies the rounding of its ends. */
static void write_vertices(dxf_text *out, const ab_curve *curves, size_t count, bool is_closed) {
    GString *vertices = g_string_new(NULL);
    size_t vertex_count = !is_closed;
    for (size_t i = 0; i < count; vertex_count++) {
        const edge e = longest_edge(curves + i, count - i, M_PI);
        put_vertex(vertices, e.from, e.sweep);
        i += e.count;
    }
    if (!is_closed)
        put_vertex(vertices, end_of(curves[count - 1].segment), 0);
    put_number(begin_entity(out, "LWPOLYLINE", "AcDbPolyline"), 90, (double)vertex_count);
    put_number(out->text, 70, is_closed);
    if (curves->z != 0)
        put_number(out->text, 38, curves->z);
    append_text(out->text, vertices->str);
    g_string_free(vertices, TRUE);
}

size_t write_polyline(dxf_text *out, const ab_curve *curves, size_t count) {
    size_t taken = 0;
    while (taken < count && curves[taken].z == curves->z && !isnan(bulge_of(&curves[taken])))
        taken++;
    if (taken == 0)
        return 0;
    const bool is_closed =
        taken > 1 && ab_segment_meets(curves[taken - 1].segment, curves->segment);
    const edge whole = longest_edge(curves, taken, TURN);
    if (whole.count < taken || !write_lone_edge(out, whole, curves->z, is_closed))
        write_vertices(out, curves, taken, is_closed);
    return taken;
}

/* The points centre + major cos t + minor sin t, for t from `start` on. */
typedef struct {
    ab_affine circle;
    double start, sweep;
} elliptical_arc;

/* The conic gives two conjugate radii, which are turned into the axes. The sweep is 0 if it fails.
 */
static elliptical_arc ellipse_of(const ab_curve *curve) {
    const ab_segment s = curve->segment;
    const double half = !curve->spline && s.kind == AB_CONIC && s.w < 1 ? acos(s.w) : 0;
    if (2 * half < LEAST_SWEEP)
        return (elliptical_arc){.sweep = 0};
    const ab_point apex = plus(half_way(s.b[0], s.b[1]), half_way(s.b[2], s.b[1]));
    const ab_point u = times(apex, s.w / ((1 - s.w) * (1 + s.w)));
    const ab_point v = times(half_way(s.b[0], s.b[2]), 1 / sin(half));
    const double axis = atan2(2 * dot(u, v), dot(u, u) - dot(v, v)) / 2;
    const ab_affine circle = {along(times(u, cos(axis)), v, sin(axis)),
                              along(times(v, cos(axis)), u, -sin(axis)),
                              along(between(s.b[0], s.b[2], 0.5), u, -s.w)};
    const bool is_usable =
        norm(circle.y) > LEAST_RATIO * norm(circle.x) && is_finite_point(circle.shift);
    return (elliptical_arc){circle, -half - axis, is_usable ? 2 * half : 0};
}

static bool continues_ellipse(elliptical_arc e, const ab_curve *curve) {
    const ab_segment s = curve->segment;
    const double half = ellipse_of(curve).sweep / 2;
    const double end = e.start + e.sweep;
    const double lack = TURN - e.sweep - 2 * half;
    const double tolerance = CENTRE_ROUNDING * rounding_of_segment(s);
    return half > 0 && (lack > LEAST_SWEEP || fabs(lack) < 1e-12) &&
           distance(s.b[1], apply_affine(e.circle, times(heading(end + half), 1 / s.w))) <=
               tolerance &&
           distance(s.b[2], apply_affine(e.circle, heading(end + 2 * half))) <= tolerance;
}

static double within_turn(double angle) {
    return angle - TURN * floor(angle / TURN);
}

/* Its parameter always turns to the left. */
size_t write_ellipse(dxf_text *out, const ab_curve *curves, size_t count) {
    elliptical_arc e = ellipse_of(curves);
    size_t taken = e.sweep > 0;
    if (taken == 0)
        return 0;
    for (; taken < count && curves[taken].z == curves->z && continues_ellipse(e, &curves[taken]);
         taken++)
        e.sweep += ellipse_of(&curves[taken]).sweep;
    const bool is_whole = e.sweep > TURN - LEAST_SWEEP;
    const double start = cross(e.circle.x, e.circle.y) > 0 ? e.start : -e.start - e.sweep;
    const double rounding = rounding_of_segment(curves->segment);
    put_point(begin_entity(out, "ELLIPSE", "AcDbEllipse"), 10,
              tidied_point(e.circle.shift, rounding), curves->z);
    put_point(out->text, 11, tidied_point(e.circle.x, rounding), 0);
    put_number(out->text, 40, smaller(tidied(norm(e.circle.y) / norm(e.circle.x), 1e-14), 1));
    put_number(out->text, 41, is_whole ? 0 : within_turn(start));
    put_number(out->text, 42, is_whole ? TURN : within_turn(start + e.sweep));
    return taken;
}

bool is_line_or_arc(const ab_curve *curve) {
    return !isnan(bulge_of(curve)) || ellipse_of(curve).sweep > 0;
}

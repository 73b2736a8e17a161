/* Contours. The references count cells and edges of a grid, or use closed forms. */
#include "tests/support.h"
#include "validate/cases/random.h"

enum {
    MOST_CURVES = 4096,
    GRID = 12
};

typedef struct {
    ab_curve curves[MOST_CURVES];
    ab_contour contours[MOST_CURVES];
    size_t curve_count, count;
    ab_affine map;
} sketch;

static sketch drawn, result;

/* Turned, scaled and far from the origin, so that nothing stays exact. */
static void start_sketch(random_stream *r) {
    const ab_point way =
        r ? times(heading(uniform(r, 0, 7)), pow(10, uniform(r, -6, 6))) : xy(1, 0);
    drawn.curve_count = drawn.count = result.curve_count = result.count = 0;
    drawn.map = (ab_affine){way, left_of(way), times(way, r ? uniform(r, 0, 1e4) : 0)};
}

static void add_contour(sketch *s, const ab_curve *curves, size_t count, bool is_closed) {
    s->contours[s->count++] = (ab_contour){
        memcpy(s->curves + s->curve_count, curves, count * sizeof *curves), count, is_closed};
    s->curve_count += count;
}

static void add_polyline(const ab_point *points, size_t count, double bulge) {
    ab_curve curves[64];
    size_t made = 0;
    for (size_t i = 0; i + 1 < count; i++) {
        ab_segment pieces[AB_MAX_BULGE_SEGMENTS];
        const size_t n = ab_bulge_segments(apply_affine(drawn.map, points[i]),
                                           apply_affine(drawn.map, points[i + 1]), bulge, pieces);
        for (size_t k = 0; k < n; k++)
            curves[made++] = (ab_curve){.segment = pieces[k]};
    }
    add_contour(&drawn, curves, made, false);
}

static void add_line(ab_point from, ab_point to) {
    add_polyline((ab_point[]){from, to}, 2, 0);
}

static void add_box(double x0, double y0, double x1, double y1) {
    add_polyline((ab_point[]){{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}, {x0, y0}}, 5, 0);
}

static void add_circle(double x, double radius) {
    add_polyline((ab_point[]){{x + radius, 0}, {x - radius, 0}, {x + radius, 0}}, 3, 1);
}

static void keep(ab_contour contour, size_t source, void *context) {
    (void)source, (void)context;
    add_contour(&result, contour.curves, contour.count, contour.is_closed);
}

static double length_of_result(void) {
    double length = 0;
    for (size_t i = 0; i < result.curve_count; i++)
        length += ab_curve_length(result.curves[i]);
    return length / norm(drawn.map.x);
}

static ab_enclosed enclosed_by(const sketch *s) {
    ab_enclosed found;
    EXPECT(ab_contours_enclose(s->contours, s->count, &found) == AB_OK && found.is_checked);
    found.area /= dot(drawn.map.x, drawn.map.x);
    return found;
}

static size_t closed_results(void) {
    size_t count = 0;
    for (size_t i = 0; i < result.count; i++)
        count += ab_contour_is_closed(result.contours[i]);
    return count;
}

static int whole(random_stream *r, int end) {
    return (int)uniform(r, 0, end);
}

static void bulges_give_circular_arcs(void) {
    static const double bulges[] = {1e-7, 0.3, -1, 5, -1e6};
    for (size_t i = 0; i < COUNT(bulges); i++) {
        ab_segment pieces[AB_MAX_BULGE_SEGMENTS];
        const double b = bulges[i];
        const size_t count = ab_bulge_segments(xy(0, 0), xy(2, 0), b, pieces);
        for (size_t k = 0; k < count; k++) {
            EXPECT_CLOSE(ab_segment_length(pieces[k]) * (double)count, 2 * atan(b) * (b + 1 / b),
                         1e-14);
            EXPECT_CLOSE(ab_segment_bulge(pieces[k], 1e-14 * (1 + fabs(b))),
                         tan(atan(b) / (double)count), 1e-14);
        }
    }
    EXPECT(
        isnan(ab_segment_bulge(ab_conic_segment((ab_conic){{0, 0}, {1, 1}, {2, 0}, 0.7}), 1e-3)));
}

static void overlaps_count_once(void) {
    for (size_t trial = 0; trial < 200; trial++) {
        random_stream r = random_for(1, "overlaps", trial);
        bool is_covered[3][GRID] = {{false}};
        start_sketch(&r);
        for (int i = whole(&r, 12); i >= 0; i--) {
            const int carrier = whole(&r, 3);
            const int from = whole(&r, GRID);
            const int steps = 1 + whole(&r, carrier == 2 ? GRID - 1 : GRID - from);
            const int way = whole(&r, 2);
            ab_point ends[2];
            for (int k = 0; k < 2; k++)
                ends[k ^ way] = carrier == 2 ? times(heading((from + k * steps) * 2 * M_PI / GRID),
                                                     GRID / (2 * M_PI))
                                             : xy(from + k * steps, carrier * 1e-5);
            add_polyline(ends, 2, carrier == 2 ? (1 - 2 * way) * tan(steps * M_PI / 2 / GRID) : 0);
            for (int k = from; k < from + steps; k++)
                is_covered[carrier][k % GRID] = true;
        }
        int covered = 0;
        for (int k = 0; k < 3 * GRID; k++)
            covered += is_covered[k / GRID][k % GRID];
        EXPECT(ab_contours_unique(drawn.contours, drawn.count, keep, NULL) == AB_OK);
        EXPECT_CLOSE(length_of_result(), covered, 1e-10);
        for (const ab_contour *c = result.contours; c < result.contours + result.count; c++)
            for (size_t k = 1; k < c->count; k++)
                EXPECT(ab_segment_meets(c->curves[k - 1].segment, c->curves[k].segment));
    }
}

static void a_closed_contour_keeps_what_it_shares(void) {
    start_sketch(NULL);
    add_line(xy(0, 0), xy(1, 0));
    add_box(0, 0, 1, 1);
    add_box(-1, 0, 0, 1);
    add_line(xy(1e12, 0), xy(1e12, 1));
    EXPECT(ab_contours_unique(drawn.contours, drawn.count, keep, NULL) == AB_OK);
    EXPECT(result.count == 3 && closed_results() == 1 && result.contours[1].count == 3 &&
           length_of_result() == 8);
}

static void add_to_length(ab_contour contour, size_t source, void *length) {
    (void)source;
    for (size_t i = 0; i < contour.count; i++)
        *(double *)length += ab_curve_length(contour.curves[i]);
}

static void splines_are_equal_in_either_direction(void) {
    ab_nurbs *splines[3];
    ab_nurbs_new(2, 4, 6, (double[]){0, 0, 1, 2, 3, 1, 4, 4, 5, 0, 7, 1},
                 (double[]){1, 2, 3, 1, 1, 4}, (double[]){0, 0, 0, 0, 0, 0.3, 1, 1, 1, 1, 1},
                 &splines[0]);
    ab_nurbs_new(2, 4, 6, (double[]){7, 1, 5, 0, 4, 4, 3, 1, 1, 2, 0, 0},
                 (double[]){8, 2, 2, 6, 4, 2}, (double[]){0, 0, 0, 0, 0, 7, 10, 10, 10, 10, 10},
                 &splines[1]);
    ab_nurbs_new(2, 4, 6, ab_nurbs_points(splines[0]), ab_nurbs_weights(splines[0]), NULL,
                 &splines[2]);
    start_sketch(NULL);
    for (int i = 0; i < 3; i++)
        add_contour(&drawn, &(ab_curve){.spline = splines[i]}, 1, false);
    double length = 0;
    EXPECT(ab_contours_unique(drawn.contours, 3, add_to_length, &length) == AB_OK);
    EXPECT(length == ab_nurbs_length(splines[0]) + ab_nurbs_length(splines[2]));
    for (int i = 0; i < 3; i++)
        ab_nurbs_free(splines[i]);
}

static void shuffle_contours(random_stream *r) {
    for (size_t i = drawn.count; i > 1; i--) {
        const int other = whole(r, (int)i);
        const ab_contour last = drawn.contours[i - 1];
        drawn.contours[i - 1] = drawn.contours[other];
        drawn.contours[other] = last;
    }
}

/* The gap is far larger than the sides, and than the distance between the two rings. */
static void loose_sides_become_their_contours(void) {
    for (size_t trial = 0; trial < 50; trial++) {
        random_stream r = random_for(1, "loose", trial);
        const double jitter = trial % 2 ? 1e-5 : 0;
        start_sketch(&r);
        for (int i = 0; i < 100; i++) {
            const int way = whole(&r, 2);
            ab_point ends[2];
            for (int k = 0; k < 2; k++)
                ends[k ^ way] = plus(times(heading((i + k) % 50 * M_PI / 25), i < 50 ? 1 : 0.99),
                                     xy(uniform(&r, 0, jitter), uniform(&r, 0, jitter)));
            add_line(ends[0], ends[1]);
        }
        shuffle_contours(&r);
        EXPECT(ab_contours_connect(drawn.contours, drawn.count, 0.5 * norm(drawn.map.x), keep,
                                   NULL) == AB_OK);
        EXPECT(result.count == 2 && closed_results() == 2 && result.curve_count == 100);
        const ab_enclosed found = enclosed_by(&result);
        EXPECT_NEAR(found.area, 25 * sin(M_PI / 25) * (1 - 0.99 * 0.99), 10 * jitter + 1e-10);
        EXPECT(!is_finite_point(found.crossing));
    }
}

static void loops_stay_whole_where_others_touch_them(void) {
    static const ab_point points[] = {{-1, -1}, {0, 0}, {1, 0}, {1, 1}, {2, 1},
                                      {2, 2},   {1, 2}, {1, 1}, {0, 1}, {0, 0}};
    for (size_t trial = 0; trial < 50; trial++) {
        random_stream r = random_for(1, "touching", trial);
        start_sketch(&r);
        for (size_t i = 0; i + 1 < COUNT(points); i++)
            add_line(points[i], points[i + 1]);
        add_line(xy(2, 2), xy(3, 3));
        shuffle_contours(&r);
        EXPECT(ab_contours_connect(drawn.contours, drawn.count, 0, keep, NULL) == AB_OK);
        EXPECT(result.count == 4 && closed_results() == 2);
        EXPECT_CLOSE(enclosed_by(&result).area, 2, 1e-10);
    }
    start_sketch(NULL);
    add_line(xy(0, 0), xy(1, 0));
    add_line(xy(1, 0), xy(2, 0.1));
    EXPECT(ab_contours_connect(drawn.contours, 2, 100, keep, NULL) == AB_OK && result.count == 1 &&
           closed_results() == 0);
}

static void add_loose_ring(random_stream *r, const ab_point *points, size_t count, double jitter) {
    for (size_t i = 0; i < count; i++) {
        const int way = whole(r, 2);
        ab_point ends[2];
        for (int k = 0; k < 2; k++)
            ends[k ^ way] = plus(points[(i + (size_t)k) % count], in_square(r, jitter));
        add_line(ends[0], ends[1]);
    }
}

static void expect_connected(random_stream *r, size_t strokes, size_t closed, double area) {
    shuffle_contours(r);
    EXPECT(ab_contours_connect(drawn.contours, drawn.count, 0.01 * norm(drawn.map.x), keep, NULL) ==
           AB_OK);
    EXPECT(result.count == strokes && closed_results() == closed &&
           result.curve_count == drawn.curve_count);
    EXPECT_NEAR(enclosed_by(&result).area, area, 0.1);
}

static void slivers_lead_ins_and_tiles_leave_the_loops_whole(void) {
    for (size_t trial = 0; trial < 100; trial++) {
        random_stream r = random_for(1, "junctions", trial);
        start_sketch(&r);
        add_loose_ring(&r, (ab_point[]){{0, 0}, {0.003, 0}, {2, 0}, {2, 2}, {0, 2}}, 5, 0.003);
        expect_connected(&r, 1, 1, 4);
        start_sketch(&r);
        add_loose_ring(&r, (ab_point[]){{0, 0}, {2, 0}, {2, 2}, {0, 2}}, 4, 0.003);
        add_line(xy(-1, -1), xy(0, 0));
        add_line(xy(3, 3), xy(2, 2));
        expect_connected(&r, 3, 1, 4);
        start_sketch(&r);
        for (int x = 0; x < 3; x++)
            for (int y = 0; y < 3; y++)
                if (trial % 2 || (x + y) % 2)
                    add_loose_ring(&r, (ab_point[]){{x, y}, {x + 1, y}, {x + 1, y + 1}, {x, y + 1}},
                                   4, 0);
        expect_connected(&r, trial % 2 ? 9 : 4, trial % 2 ? 9 : 4, trial % 2 ? 9 : 4);
    }
}

static void shallow_arcs_overlap_but_not_their_neighbours(void) {
    for (size_t trial = 0; trial < 200; trial++) {
        random_stream r = random_for(1, "shallow", trial);
        const double sweep = decades(&r, -3.5, -1);
        const double start = uniform(&r, 0, 7);
        start_sketch(NULL);
        for (int i = 0; i < 3; i++) {
            const double radius = i < 2 ? 1000 : 1000 + 1e-5;
            add_polyline((ab_point[]){times(heading(start + i * sweep / 2), radius),
                                      times(heading(start + (i + 2) * sweep / 2), radius)},
                         2, tan(sweep / 4));
        }
        EXPECT(ab_contours_unique(drawn.contours, drawn.count, keep, NULL) == AB_OK);
        EXPECT_CLOSE(length_of_result(), 2500 * sweep, 1e-7);
    }
}

static void areas_agree_with_closed_forms(void) {
    const ab_segment hyperbola = ab_conic_segment((ab_conic){{2, 0}, {1, 1}, {0, 0}, cosh(3)});
    const ab_segment cubic = ab_cubic_segment((ab_cubic){{0, 0}, {0, 1}, {1, 1}, {1, 0}});
    EXPECT_CLOSE(ab_contour_area((ab_contour){&(ab_curve){.segment = hyperbola}, 1, false}),
                 cosh(3) * (sinh(3) * cosh(3) - 3) / pow(sinh(3), 3), 1e-14);
    EXPECT_CLOSE(ab_contour_area((ab_contour){&(ab_curve){.segment = cubic}, 1, false}), -0.6,
                 1e-14);
    ab_nurbs *half_circle = NULL;
    ab_nurbs_new(2, 3, 4, (double[]){1e6 + 1, 0, 1e6 + 1, 2, 1e6 - 1, 2, 1e6 - 1, 0},
                 (double[]){3, 1e3, 1e6, 3e9}, NULL, &half_circle);
    EXPECT_CLOSE(ab_contour_area((ab_contour){&(ab_curve){.spline = half_circle}, 1, false}),
                 M_PI / 2, 1e-14);
    ab_nurbs_free(half_circle);
}

/* Boxes on a grid cross exactly when they share a cell and neither holds the other. */
static void boxes_nest_touch_or_cross(void) {
    for (size_t trial = 0; trial < 2000; trial++) {
        random_stream r = random_for(1, "boxes", trial);
        guint64 cells[3] = {0, 0, 0};
        start_sketch(&r);
        for (int i = 0; i < 3; i++) {
            const int low[] = {whole(&r, 5), whole(&r, 5)};
            const int high[] = {low[0] + 1 + whole(&r, 6 - low[0]),
                                low[1] + 1 + whole(&r, 6 - low[1])};
            add_box(low[0], (trial + (size_t)i) % 2 ? low[1] : high[1], high[0],
                    (trial + (size_t)i) % 2 ? high[1] : low[1]);
            for (int k = 0; k < 36; k++)
                cells[i] |= (guint64)(k % 6 >= low[0] && k % 6 < high[0] && k / 6 >= low[1] &&
                                      k / 6 < high[1])
                            << k;
        }
        bool crosses = false;
        guint64 material = 0;
        for (int i = 0; i < 3; i++) {
            const guint64 shared = cells[i] & cells[(i + 1) % 3];
            crosses = crosses || (shared && shared != cells[i] && shared != cells[(i + 1) % 3]);
            material ^= i > 0 && (cells[i] == cells[0] || cells[i] == cells[i - 1]) ? 0 : cells[i];
        }
        const ab_enclosed found = enclosed_by(&drawn);
        EXPECT(is_finite_point(found.crossing) == crosses);
        EXPECT(crosses || fabs(found.area - __builtin_popcountll(material)) < 1e-9);
    }
}

static void circles_nest_touch_or_cross(void) {
    static const struct {
        double x, radius, area; /* NaN if it crosses */
    } cases[] = {{0, 1 - 1e-5, 2e-5 - 1e-10}, {0.5, 0.5, 0.75}, {3, 2, 5}, {0, 1, 1},
                 {0.5, 0.501, NAN},           {1, 1, NAN}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start_sketch(NULL);
        add_circle(0, 1);
        add_circle(cases[i].x, cases[i].radius);
        const ab_enclosed found = enclosed_by(&drawn);
        EXPECT(isnan(cases[i].area) ? is_finite_point(found.crossing)
                                    : !is_finite_point(found.crossing) &&
                                          fabs(found.area - M_PI * cases[i].area) < 1e-13);
    }
    start_sketch(NULL);
    add_polyline((ab_point[]){{0, 0}, {1, 1}, {1, -1}, {0, 0}, {-2, 2}, {-2, -2}, {0, 0}}, 7, 0);
    EXPECT(is_finite_point(enclosed_by(&drawn).crossing));
}

static void bad_contours_are_refused(void) {
    const ab_contour bad = {&(ab_curve){.segment = {.b = {{NAN, 0}}}}, 1, false};
    ab_enclosed found;
    EXPECT(ab_contours_unique(&bad, 1, keep, NULL) == AB_INVALID &&
           ab_contours_unique(NULL, 0, keep, NULL) == AB_OK);
    EXPECT(ab_contours_connect(NULL, 0, -1, keep, NULL) == AB_INVALID &&
           ab_contours_connect(NULL, 0, 1, NULL, NULL) == AB_INVALID);
    EXPECT(ab_contours_enclose(&bad, 1, &found) == AB_INVALID && isnan(found.area) &&
           isnan(ab_contour_area(bad)));
    EXPECT(ab_contours_enclose(NULL, 0, &found) == AB_OK && found.area == 0);
}

CU_TestInfo contour_tests[] = {TEST(bulges_give_circular_arcs),
                               TEST(overlaps_count_once),
                               TEST(a_closed_contour_keeps_what_it_shares),
                               TEST(splines_are_equal_in_either_direction),
                               TEST(loose_sides_become_their_contours),
                               TEST(loops_stay_whole_where_others_touch_them),
                               TEST(slivers_lead_ins_and_tiles_leave_the_loops_whole),
                               TEST(shallow_arcs_overlap_but_not_their_neighbours),
                               TEST(areas_agree_with_closed_forms),
                               TEST(boxes_nest_touch_or_cross),
                               TEST(circles_nest_touch_or_cross),
                               TEST(bad_contours_are_refused),
                               CU_TEST_INFO_NULL};

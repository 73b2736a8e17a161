#include "figures/drawing/comb.h"

/* As shares of the size of a part. */
#define TYPICAL_TOOTH 0.09
#define LONGEST_TOOTH 0.22

/* In points. */
#define TOOTH_SPACING 3.0
#define RASTER_TOOTH 0.3
#define LEAST_COMB_WITH_TEETH 8.0

#define FILL_OPACITY 0.6
#define COMB_GREY 0x404040

comb_size comb_size_for(const drawing_survey *survey, double factor) {
    const double side = extent(minus(survey->box.high, survey->box.low));
    const double room = side * (side / survey->curved_length) / TYPICAL_TOOTH;
    const double size = factor * smaller(room, survey->part_size);
    return (comb_size){TYPICAL_TOOTH * size / survey->typical, LONGEST_TOOTH * size};
}

comb_painter combs_open(const station_list *list, double pen_width) {
    const panel *p = list->p;
    const bool has_teeth = list->comb.longest / data_per_point(p) > LEAST_COMB_WITH_TEETH;
    return (comb_painter){tints_open(p, 0, FILL_OPACITY),
                          lines_open(p, pen(COMB_GREY, 0.2 * pen_width, SOLID, NULL)),
                          lines_open(p, pen(COMB_GREY, 0.45 * pen_width, SOLID, "curvature comb")),
                          has_teeth ? TOOTH_SPACING : INFINITY};
}

/* Overlapping polygons of one path would cancel if they ran opposite ways round. */
static void make_anticlockwise(ab_point *corners, size_t count) {
    double area = 0;
    for (size_t i = 2; i < count; i++)
        area += cross(minus(corners[i - 1], corners[0]), minus(corners[i], corners[0]));
    for (size_t i = 0; area < 0 && i < count / 2; i++) {
        const ab_point kept = corners[i];
        corners[i] = corners[count - 1 - i];
        corners[count - 1 - i] = kept;
    }
}

static void add_fill(comb_painter *painter, const station_list *list, ab_point *corners) {
    for (size_t first = 0, last = 0; first + 1 < list->stations->len; first = last) {
        size_t tint = 0;
        last = stretch_of_one_tint(list, first, &tint);
        const size_t count = 2 * (last - first + 1);
        for (size_t i = first; i <= last; i++) {
            corners[i - first] = station_at(list, i).foot;
            corners[count - 1 - (i - first)] = station_at(list, i).tip;
        }
        make_anticlockwise(corners, count);
        tints_add(&painter->fill, tint, corners, count);
    }
}

/* Along the middles of the teeth, so that they fan out evenly round a small corner too. */
static double stride_after(const station_list *list, size_t index) {
    const station a = station_at(list, index);
    const station b = station_at(list, index + 1);
    return (distance(a.foot, b.foot) + distance(a.tip, b.tip)) / 2;
}

static void add_teeth(comb_painter *painter, const station_list *list) {
    double whole = 0;
    for (size_t i = 0; i + 1 < list->stations->len; i++)
        whole += stride_after(list, i);
    if (!(whole > painter->spacing / 2 && whole < INFINITY))
        return;
    const double spacing = whole / round(whole / painter->spacing);
    double ahead = spacing / 2;
    for (size_t i = 0; i + 1 < list->stations->len; i++) {
        const station a = station_at(list, i);
        const station b = station_at(list, i + 1);
        const double stride = stride_after(list, i);
        while (ahead < stride) {
            const double share = ahead / stride;
            lines_add(&painter->teeth,
                      (ab_point[]){between(a.foot, b.foot, share), between(a.tip, b.tip, share)},
                      2);
            ahead += spacing;
        }
        ahead -= stride;
    }
}

/* It has a gap where the teeth are cut short, since their tips say nothing there. */
static void add_envelope(comb_painter *painter, const station_list *list, ab_point *tips) {
    for (size_t i = 0; i < list->stations->len; i++)
        tips[i] = station_at(list, i).is_cut_short ? NO_POINT : station_at(list, i).tip;
    lines_add(&painter->envelope, tips, list->stations->len);
}

void combs_add(comb_painter *painter, const station_list *list) {
    ab_point *room = g_new(ab_point, 2 * (size_t)list->stations->len);
    add_fill(painter, list, room);
    add_teeth(painter, list);
    add_envelope(painter, list, room);
    g_free(room);
}

void combs_close(comb_painter *painter) {
    tints_close(&painter->fill);
    lines_close(&painter->teeth);
    lines_close(&painter->envelope);
}

static unsigned over_white(unsigned colour) {
    unsigned paled = 0;
    for (int shift = 0; shift < 24; shift += 8)
        paled |= (unsigned)mix(0xff, colour >> shift & 0xff, FILL_OPACITY) << shift;
    return paled;
}

/* As teeth that overlap. */
void rasterise_comb(raster *image, const station_list *list) {
    for (size_t i = 0; i + 1 < list->stations->len; i++) {
        const station a = station_at(list, i);
        const station b = station_at(list, i + 1);
        const double stride = larger(extent(minus(a.foot, b.foot)), extent(minus(a.tip, b.tip)));
        if (!(stride < list->p->width) ||
            extent(minus(a.tip, a.foot)) + extent(minus(b.tip, b.foot)) < RASTER_TOOTH)
            continue;
        const unsigned colour = over_white(tint_colour(tint_after(list, i)));
        const int teeth = (int)(2 * stride / RASTER_TOOTH) + 1;
        for (int k = 0; k < teeth; k++) {
            const double share = (k + 0.5) / teeth;
            raster_edge(image, between(a.foot, b.foot, share), between(a.tip, b.tip, share),
                        RASTER_TOOTH, colour);
        }
    }
}

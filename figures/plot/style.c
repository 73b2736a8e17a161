#include "figures/plot/style.h"

static double channel(unsigned colour, int shift) {
    return (colour >> shift & 0xff) / 255.0;
}

style numbered_pen(size_t index, const char *label) {
    static const unsigned colours[] = {RED, MAGENTA, GREEN, BLUE, ORANGE, BROWN, SKY_BLUE, BLACK};
    static const dash_kind dashes[] = {SOLID, DASHED, DASH_DOT, LONG_DASH, DOTTED};
    return pen(colours[index % COUNT(colours)], 0, dashes[index % COUNT(dashes)], label);
}

void set_veiled_colour(cairo_t *cr, unsigned colour, double opacity) {
    cairo_set_source_rgba(cr, channel(colour, 16), channel(colour, 8), channel(colour, 0), opacity);
}

void set_colour(cairo_t *cr, unsigned colour) {
    set_veiled_colour(cr, colour, 1);
}

void set_pen(cairo_t *cr, style look) {
    static const struct {
        double lengths[4];
        int count;
    } dashes[] = {[SOLID] = {{0}, 0},
                  [DASHED] = {{3.5, 2.2}, 2},
                  [DASH_DOT] = {{6, 1.8, 1.2, 1.8}, 4},
                  [DOTTED] = {{1.1, 1.6}, 2},
                  [LONG_DASH] = {{8, 2.5}, 2}};
    set_colour(cr, look.colour);
    cairo_set_line_width(cr, look.width > 0 ? look.width : USUAL_WIDTH);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_dash(cr, dashes[look.dash].lengths, dashes[look.dash].count, 0);
}

static void trace_marker(cairo_t *cr, ab_point at, double radius, marker_kind marker) {
    const int corners = marker == TRIANGLE ? 3 : 4;
    const double first = marker == TRIANGLE ? -M_PI / 2 : M_PI / 4;
    cairo_new_path(cr);
    if (marker == DISC || marker == RING) {
        cairo_arc(cr, at.x, at.y, radius, 0, 2 * M_PI);
        return;
    }
    for (int i = 0; i < corners; i++) {
        const ab_point corner = along(at, heading(first + 2 * M_PI * i / corners), 1.3 * radius);
        if (marker == CROSS)
            cairo_move_to(cr, at.x, at.y);
        cairo_line_to(cr, corner.x, corner.y);
    }
    if (marker != CROSS)
        cairo_close_path(cr);
}

void draw_marker(cairo_t *cr, ab_point at, style look) {
    const double radius = look.width > 0 ? look.width : USUAL_RADIUS;
    trace_marker(cr, at, radius, look.marker);
    set_colour(cr, look.marker == RING ? WHITE : look.colour);
    if (look.marker != RING && look.marker != CROSS) {
        cairo_fill(cr);
        return;
    }
    cairo_fill_preserve(cr);
    set_pen(cr, pen(look.colour, 0.42 * radius, SOLID, NULL));
    cairo_stroke(cr);
}

unsigned ramp_colour(double share) {
    static const unsigned stops[] = {0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c,
                                     0x28ae80, 0x5ec962, 0xaddc30, 0xfde725};
    const double place = share > 0 ? 8 * smaller(share, 1) : 0;
    const int below = (int)smaller(place, 7);
    unsigned colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        const double level =
            mix(channel(stops[below], shift), channel(stops[below + 1], shift), place - below);
        colour |= (unsigned)lround(255 * level) << shift;
    }
    return colour;
}

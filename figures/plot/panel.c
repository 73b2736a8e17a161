#include "figures/plot/panel.h"

#include "figures/plot/text.h"

#define TICK_LENGTH 3.0
#define BAR_ROOM 46.0
#define LEAST_SIDE 18.0
#define NARROW_CELL 150.0

panel_spec plane(double x_low, double x_high, double y_low, double y_high, const char *title) {
    return (panel_spec){.x = {x_low, x_high, "$x$", false},
                        .y = {y_low, y_high, "$y$", false},
                        .title = title,
                        .is_equal = true};
}

panel_spec bare_plane(double x_low, double x_high, double y_low, double y_high, const char *title) {
    panel_spec spec = plane(x_low, x_high, y_low, y_high, title);
    spec.is_bare = true;
    return spec;
}

ab_point to_page(const panel *p, ab_point data) {
    const double rise = axis_share(p->y, data.y);
    return xy(p->left + p->width * axis_share(p->x, data.x),
              p->top + p->height * (p->y_points_down ? rise : 1 - rise));
}

ab_point from_page(const panel *p, ab_point page) {
    return xy(mix(p->x.low, p->x.high, (page.x - p->left) / p->width),
              mix(p->y.high, p->y.low, (page.y - p->top) / p->height));
}

ab_box panel_box(const panel *p) {
    return (ab_box){{p->left, p->top}, {p->left + p->width, p->top + p->height}};
}

double data_per_point(const panel *p) {
    return (p->x.high - p->x.low) / p->width;
}

void panel_show_image(const panel *p, cairo_surface_t *image, double pixels_per_point) {
    cairo_save(p->cr);
    cairo_translate(p->cr, p->left, p->top);
    cairo_scale(p->cr, 1 / pixels_per_point, 1 / pixels_per_point);
    cairo_set_source_surface(p->cr, image, 0, 0);
    cairo_rectangle(p->cr, 0, 0, cairo_image_surface_get_width(image),
                    cairo_image_surface_get_height(image));
    cairo_fill(p->cr);
    cairo_restore(p->cr);
}

static void widen(axis *range, double span) {
    const double middle = mix(range->low, range->high, 0.5);
    range->low = middle - span / 2;
    range->high = middle + span / 2;
}

static double widest_label(const tick *ticks, size_t count) {
    double widest = 0;
    for (size_t i = 0; i < count; i++)
        widest = larger(widest, text_size(ticks[i].label, SMALL_TEXT_SIZE).x);
    return widest;
}

static double upright_tick_count(const panel *p) {
    return larger(p->height / 36, 3);
}

static void stroke_tick(const panel *p, const tick *mark, ab_point at, ab_point outward) {
    const ab_point end = along(at, outward, mark->label[0] ? TICK_LENGTH : TICK_LENGTH / 2);
    const ab_point anchor = {0.5 - outward.x / 2, 0.5 - outward.y / 2};
    const words_role role = outward.y > 0   ? WORDS_X_TICK
                            : outward.x < 0 ? WORDS_Y_TICK
                                            : WORDS_COLOUR_TICK;
    cairo_move_to(p->cr, at.x, at.y);
    cairo_line_to(p->cr, end.x, end.y);
    cairo_stroke(p->cr);
    sheet_write(p->page, (words){.role = role, .text = mark->label, .at = at}, SMALL_TEXT_SIZE,
                along(end, outward, outward.y > 0 ? 3 : 2), anchor);
}

/* Round steps can leave a short axis with one label, which gives it no scale. */
static size_t choose_enough_ticks(axis range, double wanted, tick ticks[MAX_TICKS]) {
    for (int attempt = 0;; attempt++) {
        const size_t count = choose_ticks(range, wanted + attempt, ticks);
        size_t labelled = 0;
        for (size_t i = 0; i < count; i++)
            labelled += ticks[i].label[0] != '\0';
        if (labelled >= 2 || attempt == 4)
            return count;
    }
}

static void write_upright(const panel *p, const char *text, ab_point middle) {
    cairo_save(p->cr);
    cairo_translate(p->cr, middle.x, middle.y);
    cairo_rotate(p->cr, -M_PI / 2);
    const ab_box lying = show_text(p->cr, text, TEXT_SIZE, xy(0, 0), xy(0.5, 0.5));
    cairo_restore(p->cr);
    const ab_point half = {lying.high.y, lying.high.x};
    record_words(&p->page->record,
                 (words){.text = text, .box = {minus(middle, half), plus(middle, half)}});
}

/* `side` is -1 for ticks on the left of x, and 1 for ticks on its right. */
static void draw_upright_axis(const panel *p, axis range, double x, double side) {
    tick ticks[MAX_TICKS];
    const size_t count = choose_enough_ticks(range, upright_tick_count(p), ticks);
    for (size_t i = 0; i < count; i++) {
        const double rise = axis_share(range, ticks[i].at);
        const double fall = p->y_points_down && side < 0 ? rise : 1 - rise;
        stroke_tick(p, &ticks[i], xy(x, p->top + p->height * fall), xy(side, 0));
    }
    if (range.label)
        write_upright(p, range.label,
                      xy(x + side * (widest_label(ticks, count) + 13), p->top + p->height / 2));
}

static void draw_level_axis(const panel *p) {
    tick ticks[MAX_TICKS];
    size_t count = choose_enough_ticks(p->x, larger(p->width / 42, 3), ticks);
    const double room = widest_label(ticks, count) * 2.3;
    if (room > smaller(42, p->width / 2))
        count = choose_enough_ticks(p->x, larger(p->width / room, 2), ticks);
    double taken = -INFINITY;
    for (size_t i = 0; i < count; i++) {
        const double x = p->left + p->width * axis_share(p->x, ticks[i].at);
        const double half = text_size(ticks[i].label, SMALL_TEXT_SIZE).x / 2;
        if (x + half > p->left + p->width + 10 || x - half < taken + 3)
            ticks[i].label[0] = '\0';
        taken = ticks[i].label[0] ? x + half : taken;
        stroke_tick(p, &ticks[i], xy(x, p->top + p->height), xy(0, 1));
    }
    const char *label = p->x.label ? p->x.label : "";
    const double rightmost = p->left + p->width + 9 - text_size(label, TEXT_SIZE).x / 2;
    sheet_write(p->page, (words){.text = label}, TEXT_SIZE,
                xy(smaller(p->left + p->width / 2, rightmost), p->top + p->height + 17),
                xy(0.5, 0));
}

static void draw_colour_bar(const panel *p) {
    const double left = p->left + p->width + 6;
    cairo_pattern_t *ramp = cairo_pattern_create_linear(0, p->top + p->height, 0, p->top);
    for (int i = 0; i <= 8; i++) {
        const unsigned c = ramp_colour(i / 8.0);
        cairo_pattern_add_color_stop_rgb(ramp, i / 8.0, (c >> 16) / 255.0, (c >> 8 & 0xff) / 255.0,
                                         (c & 0xff) / 255.0);
    }
    cairo_rectangle(p->cr, left, p->top, 7, p->height);
    cairo_set_source(p->cr, ramp);
    cairo_fill_preserve(p->cr);
    cairo_pattern_destroy(ramp);
    set_colour(p->cr, BLACK);
    cairo_stroke(p->cr);
    draw_upright_axis(p, p->colours, left + 7, 1);
}

/* A title that is wider than its panel has the whole cell, and as many lines as it needs. */
static void draw_title(const panel *p, const char *title, bool is_lettered, ab_box cell) {
    char *text = is_lettered ? g_strdup_printf("(%c)  %s", 'a' + p->page->panel_count - 1, title)
                             : g_strdup(title);
    const double right = cell.high.x - 3;
    const double left = p->left + text_size(text, TEXT_SIZE).x > right ? cell.low.x + 4 : p->left;
    char **lines = wrap_text(text, TEXT_SIZE, right - left);
    const int count = (int)g_strv_length(lines);
    for (int i = 0; i < count; i++)
        sheet_write(p->page, (words){.text = lines[i]}, TEXT_SIZE,
                    xy(left, p->top - 4 - TITLE_LINE * (p->page->title_lines - 1 - i)), xy(0, 1));
    p->page->most_title_lines = MAX(p->page->most_title_lines, count);
    g_strfreev(lines);
    g_free(text);
}

static void fit_scales(panel *p, const panel_spec *spec) {
    p->x = spec->x;
    p->y = spec->y;
    if (spec->is_equal) {
        const double scale = larger(data_per_point(p), (p->y.high - p->y.low) / p->height);
        widen(&p->x, scale * p->width);
        widen(&p->y, scale * p->height);
    }
}

static void shrink_to_ranges(panel *p, const panel_spec *spec) {
    const ab_point spans = {spec->x.high - spec->x.low, spec->y.high - spec->y.low};
    const double scale = larger(spans.x / p->width, spans.y / p->height);
    const double width = spec->keeps_x ? larger(spans.x / scale, LEAST_SIDE) : p->width;
    p->left += (p->width - width) / 2;
    p->width = width;
    p->height = spec->keeps_y ? larger(spans.y / scale, LEAST_SIDE) : p->height;
}

/* Most tick labels fit the usual margin, which keeps the panels of a column in line. */
static void make_room_for_ticks(panel *p, const panel_spec *spec) {
    tick ticks[MAX_TICKS];
    fit_scales(p, spec);
    const size_t count = choose_enough_ticks(p->y, upright_tick_count(p), ticks);
    const double usual = p->width < NARROW_CELL ? 29 : 36;
    const double margin = spec->row_label_width > 0
                              ? spec->row_label_width
                              : larger(widest_label(ticks, count) + 18, usual);
    p->left += margin;
    p->width -= margin + 7;
}

static ab_box next_cell(sheet *page) {
    const int index = page->panel_count++;
    const int row = index / page->columns;
    const ab_point size = {page->width / page->columns,
                           (page->height - page->foot_height) / page->rows};
    const ab_point corner = {index % page->columns * size.x, row * size.y};
    return (ab_box){corner,
                    plus(corner, xy(size.x, row < page->rows ? size.y : page->foot_height))};
}

static void draw_frame(const panel *p, const panel_spec *spec) {
    if (spec->colours.label)
        draw_colour_bar(p);
    if (spec->is_bare)
        return;
    cairo_rectangle(p->cr, p->left - 0.25, p->top - 0.25, p->width + 0.5, p->height + 0.5);
    cairo_stroke(p->cr);
    if (spec->row_label_width == 0)
        draw_upright_axis(p, p->y, p->left, -1);
    draw_level_axis(p);
}

panel panel_open(sheet *page, panel_spec spec) {
    const ab_box cell = next_cell(page);
    const bool is_lettered = page->rows * page->columns > 1;
    const double above = is_lettered || spec.title ? 6 + TITLE_LINE * page->title_lines : 7;
    panel p = {.cr = page->cr,
               .page = page,
               .colours = spec.colours,
               .y_points_down = spec.y_points_down,
               .left = cell.low.x + 4,
               .top = cell.low.y + above,
               .width = cell.high.x - cell.low.x - 8 - (spec.colours.label ? BAR_ROOM : 0),
               .height = cell.high.y - cell.low.y - above - (spec.is_bare ? 4 : 30),
               .zoom = 1};
    if (!spec.is_bare)
        make_room_for_ticks(&p, &spec);
    page->is_cramped = page->is_cramped || smaller(p.width, p.height) < LEAST_SIDE;
    p.width = larger(p.width, LEAST_SIDE);
    p.height = larger(p.height, LEAST_SIDE);
    shrink_to_ranges(&p, &spec);
    fit_scales(&p, &spec);
    record_panel(&page->record, (panel_record){p.x, p.y, p.colours, panel_box(&p), spec.is_equal,
                                               spec.is_bare, spec.y_points_down, spec.title});
    set_pen(p.cr, pen(BLACK, 0.5, SOLID, NULL));
    draw_title(&p, spec.title ? spec.title : "", is_lettered, cell);
    draw_frame(&p, &spec);
    return p;
}

panel open_fitted(sheet *page, double width, panel_spec spec) {
    const double aspect = clamp((spec.y.high - spec.y.low) / (spec.x.high - spec.x.low), 0.3,
                                width < COLUMN_WIDTH ? 1.5 : 1.1);
    const double across = width - (spec.is_bare ? 8 : 51) - (spec.colours.label ? BAR_ROOM : 0);
    sheet_layout(
        page, width,
        round((spec.is_bare ? 21 : 47) + page->foot_height + across * (isnan(aspect) ? 1 : aspect)),
        1, 1);
    return panel_open(page, spec);
}

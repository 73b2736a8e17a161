#include "cli/route_drawings.h"

#include "cli/inputs.h"
#include "cli/outputs.h"
#include "formats/affine.h"
#include "formats/output.h"

#define ROUTE_LAYER "route"

/* As a share of its length. A file may have been saved with few digits. */
#define LARGEST_GAP 1e-3

static ab_segment placed_segment(const row_batch *batch, size_t index) {
    return ab_segment_transform(((const ab_segment *)batch->items)[index],
                                translation(batch->rows[index].offset));
}

static avoided_origin origin_of_row(const row_batch *batch, size_t index) {
    const row_facts *row = &batch->rows[index];
    return (avoided_origin){g_intern_string(batch->from->name), g_intern_string(row->shape),
                            g_intern_string(row->layer), row->line};
}

/* Past the limit, the library says so. */
static bool take_avoided(const row_batch *batch, void *context) {
    route_plan *plan = context;
    plan->y_points_down = batch->from->page.y_points_down;
    if (!has_own_frame(plan->page))
        plan->page = batch->from->page;
    for (size_t i = 0; i < batch->count; i++) {
        const ab_segment placed = placed_segment(batch, i);
        const avoided_origin origin = origin_of_row(batch, i);
        g_array_append_val(plan->avoided, placed);
        g_array_append_val(plan->origins, origin);
    }
    return plan->avoided->len <= AB_MAX_OBSTACLES;
}

typedef struct {
    route_plan *plan;
    bool has_route_layer;
} start_reading;

/* A drawing is in the coordinates that -o writes, and a table in those of the flags. */
static bool take_start(const row_batch *batch, void *context) {
    start_reading *r = context;
    const bool is_mapped = has_own_frame(batch->from->page) && has_own_frame(r->plan->page);
    for (size_t i = 0; i < batch->count; i++) {
        const bool is_on_layer =
            batch->rows[i].layer && g_ascii_strcasecmp(batch->rows[i].layer, ROUTE_LAYER) == 0;
        const ab_segment placed = ab_segment_transform(
            placed_segment(batch, i), is_mapped ? r->plan->page.from_own : IDENTITY);
        if (is_on_layer && !r->has_route_layer)
            g_array_set_size(r->plan->start, 0);
        r->has_route_layer = r->has_route_layer || is_on_layer;
        if (is_on_layer == r->has_route_layer && r->plan->start->len <= AB_MAX_START_SEGMENTS)
            g_array_append_val(r->plan->start, placed);
    }
    return true;
}

static exit_status check_start(const char *name, const GArray *start) {
    const ab_segment *segments = (const void *)start->data;
    double length = 0;
    double gap = 0;
    for (guint i = 0; i < start->len; i++) {
        length += ab_segment_length(segments[i]);
        gap = larger(gap, i > 0 ? distance(end_of(segments[i - 1]), segments[i].b[0]) : 0);
    }
    if (start->len > AB_MAX_START_SEGMENTS)
        return fail(EXIT_BAD_INPUT, "--start %s has more segments than the limit of %d", name,
                    AB_MAX_START_SEGMENTS);
    if (!(length > 0))
        return fail(EXIT_BAD_INPUT, "--start %s holds no route", name);
    if (gap > LARGEST_GAP * length)
        return fail(EXIT_BAD_INPUT,
                    "--start %s holds more than one stroke; put the route alone on a layer "
                    "called " ROUTE_LAYER,
                    name);
    return EXIT_DONE;
}

/* Flags about units and layers are for the obstacles. The file is read whole before -o may replace
 * it. */
static exit_status read_start(const char *name, const read_options *given, route_plan *plan) {
    start_reading reading = {plan, false};
    read_request request = curve_request("", KEEP_NOTHING);
    request.paths = &name;
    request.count = 1;
    request.options = (read_options){
        .hears = given->hears, .code_page = given->code_page, .decimal_mark = given->decimal_mark};
    const exit_status status =
        exit_status_of(read_inputs(&request, &(row_sink){NULL, take_start, NULL, &reading}));
    return status == EXIT_DONE ? check_start(name, plan->start) : status;
}

exit_status read_route_drawings(const arguments *given, route_plan *plan) {
    read_request avoided = curve_request("", KEEP_NOTHING);
    if (!request_from_file_flag(given, "--avoid", &avoided))
        return EXIT_BAD_INPUT;
    const exit_status status =
        exit_status_of(read_inputs(&avoided, &(row_sink){NULL, take_avoided, NULL, plan}));
    return status == EXIT_DONE && has_flag(given, "--start")
               ? read_start(flag_value(given, "--start"), &avoided.options, plan)
               : status;
}

const drawing_format *route_output_format(const arguments *given) {
    const drawing_format *format = format_for_file(flag_value(given, "-o"));
    if (format || stream_for_text(given) != stdout)
        return format ? format : &svg_format;
    say("-o %s: the name must end in .svg or .dxf; --plot draws a picture",
        flag_value(given, "-o"));
    return NULL;
}

/* The map only scales and shifts. */
static ab_segment in_own_frame(ab_segment curve, page_facts page) {
    const ab_affine map = page.from_own;
    for (size_t i = 0; has_own_frame(page) && i < ab_segment_point_count(curve); i++)
        curve.b[i] =
            xy((curve.b[i].x - map.shift.x) / map.x.x, (curve.b[i].y - map.shift.y) / map.y.y);
    return curve;
}

exit_status save_route_drawing(const arguments *given, const route_plan *plan,
                               const ab_stroke *stroke) {
    const drawing_writer *writer = route_output_format(given)->writer;
    const size_t count = ab_stroke_segment_count(stroke);
    const double pixels =
        has_own_frame(plan->page) ? plan->page.own_pixels : plan->page.pixels_per_unit;
    ab_curve *curves = g_new0(ab_curve, count);
    for (size_t i = 0; i < count; i++)
        curves[i].segment = in_own_frame(ab_stroke_segments(stroke)[i], plan->page);
    void *document = writer->open(&standard_error);
    writer->begin_shape(document, &(written_shape){.page.pixels_per_unit = pixels,
                                                   .label_names = (const char *[]){"id"},
                                                   .labels = (const char *[]){"route"},
                                                   .label_count = 1,
                                                   .layer = ROUTE_LAYER});
    const bool is_saved =
        writer->add_stroke(document, (ab_contour){curves, count, false}) == IO_DONE &&
        write_file(flag_value(given, "-o"), writer->write, document, &standard_error);
    writer->close(document);
    g_free(curves);
    return is_saved ? EXIT_DONE : EXIT_DEVICE_OR_FILE;
}

#include "formats/svg/document.h"

#include "formats/affine.h"
#include "formats/svg/encoding.h"
#include "formats/svg/layers.h"
#include "formats/svg/placement.h"
#include "formats/svg/selector_keys.h"
#include "formats/svg/shapes.h"
#include "formats/svg/sheet.h"
#include "formats/svg/structure.h"
#include "lib/core/vector.h"

typedef struct {
    svg_scene scene;
    drawing_sink *sink;
    const char *name;
    const read_options *options;
    GHashTable *layers;
    ab_affine map; /* of the shape that is being traced */
    size_t line, subpath;
    bool is_stopped;
    io_status status;
} svg_reader;

static void refuse(svg_reader *r, ab_diagnostic_code code, size_t line, const char *cause) {
    r->status = tell_error(r->options->hears, code, "%s:%zu: %s", r->name, line, cause);
    r->is_stopped = true;
}

static bool take_segment(ab_segment segment, bool starts, void *context) {
    svg_reader *r = context;
    segment = ab_segment_transform(segment, r->map);
    if (starts)
        r->sink->begin_stroke(r->sink, (stroke_facts){++r->subpath, false});
    if (!ab_segment_is_valid(segment))
        refuse(r, AB_ERROR_MALFORMED, r->line, "a transformed coordinate overflows");
    else
        r->is_stopped = !add_segment(r->sink, segment);
    return !r->is_stopped;
}

/* The copies of one shape are told apart by the ids of their uses. */
static const char *id_of(const styled_element *e) {
    const bool is_used = e->parent && is_named(e->parent->element, "use");
    const char *id = is_used ? attribute(e->parent->element, "id") : NULL;
    return id ? id : attribute(e->element, "id");
}

static void draw_shape(svg_reader *r, const styled_element *e, ab_affine map, const char *layer) {
    const char *name = e->element->name;
    const char *id = id_of(e);
    char *description = g_strconcat("<", name, id ? " id=\"" : ">", id, "\">", NULL);
    r->sink->begin_shape(
        r->sink,
        &(shape_facts){(const char *[]){name, id}, layer, description, e->element->line, {0, 0}});
    g_free(description);
    r->map = map;
    r->line = e->element->line;
    trace_shape(e, take_segment, r);
}

static void draw_children(svg_reader *r, const styled_element *parent, ab_affine outer,
                          layer_place outer_place) {
    for (svg_element *child = first_drawn_child(parent); child && !r->is_stopped;
         child = next_drawn_child(parent, child)) {
        styled_element e;
        ab_affine own;
        layer_place place = outer_place;
        open_element(&e, &r->scene, parent, child);
        const bool is_seen =
            enter_layers(r->layers, &e, &place) && is_drawn(&e) && place_element(&e, &own);
        if (r->scene.steps > MAX_STYLE_STEPS)
            refuse(r, AB_ERROR_LIMIT, child->line,
                   "the styles take more steps than the limit of " G_STRINGIFY(MAX_STYLE_STEPS));
        else if (is_seen && role_of(child, NULL) == ROLE_SHAPE)
            draw_shape(r, &e, composed(outer, own), place.name);
        else if (is_seen)
            draw_children(r, &e, composed(outer, own), place);
        close_element(&e);
    }
}

static void announce_user_units(const svg_reader *r, const svg_element *root) {
    const char *box = attribute(root, "viewBox");
    const char *width = attribute(root, "width");
    if (box && width)
        tell(r->options->hears, AB_NOTE_UNIT,
             "%s: results are in SVG user units, those of the viewBox \"%.60s\", which is %.20s "
             "wide",
             r->name, box, width);
    else
        tell(r->options->hears, AB_NOTE_UNIT, "%s: results are in SVG user units%s", r->name,
             box ? ", those of the viewBox" : ", 96 to the inch");
}

/* `units` is from the root's user units to those of the results. */
static ab_affine set_page(const svg_reader *r, const styled_element *root, page_layout page,
                          double pixels, ab_affine units) {
    const double middle = (root->basis.window.y / 2 - page.map.shift.y) / page.map.y.y;
    const double y_sum = 2 * apply_affine(units, xy(0, middle)).y;
    const double own_pixels = units.x.x == units.y.y && (page.is_sized || r->options->input_unit)
                                  ? pixels * units.x.x
                                  : 0;
    r->sink->set_page(
        r->sink, (page_facts){pixels, true, true, isfinite(y_sum) ? y_sum : 0, units, own_pixels});
    return units;
}

static ab_affine take_given_unit(const svg_reader *r, const styled_element *root,
                                 page_layout page) {
    const paper_unit *own = r->options->input_unit;
    const paper_unit *unit = r->options->unit ? r->options->unit : own;
    const double ratio = unit_ratio(own, unit);
    tell(r->options->hears, AB_NOTE_UNIT,
         "%s: results are in %s; a user unit is 1 %s, as was given", r->name, unit_in_words(unit),
         own->name);
    return set_page(r, root, page, pixels_in(unit), scaling(xy(ratio, ratio)));
}

/* From the root's user units to those of the results. */
static ab_affine choose_units(svg_reader *r, const styled_element *root, page_layout page) {
    if (r->options->input_unit)
        return take_given_unit(r, root, page);
    if (!r->options->unit) {
        announce_user_units(r, root->element);
        return set_page(r, root, page,
                        page.is_sized && page.map.x.x == page.map.y.y ? page.map.x.x : 0, IDENTITY);
    }
    const double pixels = pixels_in(r->options->unit);
    if (!page.is_sized)
        warn_about(root,
                   "the root has no width or height on paper, so a user unit is taken as 1/96 inch",
                   NULL);
    tell(r->options->hears, AB_NOTE_UNIT, "%s: results are in %s, on the page", r->name,
         r->options->unit->name);
    return set_page(r, root, page, pixels,
                    (ab_affine){xy(page.map.x.x / pixels, 0), xy(0, page.map.y.y / pixels),
                                xy(page.map.shift.x / pixels, page.map.shift.y / pixels)});
}

/* A map of the page's pixels, as one of the root's user units. `page` only scales and shifts. */
static ab_affine in_user_units(ab_affine transform, ab_affine page) {
    const ab_point scale = {page.x.x, page.y.y};
    const ab_point moved = minus(apply_affine(transform, page.shift), page.shift);
    return (ab_affine){{transform.x.x, transform.x.y * (scale.x / scale.y)},
                       {transform.y.x * (scale.y / scale.x), transform.y.y},
                       {moved.x / scale.x, moved.y / scale.y}};
}

static void draw_root(svg_reader *r) {
    styled_element root;
    page_layout page;
    ab_affine transform;
    open_element(&root, &r->scene, NULL, r->scene.tree.elements->pdata[0]);
    const bool has_room = lay_out_page(&root, &page);
    const ab_affine units = choose_units(r, &root, page);
    if (is_drawn(&root) && has_room && place_root(&root, page, &transform))
        draw_children(r, &root, composed(units, in_user_units(transform, page.map)),
                      (layer_place){NULL, keeps_unnamed(r->options->layers), false});
    close_element(&root);
}

static void draw_scene(svg_reader *r) {
    const char *excess = find_excess(&r->scene.tree);
    if (excess) {
        r->status = tell_error(r->options->hears, AB_ERROR_LIMIT, "%s: %s", r->name, excess);
        return;
    }
    r->layers = find_layers(&r->scene.tree, r->options->layers);
    r->scene.rules = read_style_sheets(&r->scene.tree, &r->scene.warnings);
    r->status = check_layers_of_input(r->options->layers, r->name, r->options->hears);
    if (r->status == IO_DONE) {
        warn_of_changes(&r->scene);
        draw_root(r);
    }
    g_hash_table_destroy(r->layers);
    rules_free(r->scene.rules);
}

io_status read_svg(input *in, const read_options *options, drawing_sink *sink) {
    GString *text = input_read_rest(in, MAX_SVG_MEBIBYTES);
    if (!text)
        return in->status;
    if (make_xml_utf8(text, in->name, options) != IO_DONE) {
        g_string_free(text, TRUE);
        return IO_BAD_INPUT;
    }
    svg_reader r = {
        .scene.warnings = warnings_new(), .sink = sink, .name = in->name, .options = options};
    r.status = svg_tree_parse(&r.scene.tree, text, r.name, &r.scene.warnings, options->hears);
    g_string_free(text, TRUE);
    if (r.status == IO_DONE)
        draw_scene(&r);
    warnings_finish(&r.scene.warnings, r.name, options->hears);
    if (r.status == IO_DONE && r.subpath == 0)
        tell(options->hears, AB_WARNING_EMPTY, "%s: warning: the drawing has no geometry%s", r.name,
             options->layers ? " on the chosen layers" : "");
    svg_tree_free(&r.scene.tree);
    return r.status;
}

static bool has_svg_name(const char *name) {
    const char *ending = strrchr(name, '.');
    return ending &&
           (g_ascii_strcasecmp(ending, ".svg") == 0 || g_ascii_strcasecmp(ending, ".svgz") == 0);
}

/* Dropping zeros and the bytes of byte-order marks leaves the markup of any Unicode encoding. A
 * table may begin with '<' too, so the name decides only where nothing speaks for a table. */
bool is_svg(const input *in) {
    char start[256] = "";
    size_t length = 0;
    for (const char *c = in->next; c < in->end && length + 1 < sizeof start; c++)
        if (*c && (unsigned char)*c < 0x80 && (length > 0 || !g_ascii_isspace(*c)))
            start[length++] = *c;
    if (is_ebcdic_xml(in->next) ||
        g_regex_match_simple("^<([?!]|([\\w.-]+:)?svg[\\s/>])", start, 0, 0))
        return true;
    return has_svg_name(in->name) && (start[0] == '<' || !strpbrk(start, ",;|\t0123456789"));
}

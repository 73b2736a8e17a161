#include "formats/svg/viewport.h"

#include "formats/svg/lengths.h"

typedef struct {
    ab_point low, size;
} view_box;

static bool read_view_box(const styled_element *e, view_box *box) {
    const char *whole = attribute(e->element, "viewBox");
    if (!whole)
        return false;
    const char *text = skip_blanks(whole);
    double n[4] = {0};
    size_t count = 0;
    for (; count < COUNT(n) && scan_number(&text, &n[count]); count++)
        skip_separator(&text);
    *box = (view_box){{n[0], n[1]}, {n[2], n[3]}};
    if (count == COUNT(n) && !*text && n[2] >= 0 && n[3] >= 0)
        return true;
    warn_of_value(e, "viewBox", whole);
    return false;
}

typedef struct {
    bool stretches, slices;
    ab_point shares; /* of the room to spare, that goes before the box */
} fitting;

static bool scan_alignment(const char **text, char axis, double *share) {
    static const char *const places[] = {"Min", "Mid", "Max"};
    for (size_t i = 0; i < COUNT(places) && **text == axis; i++) {
        if (g_str_has_prefix(*text + 1, places[i])) {
            *share = (double)i / 2;
            *text = skip_blanks(*text + 4);
            return true;
        }
    }
    return false;
}

static fitting read_fitting(const styled_element *e) {
    const fitting usual = {false, false, {0.5, 0.5}};
    const char *whole = attribute(e->element, "preserveAspectRatio");
    if (!whole)
        return usual;
    const char *text = skip_blanks(whole);
    fitting fit = usual;
    fit.stretches = scan_word(&text, "none");
    const bool is_aligned = fit.stretches || (scan_alignment(&text, 'x', &fit.shares.x) &&
                                              scan_alignment(&text, 'Y', &fit.shares.y));
    fit.slices = is_word(text, "slice");
    if (is_aligned && (!*text || fit.slices || is_word(text, "meet")))
        return fit;
    warn_of_value(e, "preserveAspectRatio", whole);
    return usual;
}

static ab_affine fit_box(view_box box, ab_point size, fitting fit) {
    ab_point scale = {size.x / box.size.x, size.y / box.size.y};
    if (!fit.stretches) {
        scale.x = fit.slices ? larger(scale.x, scale.y) : smaller(scale.x, scale.y);
        scale.y = scale.x;
    }
    ab_affine map = scaling(scale);
    map.shift = xy(fit.shares.x * (size.x - scale.x * box.size.x) - scale.x * box.low.x,
                   fit.shares.y * (size.y - scale.y * box.size.y) - scale.y * box.low.y);
    return map;
}

/* A use overrides the size of its target. Browsers take these from attributes only. A share of a
 * viewport of unknown size is itself unknown, and matters only if something depends on it. */
static double side_of(const styled_element *e, const char *name, length_axis axis) {
    const double whole = axis == ALONG_X ? e->viewport.x : e->viewport.y;
    const styled_element *owner = e;
    if (is_named(e->parent->element, "use") && attribute(e->parent->element, name) &&
        !is_word(attribute(e->parent->element, name), "auto"))
        owner = e->parent;
    const char *text = attribute(owner->element, name);
    if (isnan(whole) && text && strchr(text, '%'))
        return NAN;
    return length_of_attribute(owner, name, (length_rule){axis, true, whole});
}

static bool map_viewport(styled_element *e, ab_affine *map) {
    const ab_point corner = {length_of_attribute(e, "x", (length_rule){ALONG_X, false, 0}),
                             length_of_attribute(e, "y", (length_rule){ALONG_Y, false, 0})};
    const ab_point size = {side_of(e, "width", ALONG_X), side_of(e, "height", ALONG_Y)};
    view_box box;
    *map = translation(corner);
    e->inner_viewport = size;
    if (attribute(e->element, "refX") || attribute(e->element, "refY"))
        warn_about(e, "refX and refY of a <symbol> are not applied", NULL);
    if (size.x == 0 || size.y == 0 || isnan(corner.x + corner.y))
        return false;
    if (!read_view_box(e, &box))
        return true;
    e->inner_viewport = box.size;
    *map = composed(*map, fit_box(box, size, read_fitting(e)));
    return box.size.x > 0 && box.size.y > 0 &&
           check_resolved(e, e->basis, size.x + size.y, "the size of its viewport");
}

bool map_content(styled_element *e, ab_affine *map) {
    *map = IDENTITY;
    if (is_named(e->element, "svg") || is_named(e->element, "symbol"))
        return map_viewport(e, map);
    if (is_named(e->element, "use"))
        map->shift = xy(length_of_property(e, SHAPE_X, (length_rule){ALONG_X, false, 0}),
                        length_of_property(e, SHAPE_Y, (length_rule){ALONG_Y, false, 0}));
    return !isnan(map->shift.x + map->shift.y);
}

/* NaN if it is left to the window. */
static double root_side(const styled_element *root, css_property property) {
    const char *text = root->style.values[property];
    if (!text || strchr(text, '%') || strchr(text, 'v'))
        return NAN;
    return length_of_property(root, property, (length_rule){ALONG_X, true, NAN});
}

bool lay_out_page(styled_element *root, page_layout *page) {
    ab_point size = {root_side(root, SHAPE_WIDTH), root_side(root, SHAPE_HEIGHT)};
    view_box box;
    const bool has_box = read_view_box(root, &box);
    *page = (page_layout){IDENTITY, !has_box || !isnan(size.x) || !isnan(size.y)};
    root->inner_viewport = has_box ? box.size : size;
    root->viewport = root->inner_viewport;
    if (has_box && isnan(size.x))
        size.x = isnan(size.y) ? box.size.x : size.y * box.size.x / box.size.y;
    if (has_box && isnan(size.y))
        size.y = size.x * box.size.y / box.size.x;
    if (has_box)
        page->map = fit_box(box, size, read_fitting(root));
    root->basis.window = size;
    return size.x != 0 && size.y != 0 && root->viewport.x != 0 && root->viewport.y != 0;
}

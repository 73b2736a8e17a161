#include "formats/svg/placement.h"

#include "formats/svg/css_transform.h"
#include "formats/svg/selector_keys.h"
#include "formats/svg/shapes.h"
#include "formats/svg/structure.h"
#include "formats/svg/transform.h"
#include "lib/core/vector.h"

/* What looking at an element once more counts for, in steps of matching. */
#define STEPS_PER_ELEMENT 20

static bool has_transform(const styled_element *e) {
    return e->style.values[TRANSFORM] && *skip_blanks(e->style.values[TRANSFORM]) &&
           !is_word(e->style.values[TRANSFORM], "none");
}

static bool turns_on_own_box(const styled_element *e) {
    return has_transform(e) && e->style.values[TRANSFORM_BOX] &&
           !is_word(e->style.values[TRANSFORM_BOX], "view-box");
}

/* What a transform's origin and its percentages refer to. */
typedef struct {
    ab_point corner, size;
    ab_point usual_origin; /* from the corner */
} reference_box;

static ab_point origin_of(const styled_element *e, length_basis *basis, reference_box box) {
    const char *text = e->style.values[TRANSFORM_ORIGIN];
    ab_point origin = box.usual_origin;
    if (text && !parse_transform_origin(text, basis, box.size, &origin)) {
        warn_of_value(e, "transform-origin", text);
        origin = box.usual_origin;
    }
    return plus(box.corner, origin);
}

/* A transform that cannot be inverted hides the element. In long double no product overflows, and
 * fmal gives what rounding took from it. */
static bool is_invertible(ab_affine map) {
    const long double left = (long double)map.x.x * map.y.y;
    const long double right = (long double)map.x.y * map.y.x;
    return left != right || fmal(map.x.x, map.y.y, -left) != fmal(map.x.y, map.y.x, -right);
}

static bool transform_in(const styled_element *e, reference_box box, ab_affine *map) {
    const char *text = e->style.values[TRANSFORM];
    *map = IDENTITY;
    if (!has_transform(e))
        return true;
    length_basis basis = e->basis;
    if (!(e->style.ranks[TRANSFORM] > 0 ? parse_css_transform(text, &basis, box.size, map)
                                        : parse_transform(text, map))) {
        warn_of_value(e, "transform", text);
        *map = IDENTITY;
    }
    const ab_point origin = origin_of(e, &basis, box);
    if (!check_resolved(e, basis,
                        origin.x + origin.y +
                            (e->style.ranks[TRANSFORM] > 0 ? map->shift.x + map->shift.y : 0),
                        text))
        return false;
    *map = composed(translation(origin), composed(*map, translation(times(origin, -1))));
    return !is_finite_point(map->x) || !is_finite_point(map->y) || is_invertible(*map);
}

/* `own_box` is used only if the element asks for it. */
static bool own_transform(const styled_element *e, ab_box own_box, ab_affine *map) {
    const char *kind = e->style.values[TRANSFORM_BOX];
    if (has_transform(e) && (is_word(kind, "stroke-box") || is_word(kind, "border-box")))
        warn_about(e, "the width of a line is left out of a transform-box", kind);
    if (turns_on_own_box(e) && own_box.low.x <= own_box.high.x)
        return transform_in(
            e, (reference_box){own_box.low, minus(own_box.high, own_box.low), {0, 0}}, map);
    return transform_in(e, (reference_box){.size = e->viewport}, map);
}

static void cover_mapped(ab_box *box, ab_box inner, ab_affine map) {
    for (int corner = 0; corner < 4 && inner.low.x <= inner.high.x; corner++)
        cover_point(box, apply_affine(map, xy(corner & 1 ? inner.high.x : inner.low.x,
                                              corner & 2 ? inner.high.y : inner.low.y)));
}

static bool cover_traced(ab_segment segment, bool starts, void *box) {
    (void)starts;
    cover_exactly(box, segment);
    return true;
}

static ab_box box_of(const styled_element *e, ab_affine content);

/* As in a browser, a group's box holds its children's boxes, and not just their curves. */
static void cover_child(ab_box *box, const styled_element *parent, svg_element *element) {
    styled_element child;
    ab_affine content;
    ab_affine transform;
    open_element(&child, parent->scene, parent, element);
    parent->scene->steps += STEPS_PER_ELEMENT + element->bytes;
    child.is_visible = true;
    if (is_drawn(&child) && map_content(&child, &content)) {
        const ab_box inner = box_of(&child, content);
        if (own_transform(&child, inner, &transform))
            cover_mapped(box, inner, transform);
    }
    close_element(&child);
}

static ab_box box_of(const styled_element *e, ab_affine content) {
    ab_box inner = NO_BOUNDS;
    ab_box box = NO_BOUNDS;
    if (role_of(e->element, NULL) == ROLE_SHAPE)
        trace_shape(e, cover_traced, &inner);
    else
        for (svg_element *child = first_drawn_child(e); child && e->scene->steps <= MAX_STYLE_STEPS;
             child = next_drawn_child(e, child))
            cover_child(&inner, e, child);
    cover_mapped(&box, inner, content);
    return box;
}

bool place_element(styled_element *e, ab_affine *map) {
    ab_affine content;
    ab_box own_box = NO_BOUNDS;
    if (!map_content(e, &content))
        return false;
    if (turns_on_own_box(e)) {
        e->scene->warnings.is_muted = true;
        own_box = box_of(e, content);
        e->scene->warnings.is_muted = false;
    }
    if (!own_transform(e, own_box, map))
        return false;
    *map = composed(*map, content);
    return true;
}

bool place_root(const styled_element *root, page_layout page, ab_affine *map) {
    const ab_point size = root->basis.window;
    if (has_transform(root) && (!page.is_sized || !is_finite_point(size)))
        warn_about(root,
                   "the root has a transform and no size, so the drawing's place depends on the "
                   "window",
                   root->style.values[TRANSFORM]);
    const ab_point middle = is_finite_point(size) ? times(size, 0.5) : xy(0, 0);
    return transform_in(root, (reference_box){.size = size, .usual_origin = middle}, map);
}

#include "formats/svg/css_transform.h"

#include "formats/svg/lengths.h"

#include <glib.h>

typedef enum {
    MATRIX,
    TRANSLATION,
    SCALING,
    ROTATION,
    SKEW
} transform_kind;

typedef struct {
    const char *name;
    transform_kind kind;
    size_t first;       /* which of x, y and z its first argument is */
    size_t least, most; /* arguments */
} transform_function;

/* Depth has no effect without a rotation out of the plane, and those are not understood. */
static const transform_function functions[] = {{"matrix", MATRIX, 0, 6, 6},
                                               {"translate", TRANSLATION, 0, 1, 2},
                                               {"translateX", TRANSLATION, 0, 1, 1},
                                               {"translateY", TRANSLATION, 1, 1, 1},
                                               {"translateZ", TRANSLATION, 2, 1, 1},
                                               {"translate3d", TRANSLATION, 0, 3, 3},
                                               {"scale", SCALING, 0, 1, 2},
                                               {"scaleX", SCALING, 0, 1, 1},
                                               {"scaleY", SCALING, 1, 1, 1},
                                               {"scale3d", SCALING, 0, 3, 3},
                                               {"rotate", ROTATION, 0, 1, 1},
                                               {"rotateZ", ROTATION, 0, 1, 1},
                                               {"skew", SKEW, 0, 1, 2},
                                               {"skewX", SKEW, 0, 1, 1},
                                               {"skewY", SKEW, 1, 1, 1}};

static bool scan_degrees(const char **text, double *degrees) {
    static const struct {
        const char *name;
        double size;
    } units[] = {{"deg", 1}, {"grad", 0.9}, {"rad", 1 / DEGREE}, {"turn", 360}};
    if (!scan_number(text, degrees))
        return false;
    for (size_t i = 0; i < COUNT(units); i++) {
        if (scan_word(text, units[i].name)) {
            *degrees *= units[i].size;
            return isfinite(*degrees);
        }
    }
    *text = skip_blanks(*text);
    return *degrees == 0;
}

static bool scan_argument(const char **text, transform_kind kind, length_basis *basis, double whole,
                          double *value) {
    css_length length;
    if (kind == ROTATION || kind == SKEW)
        return scan_degrees(text, value);
    if (!scan_length(text, &length))
        return false;
    *value = resolve_length(length, basis, kind == TRANSLATION ? whole : 1);
    if (kind == TRANSLATION)
        return has_unit(length) || length.number == 0;
    return !has_unit(length) || (kind == SCALING && is_percentage(length));
}

static ab_affine map_of(transform_kind kind, const double n[6]) {
    switch (kind) {
    case TRANSLATION:
        return translation(xy(n[0], n[1]));
    case SCALING:
        return scaling(xy(n[0], n[1]));
    case ROTATION:
        return (ab_affine){heading_degrees(n[0]), left_of(heading_degrees(n[0])), {0, 0}};
    case SKEW:
        return (ab_affine){{1, tan(n[1] * DEGREE)}, {tan(n[0] * DEGREE), 1}, {0, 0}};
    default:
        return (ab_affine){{n[0], n[1]}, {n[2], n[3]}, {n[4], n[5]}};
    }
}

static bool scan_function(const char **text, length_basis *basis, ab_point box, ab_affine *map) {
    const transform_function *f = functions;
    while (f < functions + COUNT(functions) && !scan_word(text, f->name))
        f++;
    if (f == functions + COUNT(functions) || **text != '(')
        return false;
    double n[6] = {f->kind == SCALING, f->kind == SCALING};
    size_t count = 0;
    do {
        const size_t place = f->first + count++;
        *text = skip_blanks(*text + 1);
        if (!scan_argument(text, f->kind, basis, place == 0 ? box.x : box.y, &n[place]))
            return false;
    } while (**text == ',' && count < f->most);
    if (**text != ')' || count < f->least)
        return false;
    if (f->kind == SCALING && f->most == 2 && count == 1)
        n[1] = n[0];
    *text = skip_blanks(*text + 1);
    *map = composed(*map, map_of(f->kind, n));
    return true;
}

bool parse_css_transform(const char *text, length_basis *basis, ab_point box, ab_affine *map) {
    *map = IDENTITY;
    if (is_word(text, "none"))
        return true;
    text = skip_blanks(text);
    do {
        if (!scan_function(&text, basis, box, map))
            return false;
    } while (*text);
    return true;
}

typedef struct {
    double share; /* of the box, if it is a keyword; otherwise NaN */
    css_length length;
    bool can_be_x, can_be_y;
} origin_part;

static bool scan_origin_part(const char **text, origin_part *part) {
    static const struct {
        const char *name;
        double share;
        bool can_be_x, can_be_y;
    } words[] = {{"left", 0, true, false},
                 {"right", 1, true, false},
                 {"top", 0, false, true},
                 {"bottom", 1, false, true},
                 {"center", 0.5, true, true}};
    for (size_t i = 0; i < COUNT(words); i++) {
        if (scan_word(text, words[i].name)) {
            *part = (origin_part){words[i].share, {0, NULL}, words[i].can_be_x, words[i].can_be_y};
            return true;
        }
    }
    *part = (origin_part){NAN, {0, NULL}, true, true};
    return scan_length(text, &part->length);
}

static double resolve_part(origin_part part, length_basis *basis, double whole) {
    if (isnan(part.share))
        return resolve_length(part.length, basis, whole);
    return part.share == 0 ? 0 : part.share * whole;
}

bool parse_transform_origin(const char *text, length_basis *basis, ab_point box, ab_point *origin) {
    origin_part parts[2] = {[1] = {0.5, {0, NULL}, true, true}};
    css_length depth;
    text = skip_blanks(text);
    if (!scan_origin_part(&text, &parts[0]) || (*text && !scan_origin_part(&text, &parts[1])) ||
        (*text && !parse_length(text, &depth)))
        return false;
    const bool are_keywords = !isnan(parts[0].share + parts[1].share);
    const bool is_swapped = are_keywords && (!parts[0].can_be_x || !parts[1].can_be_y);
    const origin_part x = parts[is_swapped];
    const origin_part y = parts[!is_swapped];
    *origin = xy(resolve_part(x, basis, box.x), resolve_part(y, basis, box.y));
    return x.can_be_x && y.can_be_y;
}

#include "formats/svg/transform.h"

#include "formats/svg/lengths.h"

#include <glib.h>

static ab_affine rotation_about(ab_point centre, double degrees) {
    const ab_point way = heading_degrees(degrees);
    return (ab_affine){way, left_of(way), minus(centre, turned(centre, way))};
}

static bool make_transform(const char *name, const double *n, int count, ab_affine *map) {
    *map = IDENTITY;
    if (strcmp(name, "matrix") == 0 && count == 6)
        *map = (ab_affine){{n[0], n[1]}, {n[2], n[3]}, {n[4], n[5]}};
    else if (strcmp(name, "translate") == 0 && count <= 2)
        map->shift = xy(n[0], n[1]);
    else if (strcmp(name, "scale") == 0 && count <= 2)
        *map = scaling(xy(n[0], n[count - 1]));
    else if (strcmp(name, "rotate") == 0 && (count == 1 || count == 3))
        *map = rotation_about(xy(n[1], n[2]), n[0]);
    else if (strcmp(name, "skewX") == 0 && count == 1)
        map->y.x = tan(n[0] * DEGREE);
    else if (strcmp(name, "skewY") == 0 && count == 1)
        map->x.y = tan(n[0] * DEGREE);
    else
        return false;
    return true;
}

static bool scan_transform(const char **text, ab_affine *map) {
    char name[16] = {0};
    double numbers[6] = {0};
    int count = 0;
    for (size_t i = 0; i + 1 < sizeof name && g_ascii_isalpha(**text); i++)
        name[i] = *(*text)++;
    if (skip_separator(text) || **text != '(')
        return false;
    (*text)++;
    skip_separator(text);
    for (; count < 6 && scan_number(text, &numbers[count]); count++)
        skip_separator(text);
    if (**text != ')' || count == 0)
        return false;
    (*text)++;
    return make_transform(name, numbers, count, map);
}

bool parse_transform(const char *text, ab_affine *map) {
    bool needs_more = skip_separator(&text);
    while (*text) {
        ab_affine inner;
        if (!scan_transform(&text, &inner))
            return false;
        *map = composed(*map, inner);
        needs_more = skip_separator(&text);
    }
    return !needs_more;
}

#include "lib/stroke/path_reader.h"

#include "lib/core/affine.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

#define BLANKS " \t\r\n\f"
#define DIGITS "0123456789"

/* Those of ctype.h follow the locale. */
static char upper(char letter) {
    return (char)(letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter);
}

static bool is_letter(char c) {
    return upper(c) >= 'A' && upper(c) <= 'Z';
}

bool ab_scan_svg_number(const char **text, double *value) {
    const char *start = *text;
    const char *end = start + (*start == '+' || *start == '-');
    size_t digits = strspn(end, DIGITS);
    end += digits;
    if (*end == '.') {
        digits += strspn(end + 1, DIGITS);
        end += 1 + strspn(end + 1, DIGITS);
    }
    if (*end == 'e' || *end == 'E') {
        const char *power = end + 1 + (end[1] == '+' || end[1] == '-');
        end = strspn(power, DIGITS) > 0 ? power + strspn(power, DIGITS) : end;
    }
    const double number = *end == 'x' || *end == 'X' || digits == 0 ? NAN : strtod(start, NULL);
    if (!isfinite(number))
        return false;
    *value = number;
    *text = end;
    return true;
}

bool ab_skip_svg_separator(const char **text) {
    *text += strspn(*text, BLANKS);
    const bool has_comma = **text == ',';
    *text += has_comma ? 1 + strspn(*text + 1, BLANKS) : 0;
    return has_comma;
}

typedef struct {
    segment_visitor *visit;
    void *context;
    ab_point at, subpath_start;
    ab_point handle; /* the last control point, which S and T reflect */
    char last;       /* the last command, in upper case */
    bool starts, is_stopped, overflows;
} pen_state;

static void emit(pen_state *pen, ab_segment segment) {
    const size_t count = ab_segment_point_count(segment);
    for (size_t i = 0; i < count; i++)
        pen->overflows = pen->overflows || !is_finite_point(segment.b[i]);
    pen->is_stopped =
        pen->is_stopped || pen->overflows || !pen->visit(segment, pen->starts, pen->context);
    pen->starts = false;
    pen->handle = segment.b[count - 2];
    pen->at = segment.b[count - 1];
}

/* On the unit circle, by the angle from the arc's middle: how far the point lies along the chord
 * and out from it. Working from the chord keeps the digits that a distant centre would cost. */
static ab_point from_chord(double half_sweep, double angle) {
    return xy(sin(angle), 2 * sin((half_sweep + angle) / 2) * sin((half_sweep - angle) / 2));
}

/* The arguments are rx, ry, rotation, large-arc flag and sweep flag. */
static void emit_arc(pen_state *pen, const double *arguments, ab_point to) {
    const ab_point from = pen->at;
    const ab_point axis = heading_degrees(arguments[2]);
    const ab_point radii = {fabs(arguments[0]), fabs(arguments[1])};
    const ab_point half = half_way(from, to);
    const ab_point unit_half = {dot(half, axis) / radii.x, cross(axis, half) / radii.y};
    if (radii.x == 0 || radii.y == 0 || extent(unit_half) == 0) {
        emit(pen, ab_straight_segment(from, to));
        return;
    }
    const double reach = norm(unit_half);
    const double sine = reach > 1 - 4 * DBL_EPSILON ? 1 : reach;
    const double half_sweep = arguments[3] != 0 ? M_PI - asin(sine) : asin(sine);
    const ab_point unit_out = times(left_of(unit_half), arguments[4] != 0 ? -1 : 1);
    const ab_point out = turned(xy(unit_out.x * radii.x, unit_out.y * radii.y), axis);
    const affine place = {times(half, 1 / sine), times(out, 1 / sine), between(from, to, 0.5)};
    const int pieces = (int)larger(ceil(half_sweep / (M_PI / 4) - 1e-9), 1);
    const double step = half_sweep / pieces;
    for (int i = 0; i < pieces; i++) {
        const double middle = step * (2 * i + 1 - pieces);
        const ab_point apex = along(from_chord(half_sweep, middle), xy(sin(middle), cos(middle)),
                                    tan(step) * tan(step / 2));
        const ab_point end =
            i + 1 == pieces ? to : apply_affine(place, from_chord(half_sweep, middle + step));
        emit(pen, ab_conic_segment((ab_conic){pen->at, apply_affine(place, apex), end, cos(step)}));
    }
}

static ab_point reflected(const pen_state *pen, const char *after) {
    return strchr(after, pen->last) ? minus(pen->at, minus(pen->handle, pen->at)) : pen->at;
}

static void close_subpath(pen_state *pen) {
    if (!same_point(pen->at, pen->subpath_start))
        emit(pen, ab_straight_segment(pen->at, pen->subpath_start));
    pen->starts = true;
}

static void obey(pen_state *pen, char letter, const double *n) {
    const char command = upper(letter);
    const ab_point at = pen->at;
    const ab_point base = letter == command ? xy(0, 0) : at;
    const ab_point p[] = {plus(base, xy(n[0], n[1])), plus(base, xy(n[2], n[3])),
                          plus(base, xy(n[4], n[5]))};
    const ab_point arc_end = plus(base, xy(n[5], n[6]));
    switch (command) {
    case 'M':
        pen->at = p[0];
        pen->subpath_start = p[0];
        pen->starts = true;
        break;
    case 'L':
        emit(pen, ab_straight_segment(at, p[0]));
        break;
    case 'H':
        emit(pen, ab_straight_segment(at, xy(p[0].x, at.y)));
        break;
    case 'V':
        emit(pen, ab_straight_segment(at, xy(at.x, base.y + n[0])));
        break;
    case 'Q':
        emit(pen, ab_quad_segment((ab_quad){at, p[0], p[1]}));
        break;
    case 'T':
        emit(pen, ab_quad_segment((ab_quad){at, reflected(pen, "QT"), p[0]}));
        break;
    case 'C':
        emit(pen, ab_cubic_segment((ab_cubic){at, p[0], p[1], p[2]}));
        break;
    case 'S':
        emit(pen, ab_cubic_segment((ab_cubic){at, reflected(pen, "CS"), p[0], p[1]}));
        break;
    case 'A':
        if (!same_point(at, arc_end))
            emit_arc(pen, n, arc_end);
        break;
    default:
        close_subpath(pen);
    }
    pen->last = command;
}

/* -1 if the letter is not a command. */
static int argument_count(char letter) {
    static const char commands[] = "ZHVMLTQSCA";
    static const int counts[] = {0, 1, 1, 2, 2, 2, 4, 4, 6, 7};
    const char *found = letter ? strchr(commands, upper(letter)) : NULL;
    return found ? counts[found - commands] : -1;
}

/* Returns what is wrong, or NULL. An arc's flags are single digits, and need no separator. */
static const char *scan_arguments(const char **text, char letter, double *numbers) {
    for (int i = 0; i < argument_count(letter); i++) {
        if (i > 0)
            ab_skip_svg_separator(text);
        if (upper(letter) == 'A' && (i == 3 || i == 4)) {
            if (**text != '0' && **text != '1')
                return "an arc's flag must be 0 or 1";
            numbers[i] = *(*text)++ - '0';
        } else if (!ab_scan_svg_number(text, &numbers[i])) {
            return "a finite number is expected";
        }
    }
    return NULL;
}

path_error ab_parse_path(const char *data, segment_visitor *visit, void *context) {
    pen_state pen = {.visit = visit, .context = context};
    const char *text = data + strspn(data, BLANKS);
    char letter = '\0';
    if (*text && upper(*text) != 'M')
        return (path_error){"a path must begin with M or m", (size_t)(text - data)};
    while (*text && !pen.is_stopped) {
        double numbers[7] = {0};
        if (argument_count(*text) >= 0) {
            letter = *text;
            text += 1 + strspn(text + 1, BLANKS);
        } else if (argument_count(letter) == 0 || is_letter(*text)) {
            return (path_error){"a command letter of SVG is expected", (size_t)(text - data)};
        }
        const char *cause = scan_arguments(&text, letter, numbers);
        if (cause)
            return (path_error){cause, (size_t)(text - data)};
        obey(&pen, letter, numbers);
        letter = (char)(letter == 'M' ? 'L' : letter == 'm' ? 'l' : letter);
        ab_skip_svg_separator(&text);
    }
    return (path_error){pen.overflows ? "a coordinate overflows" : NULL, (size_t)(text - data)};
}

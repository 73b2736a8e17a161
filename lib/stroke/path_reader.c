
#include "lib/core/vector.h"
#include "lib/segment/reshape.h"
#include "lib/stroke/arc.h"
#include "lib/stroke/doubt.h"
#include "lib/stroke/scan.h"

#include <arcbend/path.h>

#include <float.h>
#include <string.h>

enum {
    MAX_ARGUMENTS = 7
};

/* Those of ctype.h follow the locale. */
static char upper(char letter) {
    return (char)(letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter);
}

static bool is_letter(char c) {
    return upper(c) >= 'A' && upper(c) <= 'Z';
}

typedef struct {
    ab_segment_visitor *visit;
    void *context;
    doubtful_point at, subpath_start;
    doubtful_point handle; /* the last control point, which S and T reflect */
    ab_segment held;       /* the last segment, which waits because Z may yet move its end */
    char last;             /* the last command, in upper case */
    bool holds, starts, is_stopped, overflows;
} pen_state;

typedef struct {
    double values[MAX_ARGUMENTS], doubts[MAX_ARGUMENTS];
} argument_list;

static void release_segment(pen_state *pen) {
    if (!pen->holds)
        return;
    pen->is_stopped = !pen->visit(pen->held, pen->starts, pen->context);
    pen->holds = false;
    pen->starts = false;
}

static void emit(pen_state *pen, ab_segment segment) {
    release_segment(pen);
    pen->overflows = pen->overflows || !ab_segment_is_valid(segment);
    pen->is_stopped = pen->is_stopped || pen->overflows;
    pen->holds = !pen->is_stopped;
    pen->held = segment;
}

/* `points` follow the pen's own. */
static void draw(pen_state *pen, const doubtful_point *points, size_t count) {
    doubtful_point polygon[4] = {pen->at};
    memcpy(polygon + 1, points, count * sizeof *points);
    emit(pen, ab_segment_as_meant(polygon, count + 1));
    pen->handle = polygon[count - 1];
    pen->at = polygon[count];
}

/* The numbers are rx, ry, rotation, large-arc flag and sweep flag. */
static void draw_arc(pen_state *pen, const double *n, doubtful_point to) {
    if (same_point(pen->at.at, to.at))
        return;
    const svg_arc arc = {pen->at.at, to.at, {n[0], n[1]}, n[2], n[3] != 0, n[4] != 0};
    ab_conic pieces[MAX_ARC_PIECES];
    const size_t count = ab_arc_pieces(arc, plus(pen->at.doubt, to.doubt), pieces);
    if (count == 0)
        emit(pen, ab_straight_segment(arc.from, arc.to));
    for (size_t i = 0; i < count; i++)
        emit(pen, ab_conic_segment(pieces[i]));
    pen->at = to;
}

static void move(pen_state *pen, doubtful_point to) {
    release_segment(pen);
    pen->at = to;
    pen->subpath_start = to;
    pen->starts = true;
}

static void close_subpath(pen_state *pen) {
    if (!ab_may_coincide(pen->at, pen->subpath_start))
        draw(pen, &pen->subpath_start, 1);
    else if (pen->holds)
        pen->held = ab_segment_ending_at(pen->held, pen->subpath_start.at);
    move(pen, pen->subpath_start);
}

static doubtful_point reflected(const pen_state *pen, const char *after) {
    return strchr(after, pen->last) ? ab_doubtful_reflection(pen->handle, pen->at) : pen->at;
}

static doubtful_point point_at(const argument_list *given, int x, int y,
                               const doubtful_point *base) {
    const doubtful_point typed = {{given->values[x], given->values[y]},
                                  {given->doubts[x], given->doubts[y]}};
    return ab_doubtful_sum(*base, typed);
}

static doubtful_point crossing(doubtful_point for_x, doubtful_point for_y) {
    return (doubtful_point){{for_x.at.x, for_y.at.y}, {for_x.doubt.x, for_y.doubt.y}};
}

/* An absolute point that names where the relative steps have led is that place. */
static doubtful_point settled(const pen_state *pen, char letter, doubtful_point point) {
    return letter == upper(letter) && ab_may_coincide(point, pen->at) ? pen->at : point;
}

static void obey(pen_state *pen, char letter, const argument_list *given) {
    const char command = upper(letter);
    const doubtful_point base = letter == command ? (doubtful_point){{0, 0}, {0, 0}} : pen->at;
    const doubtful_point first = point_at(given, 0, 1, &base);
    const doubtful_point p[] = {settled(pen, letter, first),
                                settled(pen, letter, point_at(given, 2, 3, &base)),
                                settled(pen, letter, point_at(given, 4, 5, &base))};
    const doubtful_point across = crossing(first, pen->at);
    const doubtful_point down = crossing(pen->at, point_at(given, 1, 0, &base));
    switch (command) {
    case 'M':
        move(pen, first);
        break;
    case 'L':
        draw(pen, p, 1);
        break;
    case 'H':
        draw(pen, (doubtful_point[]){settled(pen, letter, across)}, 1);
        break;
    case 'V':
        draw(pen, (doubtful_point[]){settled(pen, letter, down)}, 1);
        break;
    case 'Q':
        draw(pen, p, 2);
        break;
    case 'T':
        draw(pen, (doubtful_point[]){reflected(pen, "QT"), p[0]}, 2);
        break;
    case 'C':
        draw(pen, p, 3);
        break;
    case 'S':
        draw(pen, (doubtful_point[]){reflected(pen, "CS"), p[0], p[1]}, 3);
        break;
    case 'A':
        draw_arc(pen, given->values, settled(pen, letter, point_at(given, 5, 6, &base)));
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

/* A whole number is exact. So is a coordinate with more digits than a double keeps, since that is
 * how a program names one double. */
static double doubt_of(double value, const char *start, const char *end, bool is_relative) {
    int digits = 0;
    for (const char *c = start; c < end && upper(*c) != 'E'; c++)
        digits += *c <= '9' && *c >= (digits > 0 ? '0' : '1');
    const bool is_whole = fabs(value) < 0x1p53 && value == trunc(value);
    return is_whole || (digits > DBL_DIG && !is_relative) ? 0 : fabs(value) * (DBL_EPSILON / 2);
}

/* Returns what is wrong, or NULL. An arc's flags are single digits, and need no separator. */
static const char *scan_arguments(const char **text, char letter, argument_list *given) {
    for (int i = 0; i < argument_count(letter); i++) {
        if (i > 0)
            ab_skip_svg_separator(text);
        const char *start = *text;
        if (upper(letter) == 'A' && (i == 3 || i == 4)) {
            if (**text != '0' && **text != '1')
                return "an arc's flag must be 0 or 1";
            given->values[i] = *(*text)++ - '0';
        } else if (ab_scan_svg_number(text, &given->values[i])) {
            given->doubts[i] = doubt_of(given->values[i], start, *text, letter != upper(letter));
        } else {
            return "a finite number is expected";
        }
    }
    return NULL;
}

/* Returns what is wrong, or NULL, and leaves `text` there. */
static const char *follow_commands(pen_state *pen, const char **text) {
    char letter = '\0';
    if (**text && upper(**text) != 'M')
        return "a path must begin with M or m";
    while (**text && !pen->is_stopped) {
        argument_list given = {{0}, {0}};
        if (argument_count(**text) >= 0) {
            letter = **text;
            *text += 1 + strspn(*text + 1, SVG_BLANKS);
        } else if (argument_count(letter) == 0 || is_letter(**text)) {
            return "a command letter of SVG is expected";
        }
        const char *cause = scan_arguments(text, letter, &given);
        if (cause)
            return cause;
        obey(pen, letter, &given);
        letter = (char)(letter == 'M' ? 'L' : letter == 'm' ? 'l' : letter);
        ab_skip_svg_separator(text);
    }
    return pen->overflows ? "a coordinate overflows" : NULL;
}

ab_path_error ab_path_read(const char *data, ab_segment_visitor *visit, void *context) {
    if (!data || !visit)
        return (ab_path_error){"the path data or its visitor is NULL", 0};
    pen_state pen = {.visit = visit, .context = context};
    const char *text = data + strspn(data, SVG_BLANKS);
    const char *cause = follow_commands(&pen, &text);
    release_segment(&pen);
    return (ab_path_error){cause, (size_t)(text - data)};
}

#include "formats/font/charstring.h"

#include "formats/font/operands.h"

enum {
    HSTEM = 1,
    VSTEM = 3,
    VMOVETO = 4,
    RLINETO = 5,
    HLINETO = 6,
    VLINETO = 7,
    RRCURVETO = 8,
    CALLSUBR = 10,
    RETURN = 11,
    ESCAPE = 12,
    ENDCHAR = 14,
    HSTEMHM = 18,
    HINTMASK = 19,
    CNTRMASK = 20,
    RMOVETO = 21,
    HMOVETO = 22,
    VSTEMHM = 23,
    RCURVELINE = 24,
    RLINECURVE = 25,
    VVCURVETO = 26,
    HHCURVETO = 27,
    CALLGSUBR = 29,
    VHCURVETO = 30,
    HVCURVETO = 31,
    FIXED_POINT = 255
};

/* After ESCAPE. */
enum {
    DOTSECTION = 0,
    HFLEX = 34,
    FLEX = 35,
    HFLEX1 = 36,
    FLEX1 = 37
};

/* The format allows 10 levels of subroutines, and so a few bytes could run for years. */
enum {
    MAX_DEPTH = 16,
    MAX_STEPS = 200000
};

typedef struct {
    const cff_font *font;
    const cff_group *group;
    glyph_pen *pen;
    operand_stack stack;
    ab_point at, start;
    size_t stems, steps;
    bool is_drawing, has_ended, is_component;
} interpreter;

static bool draw_glyph_at(const cff_font *font, size_t glyph, glyph_pen *pen,
                          const ab_point *component_origin);

/* A contour counts only once it draws something. */
static void draw_steps(interpreter *m, const ab_point *steps, size_t count) {
    ab_point points[3];
    if (!m->is_drawing) {
        m->start = m->at;
        pen_move_to(m->pen, m->at);
    }
    m->is_drawing = true;
    for (size_t i = 0; i < count; i++) {
        m->at = plus(m->at, steps[i]);
        points[i] = m->at;
    }
    pen_draw_through(m->pen, points, count);
}

static void line(interpreter *m, double x, double y) {
    draw_steps(m, (ab_point[]){{x, y}}, 1);
}

static void curve(interpreter *m, const double *n) {
    draw_steps(m, (ab_point[]){{n[0], n[1]}, {n[2], n[3]}, {n[4], n[5]}}, 3);
}

static void close_contour(interpreter *m) {
    if (m->is_drawing)
        pen_close_at(m->pen, m->start);
    m->is_drawing = false;
}

/* The operands are the last on the stack, since the glyph's width may come before them. */
static bool move(interpreter *m, unsigned code) {
    const double *end = m->stack.values + m->stack.count;
    if (m->stack.count < (code == RMOVETO ? 2U : 1U))
        return false;
    close_contour(m);
    m->at = plus(m->at, code == RMOVETO   ? xy(end[-2], end[-1])
                        : code == HMOVETO ? xy(end[-1], 0)
                                          : xy(0, end[-1]));
    return true;
}

/* Lines, curves and lines again, each from all its coordinates. */
static bool draw_run(interpreter *m, size_t lines_before, size_t curves, size_t lines_after) {
    const double *n = m->stack.values;
    if (2 * lines_before + 6 * curves + 2 * lines_after != m->stack.count)
        return false;
    for (size_t i = 0; i < lines_before; i++, n += 2)
        line(m, n[0], n[1]);
    for (size_t i = 0; i < curves; i++, n += 6)
        curve(m, n);
    for (size_t i = 0; i < lines_after; i++, n += 2)
        line(m, n[0], n[1]);
    return true;
}

static bool draw_alternating_lines(interpreter *m, bool is_horizontal) {
    for (size_t i = 0; i < m->stack.count; i++, is_horizontal = !is_horizontal)
        line(m, is_horizontal ? m->stack.values[i] : 0, is_horizontal ? 0 : m->stack.values[i]);
    return true;
}

/* Curves that start and end along one axis. An odd operand tilts the first one's start. */
static bool draw_parallel_curves(interpreter *m, bool is_horizontal) {
    const size_t odd = m->stack.count % 4;
    for (size_t i = odd; i < m->stack.count && odd <= 1; i += 4) {
        const double *n = m->stack.values + i;
        const double tilt = i == 1 ? n[-1] : 0;
        curve(m, is_horizontal ? (double[]){n[0], tilt, n[1], n[2], n[3], 0}
                               : (double[]){tilt, n[0], n[1], n[2], 0, n[3]});
    }
    return odd <= 1;
}

/* Curves that turn from one axis to the other. An odd operand tilts the last one's end. */
static bool draw_turning_curves(interpreter *m, bool is_horizontal) {
    for (size_t i = 0; i + 4 <= m->stack.count; i += 4, is_horizontal = !is_horizontal) {
        const double *n = m->stack.values + i;
        const double tilt = i + 5 == m->stack.count ? n[4] : 0;
        curve(m, is_horizontal ? (double[]){n[0], 0, n[1], n[2], tilt, n[3]}
                               : (double[]){0, n[0], n[1], n[2], n[3], tilt});
    }
    return m->stack.count % 4 <= 1;
}

static bool draw_flex(interpreter *m, unsigned code) {
    static const size_t arities[] = {7, 13, 9, 11};
    const double *n = m->stack.values;
    if (m->stack.count != arities[code - HFLEX])
        return false;
    if (code == HFLEX) {
        curve(m, (double[]){n[0], 0, n[1], n[2], n[3], 0});
        curve(m, (double[]){n[4], 0, n[5], -n[2], n[6], 0});
    } else if (code == HFLEX1) {
        curve(m, (double[]){n[0], n[1], n[2], n[3], n[4], 0});
        curve(m, (double[]){n[5], 0, n[6], n[7], n[8], -(n[1] + n[3] + n[7])});
    } else {
        const ab_point way = {n[0] + n[2] + n[4] + n[6] + n[8], n[1] + n[3] + n[5] + n[7] + n[9]};
        const ab_point last = code == FLEX                ? xy(n[10], n[11])
                              : fabs(way.x) > fabs(way.y) ? xy(n[10], -way.y)
                                                          : xy(-way.x, n[10]);
        curve(m, n);
        curve(m, (double[]){n[6], n[7], n[8], n[9], last.x, last.y});
    }
    return true;
}

static bool draw_component(const interpreter *m, double code, ab_point origin) {
    const size_t glyph = code >= 0 && code <= 255 ? cff_standard_glyph(m->font, (int)code) : 0;
    return glyph > 0 && !m->is_component && draw_glyph_at(m->font, glyph, m->pen, &origin);
}

/* With four operands, it adds a base letter and an accent. */
static bool end_glyph(interpreter *m) {
    const double *end = m->stack.values + m->stack.count;
    close_contour(m);
    m->has_ended = true;
    return m->stack.count < 4 || (draw_component(m, end[-2], xy(0, 0)) &&
                                  draw_component(m, end[-1], xy(end[-4], end[-3])));
}

/* The operators that use up the stack. */
static bool run_operator(interpreter *m, unsigned code) {
    const size_t count = m->stack.count;
    switch (code) {
    case HSTEM:
    case VSTEM:
    case HSTEMHM:
    case VSTEMHM:
    case HINTMASK:
    case CNTRMASK:
        m->stems += count / 2;
        return true;
    case RMOVETO:
    case HMOVETO:
    case VMOVETO:
        return move(m, code);
    case RLINETO:
        return draw_run(m, count / 2, 0, 0);
    case RRCURVETO:
        return draw_run(m, 0, count / 6, 0);
    case RCURVELINE:
        return draw_run(m, 0, count / 6, 1);
    case RLINECURVE:
        return count >= 6 && draw_run(m, (count - 6) / 2, 1, 0);
    case HLINETO:
    case VLINETO:
        return draw_alternating_lines(m, code == HLINETO);
    case HHCURVETO:
    case VVCURVETO:
        return draw_parallel_curves(m, code == HHCURVETO);
    case HVCURVETO:
    case VHCURVETO:
        return draw_turning_curves(m, code == HVCURVETO);
    default:
        return code == ENDCHAR && end_glyph(m);
    }
}

static bool run_escaped(interpreter *m, unsigned code) {
    if (code != DOTSECTION && (code < HFLEX || code > FLEX1))
        return run_arithmetic(&m->stack, code);
    const bool is_sound = code == DOTSECTION || draw_flex(m, code);
    m->stack.count = 0;
    return is_sound;
}

static bool run_program(interpreter *m, byte_span program, size_t depth);

/* Numbers are biased, so that more of them are short. */
static bool call(interpreter *m, cff_index subroutines, size_t depth) {
    if (m->stack.count == 0 || depth == MAX_DEPTH)
        return false;
    const double bias = subroutines.count < 1240 ? 107 : subroutines.count < 33900 ? 1131 : 32768;
    const double number = m->stack.values[--m->stack.count] + bias;
    return number >= 0 && number < (double)subroutines.count &&
           run_program(m, cff_entry(subroutines, (size_t)number), depth + 1);
}

static bool scan_number(byte_span program, size_t *place, double *value) {
    if (program.at[*place] != FIXED_POINT)
        return cff_scan_integer(program, place, value);
    *value = (int32_t)number_at(program, *place + 1, 4) * 0x1p-16;
    *place += 5;
    return true;
}

/* Runs the operator at `*place`, and passes its bytes. */
static bool run_next(interpreter *m, byte_span program, size_t *place, size_t depth) {
    const unsigned code = program.at[(*place)++];
    if (code == CALLSUBR || code == CALLGSUBR)
        return call(m, code == CALLSUBR ? m->group->subroutines : m->font->subroutines, depth);
    if (code == ESCAPE)
        return run_escaped(m, number_at(program, (*place)++, 1));
    const bool is_sound = run_operator(m, code);
    m->stack.count = 0;
    if (code == HINTMASK || code == CNTRMASK)
        *place += (m->stems + 7) / 8;
    return is_sound;
}

static bool run_program(interpreter *m, byte_span program, size_t depth) {
    size_t place = 0;
    while (place < program.size && program.at[place] != RETURN && !m->has_ended) {
        if (++m->steps > MAX_STEPS)
            return false;
        double value = 0;
        if (!scan_number(program, &place, &value)) {
            if (!run_next(m, program, &place, depth))
                return false;
        } else if (m->stack.count < MAX_STACK) {
            m->stack.values[m->stack.count++] = value;
        } else {
            return false;
        }
    }
    return place <= program.size;
}

/* `component_origin` is NULL for a glyph that stands by itself. */
static bool draw_glyph_at(const cff_font *font, size_t glyph, glyph_pen *pen,
                          const ab_point *component_origin) {
    interpreter m = {.font = font,
                     .group = cff_group_of(font, glyph),
                     .pen = pen,
                     .at = component_origin ? *component_origin : xy(0, 0),
                     .is_component = component_origin != NULL};
    return run_program(&m, cff_entry(font->charstrings, glyph), 0) && m.has_ended;
}

bool draw_charstring(const cff_font *font, size_t glyph, glyph_pen *pen) {
    return draw_glyph_at(font, glyph, pen, NULL);
}

#include "formats/csv/segments.h"

#include "formats/csv/spline_rows.h"
#include "formats/quoting.h"
#include "lib/core/vector.h"

const char *kind_name(ab_segment_kind kind) {
    static const char *const names[] = {"line", "quadratic", "conic", "cubic"};
    return names[kind];
}

ab_segment segment_of(ab_segment_kind kind, const double *n, double w) {
    return (ab_segment){kind, {{n[0], n[1]}, {n[2], n[3]}, {n[4], n[5]}, {n[6], n[7]}}, w};
}

static bool says_kind(const csv_row *row, ab_segment_kind kind) {
    return strcmp(csv_text(row, COLUMN_KIND), kind_name(kind)) == 0;
}

/* A row that just stops after two points, under a header for more, has lost its end. */
static bool is_line_row(const csv_row *row) {
    if (csv_is_filled(row, COLUMN_X2) || csv_is_filled(row, COLUMN_X2 + 1))
        return false;
    if (says_kind(row, AB_QUAD) || says_kind(row, AB_CONIC) || says_kind(row, AB_CUBIC))
        return false;
    return says_kind(row, AB_STRAIGHT) || !csv_has_column(row, COLUMN_X2) ||
           (csv_reaches(row, COLUMN_X2) && csv_reaches(row, COLUMN_X2 + 1));
}

static void warn_if_cut_off(const csv_row *row, ab_segment_kind kind) {
    const bool may_have_had_more = kind == AB_STRAIGHT
                                       ? csv_may_be_cut_at(row, COLUMN_X2)
                                       : kind == AB_QUAD && (csv_may_be_cut_at(row, COLUMN_X3) ||
                                                             csv_may_be_cut_at(row, COLUMN_W));
    if (may_have_had_more && !says_kind(row, kind))
        tell(row->hears, AB_WARNING_DAMAGED,
             "%s:%zu: warning: the file may have been cut off in this row, which is read as a %s; "
             "if it is whole, end it with a line break",
             row->header->file_name, row->line, kind_name(kind));
}

static void warn_if_other_kind(const csv_row *row, ab_segment_kind kind) {
    if (kind == AB_QUAD && (says_kind(row, AB_CUBIC) || says_kind(row, AB_CONIC)))
        tell(row->hears, AB_WARNING_DAMAGED,
             "%s:%zu: warning: the row says %s, but lacks those cells and is read as a quadratic",
             row->header->file_name, row->line, csv_text(row, COLUMN_KIND));
}

bool csv_curve(csv_row *row, ab_segment *curve) {
    const bool is_cubic = csv_is_filled(row, COLUMN_X3) || csv_is_filled(row, COLUMN_X3 + 1);
    const bool is_conic = csv_is_filled(row, COLUMN_W);
    const bool is_line = is_line_row(row);
    const ab_segment_kind kind = is_cubic   ? AB_CUBIC
                                 : is_conic ? AB_CONIC
                                 : is_line  ? AB_STRAIGHT
                                            : AB_QUAD;
    double n[8] = {0};
    double w = 1;
    if (is_cubic && is_conic)
        return csv_reject(row, COLUMN_W, "is a weight, but x3 and y3 make the row a cubic");
    if (!csv_finite_numbers(row, 0, 2 * ab_segment_point_count((ab_segment){.kind = kind}), n) ||
        (is_conic && !csv_finite_numbers(row, COLUMN_W, 1, &w)))
        return false;
    if (row->lacks_ending)
        warn_if_cut_off(row, kind);
    warn_if_other_kind(row, kind);
    *curve = segment_of(kind, n, w);
    return w > 0 || csv_reject(row, COLUMN_W, "is not a positive weight");
}

void curve_numbers(ab_segment curve, double numbers[CURVE_CELLS]) {
    for (size_t i = 0; i < 4; i++) {
        const ab_point point = i < ab_segment_point_count(curve) ? curve.b[i] : NO_POINT;
        numbers[2 * i] = point.x;
        numbers[2 * i + 1] = point.y;
    }
    numbers[COLUMN_W] = curve.kind == AB_CONIC ? curve.w : NAN;
}

void append_curve_row(GString *text, const char *cells, ab_segment curve) {
    double numbers[CURVE_CELLS];
    curve_numbers(curve, numbers);
    append_text(text, cells);
    append_text(text, kind_name(curve.kind));
    append_csv_numbers(g_string_append_c(text, ','), numbers, CURVE_CELLS);
    g_string_append_c(text, '\n');
}

static bool has_headings(const csv_header *header, char *const *names) {
    size_t found = 0;
    for (guint i = 0; i < header->headings->len; i++)
        found += find_heading(header->headings->pdata[i], names) >= 0;
    return found >= g_strv_length((char **)names);
}

static void tell_of_results(const csv_header *header, const listener *hears) {
    const bool is_projected = has_headings(header, (char *[]){"px1", "py1", "px2", "py2", NULL});
    if (is_projected || has_headings(header, (char *[]){"k", "s0", "rho", "ex", "ey", NULL}))
        tell(hears, NOTE_RESULT_ROWS,
             "%s: warning: these are rows of %s, and it is the original curve that is read",
             header->file_name, is_projected ? "project" : "fit");
}

/* Without x2 and y2 every row is a line, which is wrong if a third point goes by another name. */
static void warn_of_third_point(const csv_header *header, const listener *hears) {
    for (guint i = 0; i < header->headings->len; i++) {
        char *key = heading_key(header->headings->pdata[i]);
        if (g_array_index(header->known_at, int, i) < 0 && !csv_is_result(header, i) &&
            g_regex_match_simple("^(c|cp|ctrl|control|mid|end|m|e|p)?\\d?x\\d?$|x+\\W?2|2x", key, 0,
                                 0))
            tell(hears, AB_WARNING_DAMAGED,
                 "%s: warning: the rows are read as lines, without column %u (%s); a quadratic's "
                 "points are x0,y0 to x2,y2",
                 header->file_name, i + 1, (const char *)header->headings->pdata[i]);
        g_free(key);
    }
}

io_status inspect_curve_header(const csv_header *header, const listener *hears) {
    if (header->layout)
        return warn_of_stray_geometry(header, hears);
    const bool has_only_lines = header->required == COLUMN_X2;
    if (has_only_lines && has_headings(header, (char *[]){"angle0", "angle1", NULL}))
        return tell_error(hears, ERROR_RESULT_ROWS, "%s: these are rows of hermite",
                          header->file_name);
    if (has_only_lines)
        warn_of_third_point(header, hears);
    tell_of_results(header, hears);
    return warn_of_stray_geometry(header, hears);
}

static bool read_curve(csv_row *row, void *curve) {
    return csv_curve(row, curve);
}

table_kind curve_table(const char *results) {
    return (table_kind){{CURVE_COLUMNS ",kind", results, .required = COLUMN_X3,
                         .short_form = COLUMN_X2, .bare_sizes = {4, 6, 8},
                         .layouts = spline_layouts},
                        sizeof(ab_segment),
                        read_curve,
                        inspect_curve_header,
                        NULL};
}

static bool read_cubic_first(csv_row *row, void *curve) {
    double n[8];
    if (!csv_is_filled(row, COLUMN_X3))
        return csv_curve(row, curve);
    if (!csv_finite_numbers(row, 0, COUNT(n), n))
        return false;
    *(ab_segment *)curve = segment_of(AB_CUBIC, n, 1);
    return true;
}

table_kind cubic_table(const char *results) {
    table_kind kind = curve_table(results);
    kind.schema.as_typed_from = COLUMN_W;
    kind.read_item = read_cubic_first;
    return kind;
}

#include "formats/csv/segments.h"

#include "formats/quoting.h"
#include "lib/core/vector.h"
#include "lib/segment/segment.h"

const char *kind_name(ab_segment_kind kind) {
    static const char *const names[] = {"line", "quadratic", "conic", "cubic"};
    return names[kind];
}

ab_segment segment_of(ab_segment_kind kind, const double *n, double w) {
    return (ab_segment){kind, {{n[0], n[1]}, {n[2], n[3]}, {n[4], n[5]}, {n[6], n[7]}}, w};
}

/* A row with two points is a mistake, unless it says that it is a line, as our own rows do. */
bool csv_curve(csv_row *row, ab_segment *curve) {
    const bool is_cubic = csv_is_filled(row, COLUMN_X3) || csv_is_filled(row, COLUMN_X3 + 1);
    const bool is_conic = csv_is_filled(row, COLUMN_W);
    const bool is_line = !csv_is_filled(row, COLUMN_X2) && !csv_is_filled(row, COLUMN_X2 + 1) &&
                         strcmp(csv_text(row, COLUMN_KIND), "line") == 0;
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
    *curve = segment_of(kind, n, w);
    return w > 0 || csv_reject(row, COLUMN_W, "is not a positive weight");
}

void append_curve_cells(GString *line, ab_segment curve) {
    double cells[9] = {[8] = curve.kind == AB_CONIC ? curve.w : NAN};
    for (size_t i = 0; i < 4; i++) {
        const ab_point point = i < ab_segment_point_count(curve) ? curve.b[i] : NO_POINT;
        cells[2 * i] = point.x;
        cells[2 * i + 1] = point.y;
    }
    append_csv_numbers(line, cells, COUNT(cells));
}

csv_schema cubic_schema(const char *results) {
    return (csv_schema){"x0,y0,x1,y1,x2,y2,x3,y3", results, 8, {8, 0}};
}

bool csv_cubic(csv_row *row, void *cubic) {
    double n[8];
    if (!csv_finite_numbers(row, 0, COUNT(n), n))
        return false;
    *(ab_cubic *)cubic = cubic_of(segment_of(AB_CUBIC, n, 1));
    return true;
}

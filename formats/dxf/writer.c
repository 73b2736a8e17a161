#include "formats/dxf/writer.h"

#include "formats/affine.h"
#include "formats/dxf/arc_writer.h"
#include "formats/dxf/layer_writer.h"
#include "formats/dxf/sections.h"
#include "formats/dxf/spline_writer.h"
#include "formats/flatten.h"
#include "formats/gaps.h"
#include "formats/units.h"

/* The tables, blocks and objects without which AutoCAD refuses a file of R2000. */
/* clang-format off */
#define SECTION(name) "  0\nSECTION\n  2\n" name "\n"
#define END_SECTION "  0\nENDSEC\n"
#define TABLE_OF(name, handle) "  0\nTABLE\n  2\n" name "\n  5\n" handle "\n330\n0\n100\nAcDbSymbolTable\n 70\n"
#define END_TABLE "  0\nENDTAB\n"
#define NAMED(subclass, name) "100\nAcDbSymbolTableRecord\n100\nAcDb" subclass "TableRecord\n  2\n" name "\n"
#define RECORD(type, handle, owner, subclass, name) \
    "  0\n" type "\n  5\n" handle "\n330\n" owner "\n" NAMED(subclass, name)
#define LINE_TYPE(handle, name) \
    RECORD("LTYPE", handle, "5", "Linetype", name) " 70\n0\n  3\n\n 72\n65\n 73\n0\n 40\n0\n"
#define IN_BLOCK(type, handle, owner) "  0\n" type "\n  5\n" handle "\n330\n" owner "\n100\nAcDbEntity\n  8\n0\n"
#define EMPTY_BLOCK(handle, end_handle, owner, name) \
    IN_BLOCK("BLOCK", handle, owner) \
    "100\nAcDbBlockBegin\n  2\n" name "\n 70\n0\n 10\n0\n 20\n0\n 30\n0\n  3\n" name "\n  1\n\n" \
    IN_BLOCK("ENDBLK", end_handle, owner) "100\nAcDbBlockEnd\n"

static const char before_view[] =
    END_SECTION SECTION("CLASSES") END_SECTION SECTION("TABLES")
    TABLE_OF("VPORT", "8") "1\n" RECORD("VPORT", "20", "8", "Viewport", "*Active")
    " 70\n0\n 10\n0\n 20\n0\n 11\n1\n 21\n1\n 16\n0\n 26\n0\n 36\n1\n 41\n1\n";

static const char before_layers[] =
    END_TABLE
    TABLE_OF("LTYPE", "5") "3\n"
    LINE_TYPE("14", "ByBlock") LINE_TYPE("15", "ByLayer") LINE_TYPE("16", "Continuous") END_TABLE
    TABLE_OF("LAYER", "2");

static const char before_entities[] =
    END_TABLE
    TABLE_OF("STYLE", "3") "1\n" RECORD("STYLE", "11", "3", "TextStyle", "Standard")
    " 70\n0\n 40\n0\n 41\n1\n 50\n0\n 71\n0\n 42\n2.5\n  3\ntxt\n  4\n\n" END_TABLE
    TABLE_OF("VIEW", "6") "0\n" END_TABLE
    TABLE_OF("UCS", "7") "0\n" END_TABLE
    TABLE_OF("APPID", "9") "2\n" RECORD("APPID", "12", "9", "RegApp", "ACAD") " 70\n0\n"
    RECORD("APPID", "13", "9", "RegApp", OWN_APPLICATION) " 70\n0\n" END_TABLE
    TABLE_OF("DIMSTYLE", "A") "1\n100\nAcDbDimStyleTable\n"
    "  0\nDIMSTYLE\n105\n21\n330\nA\n" NAMED("DimStyle", "Standard") " 70\n0\n" END_TABLE
    TABLE_OF("BLOCK_RECORD", "1") "2\n"
    RECORD("BLOCK_RECORD", MODEL_RECORD, "1", "Block", "*Model_Space")
    RECORD("BLOCK_RECORD", "1B", "1", "Block", "*Paper_Space") END_TABLE END_SECTION
    SECTION("BLOCKS")
    EMPTY_BLOCK("18", "19", MODEL_RECORD, "*Model_Space") EMPTY_BLOCK("1C", "1D", "1B", "*Paper_Space")
    END_SECTION SECTION("ENTITIES");

static const char after_entities[] =
    END_SECTION SECTION("OBJECTS")
    "  0\nDICTIONARY\n  5\nC\n330\n0\n100\nAcDbDictionary\n281\n1\n"
    "  3\nACAD_GROUP\n350\nD\n  3\nACAD_PLOTSTYLENAME\n350\nE\n"
    "  0\nDICTIONARY\n  5\nD\n330\nC\n100\nAcDbDictionary\n281\n1\n"
    "  0\nACDBDICTIONARYWDFLT\n  5\nE\n330\nC\n100\nAcDbDictionary\n281\n1\n  3\nNormal\n350\nF\n"
    "100\nAcDbDictionaryWithDefault\n340\nF\n"
    "  0\nACDBPLACEHOLDER\n  5\nF\n330\nE\n"
    END_SECTION "  0\nEOF\n";
/* clang-format on */

/* The entities wait in memory, because their layers and their box must come first. */
typedef struct {
    const listener *hears;
    dxf_text entities; /* of the present stroke */
    pool kept;         /* of those before */
    layer_table layers;
    GArray *curves, *placed; /* of the present stroke */
    ab_affine map;           /* of the present shape */
    ab_box box;
    double pixels_per_unit;
    bool has_turned_over;
} dxf_document;

static void *open_document(const listener *hears) {
    dxf_document *w = g_new(dxf_document, 1);
    *w = (dxf_document){.hears = hears,
                        .entities = {g_string_new(NULL), FIRST_FREE_HANDLE, NULL},
                        .curves = g_array_new(FALSE, FALSE, sizeof(ab_curve)),
                        .placed = g_array_new(FALSE, FALSE, sizeof(ab_curve)),
                        .box = NO_BOUNDS,
                        .pixels_per_unit = -1};
    w->layers = layer_table_new(&w->entities);
    return w;
}

static void close_document(void *writer) {
    dxf_document *w = writer;
    g_string_free(w->entities.text, TRUE);
    pool_free(&w->kept);
    layer_table_free(&w->layers);
    g_array_free(w->curves, TRUE);
    g_array_free(w->placed, TRUE);
    g_free(w);
}

static void begin_shape(void *writer, const written_shape *shape) {
    dxf_document *w = writer;
    const bool turns_over = shape->page.has_top && shape->page.y_points_down;
    w->pixels_per_unit = common_pixels(w->pixels_per_unit, shape->page);
    w->entities.layer = written_layer(&w->layers, &w->entities, shape->layer, w->hears);
    w->map = turns_over ? (ab_affine){{1, 0}, {0, -1}, {0, shape->page.y_sum}}
                        : translation(shape->offset);
    if (turns_over && !w->has_turned_over)
        tell(w->hears, AB_NOTE_OTHER,
             "y points up in DXF, so it is written as %s - y, which keeps the drawing the right "
             "way up",
             format_number(shape->page.y_sum).text);
    w->has_turned_over = w->has_turned_over || turns_over;
}

/* Only formats without splines are ever moved. */
static bool place_segment(dxf_document *w, ab_segment segment, double z) {
    const bool stays = w->map.y.y == 1 && extent(w->map.shift) == 0;
    const ab_curve placed = {stays ? segment : ab_segment_transform(segment, w->map), z, NULL};
    cover_exactly(&w->box, placed.segment);
    g_array_append_val(w->placed, placed);
    return ab_segment_is_valid(placed.segment);
}

/* A planar spline of degree 1 is a polyline, which more programs read. */
static void place_spline(dxf_document *w, const ab_curve *curve) {
    const size_t dimension = (size_t)ab_nurbs_dimension(curve->spline);
    const double *points = ab_nurbs_points(curve->spline);
    ab_shape lines = {NULL, 0};
    if (dimension == 2 && ab_nurbs_degree(curve->spline) == 1)
        flatten_spline(curve->spline, &lines);
    for (size_t i = 0; lines.count == 1 && i < ab_stroke_segment_count(lines.strokes[0]); i++)
        place_segment(w, ab_stroke_segments(lines.strokes[0])[i], 0);
    if (lines.count != 1)
        g_array_append_vals(w->placed, curve, 1);
    for (size_t i = 0; i < ab_nurbs_count(curve->spline); i++)
        cover_point(&w->box, xy(points[i * dimension], points[i * dimension + 1]));
    ab_shape_free(&lines);
}

/* The plainest that holds the first of the curves. Returns how many it holds. */
static size_t write_entity(dxf_text *out, const ab_curve *curves, size_t count) {
    static size_t (*const writers[])(dxf_text *, const ab_curve *, size_t) = {
        write_lines_in_space, write_polyline, write_ellipse, write_spline};
    size_t taken = 0;
    for (size_t k = 0; k < COUNT(writers) && taken == 0; k++)
        taken = writers[k](out, curves, count);
    return taken;
}

static io_status add_stroke(void *writer, ab_contour stroke) {
    dxf_document *w = writer;
    g_array_set_size(w->placed, 0);
    for (const ab_curve *c = stroke.curves; c < stroke.curves + stroke.count; c++) {
        if (c->spline)
            place_spline(w, c);
        else if (ab_segment_length(c->segment) > 0 && !place_segment(w, c->segment, c->z))
            return tell_error(w->hears, AB_ERROR_MALFORMED, "a coordinate overflows on the page");
    }
    const ab_contour whole = close_gaps(
        (ab_contour){(const void *)w->placed->data, w->placed->len, stroke.is_closed}, w->curves);
    for (size_t i = 0; i < whole.count;)
        i += write_entity(&w->entities, whole.curves + i, whole.count - i);
    return keep_text(&w->kept, w->entities.text, w->hears);
}

static void put_unit(GString *text, const dxf_document *w) {
    const paper_unit *unit = unit_of_pixels(w->pixels_per_unit);
    const int code = unit ? unit->dxf_code : 0;
    const bool is_metric =
        unit && (g_str_has_suffix(unit->name, "m") || strcmp(unit->name, "angstroms") == 0);
    if (code == 0 && w->pixels_per_unit > 0)
        tell(w->hears, NOTE_UNIT_NOT_WRITTEN,
             "DXF has no unit of %.6g mm, so the numbers are written without one",
             w->pixels_per_unit / pixels_in(unit_named("mm")));
    put_text(text, 9, "$INSUNITS");
    put_number(text, 70, code);
    if (code != 0) {
        put_text(text, 9, "$MEASUREMENT");
        put_number(text, 70, is_metric);
    }
}

static void put_header(GString *text, const dxf_document *w, ab_box box) {
    append_text(text, SECTION("HEADER"));
    put_text(text, 9, "$ACADVER");
    put_text(text, 1, w->layers.is_ascii ? "AC1015" : "AC1021");
    put_text(text, 9, "$DWGCODEPAGE");
    put_text(text, 3, "ANSI_1252");
    put_text(text, 9, "$EXTMIN");
    put_point(text, 10, box.low, 0);
    put_text(text, 9, "$EXTMAX");
    put_point(text, 10, box.high, 0);
    put_text(text, 9, "$HANDSEED");
    put_handle(text, w->entities.next_handle);
    put_unit(text, w);
}

/* The drawing opens with all of it in view. */
static void put_view(GString *text, ab_box box) {
    const ab_point middle = between(box.low, box.high, 0.5);
    const double height = 2.2 * extent(half_way(box.low, box.high));
    put_number(text, 12, middle.x);
    put_number(text, 22, middle.y);
    put_number(text, 40, isnormal(height) ? height : 1);
}

static bool write_document(FILE *file, const void *writer) {
    const dxf_document *w = writer;
    const ab_box box = is_finite_point(w->box.low) ? w->box : (ab_box){{0, 0}, {0, 0}};
    GString *text = g_string_new(NULL);
    put_header(text, w, box);
    put_view(g_string_append(text, before_view), box);
    g_string_append_printf(text, "%s%zu\n", before_layers, MIN(w->layers.count, G_MAXINT16));
    fprintf(file, "%s%s%s", text->str, w->layers.records->str, before_entities);
    write_kept(file, &w->kept);
    fputs(after_entities, file);
    g_string_free(text, TRUE);
    return true;
}

const drawing_writer dxf_writer = {open_document, begin_shape, add_stroke, write_document,
                                   close_document};

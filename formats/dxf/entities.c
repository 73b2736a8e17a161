#include "formats/dxf/entities.h"

enum {
    LONGEST_HANDLE = 64,
    MOST_TYPES = 1000
};

/* Of the flags in group 70. */
enum {
    IS_CLOSED = 1,
    POLYLINE_IN_SPACE = 8,
    POLYLINE_MESH = 16 | 64,
    VERTEX_OF_FRAME = 16
};

static const char *const measured[] = {"LINE",     "ARC",    "CIRCLE", "ELLIPSE", "LWPOLYLINE",
                                       "POLYLINE", "SPLINE", "HELIX",  "INSERT"};

bool names_measured_entity(const group_reader *g) {
    for (size_t i = 0; i < G_N_ELEMENTS(measured); i++)
        if (group_is(g, measured[i]))
            return true;
    return false;
}

static entity_kind kind_named(const char *name) {
    static const char *const annotation[] = {"TEXT",
                                             "MTEXT",
                                             "RTEXT",
                                             "ARCALIGNEDTEXT",
                                             "ATTRIB",
                                             "ATTDEF",
                                             "DIMENSION",
                                             "ARC_DIMENSION",
                                             "LARGE_RADIAL_DIMENSION",
                                             "TOLERANCE",
                                             "LEADER",
                                             "MLEADER",
                                             "MULTILEADER",
                                             "HATCH",
                                             "POINT",
                                             "IMAGE",
                                             "WIPEOUT",
                                             "OLEFRAME",
                                             "OLE2FRAME",
                                             "XLINE",
                                             "RAY",
                                             "VIEWPORT",
                                             "ACAD_TABLE",
                                             "LIGHT",
                                             "GEOPOSITIONMARKER"};
    for (size_t i = 0; i < G_N_ELEMENTS(measured); i++)
        if (g_ascii_strcasecmp(name, measured[i]) == 0)
            return (entity_kind)i;
    for (size_t i = 0; i < G_N_ELEMENTS(annotation); i++)
        if (g_ascii_strcasecmp(name, annotation[i]) == 0)
            return DXF_ANNOTATION;
    return DXF_UNREAD;
}

static bool read_type(entity_reader *r) {
    name_table *types = &r->file->types;
    if (!index_of_value(types, &r->file->encoding, r->groups, &r->entity.type))
        return false;
    if (r->entity.type == r->kinds->len)
        g_byte_array_append(r->kinds,
                            &(guint8){(guint8)kind_named(types->names->pdata[r->entity.type])}, 1);
    r->entity.kind = r->kinds->data[r->entity.type];
    return r->kinds->len <= MOST_TYPES ||
           refuse_at_group(r->groups, AB_ERROR_LIMIT,
                           "there are more types of entity than the limit of 1000");
}

static void read_handle(entity_reader *r) {
    const text_span text = r->groups->text;
    pool *texts = &r->file->texts;
    size_t plain = 0;
    while (plain < text.length && g_ascii_isalnum(text.bytes[plain]))
        plain++;
    if (r->entity.handle != 0 || text.length > LONGEST_HANDLE)
        return;
    r->entity.handle = (guint32)texts->bytes;
    char *decoded = plain < text.length ? decode_text(&r->file->encoding, r->groups) : NULL;
    pool_append(texts, decoded ? decoded : text.bytes, decoded ? strlen(decoded) : text.length);
    pool_append(texts, "", 1);
    g_free(decoded);
}

/* A group 10 or 11 starts a point, and the next two tens fill it in. */
static void add_coordinate(entity_reader *r, pool *points, size_t size, size_t place,
                           double value) {
    if (place == 0)
        pool_append(points, &(dxf_vertex){{0, 0, 0}, 0}, size);
    r->found.lone_xs += (place == 0) - (place == 1);
    if (points->bytes > 0 && !points->has_failed)
        ((double *)((char *)points->items + points->bytes - size))[place] = value;
    else if (value != 0)
        r->found.is_damaged = true;
}

/* Returns whether the number belongs to a list. */
static bool add_to_list(entity_reader *r, int code, double value) {
    const bool is_spline = r->entity.kind == DXF_SPLINE || r->entity.kind == DXF_HELIX;
    const size_t axis = (size_t)(code / 10 - 1);
    if (r->entity.kind == DXF_LWPOLYLINE && (code == 10 || code == 20 || code == 42))
        add_coordinate(r, &r->lists[VERTICES], sizeof(dxf_vertex), axis, value);
    else if (is_spline && code >= 10 && code < 40 && code % 10 < 2)
        add_coordinate(r, code % 10 ? &r->lists[FIT_POINTS] : &r->lists[CONTROL_POINTS],
                       sizeof(triple), axis, value);
    else if (is_spline && (code == 40 || code == 41))
        POOL_PUSH(code == 40 ? &r->lists[KNOTS] : &r->lists[WEIGHTS], value);
    else
        return false;
    return true;
}

static bool bears_on_geometry(int code) {
    return (code >= 10 && code <= 59 && code != 39 && code != 48) || (code >= 70 && code <= 74) ||
           code == 90 || code == 210 || code == 220 || code == 230;
}

static void read_number(entity_reader *r, int code) {
    const double value = group_number(r->groups);
    r->found.is_damaged = r->found.is_damaged || isnan(value);
    if (add_to_list(r, code, value))
        return;
    const bool is_width = r->entity.kind == DXF_LWPOLYLINE && (code == 40 || code == 41);
    if (is_width && value == 0)
        return;
    r->found.has_repeat =
        r->found.has_repeat || (r->has_value[code] && r->values[code] != value && code < 40);
    r->values[code] = value;
    r->has_value[code] = true;
}

/* A second layer is a sign that the start of the next entity has been lost. */
static bool read_layer(entity_reader *r) {
    r->found.has_repeat =
        r->found.has_repeat || (r->found.has_layer && r->entity.kind > DXF_INSERT);
    r->found.has_layer = true;
    return r->groups->text.length == 0 ||
           index_of_value(&r->file->layer_names, &r->file->encoding, r->groups, &r->entity.layer);
}

static bool read_group(entity_reader *r) {
    group_reader *g = r->groups;
    if (bears_on_geometry(g->code) && r->entity.kind <= DXF_INSERT && !r->found.is_in_helix)
        read_number(r, g->code);
    else if (g->code == 8)
        return read_layer(r);
    else if (g->code == 2 && r->entity.kind == DXF_INSERT)
        return index_of_value(&r->file->block_names, &r->file->encoding, g, &r->block);
    else if (g->code == 5)
        read_handle(r);
    else if (g->code == 60)
        r->entity.is_invisible = group_number(g) == 1;
    else if ((g->code == 67 && group_number(g) == 1) ||
             (g->code == 330 && r->paper_space[0] && group_is(g, r->paper_space)))
        r->found.is_in_paper_space = true;
    else if (g->code == 100 && r->entity.kind == DXF_HELIX)
        r->found.is_in_helix = group_is(g, "AcDbHelix");
    return true;
}

static size_t bytes_of_numbers(const entity_reader *r) {
    size_t bytes = r->file->numbers.bytes;
    for (size_t i = 0; i < LIST_COUNT; i++)
        bytes += r->lists[i].bytes;
    return bytes;
}

/* An application's groups stand in braces, and an embedded object's after a 101. Both reuse the
 * codes of the entity's own. */
static bool read_groups(entity_reader *r) {
    group_reader *g = r->groups;
    bool is_in_braces = false;
    bool is_embedded = false;
    memset(r->has_value, 0, sizeof r->has_value);
    r->found.has_layer = false;
    while (next_group(g)) {
        if (g->code == 0)
            return true;
        is_embedded = is_embedded || g->code == 101;
        if (g->code == 102)
            is_in_braces = g->text.length > 0 && g->text.bytes[0] == '{';
        else if (g->code == 100)
            is_in_braces = false;
        if (!is_in_braces && !is_embedded && !read_group(r))
            return false;
        if (bytes_of_numbers(r) >> 20 >= MAX_DXF_NUMBER_MEBIBYTES)
            return refuse_at_group(g, AB_ERROR_LIMIT,
                                   "the coordinates take more than the limit of " G_STRINGIFY(
                                       MAX_DXF_NUMBER_MEBIBYTES) " MiB");
    }
    return false;
}

static double value_or(const entity_reader *r, int code, double otherwise) {
    return r->has_value[code] ? r->values[code] : otherwise;
}

static int whole_value(const entity_reader *r, int code, int otherwise) {
    const double value = value_or(r, code, otherwise);
    return isnan(value) ? otherwise : (int)CLAMP(value, -G_MAXINT, G_MAXINT);
}

static triple triple_at(const entity_reader *r, int code) {
    return (triple){value_or(r, code, 0), value_or(r, code + 10, 0), value_or(r, code + 20, 0)};
}

static triple normal_of(const entity_reader *r) {
    const triple normal = triple_at(r, 210);
    return same_triple(normal, (triple){0, 0, 0}) ? UPWARD : normal;
}

static void warn_of_damage(entity_reader *r, const char *text) {
    tell_of_entity(r->file, &r->entity, AB_WARNING_DAMAGED, text);
}

static void require(entity_reader *r, int code, int other) {
    if (!r->has_value[code] || !r->has_value[other])
        warn_of_damage(r, "a coordinate, a radius or an angle is missing, and has its default");
}

/* Before R11, the height of an entity was a group of its own. */
static triple point_at(entity_reader *r, int code) {
    require(r, code, code + 10);
    const triple point = triple_at(r, code);
    return (triple){point.x, point.y, value_or(r, code + 20, value_or(r, 38, 0))};
}

static void compare_count(entity_reader *r, int code, size_t count) {
    if (value_or(r, code, 0) > (double)count)
        warn_of_damage(r, "an entity has fewer points than it says");
}

static void keep(const entity_reader *r, const void *bytes, size_t size) {
    pool_append(&r->file->numbers, bytes, size);
}

static void keep_polyline(entity_reader *r, dxf_polyline head, double elevation) {
    head.count = POOL_COUNT(r->lists[VERTICES], dxf_vertex);
    for (size_t i = 0; i < head.count && !isnan(elevation); i++)
        POOL_AT(r->lists[VERTICES], dxf_vertex, i).at.z = elevation;
    keep(r, &head, sizeof head);
    keep(r, r->lists[VERTICES].items, r->lists[VERTICES].bytes);
}

static dxf_polyline polyline_head(const entity_reader *r) {
    return (dxf_polyline){.normal = normal_of(r),
                          .is_closed = whole_value(r, 70, 0) & IS_CLOSED,
                          .has_width = value_or(r, 40, 0) != 0 || value_or(r, 41, 0) != 0 ||
                                       value_or(r, 43, 0) != 0};
}

/* They are read as if each were the polyline, which they may not change. */
static bool read_vertices(entity_reader *r, bool is_in_space, size_t *frame_count) {
    const dxf_entity polyline = r->entity;
    const bool is_in_paper_space = r->found.is_in_paper_space;
    bool is_whole = true;
    while (is_whole && group_is(r->groups, "VERTEX")) {
        r->entity.handle = 1;
        is_whole = read_groups(r);
        r->entity = polyline;
        const dxf_vertex vertex = {is_whole && polyline.kind == DXF_POLYLINE ? point_at(r, 10)
                                                                             : UPWARD,
                                   is_in_space ? 0 : value_or(r, 42, 0)};
        if (whole_value(r, 70, 0) & VERTEX_OF_FRAME)
            ++*frame_count;
        else if (is_whole && polyline.kind == DXF_POLYLINE)
            POOL_PUSH(&r->lists[VERTICES], vertex);
    }
    r->found.is_in_paper_space = is_in_paper_space;
    return is_whole;
}

static bool read_polyline(entity_reader *r) {
    const int flags = whole_value(r, 70, 0);
    const bool is_in_space = flags & POLYLINE_IN_SPACE;
    dxf_polyline head = polyline_head(r);
    double elevation = value_or(r, 30, value_or(r, 38, 0));
    size_t frame_count = 0;
    r->entity.kind = flags & POLYLINE_MESH ? DXF_MESH : DXF_POLYLINE;
    if (!read_vertices(r, is_in_space, &frame_count))
        return false;
    const dxf_vertex *vertices = r->lists[VERTICES].items;
    const size_t count = POOL_COUNT(r->lists[VERTICES], dxf_vertex);
    if (count == 0 && frame_count > 0 && r->entity.kind == DXF_POLYLINE)
        warn_of_damage(r, "a smoothed polyline that has only its frame is skipped");
    elevation = elevation == 0 && count > 0 ? vertices[0].at.z : elevation;
    for (size_t i = 1; i < count && !is_in_space; i++)
        head.has_lost_heights = head.has_lost_heights || vertices[i].at.z != vertices[0].at.z;
    head.normal = is_in_space ? UPWARD : head.normal;
    keep_polyline(r, head, is_in_space ? NAN : elevation);
    return true;
}

static void keep_spline(entity_reader *r) {
    const dxf_spline head = {
        {triple_at(r, 12), triple_at(r, 13)},     POOL_COUNT(r->lists[CONTROL_POINTS], triple),
        POOL_COUNT(r->lists[FIT_POINTS], triple), POOL_COUNT(r->lists[KNOTS], double),
        POOL_COUNT(r->lists[WEIGHTS], double),    whole_value(r, 71, 3),
        whole_value(r, 70, 0) & IS_CLOSED};
    compare_count(r, head.point_count > 0 ? 73 : 74,
                  head.point_count > 0 ? head.point_count : head.fit_count);
    keep(r, &head, sizeof head);
    for (size_t i = CONTROL_POINTS; i <= WEIGHTS; i++)
        keep(r, r->lists[i].items, r->lists[i].bytes);
}

static double scale_at(entity_reader *r, int code) {
    const double scale = value_or(r, code, 1);
    if (scale == 0 && code != 43)
        warn_of_damage(r, "a scale of 0 is taken as 1");
    return scale == 0 ? 1 : scale;
}

static void keep_insert(entity_reader *r) {
    if (whole_value(r, 70, 1) < 0 || whole_value(r, 71, 1) < 0)
        warn_of_damage(r, "a negative count of an array is taken as 1");
    const dxf_insert insert = {triple_at(r, 10),
                               normal_of(r),
                               {scale_at(r, 41), scale_at(r, 42), scale_at(r, 43)},
                               value_or(r, 50, 0),
                               value_or(r, 44, 0),
                               value_or(r, 45, 0),
                               r->block,
                               (guint)MAX(whole_value(r, 70, 1), 1),
                               (guint)MAX(whole_value(r, 71, 1), 1)};
    keep(r, &insert, sizeof insert);
}

static void keep_numbers(entity_reader *r) {
    const entity_kind kind = r->entity.kind;
    if (kind == DXF_ARC || kind == DXF_CIRCLE || kind == DXF_ELLIPSE)
        require(r, 40, 40);
    if (kind == DXF_ARC || kind == DXF_ELLIPSE)
        require(r, kind == DXF_ARC ? 50 : 11, kind == DXF_ARC ? 51 : 21);
    if (kind == DXF_LINE) {
        keep(r, &(dxf_line){point_at(r, 10), point_at(r, 11)}, sizeof(dxf_line));
    } else if (kind == DXF_ARC || kind == DXF_CIRCLE) {
        const dxf_arc arc = {point_at(r, 10), normal_of(r), value_or(r, 40, 0),
                             kind == DXF_ARC ? value_or(r, 50, 0) : 0,
                             kind == DXF_ARC ? value_or(r, 51, 360) : 360};
        keep(r, &arc, sizeof arc);
    } else if (kind == DXF_ELLIPSE) {
        const dxf_ellipse ellipse = {point_at(r, 10),    normal_of(r),
                                     triple_at(r, 11),   value_or(r, 40, 0),
                                     value_or(r, 41, 0), value_or(r, 42, 2 * M_PI)};
        keep(r, &ellipse, sizeof ellipse);
    } else if (kind == DXF_LWPOLYLINE) {
        compare_count(r, 90, POOL_COUNT(r->lists[VERTICES], dxf_vertex));
        keep_polyline(r, polyline_head(r), value_or(r, 38, 0));
    } else if (kind == DXF_SPLINE || kind == DXF_HELIX) {
        keep_spline(r);
    } else if (kind == DXF_INSERT) {
        keep_insert(r);
    }
}

static bool has_memory(const entity_reader *r) {
    bool has_failed = r->file->numbers.has_failed || r->file->texts.has_failed;
    for (size_t i = 0; i < LIST_COUNT; i++)
        has_failed = has_failed || r->lists[i].has_failed;
    return !has_failed || refuse_at_group(r->groups, AB_ERROR_MEMORY, "there is not enough memory");
}

bool read_entity(entity_reader *r) {
    r->entity =
        (dxf_entity){.numbers = (guint32)r->file->numbers.bytes, .line = (guint32)r->groups->line};
    r->found = (entity_findings){false};
    for (size_t i = 0; i < LIST_COUNT; i++)
        r->lists[i].bytes = 0;
    r->block = 0;
    if (!read_type(r) || !read_groups(r) || !has_memory(r))
        return false;
    if (r->entity.kind == DXF_POLYLINE && !read_polyline(r))
        return false;
    if (r->found.has_repeat)
        warn_of_damage(r, "a coordinate or a layer is given twice, and the second is taken");
    if (r->found.is_damaged || r->found.lone_xs != 0)
        r->entity.kind = DXF_DAMAGED;
    keep_numbers(r);
    return has_memory(r);
}

void entity_reader_open(entity_reader *r, group_reader *groups, dxf_file *file) {
    *r = (entity_reader){.groups = groups, .file = file, .kinds = g_byte_array_new()};
}

void entity_reader_close(entity_reader *r) {
    g_byte_array_free(r->kinds, TRUE);
    for (size_t i = 0; i < LIST_COUNT; i++)
        pool_free(&r->lists[i]);
}

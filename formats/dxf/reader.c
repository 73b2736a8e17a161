#include "formats/dxf/reader.h"

#include "formats/dxf/expansion.h"
#include "formats/dxf/outlines.h"
#include "formats/dxf/sections.h"
#include "formats/dxf/splines.h"
#include "lib/core/vector.h"

typedef struct {
    const char *name;
    char *hidden_note; /* NULL if it is shown */
    bool is_wanted, hides_inserts;
} layer_view;

typedef struct {
    dxf_file *file;
    tracer *curves;
    layer_view *layers;
    GPtrArray *type_texts; /* what is said of each type that is not measured, once it is met */
    GString *description;
} dxf_reader;

/* Where the entities of a block go. */
typedef struct {
    space_map map;
    guint layer;              /* which those on layer 0 take */
    const dxf_entity *insert; /* the outermost, which is what a user can pick; NULL in the model */
} placement;

static void begin_shape(dxf_reader *r, const dxf_entity *entity, const placement *place,
                        const char *layer) {
    const char *type = type_name_of(r->file, entity);
    const char *own = handle_of(r->file, entity);
    const char *handle = place->insert ? handle_of(r->file, place->insert) : own;
    GString *text = g_string_truncate(r->description, 0);
    const char *words[] = {type,
                           *own ? " " : "",
                           own,
                           place->insert ? " in INSERT" : "",
                           place->insert && *handle ? " " : "",
                           place->insert ? handle : ""};
    for (size_t i = 0; i < COUNT(words); i++)
        append_text(text, words[i]);
    drawing_sink *sink = r->curves->sink;
    sink->begin_shape(
        sink, &(shape_facts){
                  (const char *[]){layer, type, handle}, layer, text->str, entity->line, {0, 0}});
    sink->begin_stroke(sink, (stroke_facts){1, false});
}

static void trace_entity(tracer *t, const dxf_entity *entity, const space_map *map) {
    const void *numbers = numbers_of(t->file, entity);
    const size_t curves = t->count;
    const size_t warnings = t->file->warnings.warning_count;
    t->entity = entity;
    if (entity->kind == DXF_LINE)
        trace_line(t, numbers, map);
    else if (entity->kind == DXF_ARC || entity->kind == DXF_CIRCLE)
        trace_arc(t, numbers, map);
    else if (entity->kind == DXF_ELLIPSE)
        trace_ellipse(t, numbers, map);
    else if (entity->kind == DXF_LWPOLYLINE || entity->kind == DXF_POLYLINE)
        trace_polyline(t, numbers, map);
    else
        trace_spline(t, numbers, map);
    if (t->count == curves && t->file->warnings.warning_count == warnings && !t->is_stopped)
        tell_of_entity(t->file, entity, AB_NOTE_OTHER, "an entity of no length is not counted");
}

static void tell_of_type(dxf_reader *r, const dxf_entity *entity) {
    const bool is_annotation = entity->kind == DXF_ANNOTATION;
    char **text = (char **)&r->type_texts->pdata[entity->type];
    if (!*text)
        *text =
            g_strdup_printf(is_annotation ? "%s is annotation, and is not counted"
                                          : "%s is skipped; explode it into lines and curves first",
                            type_name_of(r->file, entity));
    count_diagnostic(&r->file->warnings, is_annotation ? AB_NOTE_ANNOTATION : AB_WARNING_SKIPPED,
                     entity->line, *text, NULL);
}

static void draw_entity(dxf_reader *r, const dxf_entity *entity, const placement *place,
                        guint layer) {
    if (entity->kind == DXF_MESH) {
        tell_of_entity(r->file, entity, AB_WARNING_SKIPPED, "a mesh is skipped");
    } else if (entity->kind == DXF_DAMAGED) {
        tell_of_entity(
            r->file, entity, AB_WARNING_DAMAGED,
            "an entity is skipped, because a number of it is malformed, missing or out of place");
    } else if (entity->kind > DXF_INSERT) {
        tell_of_type(r, entity);
    } else {
        begin_shape(r, entity, place, r->layers[layer].name);
        r->curves->layer = layer;
        trace_entity(r->curves, entity, &place->map);
    }
}

/* An array's spacing is turned with the block, but not scaled. */
static space_map map_of_copy(const space_map *axes, const dxf_insert *insert, triple base,
                             guint column, guint row) {
    const ab_point way = heading_degrees(insert->degrees);
    const ab_point step = turned(xy(column * insert->column_step, row * insert->row_step), way);
    space_map own = {triple_times((triple){way.x, way.y, 0}, insert->scale.x),
                     triple_times((triple){-way.y, way.x, 0}, insert->scale.y),
                     {0, 0, insert->scale.z},
                     {0, 0, 0}};
    own.shift = triple_along((triple){insert->at.x + step.x, insert->at.y + step.y, insert->at.z},
                             map_vector(&own, base), -1);
    return compose_maps(axes, &own);
}

static void draw_entities(dxf_reader *r, const pool *entities, size_t first, size_t count,
                          const placement *place);

static void draw_insert(dxf_reader *r, const dxf_entity *entity, const placement *outer,
                        guint layer) {
    const dxf_insert *insert = numbers_of(r->file, entity);
    const dxf_block *block = &g_array_index(r->file->blocks, dxf_block, insert->block);
    if ((!block->is_defined || block->is_external) && r->layers[layer].is_wanted)
        warn(&r->file->warnings, entity->line,
             block->is_external
                 ? "an external reference is skipped, because other files are never opened"
                 : "an INSERT is skipped, because its block is not defined",
             r->file->block_names.names->pdata[insert->block]);
    const space_map axes = through_own_axes(&outer->map, insert->normal);
    for (size_t i = 0; i < (size_t)insert->columns * insert->rows && !r->curves->is_stopped; i++) {
        const placement place = {map_of_copy(&axes, insert, block->base,
                                             (guint)(i % insert->columns),
                                             (guint)(i / insert->columns)),
                                 layer, outer->insert ? outer->insert : entity};
        draw_entities(r, &r->file->in_blocks, block->first, block->count, &place);
    }
}

/* An insert's block can have entities on any layer, so its own need not be wanted or on. */
static void draw_entities(dxf_reader *r, const pool *entities, size_t first, size_t count,
                          const placement *place) {
    for (size_t i = first; i < first + count && !r->curves->is_stopped; i++) {
        const dxf_entity *entity = &POOL_AT(*entities, dxf_entity, i);
        const guint layer = entity->layer == LAYER_ZERO ? place->layer : entity->layer;
        const layer_view *view = &r->layers[layer];
        const bool is_insert = entity->kind == DXF_INSERT;
        if (!is_insert && !view->is_wanted)
            continue;
        if (entity->is_invisible)
            tell_of_entity(r->file, entity, AB_NOTE_HIDDEN, "an invisible entity is not counted");
        else if (is_insert ? view->hides_inserts : view->hidden_note != NULL)
            count_diagnostic(&r->file->warnings, AB_NOTE_HIDDEN, entity->line, view->hidden_note,
                             NULL);
        else
            (is_insert ? draw_insert : draw_entity)(r, entity, place, layer);
    }
}

static layer_view view_of(const dxf_file *file, guint index, layer_filter *filter) {
    const char *name = file->layer_names.names->pdata[index];
    const dxf_layer layer = g_array_index(file->layers, dxf_layer, index);
    const layer_verdict verdict = judge_layer(filter, name, true);
    const char *state = layer.is_frozen                              ? "is frozen"
                        : layer.is_off                               ? "is off"
                        : g_ascii_strcasecmp(name, "Defpoints") == 0 ? "is never plotted"
                                                                     : NULL;
    return (layer_view){
        name,
        state && !verdict.is_named
            ? g_strdup_printf("the layer '%s' %s, and is not counted unless it is named", name,
                              state)
            : NULL,
        verdict.is_kept && !verdict.is_skipped, layer.is_frozen && !verdict.is_named};
}

/* $INSUNITS wins even where it says that there is no unit. */
static const paper_unit *stated_unit(const dxf_file *file) {
    if (file->insertion_units >= 0 || file->measurement < 0)
        return unit_of_dxf_code(file->insertion_units);
    return unit_named(file->measurement == 0 ? "in" : "mm");
}

static io_status choose_unit(const dxf_reader *r, const read_options *options, double *scale) {
    const dxf_file *file = r->file;
    const paper_unit *own = options->input_unit ? options->input_unit : stated_unit(file);
    const paper_unit *unit = options->unit ? options->unit : own;
    const char *source = options->input_unit          ? "as was given"
                         : file->insertion_units >= 0 ? "as it says"
                                                      : "going by its $MEASUREMENT";
    if (unit && !own)
        return tell_error(options->hears, AB_ERROR_NO_UNIT,
                          "%s states no unit, so it cannot be converted to %s", file->name,
                          unit_in_words(unit));
    if (!own)
        tell(options->hears, AB_NOTE_UNIT,
             "%s: results are in drawing units, since it states no unit", file->name);
    else if (unit == own)
        tell(options->hears, AB_NOTE_UNIT, "%s: results are in %s, %s", file->name,
             unit_in_words(unit), source);
    else
        tell(options->hears, AB_NOTE_UNIT, "%s: results are in %s; the file is in %s, %s",
             file->name, unit_in_words(unit), unit_in_words(own), source);
    *scale = own ? unit_ratio(own, unit) : 1;
    r->curves->sink->set_page(r->curves->sink,
                              (page_facts){.pixels_per_unit = pixels_in(unit),
                                           .has_top = true,
                                           .from_own = {{*scale, 0}, {0, *scale}, {0, 0}},
                                           .own_pixels = pixels_in(own)});
    return IO_DONE;
}

static io_status draw_model(dxf_reader *r, const read_options *options) {
    double scale = 1;
    if (check_layers_of_input(options->layers, r->file->name, options->hears) != IO_DONE ||
        check_expansion(r->file, options->hears) != IO_DONE ||
        choose_unit(r, options, &scale) != IO_DONE)
        return IO_BAD_INPUT;
    const placement model = {
        {{scale, 0, 0}, {0, scale, 0}, {0, 0, scale}, {0, 0, 0}}, LAYER_ZERO, NULL};
    draw_entities(r, &r->file->model, 0, POOL_COUNT(r->file->model, dxf_entity), &model);
    return r->curves->status;
}

static io_status draw_file(dxf_file *file, const read_options *options, tracer *curves) {
    const guint layer_count = file->layers->len;
    dxf_reader r = {file, curves, g_new(layer_view, layer_count),
                    g_ptr_array_new_with_free_func(g_free), g_string_new(NULL)};
    g_ptr_array_set_size(r.type_texts, (gint)file->types.names->len);
    for (guint i = 0; i < layer_count; i++)
        r.layers[i] = view_of(file, i, options->layers);
    const io_status status = draw_model(&r, options);
    for (guint i = 0; i < layer_count; i++)
        g_free(r.layers[i].hidden_note);
    g_free(r.layers);
    g_ptr_array_free(r.type_texts, TRUE);
    g_string_free(r.description, TRUE);
    return status;
}

static void warn_of_copies(const copy_finder *copies, const char *name, const listener *hears) {
    char length[G_ASCII_DTOSTR_BUF_SIZE];
    char *place = place_in_file(name, copies->first_line);
    tell(hears, AB_WARNING_COPIES,
         "%s: warning: exact copies of other curves on their layer add %s to the length (%zu %s)",
         place, g_ascii_formatd(length, sizeof length, "%.12g", sum_value(copies->length)),
         copies->count, copies->count == 1 ? "curve" : "curves, first here");
    g_free(place);
}

io_status read_dxf(input *in, const read_options *options, drawing_sink *sink) {
    dxf_file file;
    copy_finder copies = {0};
    tracer curves = {&file, sink, options->hears, .copies = options->unique ? NULL : &copies};
    dxf_file_open(&file, in->name, options->code_page);
    io_status status = read_sections(&file, in);
    if (status == IO_DONE)
        status = draw_file(&file, options, &curves);
    dxf_file_close(&file, options->hears);
    finish_copies(&copies);
    if (status == IO_DONE && copies.count > 0)
        warn_of_copies(&copies, in->name, options->hears);
    if (status == IO_DONE && curves.count == 0)
        tell(options->hears, AB_WARNING_EMPTY, "%s: warning: the drawing has no geometry%s",
             in->name, options->layers ? " on the chosen layers" : "");

    return status;
}

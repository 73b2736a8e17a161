#include "formats/dxf/sections.h"

#include "formats/dxf/entities.h"

/* Of the flags in group 70. */
enum {
    LAYER_IS_FROZEN = 1,
    BLOCK_IS_EXTERNAL = 4 | 8
};

typedef enum {
    NO_SECTION,
    TABLES,
    BLOCKS,
    ENTITIES,
    OTHER_SECTION
} section;

typedef enum {
    TO_MODEL,
    TO_PAPER,
    TO_BLOCK,
    TO_NOWHERE
} destination;

/* Each function that reads a record starts at its group 0, and stops at the next. It returns false
 * if the file ends first, or after an error. */
typedef struct {
    dxf_file *file;
    group_reader groups;
    entity_reader entities;
    section in;
    destination to; /* of the entities that follow */
    guint block;
    bool has_section;
} section_reader;

static bool next_in_record(group_reader *g, bool *is_whole) {
    *is_whole = next_group(g);
    return *is_whole && g->code != 0;
}

static bool skip_record(group_reader *g) {
    bool is_whole = false;
    while (next_in_record(g, &is_whole))
        continue;
    return is_whole;
}

static void warn_of_lost_start(group_reader *g) {
    count_diagnostic(g->warnings, AB_WARNING_DAMAGED, g->line,
                     "a coordinate belongs to no entity, so the start of one may be lost", NULL);
}

/* For the records that end a section, a block or a polyline. */
static bool skip_ending(group_reader *g) {
    bool is_whole = false;
    while (next_in_record(g, &is_whole))
        if (g->code == 11 || g->code == 40 || (g->code == 10 && group_number(g) != 0))
            warn_of_lost_start(g);
    return is_whole;
}

static int small_number(group_reader *g) {
    const double value = group_number(g);
    return fabs(value) <= G_MAXINT16 ? (int)value : 0;
}

static void set_variable(dxf_file *file, const char *name, group_reader *g) {
    if (g_ascii_strcasecmp(name, "$ACADVER") == 0)
        file->encoding.is_unicode =
            g->text.length == 6 && g_ascii_strncasecmp(g->text.bytes, "AC1021", 6) >= 0;
    else if (g_ascii_strcasecmp(name, "$DWGCODEPAGE") == 0)
        set_code_page(&file->encoding, g->text);
    else if (g_ascii_strcasecmp(name, "$INSUNITS") == 0)
        file->insertion_units = small_number(g);
    else if (g_ascii_strcasecmp(name, "$MEASUREMENT") == 0)
        file->measurement = small_number(g);
}

/* The header's variables are groups of its section's own record. */
static bool read_section(section_reader *r) {
    group_reader *g = &r->groups;
    char variable[16] = "";
    bool is_whole = false;
    r->in = NO_SECTION;
    r->has_section = true;
    while (next_in_record(g, &is_whole)) {
        if (g->code == 2 && r->in == NO_SECTION)
            r->in = group_is(g, "TABLES")     ? TABLES
                    : group_is(g, "BLOCKS")   ? BLOCKS
                    : group_is(g, "ENTITIES") ? ENTITIES
                                              : OTHER_SECTION;
        if (g->code == 10 && (r->in == BLOCKS || r->in == ENTITIES))
            warn_of_lost_start(g);
        if (g->code == 999)
            continue;
        set_variable(r->file, variable, g);
        g_snprintf(variable, sizeof variable, "%.*s", g->code == 9 ? (int)g->text.length : 0,
                   g->text.bytes);
    }
    r->to = r->in == BLOCKS ? TO_NOWHERE : TO_MODEL;
    return is_whole;
}

/* If the layer has been renamed since we wrote it, the new name holds. */
static void restore_name(dxf_file *file, guint index, GPtrArray *parts) {
    char **name = (char **)&file->layer_names.names->pdata[index];
    if (parts->len < 2 || strcmp(parts->pdata[0], *name) != 0)
        return;
    g_ptr_array_add(parts, NULL);
    char *escaped = g_strjoinv("", (char **)parts->pdata + 1);
    char *own = g_uri_unescape_string(escaped, NULL);
    if (own && g_utf8_validate(own, -1, NULL)) {
        g_free(*name);
        *name = g_steal_pointer(&own);
    }
    g_free(own);
    g_free(escaped);
}

static bool read_layer(section_reader *r) {
    group_reader *g = &r->groups;
    GPtrArray *parts = g_ptr_array_new_with_free_func(g_free);
    dxf_layer layer = {false, false};
    guint index = 0;
    size_t own_bytes = 0;
    bool has_name = false;
    bool is_own_data = false;
    bool is_whole = false;
    while (next_in_record(g, &is_whole)) {
        if (g->code == 2 && g->text.length > 0)
            has_name = index_of_value(&r->file->layer_names, &r->file->encoding, g, &index);
        else if (g->code == 62)
            layer.is_off = small_number(g) < 0;
        else if (g->code == 70)
            layer.is_frozen = small_number(g) & LAYER_IS_FROZEN;
        else if (g->code == 1001)
            is_own_data = group_is(g, OWN_APPLICATION);
        else if (g->code == 1000 && is_own_data &&
                 (own_bytes += g->text.length + 1) <= MAX_OWN_NAME_BYTES)
            g_ptr_array_add(parts, decode_text(&r->file->encoding, g));
    }
    if (has_name) {
        g_array_set_size(r->file->layers, r->file->layer_names.names->len);
        g_array_index(r->file->layers, dxf_layer, index) = layer;
        r->file->layer_names.bytes += own_bytes;
        restore_name(r->file, index, parts);
    }
    g_ptr_array_free(parts, TRUE);
    return is_whole && g->status == IO_DONE;
}

/* An entity may say that it is in paper space only by naming this record as its owner. */
static bool read_block_record(section_reader *r) {
    group_reader *g = &r->groups;
    char handle[sizeof r->entities.paper_space] = "";
    bool is_whole = false;
    while (next_in_record(g, &is_whole)) {
        if (g->code == 5)
            g_snprintf(handle, sizeof handle, "%.*s", (int)g->text.length, g->text.bytes);
        else if (g->code == 2 && group_is(g, "*Paper_Space"))
            memcpy(r->entities.paper_space, handle, sizeof handle);
    }
    return is_whole;
}

static destination destination_of_block(const char *name) {
    if (name[0] != '*' && name[0] != '$')
        return TO_BLOCK;
    return g_ascii_strcasecmp(name + 1, "Model_Space") == 0                           ? TO_MODEL
           : g_ascii_strncasecmp(name + 1, "Paper_Space", strlen("Paper_Space")) == 0 ? TO_PAPER
                                                                                      : TO_BLOCK;
}

static void begin_block(section_reader *r, dxf_block block) {
    const char *name = r->file->block_names.names->pdata[r->block];
    g_array_set_size(r->file->blocks, r->file->block_names.names->len);
    dxf_block *place = &g_array_index(r->file->blocks, dxf_block, r->block);
    r->to = destination_of_block(name);
    if (place->is_defined && place->count > 0)
        count_diagnostic(&r->file->warnings, AB_WARNING_DAMAGED, r->groups.line,
                         "a block is defined twice, and the second is taken", name);
    *place = block;
}

static bool read_block(section_reader *r) {
    group_reader *g = &r->groups;
    dxf_block block = {.first = POOL_COUNT(r->file->in_blocks, dxf_entity), .is_defined = true};
    double base[3] = {0, 0, 0};
    size_t x_count = 0;
    bool is_whole = false;
    r->block = 0;
    while (next_in_record(g, &is_whole)) {
        if (g->code == 2 || (g->code == 3 && r->block == 0))
            index_of_value(&r->file->block_names, &r->file->encoding, g, &r->block);
        else if (g->code == 70)
            block.is_external = small_number(g) & BLOCK_IS_EXTERNAL;
        else if (g->code == 10 || g->code == 20 || g->code == 30)
            base[g->code / 10 - 1] = group_number(g);
        if (g->code == 10 && ++x_count == 2)
            warn_of_lost_start(g);
        if (isnan(base[0]) || isnan(base[1]) || isnan(base[2]))
            return refuse_at_group(g, AB_ERROR_MALFORMED,
                                   "the base point of a block is not a finite number");
    }
    block.base = (triple){base[0], base[1], base[2]};
    begin_block(r, block);
    return is_whole && g->status == IO_DONE;
}

static bool place_entity(section_reader *r) {
    dxf_file *file = r->file;
    const dxf_entity *entity = &r->entities.entity;
    const destination to =
        r->to == TO_MODEL && r->entities.found.is_in_paper_space ? TO_PAPER : r->to;
    if (to == TO_PAPER && g_ascii_strcasecmp(type_name_of(file, entity), "VIEWPORT") != 0)
        tell_of_entity(file, entity, AB_NOTE_HIDDEN, "paper space is not counted");
    if (to == TO_NOWHERE)
        tell_of_entity(file, entity, AB_WARNING_DAMAGED, "an entity between the blocks is skipped");
    if (to == TO_PAPER || to == TO_NOWHERE)
        return true;
    if ((file->model.bytes + file->in_blocks.bytes) / sizeof *entity == MAX_DXF_ENTITIES)
        return refuse_at_group(
            &r->groups, AB_ERROR_LIMIT,
            "there are more entities than the limit of " G_STRINGIFY(MAX_DXF_ENTITIES));
    if (to == TO_BLOCK)
        g_array_index(file->blocks, dxf_block, r->block).count++;
    return POOL_PUSH(to == TO_BLOCK ? &file->in_blocks : &file->model, *entity) ||
           refuse_at_group(&r->groups, AB_ERROR_MEMORY, "there is not enough memory");
}

static bool read_among_entities(section_reader *r) {
    group_reader *g = &r->groups;
    if (group_is(g, "BLOCK"))
        return read_block(r);
    if (group_is(g, "ENDBLK"))
        r->to = r->in == BLOCKS ? TO_NOWHERE : TO_MODEL;
    else if (!group_is(g, "SEQEND"))
        return read_entity(&r->entities) && place_entity(r);
    return skip_ending(g);
}

static bool read_record(section_reader *r) {
    group_reader *g = &r->groups;
    if (group_is(g, "SECTION"))
        return read_section(r);
    if (group_is(g, "ENDSEC")) {
        r->in = NO_SECTION;
        r->to = TO_MODEL;
        return skip_record(g);
    }
    if (r->in == BLOCKS || r->in == ENTITIES)
        return read_among_entities(r);
    if (group_is(g, "LAYER"))
        return read_layer(r);
    if (group_is(g, "BLOCK_RECORD"))
        return read_block_record(r);
    if (group_is(g, "SPATIAL_FILTER"))
        count_diagnostic(&r->file->warnings, AB_NOTE_NOT_APPLIED, g->line,
                         "the clipping of inserts is not applied", NULL);
    if (!names_measured_entity(g))
        return skip_record(g);
    count_diagnostic(&r->file->warnings, AB_WARNING_DAMAGED, g->line,
                     "an entity outside the sections for those is read as a part of the model",
                     NULL);
    return read_among_entities(r);
}

static void read_records(section_reader *r) {
    group_reader *g = &r->groups;
    bool is_whole = g->status == IO_DONE && skip_record(g);
    while (is_whole && !group_is(g, "EOF"))
        is_whole = read_record(r);
    if (!r->has_section && r->file->model.bytes == 0)
        refuse_at_group(g, AB_ERROR_FORMAT, "this is not a DXF drawing, since it has no SECTION");
    else if (is_whole && r->in == ENTITIES && g->window.bytes - g->at > strlen("0\nEOF\n"))
        count_diagnostic(&r->file->warnings, AB_WARNING_DAMAGED, g->line,
                         "EOF stands among the entities, and what follows it is not read", NULL);
    else if (!is_whole && g->status == IO_DONE)
        count_diagnostic(&r->file->warnings, AB_WARNING_DAMAGED, g->line,
                         "the file ends before EOF, so it may have been cut off; an unfinished "
                         "entity is left out",
                         NULL);
}

io_status read_sections(dxf_file *file, input *in) {
    section_reader r = {.file = file};
    groups_open(&r.groups, in, &file->warnings);
    entity_reader_open(&r.entities, &r.groups, file);
    read_records(&r);
    entity_reader_close(&r.entities);
    groups_close(&r.groups);
    g_array_set_size(file->layers, file->layer_names.names->len);
    g_array_set_size(file->blocks, file->block_names.names->len);
    return r.groups.status;
}

/* What a DXF file holds, as far as it bears on geometry. Blocks are not expanded. */
#pragma once

#include "formats/dxf/names.h"
#include "formats/dxf/space.h"

#define MAX_DXF_ENTITIES 10000000
#define MAX_DXF_NUMBER_MEBIBYTES 1024

/* Those that are measured come first, and each has its struct below. */
typedef enum {
    DXF_LINE,
    DXF_ARC,
    DXF_CIRCLE,
    DXF_ELLIPSE,
    DXF_LWPOLYLINE,
    DXF_POLYLINE,
    DXF_SPLINE,
    DXF_HELIX,
    DXF_INSERT,
    DXF_ANNOTATION,
    DXF_UNREAD,
    DXF_MESH,   /* a POLYLINE that is a surface */
    DXF_DAMAGED /* it has a number that is not one */
} entity_kind;

typedef struct {
    triple from, to;
} dxf_line;

/* A circle is an arc from 0 to 360. */
typedef struct {
    triple centre, normal;
    double radius, start, end;
} dxf_arc;

typedef struct {
    triple centre, normal, major;
    double ratio, start, end;
} dxf_ellipse;

typedef struct {
    triple at;
    double bulge;
} dxf_vertex;

typedef struct {
    triple normal;
    size_t count;
    bool is_closed, has_width, has_lost_heights;
    dxf_vertex vertices[];
} dxf_polyline;

typedef struct {
    triple tangents[2];
    size_t point_count, fit_count, knot_count, weight_count;
    int degree;
    bool is_closed;
    double numbers[]; /* the four lists, in that order */
} dxf_spline;

typedef struct {
    triple at, normal, scale;
    double degrees, column_step, row_step;
    guint block, columns, rows;
} dxf_insert;

typedef struct {
    guint32 numbers;     /* where its struct starts, in bytes */
    guint32 handle;      /* where that starts in the texts */
    guint32 type, layer; /* indices of names */
    guint32 line;
    guint8 kind;
    bool is_invisible;
} dxf_entity;

typedef struct {
    bool is_off, is_frozen;
} dxf_layer;

typedef struct {
    size_t first, count; /* of the entities in blocks */
    triple base;
    bool is_defined, is_external;
} dxf_block;

#define LAYER_ZERO 0

typedef struct {
    const char *name;
    warning_list warnings;
    text_encoding encoding;
    name_table types, layer_names, block_names;
    GArray *layers, *blocks; /* by the indices of their names, once the file is read */
    pool model, in_blocks;   /* of dxf_entity */
    pool numbers, texts;
    int insertion_units, measurement; /* of the header; -1 if they are absent */
} dxf_file;

static inline const void *numbers_of(const dxf_file *file, const dxf_entity *entity) {
    return &POOL_AT(file->numbers, char, entity->numbers);
}

static inline const char *handle_of(const dxf_file *file, const dxf_entity *entity) {
    return &POOL_AT(file->texts, char, entity->handle);
}

static inline const char *type_name_of(const dxf_file *file, const dxf_entity *entity) {
    return file->types.names->pdata[entity->type];
}

/* Counts a diagnostic, with the entity's type and handle as its detail. */
void tell_of_entity(dxf_file *file, const dxf_entity *entity, ab_diagnostic_code code,
                    const char *text);

void dxf_file_open(dxf_file *file, const char *name, const char *code_page);

/* Tells the diagnostics that were counted. */
void dxf_file_close(dxf_file *file, const listener *hears);

#include "formats/dxf/expansion.h"

#include <arcbend/nurbs.h>

typedef struct {
    double points;
    size_t depth; /* of the blocks in it, and itself; 0 until it has been counted */
    bool is_open;
} block_size;

typedef struct {
    const dxf_file *file;
    const listener *hears;
    block_size *sizes;
    io_status status;
} counter;

static void refuse(counter *c, const dxf_entity *insert, ab_diagnostic_code code,
                   const char *cause) {
    const guint block = ((const dxf_insert *)numbers_of(c->file, insert))->block;
    if (c->status == IO_DONE)
        c->status =
            tell_error(c->hears, code, "%s:%u: the block '%s' %s", c->file->name, insert->line,
                       (const char *)c->file->block_names.names->pdata[block], cause);
}

/* The time to measure a span grows as the square of its degree. */
static double points_of_spline(const dxf_spline *spline) {
    const double effort = CLAMP(spline->degree, 3, AB_NURBS_MAX_DEGREE) / 3.0;
    return 1 + effort * effort *
                   (double)(spline->point_count + spline->fit_count + spline->weight_count);
}

/* Of the vertices and control points that it has, or becomes. */
static double points_of(const dxf_file *file, const dxf_entity *entity) {
    const void *numbers = numbers_of(file, entity);
    switch (entity->kind) {
    case DXF_LINE:
        return 2;
    case DXF_ARC:
    case DXF_CIRCLE:
    case DXF_ELLIPSE:
        return 4;
    case DXF_LWPOLYLINE:
    case DXF_POLYLINE:
        return 1 + (double)((const dxf_polyline *)numbers)->count;
    case DXF_SPLINE:
    case DXF_HELIX:
        return points_of_spline(numbers);
    default:
        return 1;
    }
}

static block_size size_of_insert(counter *c, const dxf_entity *entity, size_t level);

static void count_block(counter *c, guint index, size_t level) {
    const dxf_block *block = &g_array_index(c->file->blocks, dxf_block, index);
    block_size sum = {1, 1, false};
    c->sizes[index].is_open = true;
    for (size_t i = block->first; i < block->first + block->count && c->status == IO_DONE; i++) {
        const dxf_entity *entity = &POOL_AT(c->file->in_blocks, dxf_entity, i);
        const block_size own = entity->kind == DXF_INSERT
                                   ? size_of_insert(c, entity, level + 1)
                                   : (block_size){points_of(c->file, entity), 0, false};
        sum.points += own.points;
        sum.depth = MAX(sum.depth, own.depth + 1);
    }
    c->sizes[index] = sum;
}

/* `level` is the number of blocks round it. */
static block_size size_of_insert(counter *c, const dxf_entity *entity, size_t level) {
    const dxf_insert *insert = numbers_of(c->file, entity);
    const block_size *size = &c->sizes[insert->block];
    if (size->is_open)
        refuse(c, entity, AB_ERROR_MALFORMED, "contains itself");
    else if (size->depth == 0 && level < MAX_BLOCK_DEPTH)
        count_block(c, insert->block, level);
    if (level + MAX(size->depth, 1) > MAX_BLOCK_DEPTH)
        refuse(c, entity, AB_ERROR_LIMIT,
               "is nested deeper than the limit of " G_STRINGIFY(MAX_BLOCK_DEPTH));
    return (block_size){size->points * insert->columns * insert->rows, size->depth, false};
}

io_status check_expansion(const dxf_file *file, const listener *hears) {
    counter c = {file, hears, g_new0(block_size, file->blocks->len), IO_DONE};
    double points = 0;
    for (size_t i = 0; i < POOL_COUNT(file->model, dxf_entity) && c.status == IO_DONE; i++) {
        const dxf_entity *entity = &POOL_AT(file->model, dxf_entity, i);
        points += entity->kind == DXF_INSERT ? size_of_insert(&c, entity, 0).points : 0;
        if (points > MAX_INSERTED_POINTS)
            refuse(&c, entity, AB_ERROR_LIMIT,
                   "expands the inserts past the limit of " G_STRINGIFY(
                       MAX_INSERTED_POINTS) " points");
    }
    g_free(c.sizes);
    return c.status;
}

/* From the groups of an entity to its record. */
#pragma once

#include "formats/dxf/file.h"

/* The greatest code of a number that any entity needs, which is the z of its normal. */
#define LAST_NUMBER_CODE 230

enum {
    VERTICES,
    CONTROL_POINTS,
    FIT_POINTS,
    KNOTS,
    WEIGHTS,
    LIST_COUNT
};

typedef struct {
    bool is_in_paper_space, is_damaged, has_repeat;
    bool has_layer;
    int lone_xs;      /* in its lists: how many more x there are than y */
    bool is_in_helix; /* past its spline, where the same codes describe its axis */
} entity_findings;

typedef struct {
    group_reader *groups;
    dxf_file *file;
    GByteArray *kinds;    /* of the types met so far, by the indices of their names */
    char paper_space[24]; /* the handle of its block record, or "" */
    dxf_entity entity;
    entity_findings found;
    double values[LAST_NUMBER_CODE + 1];
    bool has_value[LAST_NUMBER_CODE + 1];
    guint block;
    pool lists[LIST_COUNT];
} entity_reader;

void entity_reader_open(entity_reader *r, group_reader *groups, dxf_file *file);
void entity_reader_close(entity_reader *r);

/* Whether the group names a type that is measured. */
bool names_measured_entity(const group_reader *g);

/* From the group that names the type, through any vertices, to the group that names the next.
 * Leaves the record in `entity`, and its numbers in the file. False if the file ends first, or
 * after an error. */
bool read_entity(entity_reader *r);

/* The enclosures of measure --enclose: for the curves of a batch. */
#pragma once

#include "formats/rows.h"
#include "validate/enclosure/enclosure.h"

typedef struct {
    enclosure *rows;
    size_t count;

} encloser;

encloser *encloser_new(void);
void encloser_free(encloser *e);

/* On all cores. It warns of each row that gets a wide interval. */
void enclose_batch(encloser *e, const row_batch *batch);

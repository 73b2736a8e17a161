/* The enclosures of measure --enclose: of the segments of a batch, and of their running sum. */
#pragma once

#include "formats/rows.h"
#include "validate/enclosure/enclosure.h"

typedef struct {
    enclosure *rows;
    size_t count;
    enclosure sum;
} encloser;

encloser *encloser_new(void);
void encloser_free(encloser *e);

/* On all cores. It warns of each row that gets a wide interval. */
void enclose_batch(encloser *e, const row_batch *batch);

/* The cells of the sum, which then starts again. */
void take_sum(encloser *e, double cells[ENCLOSURE_CELLS]);

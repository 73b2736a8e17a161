#pragma once

#include "paper-repro/inspection/image.h"

typedef struct {
    /* The last named series that lacks ink of its colour at its points, where nothing later covers
     * it; or NULL. */
    const series *lacking;
    bool lacks_gaps; /* in its dashed lines */
} ink_findings;

ink_findings search_ink(const sheet_record *record, const page_image *image);

/* What an ab_drawing holds. */
#pragma once

#include "formats/formats.h"
#include "formats/store.h"

#include <arcbend/drawing.h>

struct ab_drawing {
    drawing_store store;
    const drawing_format *format; /* NULL if the file has none that is read */
    GArray *diagnostics;          /* of ab_diagnostic, which own their texts */
};

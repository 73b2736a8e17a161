/* Small DXF files, given as words with blanks between. Each word becomes a line. */
#pragma once

#include "tests/support.h"

#include <arcbend/drawing.h>

#define DXF_DATA "$TOP/tests/data/dxf/"
#define TABLES(body) "0 SECTION 2 TABLES " body "0 ENDSEC "
#define BLOCKS(body) "0 SECTION 2 BLOCKS " body "0 ENDSEC "
#define ENTITIES(body) "0 SECTION 2 ENTITIES " body "0 ENDSEC 0 EOF "

static inline void write_dxf(const char *name, const char *words) {
    char *text = g_strdelimit(g_strdup(words), " ", '\n');
    EXPECT(g_file_set_contents(scratch_path(name), text, -1, NULL));
    g_free(text);
}

static inline ab_severity worst_severity(const ab_drawing *drawing) {
    size_t count = 0;
    const ab_diagnostic *all = ab_drawing_diagnostics(drawing, &count);
    ab_severity worst = AB_NOTE;
    for (size_t i = 0; i < count; i++)
        worst = MAX(worst, all[i].severity);
    return worst;
}

/* The limits on what inserts expand to. */
#pragma once

#include "formats/dxf/file.h"

#define MAX_BLOCK_DEPTH 100
#define MAX_INSERTED_POINTS 50000000

/* Counts without expanding, so that a limit or a block that contains itself is met at once. Hidden
 * entities count too. */
io_status check_expansion(const dxf_file *file, const listener *hears);

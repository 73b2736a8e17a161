/* Files of other programs, which are not read but are recognised. */
#pragma once

#include "formats/input.h"

/* By the first bytes. The error names the format, and what to export instead. */
io_status refuse_foreign_format(const input *in);

/* Reading flags that do not suit the inputs. Each of these gives IO_BAD_INPUT after a message. */
#pragma once

#include "cli/reading/source.h"

io_status check_source(const source *s, const read_options *options);

/* For flags that must suit at least one source, and for sources that must agree. */
io_status check_all_sources(const source *sources, size_t count, const read_options *options);

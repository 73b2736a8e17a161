/* The options `unique` and `connects`, which need the whole drawing before they can pass any of it
 * on. */
#pragma once

#include "formats/options.h"
#include "formats/sink.h"

static inline bool needs_tidying(const read_options *options) {
    return options->unique || options->connects;
}

typedef struct {
    const char *name;
    size_t label_count;
    page_facts page; /* unless `read` sets another */
    io_status (*read)(void *context, const read_options *options, drawing_sink *sink);
    void *context;
} drawing_source;

/* Works on each layer apart, and on each glyph. Without either option the drawing streams. */
io_status read_tidied(const drawing_source *source, const read_options *options,
                      drawing_sink *sink);

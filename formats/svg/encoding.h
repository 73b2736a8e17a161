/* The encoding of an XML file. */
#pragma once

#include "formats/options.h"

/* Rewrites the text as UTF-8, from what its byte-order mark, its declaration or the options say. */
io_status make_xml_utf8(GString *text, const char *file_name, const read_options *options);

/* Whether the bytes are "<?xm" in EBCDIC. */
static inline bool is_ebcdic_xml(const char *bytes) {
    return g_str_has_prefix(bytes, "\x4c\x6f\xa7\x94");
}

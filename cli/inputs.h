/* From a command's operands and flags to what it reads. */
#pragma once

#include "cli/arguments.h"
#include "cli/reading/sources.h"
#include "formats/csv/segments.h"

/* clang-format off */
#define TEXT_FILE_FLAGS \
    {"--decimal", "MARK", "point or comma; the other then separates thousands"}, \
    {"--encoding", "NAME", "the code page of a file that is not Unicode (WINDOWS-1252)"}
#define STRICT_FLAG {"--strict", NULL, "exit 1 if any geometry was skipped or cut short"}
#define CSV_FLAGS TEXT_FILE_FLAGS, STRICT_FLAG
#define JOIN_FLAG {"--join", NULL, "rows of a table whose ends meet form one stroke"}
#define READING_FLAGS \
    {"--through", NULL, "a table of points is the cubic spline through them"}, \
    {"--unit", "NAME", "give sizes of an SVG or DXF file in mm, in, cm, m, ft, pt, px or the like"}, \
    {"--input-unit", "NAME", "what the file's numbers mean, whatever it says"}, \
    {"--layer", "NAME,...", "only these layers; * is any text, and a hidden one is read if named"}, \
    {"--skip-layer", "NAME,...", "all layers but these; in either list, \\, is a comma"}, \
    {"--unique", NULL, "count once what is drawn twice on a layer"}, \
    {"--connect", "GAP", "join the strokes of a layer whose ends are within this distance"}, \
    {"--text", "STRING", "only these characters of a font"}, \
    {"--glyph", "NAME,...", "only these glyphs, by name or as gid12"}, \
    {"--axis", "TAG=V,...", "an instance of a variable font, such as wght=700"}, \
    {"--face", "N", "a face of a font collection, from 0"}, \
    TEXT_FILE_FLAGS
#define CURVE_FLAGS \
    {"--quad", "X0,Y0,...,Y2", "one quadratic"}, \
    {"--conic", "X0,...,Y2,W", "one conic"}, \
    {"--cubic", "X0,Y0,...,Y3", "one cubic"}, \
    {"--path", "DATA", "SVG path data"}, \
    {"--font", "FILE", "read this file as a font, whatever it looks like"}, \
    READING_FLAGS, \
    STRICT_FLAG
/* clang-format on */

/* Fills in the inputs and the options of a request that says what the command reads. It refers to
 * `given`, which must outlast the reading. False after a message. */
bool request_from_flags(const arguments *given, read_request *request);

/* The same, for the files that a flag names, which may repeat. */
bool request_from_file_flag(const arguments *given, const char *name, read_request *request);

/* Fills in a request by request_from_flags, and reads. */
exit_status read_given(const arguments *given, read_request request, const row_sink *sink);

/* For segments, from any format. */
read_request curve_request(const char *results, kept_columns keeps);

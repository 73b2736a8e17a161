/* From a command's operand and flags to what it reads. */
#pragma once

#include "cli/arguments.h"
#include "formats/csv/segments.h"
#include "formats/csv/table.h"
#include "formats/outline.h"

/* clang-format off */
#define CSV_FLAGS \
    {"--decimal", "MARK", "point or comma, where a file leaves it ambiguous"}, \
    {"--encoding", "NAME", "the code page of a file that is not Unicode (WINDOWS-1252)"}
#define CURVE_FLAGS \
    {"--quad", "X0,Y0,...,Y2", "one quadratic"}, \
    {"--conic", "X0,...,Y2,W", "one conic"}, \
    {"--cubic", "X0,Y0,...,Y3", "one cubic"}, \
    {"--path", "DATA", "SVG path data"}, \
    {"--font", "FILE", "the unhinted outlines of a font, in font units"}, \
    {"--text", "STRING", "only these characters of the font"}, \
    CSV_FLAGS
/* clang-format on */

/* The command's operand, or standard input. Close the table whatever this returns. */
io_status open_table(csv_table *t, csv_schema schema, const arguments *given);

exit_status read_curves(const arguments *given, const curve_sink *sink);

/* Whether the arguments name SVG, whose y axis points down. */
bool is_svg_input(const arguments *given);

void print_header(const char *headings, const char *results);

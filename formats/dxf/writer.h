/* Strokes as a text DXF file, with their layers and unit. It is R2000, or R2007 if a layer's name
 * needs UTF-8. */
#pragma once

#include "formats/writer.h"

extern const drawing_writer dxf_writer;

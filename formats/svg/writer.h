/* Strokes as an SVG document: a path element for each shape, in the curves' own coordinates.
 *
 * A label called id, name or label becomes the path's id, and the others its title. An offset
 * becomes a transform. Layers become Inkscape's, and a drawing whose y points up is turned over by
 * a transform. */
#pragma once

#include "formats/writer.h"

extern const drawing_writer svg_writer;

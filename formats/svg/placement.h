/* Where an element's content goes in its parent: its transform, and its viewport. */
#pragma once

#include "formats/svg/viewport.h"

/* From the coordinates of its content to those of its parent's, for an open element that is drawn.
 * False if nothing in it can be seen. */
bool place_element(styled_element *e, ab_affine *map);

/* The root's transform, from pixels to pixels. As for any box on a web page, it acts outside the
 * viewBox, and about the middle of the page unless it has another origin. */
bool place_root(const styled_element *root, page_layout page, ab_affine *map);

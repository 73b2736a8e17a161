/* The coordinates that svg, symbol and use set up for what they hold. */
#pragma once

#include "formats/affine.h"
#include "formats/svg/styled.h"

/* From the coordinates of its content to its own, for any element but the root. Sets its inner
 * viewport. False if nothing in it is drawn. */
bool map_content(styled_element *e, ab_affine *map);

typedef struct {
    ab_affine map; /* from user units to pixels, at 96 to the inch */
    bool is_sized; /* the root has a width or a height that is not a share of a window */
} page_layout;

/* The same for the root, whose content stays in its own user units. */
bool lay_out_page(styled_element *root, page_layout *page);

/* libFuzzer target: SVG paths and transforms. Segments must join, and have a length and an energy.
 */
#include "formats/svg/transform.h"

#include <arcbend/path.h>

#include <glib.h>
#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void expect_finite(char letter, const double *numbers, size_t count, void *context) {
    (void)letter, (void)context;
    for (size_t i = 0; i < count; i++)
        if (!isfinite(numbers[i]))
            abort();
}

static bool inspect(ab_segment segment, bool starts, void *context) {
    ab_point *last = context;
    if ((!starts && !same_point(segment.b[0], *last)) ||
        !(ab_segment_length(segment) >= 0 && ab_segment_energy(segment) >= 0))
        abort();
    ab_path_write(&segment, 1, true, expect_finite, NULL);
    if (!(ab_segment_min_radius(segment, NULL) >= 0))
        abort();
    *last = segment.b[ab_segment_point_count(segment) - 1];
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *text = g_strndup(size > 0 ? (const char *)data : "", size);
    ab_affine map = IDENTITY;
    if (ab_path_read(text, inspect, &(ab_point){0, 0}).offset > size)
        abort();
    parse_transform(text, &map);
    g_free(text);
    return 0;
}

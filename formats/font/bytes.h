/* Big-endian numbers from a font's table. Nothing is read outside it. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const uint8_t *at;
    size_t size;
} byte_span;

/* Empty if the part does not lie within the whole. */
static inline byte_span part_of(byte_span whole, size_t offset, size_t size) {
    const bool fits = whole.at && offset <= whole.size && size <= whole.size - offset;
    return fits ? (byte_span){whole.at + offset, size} : (byte_span){NULL, 0};
}

static inline byte_span rest_of(byte_span whole, size_t offset) {
    return part_of(whole, offset, whole.size - offset);
}

/* Of at most four bytes. 0 past the end. */
static inline uint32_t number_at(byte_span bytes, size_t offset, size_t width) {
    const byte_span digits = part_of(bytes, offset, width);
    uint32_t value = 0;
    for (size_t i = 0; i < digits.size; i++)
        value = value << 8 | digits.at[i];
    return value;
}

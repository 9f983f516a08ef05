// Numbers in a binary file, with their highest byte first. What lies past its end reads as zero.
#pragma once

#include "base/str.h"

static inline uint16_t read_u16(Str bytes, size_t offset) {
    if (offset + 2 > bytes.size)
        return 0;
    return (uint16_t)((uint8_t)bytes.data[offset] << 8 | (uint8_t)bytes.data[offset + 1]);
}

static inline int read_i16(Str bytes, size_t offset) {
    return (int16_t)read_u16(bytes, offset);
}

static inline uint32_t read_u32(Str bytes, size_t offset) {
    return (uint32_t)read_u16(bytes, offset) << 16 | read_u16(bytes, offset + 2);
}

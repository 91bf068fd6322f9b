#pragma once

namespace trunkline {

inline bool isAsciiDigit(char byte) {
    return byte >= '0' && byte <= '9';
}

/// An ASCII letter, or part of any character beyond ASCII.
inline bool isLetterByte(char byte) {
    return ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z') || (byte & 0x80) != 0;
}

} // namespace trunkline

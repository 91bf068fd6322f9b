#pragma once

#include "core/io/text/list_text.h"

#include <algorithm>
#include <string_view>

namespace trunkline::io {

inline bool isAsciiDigit(char byte) {
    return byte >= '0' && byte <= '9';
}

/// An ASCII letter, or part of any character beyond ASCII.
inline bool isLetterByte(char byte) {
    return ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z') || (byte & 0x80) != 0;
}

/// Whether folded text holds one of the `parts`, which stand between spaces.
inline bool holdsAnyOf(std::string_view text, std::string_view parts) {
    return std::ranges::any_of(splitOutsideQuotes(parts, {" "}),
                               [&](std::string_view part) { return text.find(part) != std::string_view::npos; });
}

} // namespace trunkline::io

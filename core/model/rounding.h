#pragma once

#include <array>
#include <charconv>

namespace trunkline {

/// Rounds to twelve digits, so that converting to another form or unit and back gives the number that was typed.
inline double toTwelveDigits(double number) {
    std::array<char, 32> digits{};
    const char* end =
        std::to_chars(digits.data(), digits.data() + digits.size(), number, std::chars_format::scientific, 11).ptr;
    std::from_chars(digits.data(), end, number);
    return number;
}

} // namespace trunkline

#pragma once

#include <string>
#include <string_view>

namespace trunkline::io {

/// U+066B, of Arabic and Persian. Unlike a point or a comma, it never groups thousands.
inline constexpr std::string_view arabicDecimalMark = "\u066B";

/// Rewrites the digits of any script, and any language's minus, percent and exponent signs, in ASCII. Marks that can
/// only group thousands become spaces, and invisible marks of writing direction go. All else stays, including
/// arabicDecimalMark.
std::string withAsciiNumerals(std::string_view text);

} // namespace trunkline::io

#pragma once

#include "core/model/message.h"

#include <optional>

namespace trunkline::io {

/// Thrown for text that does not say what is wanted.
struct BadText : std::exception {
    explicit BadText(Message why) : cause(std::move(why)) {}
    Message cause;
};

/// A finite number as programs write it, with a point and no grouping.
std::optional<double> plainNumber(std::string_view text);

/// A number as people type it: either decimal mark, thousands separators, an exponent, a percentage, a currency sign.
/// `decimalMark` settles only text such as "1,234" that reads both ways; if it is empty, such text is refused.
/// Throws BadText.
double typedNumber(std::string_view text, std::string_view decimalMark);

/// The decimal mark, '.' or ',', under which alone the text is a number; else 0.
char decimalMarkShownBy(std::string_view text);

/// Whether the text is a number under either decimal mark.
bool looksLikeNumber(std::string_view text);

} // namespace trunkline::io

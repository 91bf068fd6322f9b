#pragma once

#include "core/model/message.h"

#include <optional>

namespace trunkline::io {

/// Thrown for text, or JSON, that cannot be read as the value wanted. The catcher adds the place.
struct BadText : std::exception {
    explicit BadText(Message why) : cause(std::move(why)) {}
    Message cause;
};

/// A finite number as programs write it, with a point and no grouping.
std::optional<double> plainNumber(std::string_view text);
/// The same with either decimal mark.
std::optional<double> ungroupedNumber(std::string_view text);

/// A number as people type it: either decimal mark, thousands separators, an exponent, a percentage, a currency sign.
/// Digits and signs may be those of any language.
/// `decimalMark` settles only text such as "1,234" that reads both ways; if it is empty, such text is refused.
/// Throws BadText.
double typedNumber(std::string_view text, std::string_view decimalMark);

/// "12" for "12km", if the unit is "km".
std::string_view withoutUnit(std::string_view text, std::string_view unit);

/// '.' or ',' if the text is a number with that decimal mark and not with the other; else 0.
char decimalMarkShownBy(std::string_view text);

/// Whether the text is a number under either decimal mark.
bool looksLikeNumber(std::string_view text);

} // namespace trunkline::io

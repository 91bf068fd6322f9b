#pragma once

#include "core/model/value.h"

#include <functional>
#include <string_view>

/// Lists typed in one cell. A name that holds a separator goes in quotation marks, with its own doubled.
namespace trunkline::io {

using Separators = std::initializer_list<std::string_view>;

/// The pieces between the separators that are outside quotation marks, trimmed, without the empty ones.
/// Throws BadText if a quotation mark is left open.
std::vector<std::string_view> splitOutsideQuotes(std::string_view text, Separators separators);

std::string inQuotes(std::string_view text);
std::string quotedIfNeeded(std::string_view name);
std::string unquoted(std::string_view piece);

/// "a, b, c".
std::string namesText(const Ids& names);
/// Names separated by commas, semicolons, bars, arrows or line ends. Throws BadText.
Ids namesFromText(std::string_view text);

/// Splits each unknown name that is made of known ones: "A-B-C" gives "A", "B" and "C".
Ids splitIntoKnown(const Ids& names, const std::function<bool(std::string_view)>& isKnown);

} // namespace trunkline::io

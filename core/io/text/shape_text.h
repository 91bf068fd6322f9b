#pragma once

#include "core/model/value.h"

#include <string_view>

/// A link's shape as text.
namespace trunkline::io {

/// "36.8 -1.3; 36.9 -1.4", with every digit, and a decimal point in every language.
std::string shapeText(const Numbers& shape);

/// Reads that with either decimal mark, and also "[[36.8, -1.3], ..]" and WKT's "LINESTRING (36.8 -1.3, ..)".
/// Throws BadText.
Numbers shapeFromText(std::string_view typed);

} // namespace trunkline::io

#pragma once

#include "core/model/value.h"

#include <string_view>

namespace trunkline::io {

/// JSON text in the form in which unknown keys are kept. Throws BadText unless it is valid.
std::string keptJson(std::string_view text);

/// The keys as one JSON object, or nothing if there are none.
std::string unknownKeysText(const UnknownKeys& keys);
/// Throws BadText.
UnknownKeys unknownKeysFromText(std::string_view text);

} // namespace trunkline::io

#pragma once

#include "core/model/element_ref.h"
#include "core/model/value.h"

#include <string_view>

namespace trunkline::io {

/// JSON text in the form in which unknown keys are kept. Throws BadText unless it is valid.
std::string keptJson(std::string_view text);

/// The keys as one JSON object, or nothing if there are none.
std::string unknownKeysText(const UnknownKeys& keys);
/// Reads that object for an entry of the list. Throws BadText if it is not one, or has a key that the list knows.
/// With `allowsForeign`, a key of a version 1 file that is only called as a newer one passes.
UnknownKeys unknownKeysFromText(ListKind list, std::string_view text, bool allowsForeign);

} // namespace trunkline::io

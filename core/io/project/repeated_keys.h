#pragma once

#include "core/io/project/json_parsing.h"

namespace trunkline::io {

inline constexpr const char* repeatedKeyCode = "repeated-key";

/// Parses a project file's text, and adds a problem for each key that an object gives twice.
///
/// Repeated shares are merged, as mergeRepeats() does. Any other repeat is kept under an unknown key, so that the file
/// can be opened and saved. The problem is a warning in shares, failure data and bundles, where Trunkline 1.0 saved
/// the repeats that were typed. Anywhere else it is an error: only the user can say which value was meant.
Json parseProjectJson(std::string_view text, Problems& problems);

} // namespace trunkline::io

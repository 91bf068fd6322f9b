#pragma once

#include "core/model/problem.h"

#include <optional>
#include <string_view>

namespace trunkline::io {

/// The bytes as UTF-8, or nothing if they are not valid in the encoding `from`, an iconv name.
std::optional<std::string> recode(std::string_view bytes, const char* from);

/// Reads text that does not say which code page it is in, with a warning that shows a word as it was read. That is
/// Windows-1252, unless it lacks some of the bytes or makes nonsense of words that another reads well.
std::string fromLikeliestCodePage(std::string_view bytes, Problems& notes);

} // namespace trunkline::io

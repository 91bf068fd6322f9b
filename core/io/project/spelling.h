#pragma once

#include "core/model/value.h"

#include <string_view>

namespace trunkline::io {

/// The known word that `word` looks like a misspelling of, if any. Case and separators do not count.
std::optional<std::string> likelyMeant(std::string_view word, const Ids& known);

} // namespace trunkline::io

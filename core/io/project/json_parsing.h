#pragma once

#include "core/model/problem.h"

#include <nlohmann/json.hpp>

namespace trunkline::io {

using Json = nlohmann::ordered_json;

/// Parses UTF-8 JSON, or throws InputError with the line, column and cause.
/// NaN, Infinity and numbers too large for a double come back as non-finite numbers, and a repeated key goes to
/// `problems`, so that these can be listed with the file's other faults.
Json parseJson(std::string_view text, Problems& problems);

} // namespace trunkline::io

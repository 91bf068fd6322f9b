#pragma once

#include "core/model/problem.h"
#include "core/model/value.h"

#include <nlohmann/json.hpp>

namespace trunkline::io {

using Json = nlohmann::ordered_json;

/// A member whose key its object has already.
struct RepeatedKey {
    std::string key;
    Json value;
    std::size_t offset = 0; ///< Of the key in the text.
    Ids path;               ///< The keys that lead from the top to the object.
    std::string ownerId;    ///< The "id" of the nearest object around it that starts with one.
};

/// Decides what becomes of a repeat. `object` holds the first member of each key.
using RepeatHandler = std::function<void(Json& object, RepeatedKey repeat)>;

/// Parses UTF-8 JSON, or throws InputError with the line, column and cause.
/// NaN, Infinity and numbers too large for a double come back as non-finite numbers, so that they can be listed with
/// the file's other faults.
Json parseJson(std::string_view text, const RepeatHandler& onRepeat);

} // namespace trunkline::io

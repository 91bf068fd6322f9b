#pragma once

#include "core/io/project/json_parsing.h"
#include "core/io/text/number_text.h"
#include "core/model/fields.h"

namespace trunkline::io {

/// Told of each key that is kept without being understood, with the keys that are known in its place.
using UnknownKeyHandler = std::function<void(const std::string& key, const Ids& known)>;

/// The value of a field. Null gives the empty value. Throws BadText.
Value valueFromJson(const Field& field, const Json& json, const UnknownKeyHandler& onUnknown);

/// "It must be a list, not the text “abc”."
Message mustBe(const Message& wanted, const Json& found);

/// The text in which an unknown key's value is kept. Throws BadText if it holds a non-finite number or nests too deep.
std::string keptText(const Json& json);

} // namespace trunkline::io

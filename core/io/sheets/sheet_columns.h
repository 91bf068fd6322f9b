#pragma once

#include "core/model/fields.h"

namespace trunkline::io {

/// The column that holds an element's unknown keys, as JSON.
inline constexpr const char* otherKeysColumn = "other_keys";

/// What a column of a list's table can fill: the list's fields, then parts of them such as "mttr_h", "x" or "circuits".
/// The parts have no accessors.
const std::vector<Field>& columnFields(ListKind list);

/// The key of the column that each header names, or nothing; no key but "routes" is given twice.
/// Headers are keys, titles in English or `language`, or words in common use, in any case and with any unit.
/// With `loosely`, one keyword in a longer header is enough.
Ids matchHeaders(const Ids& headers, const std::vector<Field>& fields, const Language& language, bool loosely);

/// What a header's unit, as in "Length (m)", multiplies its numbers by. Empty for a unit that is not understood.
std::optional<double> unitFactor(std::string_view header, std::string_view key);

} // namespace trunkline::io

#pragma once

#include "core/io/text/units.h"
#include "core/model/fields.h"

namespace trunkline::io {

/// The column that holds an element's unknown keys, as JSON.
inline constexpr const char* otherKeysColumn = "other_keys";
/// A column that gives the unit of another column's numbers, row by row.
inline constexpr const char* unitColumn = "unit";

/// What a column of a list's table can fill: the list's fields, then parts of them such as "mttr_h", "x" or "circuits".
/// The parts have no accessors.
const std::vector<Field>& columnFields(ListKind list);

/// The unit in which the project keeps the column with that key, or null if it has none.
const Unit* unitOfField(std::string_view key);

/// Whether that column's numbers can be in this unit.
bool unitSuits(std::string_view key, const Unit& unit);

} // namespace trunkline::io

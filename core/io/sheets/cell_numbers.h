#pragma once

#include "core/io/sheets/sheet.h"
#include "core/io/text/units.h"
#include "core/model/fields.h"

namespace trunkline::io {

/// What the rest of a table says about one of its numbers.
struct NumberContext {
    const Unit* unit = nullptr; ///< Null is the field's own. A unit in the cell itself comes first.
    std::string decimalMark;    ///< Empty if it cannot be told.
    const Language& language;
};

/// Says that a unit is not one in which that field can be given.
Message wrongUnit(const Field& field, const Unit& unit);

/// The number in a cell, in the field's own unit. Throws BadText.
double numberIn(const SheetCell& cell, const Field& field, const NumberContext& context);

/// A number that numberIn() gave, with its unit. `stated` is that of its column.
Message numberShown(double number, const Field& field, const Unit* stated);

} // namespace trunkline::io

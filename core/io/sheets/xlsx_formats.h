#pragma once

#include "core/io/sheets/sheet.h"

/// What a workbook's number formats (ECMA-376, part 1, 18.8.30 and 18.8.31) make of a number.
namespace trunkline::io {

struct CellFormat {
    SheetCell::Type type = SheetCell::Type::Number;
    bool timeOfDay = false; ///< A duration that is shown modulo one day, and so may be the time of a date.
};

CellFormat formatOfCode(std::string_view code);
CellFormat builtInFormat(unsigned id);

SheetCell::Type typeOfNumber(double number, CellFormat format);

} // namespace trunkline::io

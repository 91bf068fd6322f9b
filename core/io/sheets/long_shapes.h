#pragma once

#include "core/findings/table.h"
#include "core/io/sheets/sheet.h"

/// A shape may be longer than a cell. In a project's workbook its cell then names rows of the sheet "long_shapes".
namespace trunkline::io {

/// Moves such shapes out of the tables, and adds the table that holds them if there are any.
void moveOutLongShapes(std::vector<Table>& tables);

/// Puts them back, and removes their sheet. Throws InputError for a cell whose rows are missing.
void putBackLongShapes(std::vector<Sheet>& sheets);

} // namespace trunkline::io

#pragma once

#include "core/io/sheets/header_words.h"
#include "core/io/sheets/sheet_plan.h"

namespace trunkline::io {

/// What each column of a table holds. A header that is not a key of the project file counts only if the values under
/// it fit, so that "Type" is a kind over "duct" and not over "G.652".
std::vector<ColumnMatch> matchColumns(const Sheet& sheet, const SheetUse& use, std::size_t firstRow,
                                      const Language& language);

} // namespace trunkline::io

#pragma once

#include "core/io/text/units.h"
#include "core/model/problem.h"

#include <map>

namespace trunkline::io {

/// How an import read the first rows of a sheet, as far as it got.
struct SheetPreview {
    /// From the first row of data.
    static constexpr std::size_t mostRows = 50;
    using RowAndColumn = std::pair<std::size_t, std::size_t>;

    std::map<std::size_t, const Unit*> units; ///< By column, where one was stated or assumed for all its cells.
    std::map<RowAndColumn, Message> readAs;   ///< Numbers, in the project's units, and names that were changed.
    std::map<RowAndColumn, Problem> problems;
    std::map<std::size_t, Message> rowsLeftOut;    ///< Each with the reason.
    std::map<std::size_t, Message> columnsLeftOut; ///< Those that the plan reads, but that turned out to be totals.
};

} // namespace trunkline::io

#pragma once

#include "core/io/sheets/sheet.h"
#include "core/model/value.h"

namespace trunkline::io {

/// How a sheet looks when it is taken for a grid of origins and destinations.
struct MatrixShape {
    Ids columns;               ///< "from" for the labels of the rows, "erlangs" for each destination, else nothing.
    bool sharesLabels = false; ///< Rows and columns have the same labels, around a body that is mostly numbers.
    bool allNumbers = false;
    bool hasMatrixCorner = false; ///< The corner is blank, or like "From \ To".
};

/// The destinations are in the row above `firstRow`.
MatrixShape matrixShape(const Sheet& sheet, std::size_t firstRow);

/// The rows of a square of numbers that starts there, has nothing on its diagonal and no labels; else 0.
std::size_t bareMatrixSize(const Sheet& sheet, std::size_t firstRow);

} // namespace trunkline::io

#include "core/io/sheets/sheet.h"

namespace trunkline::io {

const SheetCell& Sheet::at(std::size_t row, std::size_t column) const {
    static const SheetCell blank;
    return row < rows.size() && column < rows[row].size() ? rows[row][column] : blank;
}

std::string columnLetters(std::size_t column) {
    return (column < 26 ? std::string() : columnLetters(column / 26 - 1)) + static_cast<char>('A' + column % 26);
}

Message cellPlace(const Sheet& sheet, std::size_t row, std::size_t column) {
    const std::string cell = columnLetters(column) + std::to_string(row + 1);
    return sheet.delimiter == 0 ? msg("sheet “%1”, cell %2", sheet.name, cell) : msg("cell %1", cell);
}

} // namespace trunkline::io

#pragma once

#include "core/model/message.h"

namespace trunkline::io {

/// The most characters that a spreadsheet's cell holds.
inline constexpr std::size_t cellCapacity = 32'767;

struct SheetCell {
    enum class Type : char {
        Text,
        Number, ///< Stored as one, so that `text` has a decimal point whatever the user saw.
        Date,   ///< A number that the spreadsheet shows as a date or a time.
        Error   ///< Such as #DIV/0!, or a formula that was never calculated.
    };
    std::string text;
    Type type = Type::Text;
};

/// A grid of cells. Rows may differ in length.
struct Sheet {
    std::string name;
    std::vector<std::vector<SheetCell>> rows;
    char delimiter = 0; ///< Of a text file; 0 in a workbook.

    /// A blank cell beyond the end of a row.
    const SheetCell& at(std::size_t row, std::size_t column) const;
};

/// "A" for column 0, "AA" for column 26.
std::string columnLetters(std::size_t column);

/// "sheet “Flows”, cell C5", or for a text file "cell C5".
Message cellPlace(const Sheet& sheet, std::size_t row, std::size_t column);

} // namespace trunkline::io

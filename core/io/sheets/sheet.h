#pragma once

#include "core/model/message.h"

namespace trunkline::io {

/// The most characters that a spreadsheet's cell holds.
inline constexpr std::size_t cellCapacity = 32'767;

struct SheetCell {
    enum class Type : char {
        Text,
        Number,  ///< Stored as one, so that `text` has a decimal point whatever the user saw.
        Percent, ///< A number that the spreadsheet shows a hundred times larger.
        Date,    ///< A number that the spreadsheet shows as a date or a time.
        Error    ///< Such as #DIV/0!, or a formula that was never calculated.
    };
    std::string text;
    Type type = Type::Text;

    bool isStoredNumber() const { return type == Type::Number || type == Type::Percent; }
};

/// Whether it is stored as a number, or typed as one with either decimal mark.
bool holdsNumeral(const SheetCell& cell);

/// A grid of cells. A row ends at its last cell that is not blank.
struct Sheet {
    std::string name;
    std::vector<std::vector<SheetCell>> rows;
    char delimiter = 0; ///< Of a text file; 0 in a workbook.
    bool hidden = false;

    /// A blank cell beyond the end of a row.
    const SheetCell& at(std::size_t row, std::size_t column) const;
};

/// The sheets of an xlsx file, with each cell trimmed. Throws InputError if it is damaged or beyond the limits.
std::vector<Sheet> sheetsOfWorkbook(std::string_view bytes);

/// The sheet in decoded CSV or TSV text, with each cell trimmed. Throws InputError.
Sheet sheetOfText(std::string_view text, std::string name);

/// "A" for column 0, "AA" for column 26.
std::string columnLetters(std::size_t column);

/// "sheet “Flows”, cell C5", or for a text file "cell C5".
Message cellPlace(const Sheet& sheet, std::size_t row, std::size_t column);

} // namespace trunkline::io

#pragma once

#include "core/model/message.h"

#include <map>
#include <set>
#include <stop_token>

namespace trunkline::io {

/// The most characters that a spreadsheet's cell holds.
inline constexpr std::size_t cellCapacity = 32'767;

struct SheetCell {
    enum class Type : char {
        Text,
        Number,      ///< Stored as one, so that `text` has a decimal point whatever the user saw.
        Percent,     ///< A number that the spreadsheet shows a hundred times larger.
        Date,        ///< A number that the spreadsheet shows as a date.
        Duration,    ///< A number of days that it shows as a time.
        Error,       ///< Such as #DIV/0!.
        Uncalculated ///< A formula that was saved without its value.
    };
    std::string text;
    Type type = Type::Text;
    bool mergedFromAbove = false; ///< It repeats the cell above, with which it is merged.

    bool isStoredNumber() const { return type == Type::Number || type == Type::Percent; }
};

/// Whether it is stored as a number, or typed as one with either decimal mark.
bool holdsNumeral(const SheetCell& cell);

/// Why a date or a time is refused.
Message madeADate();

/// A grid of cells. A row ends at its last cell that is not blank.
struct Sheet {
    std::string name;
    std::vector<std::vector<SheetCell>> rows;
    char delimiter = 0; ///< Of a text file; 0 in a workbook.
    bool hidden = false;
    std::set<std::size_t> hiddenRows;
    std::set<std::size_t> hiddenColumns;
    /// For the row and column of each cell that is merged with those on its right, the last of their columns.
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> mergedAcross;
    bool amongOthers = false; ///< It is one of several files, so that messages must name it.

    /// A blank cell beyond the end of a row.
    const SheetCell& at(std::size_t row, std::size_t column) const;
};

/// The headers in the row above `firstRow`. One that stands under a merged heading has that as a first line.
std::vector<std::string> headersAbove(const Sheet& sheet, std::size_t firstRow);

/// The sheets of an xlsx file, with each cell trimmed. Throws InputError if it is damaged or beyond the limits.
std::vector<Sheet> sheetsOfWorkbook(std::string_view bytes, const std::stop_token& stop = {});

/// The sheet in decoded CSV or TSV text, with each cell trimmed. Throws InputError.
Sheet sheetOfText(std::string_view text, std::string name, const std::stop_token& stop = {});

/// "A" for column 0, "AA" for column 26.
std::string columnLetters(std::size_t column);

/// "sheet “Flows”, cell C5", or for a text file "cell C5".
Message cellPlace(const Sheet& sheet, std::size_t row, std::size_t column);

} // namespace trunkline::io

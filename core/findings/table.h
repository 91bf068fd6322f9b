#pragma once

#include "core/base/statistics.h"
#include "core/model/element_ref.h"
#include "core/model/message.h"

#include <string>
#include <variant>
#include <vector>

namespace trunkline {

struct Column {
    std::string key;
    Message title;
    Message unit;
    Message help; ///< Defines the measure, for the header's tooltip and the report's notes.
    NumberFormat format = NumberFormat::Significant;
    bool detail = false; ///< Left out of the terminal and the PDF, which have room for about seven columns.
    bool change = false; ///< Holds changes for which lower is better. They are shown signed and coloured.
};

/// One or more elements. People are shown where they are; a spreadsheet gets the bare ids, to look them up by.
struct NamedElements {
    Message ids;
    Message names;
};

/// Blank, a number, the user's own text, translatable text, or elements.
using Cell = std::variant<std::monostate, double, std::string, Message, NamedElements>;

struct Row {
    std::vector<Cell> cells;
    std::vector<ElementRef> elements; ///< What picking the row selects.
    bool isState = false;             ///< The elements are a set of failed components, which What If can show.
    std::vector<Uncertainty> errors;  ///< By column, as far as the last number that has one.
};

/// A result table, described once for the window, the PDF, spreadsheets and the terminal.
/// Rows come most important first, since the terminal and the PDF may show only the first few.
struct Table {
    std::string key;
    Message title;
    std::vector<Column> columns;
    std::vector<Row> rows;
    Message whenEmpty;  ///< Said in place of a table without rows.
    bool rough = false; ///< Its numbers are estimates, and those without an error of their own show three digits.
    Message caption;    ///< One line on what to see in it.
};

/// "Title (unit)".
Message heading(const Column& column);

/// The cell as it is exported.
std::string cellText(const Cell& cell, const Column& column, const Language& language);

/// The cell as it is shown: with elements named in full, and only the digits that a number's error supports.
std::string shownText(const Table& table, const Row& row, std::size_t column, const Language& language);

/// The table with a last column of full names, for its first column of elements that have more to say than their ids.
Table withFullNames(Table table);

/// Orders rows by a numeric column, largest first, keeping the order of ties.
void sortDescending(Table& table, std::size_t column);

/// The text with control characters blanked, so that a name cannot drive a terminal.
std::string withoutControls(std::string_view text);

/// The table in aligned columns for a terminal, without its detail columns. `maxRows` 0 shows every row.
std::string plainText(const Table& table, const Language& language, std::size_t maxRows);

} // namespace trunkline

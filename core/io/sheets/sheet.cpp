#include "core/io/sheets/sheet.h"

#include "core/io/text/delimited.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"

namespace trunkline::io {

bool holdsNumeral(const SheetCell& cell) {
    return cell.isStoredNumber() || looksLikeNumber(cell.text);
}

const SheetCell& Sheet::at(std::size_t row, std::size_t column) const {
    static const SheetCell blank;
    return row < rows.size() && column < rows[row].size() ? rows[row][column] : blank;
}

Sheet sheetOfText(std::string_view text, std::string name) {
    // Excel takes a first line such as "sep=;" to name the delimiter.
    const std::size_t opening = text.starts_with('"') ? 1 : 0;
    const bool declared = text.size() > 5 && isOneOf(text.substr(opening, 4), {"sep=", "SEP="}) &&
                          isOneOf(text.substr(opening + 4, 1), {",", ";", "\t", "|"});
    Sheet sheet{std::move(name), {}, declared ? text[opening + 4] : detectDelimiter(text)};
    if (declared)
        text.remove_prefix(std::min(text.find('\n'), text.size()));
    for (const std::vector<std::string>& texts : splitDelimited(text, sheet.delimiter)) {
        std::vector<SheetCell>& cells = sheet.rows.emplace_back();
        cells.reserve(texts.size());
        for (const std::string& cell : texts)
            cells.push_back({unguardedText(std::string(trimmed(cell)))});
        while (!cells.empty() && cells.back().text.empty())
            cells.pop_back();
    }
    return sheet;
}

std::string columnLetters(std::size_t column) {
    return (column < 26 ? std::string() : columnLetters(column / 26 - 1)) + static_cast<char>('A' + column % 26);
}

Message cellPlace(const Sheet& sheet, std::size_t row, std::size_t column) {
    const std::string cell = columnLetters(column) + std::to_string(row + 1);
    return sheet.delimiter == 0 ? msg("sheet “%1”, cell %2", sheet.name, cell) : msg("cell %1", cell);
}

} // namespace trunkline::io

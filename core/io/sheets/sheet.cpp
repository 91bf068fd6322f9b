#include "core/io/sheets/sheet.h"

#include "core/io/import/import_stop.h"
#include "core/io/text/delimited.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"

namespace trunkline::io {

bool holdsNumeral(const SheetCell& cell) {
    return cell.isStoredNumber() || looksLikeNumber(cell.text);
}

Message madeADate() {
    return msg(
        "The spreadsheet has made a date or a time of it. Format the cell as text or a number, and type it again.");
}

const SheetCell& Sheet::at(std::size_t row, std::size_t column) const {
    static const SheetCell blank;
    return row < rows.size() && column < rows[row].size() ? rows[row][column] : blank;
}

std::vector<std::string> headersAbove(const Sheet& sheet, std::size_t firstRow) {
    if (firstRow == 0 || firstRow > sheet.rows.size())
        return {};
    const std::size_t row = firstRow - 1;
    std::vector<std::string> headers;
    for (const SheetCell& cell : sheet.rows[row])
        headers.push_back(cell.text);
    if (row == 0)
        return headers;
    const bool stacked = std::ranges::any_of(sheet.rows[row], &SheetCell::mergedFromAbove);
    const std::size_t above = row - 1;
    headers.resize(std::max(headers.size(), stacked ? sheet.rows[above].size() : 0));
    std::size_t done = 0;
    for (std::size_t first = 0; first < std::min(headers.size(), sheet.rows[above].size()); ++first) {
        const auto merged = sheet.mergedAcross.find({above, first});
        const std::size_t end =
            std::min((merged != sheet.mergedAcross.end() ? merged->second : first) + 1, headers.size());
        const std::string heading = excerpt(sheet.at(above, first).text, 100);
        const bool title = first == 0 && end == headers.size();
        if (first < done || heading.empty() || title || (!stacked && merged == sheet.mergedAcross.end()))
            continue;
        for (done = first; done < end; ++done)
            if (!sheet.at(row, done).mergedFromAbove && (done == first || !headers[done].empty()))
                headers[done] = headers[done].empty() ? heading : heading + "\n" + headers[done];
    }
    return headers;
}

Sheet sheetOfText(std::string_view text, std::string name, const std::stop_token& stop) {
    // Excel takes a first line such as "sep=;" to name the delimiter.
    const std::size_t opening = text.starts_with('"') ? 1 : 0;
    const bool declared = text.size() > 5 && isOneOf(text.substr(opening, 4), {"sep=", "SEP="}) &&
                          isOneOf(text.substr(opening + 4, 1), {",", ";", "\t", "|"});
    Sheet sheet{std::move(name), {}, declared ? text[opening + 4] : detectDelimiter(text)};
    if (declared)
        text.remove_prefix(std::min(text.find('\n'), text.size()));
    for (const std::vector<std::string>& texts : splitDelimited(text, sheet.delimiter, stop)) {
        heedStop(stop);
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
    return sheet.delimiter == 0 || sheet.amongOthers ? msg("sheet “%1”, cell %2", sheet.name, cell)
                                                     : msg("cell %1", cell);
}

} // namespace trunkline::io

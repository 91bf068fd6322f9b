#include "core/findings/table.h"

#include "core/base/unicode.h"

#include <algorithm>
#include <limits>

namespace trunkline {
namespace {

/// One column of a terminal table, its title and unit first, padded to one width.
std::vector<std::string> paddedColumn(const Table& table, std::size_t index, std::size_t rows,
                                      const Language& language) {
    const Column& column = table.columns[index];
    std::vector<std::string> cells{column.title.render(language), column.unit.render(language)};
    bool numeric = false;
    for (std::size_t row = 0; row < rows; ++row) {
        const Cell& cell = table.rows[row].cells[index];
        numeric = numeric || std::holds_alternative<double>(cell);
        cells.push_back(withoutControls(shownText(table, table.rows[row], index, language)));
    }
    std::size_t width = 0;
    for (const std::string& cell : cells)
        width = std::max(width, displayWidth(cell));
    for (std::string& cell : cells)
        cell.insert(numeric ? 0 : cell.size(), width - displayWidth(cell), ' ');
    cells.insert(cells.begin() + 2, std::string(width, '-'));
    return cells;
}

} // namespace

std::string withoutControls(std::string_view text) {
    std::string shown;
    while (!text.empty()) {
        const char32_t code = takeCharacter(text);
        appendUtf8(shown, code < 0x20 || (code >= 0x7F && code < 0xA0) ? U' ' : code);
    }
    return shown;
}

Message heading(const Column& column) {
    return column.unit.empty() ? column.title : msg("%1 (%2)", column.title, column.unit);
}

std::string cellText(const Cell& cell, const Column& column, const Language& language) {
    if (const auto* number = std::get_if<double>(&cell))
        return formatNumber({*number, column.format}, language);
    if (const auto* message = std::get_if<Message>(&cell))
        return message->render(language);
    if (const auto* elements = std::get_if<NamedElements>(&cell))
        return elements->ids.render(language);
    const auto* text = std::get_if<std::string>(&cell);
    return text != nullptr ? *text : std::string();
}

std::string shownText(const Table& table, const Row& row, std::size_t column, const Language& language) {
    if (const auto* elements = std::get_if<NamedElements>(&row.cells[column]))
        return elements->names.render(language);
    const auto* number = std::get_if<double>(&row.cells[column]);
    if (number == nullptr)
        return cellText(row.cells[column], table.columns[column], language);
    const double own = column < row.errors.size() ? row.errors[column].halfWidth() : 0;
    const double margin = own == 0 && table.rough ? 0.0300001 * std::abs(*number) : own;
    const std::string digits = formatNumber({*number, table.columns[column].format, margin}, language);
    return table.columns[column].change && *number > 0 && !digits.starts_with('<') ? "+" + digits : digits;
}

Table withFullNames(Table table) {
    const auto isNamed = [](const Cell& cell) { return std::holds_alternative<NamedElements>(cell); };
    std::size_t column = table.columns.size();
    for (const Row& row : table.rows)
        if (const auto named = std::ranges::find_if(row.cells, isNamed); named != row.cells.end())
            column = std::min<std::size_t>(column, named - row.cells.begin());
    if (column == table.columns.size())
        return table;
    for (Row& row : table.rows) {
        row.cells.resize(table.columns.size());
        const auto* elements = std::get_if<NamedElements>(&row.cells[column]);
        row.cells.push_back(elements != nullptr ? Cell(elements->names) : Cell(row.cells[column]));
    }
    table.columns.push_back({"full_name", msg("%1 in full", table.columns[column].title)});
    return table;
}

void sortDescending(Table& table, std::size_t column) {
    std::ranges::stable_sort(table.rows, std::greater<>(), [column](const Row& row) {
        const auto* number = std::get_if<double>(&row.cells[column]);
        return number != nullptr ? *number : -std::numeric_limits<double>::infinity();
    });
}

std::string plainText(const Table& table, const Language& language, std::size_t maxRows) {
    std::string text = withoutControls(table.title.render(language)) + "\n";
    if (table.rows.empty())
        return text + "  " + (table.whenEmpty.empty() ? msg("None") : table.whenEmpty).render(language) + "\n";
    const std::size_t rows = maxRows == 0 ? table.rows.size() : std::min(maxRows, table.rows.size());
    std::vector<std::string> lines(rows + 3);
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        if (table.columns[index].detail)
            continue;
        const std::vector<std::string> cells = paddedColumn(table, index, rows, language);
        for (std::size_t line = 0; line < lines.size(); ++line)
            lines[line] += "  " + cells[line];
    }
    for (std::string& line : lines)
        if (!line.erase(line.find_last_not_of(' ') + 1).empty())
            text += line + "\n";
    if (rows < table.rows.size())
        text += "  " + msg("%1 of %2 rows; --rows 0 shows them all.", rows, table.rows.size()).render(language) + "\n";
    return text;
}

} // namespace trunkline

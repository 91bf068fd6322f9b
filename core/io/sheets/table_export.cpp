#include "core/io/sheets/table_export.h"

#include "core/base/unicode.h"
#include "core/io/files.h"
#include "core/io/text/delimited.h"
#include "core/io/text/words.h"
#include "core/model/problem.h"

namespace trunkline::io {
namespace {

std::string delimitedCell(const Cell& cell, const Column& column, const Language& language) {
    if (const auto* number = std::get_if<double>(&cell))
        return formatNumber({*number, NumberFormat::Exact}, language);
    if (const auto* text = std::get_if<std::string>(&cell))
        return guardedText(*text);
    return guardedText(cellText(cell, column, language));
}

} // namespace

std::string delimitedText(const Tables& tables, char delimiter, const Language& language) {
    TextRows rows;
    for (const Table* table : tables) {
        if (!rows.empty())
            rows.emplace_back();
        if (tables.size() > 1)
            rows.push_back({guardedText(table->title.render(language))});
        rows.emplace_back();
        for (const Column& column : table->columns)
            rows.back().push_back(guardedText(heading(column).render(language)));
        for (const Row& row : table->rows) {
            std::vector<std::string>& cells = rows.emplace_back(table->columns.size());
            for (std::size_t at = 0; at < std::min(cells.size(), row.cells.size()); ++at)
                cells[at] = delimitedCell(row.cells[at], table->columns[at], language);
        }
    }
    return joinDelimited(rows, delimiter);
}

void exportTables(const Tables& results, const std::filesystem::path& path, const Language& language) {
    std::vector<Table> named;
    named.reserve(results.size());
    Tables tables;
    for (const Table* table : results)
        tables.push_back(&named.emplace_back(withFullNames(*table)));
    const std::string extension = folded(path.extension().string());
    if (extension == "xlsx")
        return writeFileAtomically(path, workbookBytes(tables, language));
    if (!isOneOf(extension, {"csv", "tsv", "tab", "txt"}))
        throw InputError("unknown-format", msg("The name “%1” must end in .xlsx, .csv or .tsv.", path.string()));
    const char csvDelimiter = language.decimalMark == "," ? ';' : ',';
    const std::string text = delimitedText(tables, extension == "csv" ? csvDelimiter : '\t', language);
    // Excel reads UTF-8 only after a byte-order mark.
    writeFileAtomically(path, isAscii(text) ? text : "\uFEFF" + text);
}

void exportTable(const Table& table, const std::filesystem::path& path, const Language& language) {
    exportTables({&table}, path, language);
}

} // namespace trunkline::io

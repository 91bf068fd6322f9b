#include "core/io/sheets/sheet_warnings.h"

#include "core/io/project/spelling.h"
#include "core/io/sheets/column_matching.h"
#include "core/io/sheets/sheet_columns.h"
#include "core/io/text/words.h"

namespace trunkline::io {
namespace {

std::string columnName(const PlannedSheet& sheet, std::size_t column) {
    std::string name = sheet.header(column).empty() ? columnLetters(column) : excerpt(sheet.header(column));
    std::ranges::replace(name, '\n', ' ');
    return name;
}

void warnOfGuessedColumns(const PlannedSheet& sheet) {
    const std::vector<ColumnMatch> matches =
        matchColumns(sheet.sheet(), sheet.use(), sheet.firstRow(), sheet.language());
    for (std::size_t column = 0; column < sheet.columns().size(); ++column) {
        const Field* field = sheet.fieldOf(column);
        const bool matched = field != nullptr && column < matches.size() && matches[column].key == field->key;
        if (field == nullptr || (matched && matches[column].fit <= HeaderFit::Synonym))
            continue;
        // A wrong guess at names soon shows, but one at numbers does not. What the user chose is no guess.
        const bool guessed = (matched || sheet.header(column).empty()) && sheet.unitOf(column) == nullptr &&
                             (holdsNumber(*field) || field->key == "risks");
        sheet.report(sheet.headerRow(), column, "assumed-column",
                     msg("The column “%1” was read as “%2”.", columnName(sheet, column), field->title),
                     guessed ? Severity::Warning : Severity::Note);
    }
}

void warnOfUnreadColumns(const PlannedSheet& sheet, const Rows& rows) {
    Ids known;
    for (const Field& field : columnFields(sheet.use()))
        if (!sheet.columnOf(field.key) && field.key != unitColumn)
            known.push_back(field.key);
    std::vector<bool> filled;
    for (const std::size_t row : rows) {
        const std::vector<SheetCell>& cells = sheet.sheet().rows[row];
        filled.resize(std::max(filled.size(), cells.size()));
        for (std::size_t column = 0; column < cells.size(); ++column)
            filled[column] = filled[column] || !cells[column].text.empty();
    }
    Ids unread;
    for (std::size_t column = 0; column < filled.size(); ++column) {
        if (!filled[column] || sheet.fieldOf(column) != nullptr ||
            (column >= sheet.columns().size() && sheet.header(column).empty()))
            continue;
        const std::string name = columnName(sheet, column);
        const bool worthAsking = column < 100 && !sheet.header(column).empty();
        if (const std::optional<std::string> meant = worthAsking ? likelyMeant(name, known) : std::nullopt)
            sheet.report(sheet.headerRow(), column, "misspelt-column",
                         msg("The column “%1” was left out. Did you mean “%2”?", name, *meant), Severity::Warning);
        else
            unread.push_back(name);
    }
    sheet.warnAbout("unused-columns", unread, msg("Columns of “%1” that were left out: %2.", sheet.sheet().name));
}

void warnOfNumbers(const PlannedSheet& sheet, const Rows& rows, std::size_t column) {
    const std::string& key = sheet.columns()[column];
    const Unit* own = unitOfField(key);
    if (own == nullptr || own->quantity == Quantity::Angle || own->quantity == Quantity::Share)
        return;
    const auto bare = std::ranges::find_if(rows, [&](std::size_t row) { return sheet.lacksUnit(row, column); });
    const auto hasUnit = [&](std::size_t row) {
        return !sheet.lacksUnit(row, column) && sheet.peekNumber(row, column).has_value();
    };
    if (bare != rows.end() && std::ranges::any_of(rows, hasUnit))
        sheet.report(
            *bare, column, "missing-unit",
            msg("Other numbers of this column have a unit. Those without one were taken to be in %1.", own->symbol),
            Severity::Warning);
    const auto merged =
        std::ranges::find_if(rows, [&](std::size_t row) { return sheet.sheet().at(row, column).mergedFromAbove; });
    if (merged != rows.end() &&
        (own->quantity == Quantity::Traffic || own->quantity == Quantity::Circuits || key == "length_km"))
        sheet.report(*merged, column, "merged-number",
                     msg("A number merged over several rows was given in full to each of them."), Severity::Warning);
}

void warnOfHidden(const PlannedSheet& sheet, const Rows& rows) {
    Ids hidden;
    for (const std::size_t row : rows)
        if (sheet.sheet().hiddenRows.contains(row))
            hidden.push_back(std::to_string(row + 1));
    sheet.warnAbout("hidden-rows", hidden,
                    msg("Rows of “%1” that are hidden or filtered out were read too: %2.", sheet.sheet().name));
    hidden.clear();
    for (const std::size_t column : sheet.sheet().hiddenColumns)
        if (sheet.fieldOf(column) != nullptr)
            hidden.push_back(columnName(sheet, column));
    sheet.warnAbout("hidden-columns", hidden,
                    msg("Columns of “%1” that are hidden were read too: %2.", sheet.sheet().name));
}

} // namespace

void warnOfReading(const PlannedSheet& sheet, const Rows& rows) {
    if (sheet.use().shape != SheetUse::Shape::Matrix) {
        warnOfGuessedColumns(sheet);
        for (std::size_t column = 0; column < sheet.columns().size(); ++column)
            warnOfNumbers(sheet, rows, column);
    }
    warnOfUnreadColumns(sheet, rows);
    warnOfHidden(sheet, rows);
}

} // namespace trunkline::io

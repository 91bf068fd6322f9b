#include "core/io/sheets/planned_sheet.h"

#include "core/io/import/imported.h"
#include "core/io/project/spelling.h"
#include "core/io/sheets/sheet_columns.h"
#include "core/io/text/list_text.h"
#include "core/io/text/number_text.h"
#include "core/io/text/numerals.h"
#include "core/io/text/value_text.h"
#include "core/io/text/words.h"
#include "core/model/validation.h"

#include <cassert>
#include <cmath>

namespace trunkline::io {
namespace {

bool holdsNumber(const Field& field) {
    return field.type == FieldType::Number || field.type == FieldType::Integer;
}

bool holdsText(const Field& field) {
    return field.type == FieldType::Text || field.type == FieldType::Id;
}

Value emptyListOf(FieldType type) {
    switch (type) {
    case FieldType::Ids:
        return Ids();
    case FieldType::IdLists:
        return IdLists();
    case FieldType::Numbers:
        return Numbers();
    case FieldType::Shares:
        return Shares();
    case FieldType::Bundles:
        return Bundles();
    default:
        return {};
    }
}

std::size_t firstFilled(const std::vector<SheetCell>& cells) {
    return static_cast<std::size_t>(
        std::ranges::find_if(cells, [](const SheetCell& cell) { return !cell.text.empty(); }) - cells.begin());
}

} // namespace

PlannedSheet::PlannedSheet(const Sheet& sheet, SheetPlan plan, Language language, bool exact, Problems& problems)
    : sheet_(&sheet), plan_(std::move(plan)), language_(std::move(language)), exact_(exact), problems_(&problems) {
    const std::vector<Field>& known = columnFields(use());
    for (const std::string& key : plan_.columns) {
        const auto field = std::ranges::find(known, key, &Field::key);
        fields_.push_back(field == known.end() ? nullptr : &*field);
    }
    unitsRow_ = hasUnitsRow();
    for (std::size_t column = 0; column < plan_.columns.size(); ++column) {
        const bool list = use().shape == SheetUse::Shape::List;
        const std::optional<double> factor = list ? unitFactor(headerWithUnit(column), plan_.columns[column]) : 1;
        percentages_.push_back(list && headerWithUnit(column).find('%') != std::string::npos);
        factors_.push_back(factor.value_or(1));
        if (!factor)
            report(firstRow() - 1, column, "unknown-unit",
                   msg("The unit of “%1” is not known, and its numbers were taken as they are.",
                       excerpt(headerWithUnit(column))),
                   Severity::Warning);
    }
    findDecimalMarks();
    noteColumns();
}

const std::string& PlannedSheet::header(std::size_t column) const {
    return sheet_->at(firstRow() - 1, column).text; // With no header the index wraps, and at() gives a blank.
}

/// Whether the row under the header gives units: it has words in numeric columns, no numbers, and names no element.
bool PlannedSheet::hasUnitsRow() const {
    bool units = false;
    for (std::size_t column = 0; column < fields_.size() && firstRow() > 0; ++column) {
        const std::string& text = sheet_->at(firstRow(), column).text;
        if (fields_[column] == nullptr || isBlank(firstRow(), column))
            continue;
        const bool bracketed = text.starts_with('(') || text.starts_with('[');
        if (looksLikeNumber(text) || text.size() > 20 ||
            (!bracketed && isOneOf(columns()[column], {"id", "from", "to", "kind"})))
            return false;
        units = units || holdsNumber(*fields_[column]);
    }
    return units;
}

std::string PlannedSheet::headerWithUnit(std::size_t column) const {
    const std::string& unit = sheet_->at(firstRow(), column).text;
    return unitsRow_ && !unit.empty() ? header(column) + " (" + unit + ")" : header(column);
}

std::optional<std::size_t> PlannedSheet::columnOf(std::string_view key) const {
    const auto found = std::ranges::find(columns(), key);
    return found == columns().end() ? std::nullopt : std::optional<std::size_t>(found - columns().begin());
}

bool PlannedSheet::hasAny(std::initializer_list<std::string_view> keys) const {
    return std::ranges::any_of(keys, [&](std::string_view key) { return columnOf(key).has_value(); });
}

/// A column takes the decimal mark that its own numbers show. If they show none, it takes that of the whole sheet.
void PlannedSheet::findDecimalMarks() {
    Ids shown(columns().size());
    std::string inSheet;
    for (std::size_t row = firstRow(); row < sheet_->rows.size() && language_.decimalMark.empty(); ++row) {
        for (std::size_t column = 0; column < std::min(shown.size(), sheet_->rows[row].size()); ++column) {
            const SheetCell& cell = sheet_->rows[row][column];
            if (cell.type != SheetCell::Type::Text || (fields_[column] != nullptr && !holdsNumber(*fields_[column])))
                continue;
            const char mark = decimalMarkShownBy(cell.text);
            for (std::string* marks : {&shown[column], &inSheet})
                if (mark != 0 && marks->find(mark) == std::string::npos)
                    *marks += mark;
        }
    }
    for (const std::string& own : shown) {
        const std::string& marks = own.empty() ? inSheet : own;
        decimalMarks_.push_back(marks.empty() ? language_.decimalMark : marks);
    }
}

void PlannedSheet::noteColumns() const {
    const bool matrix = use().shape == SheetUse::Shape::Matrix;
    Ids headers;
    Ids known;
    for (std::size_t column = 0;
         firstRow() > 0 && firstRow() <= sheet_->rows.size() && column < sheet_->rows[firstRow() - 1].size(); ++column)
        headers.push_back(excerpt(header(column)));
    for (const Field& field : columnFields(use()))
        if (!columnOf(field.key))
            known.push_back(field.key);
    const Ids exact = matchHeaders(headers, columnFields(use()), language_, false);
    Ids unused;
    for (std::size_t column = 0; column < std::max(headers.size(), columns().size()); ++column) {
        const Field* field = column < fields_.size() ? fields_[column] : nullptr;
        const std::string name = header(column).empty() ? columnLetters(column) : headers[column];
        if (field != nullptr && !matrix && (column >= exact.size() || exact[column] != field->key))
            report(std::max<std::size_t>(firstRow(), 1) - 1, column, "assumed-column",
                   msg("The column “%1” was read as “%2”.", name, field->title), Severity::Note);
        if (field != nullptr || header(column).empty())
            continue;
        if (const std::optional<std::string> meant = column < 100 ? likelyMeant(name, known) : std::nullopt)
            report(firstRow() - 1, column, "misspelt-column",
                   msg("The column “%1” was left out. Did you mean “%2”?", name, *meant), Severity::Warning);
        else
            unused.push_back(name);
    }
    noteAbout(*problems_, "unused-columns", unused, msg("Columns of “%1” that were left out: %2.", sheet_->name));
}

bool PlannedSheet::isBlank(std::size_t row, std::size_t column) const {
    const std::string& text = sheet_->at(row, column).text;
    return text.empty() || (!exact_ && column < fields_.size() && fields_[column] != nullptr &&
                            (isOneOf(text, {"-", "--", "–", "—", "n/a", "N/A"}) ||
                             (holdsNumber(*fields_[column]) && isOneOf(text, {"NA", "null", "NULL", "None"}))));
}

std::string PlannedSheet::decimalMarkOf(const SheetCell& cell, std::size_t column) const {
    assert(column < decimalMarks_.size());
    const std::string& shown = decimalMarks_[column];
    if (cell.isStoredNumber() || !shown.empty())
        return cell.isStoredNumber() ? "." : shown.size() == 1 ? shown : "";
    // A file's delimiter tells which mark its decimals have, but not that the other one groups thousands.
    const std::string usual = sheet_->delimiter == ';' ? "," : sheet_->delimiter == ',' ? "." : "";
    return cell.text.find(usual) != std::string::npos ? usual : "";
}

double PlannedSheet::number(const SheetCell& cell, std::size_t column, const Field& field) const {
    assert(column < factors_.size() && column < percentages_.size());
    std::string text(withoutUnit(cell.text, field.unit.render(language_)));
    std::string mark = decimalMarkOf(cell, column);
    if (field.type == FieldType::Integer && !cell.isStoredNumber() && looksLikeNumber(text)) {
        const double withPoint = typedNumber(text, ".");
        const double withComma = typedNumber(text, ",");
        if (mark.empty() && (withPoint == std::floor(withPoint)) != (withComma == std::floor(withComma)))
            mark = withPoint == std::floor(withPoint) ? "." : ",";
    }
    if (percentages_[column] && cell.type != SheetCell::Type::Percent &&
        withAsciiNumerals(text).find('%') == std::string::npos && looksLikeNumber(text))
        text += '%';
    return typedNumber(text, mark) * factors_[column];
}

Value PlannedSheet::value(std::size_t row, std::size_t column, const Field& field) const {
    const SheetCell& cell = sheet_->at(row, column);
    if (isBlank(row, column))
        return {};
    const char* code = "bad-cell";
    try {
        if (cell.type == SheetCell::Type::Date)
            throw BadText(
                msg("The spreadsheet has made a date of it. Format the cell as text or a number, and type it again."));
        if (cell.type == SheetCell::Type::Error)
            throw BadText(msg("The formula has no value: %1", excerpt(cell.text)));
        if (holdsText(field))
            return unquoted(cell.text);
        if (cell.text == emptyListText && emptyListOf(field.type).index() != 0)
            return emptyListOf(field.type);
        ParsedValue parsed;
        if (holdsNumber(field)) {
            code = looksLikeNumber(cell.text) ? "ambiguous-number" : code; // A number can fail only by its mark.
            parsed.value = number(cell, column, field);
            code = "bad-cell";
            parsed.error = whyInvalid(field, parsed.value);
        } else {
            parsed = parseValue(field, cell.text, {language_.translate, exact_ ? "." : decimalMarkOf(cell, column)});
        }
        if (parsed.error)
            throw BadText(*parsed.error);
        return std::move(parsed.value);
    } catch (const BadText& error) {
        report(row, column, code,
               use().shape == SheetUse::Shape::Matrix ? error.cause : msg("%1: %2", field.title, error.cause));
        return {};
    }
}

std::string PlannedSheet::text(std::size_t row, std::string_view key) const {
    const std::optional<std::size_t> column = columnOf(key);
    if (!column)
        return {};
    const Value content = value(row, *column, {.title = fields_[*column]->title});
    return content.index() == 0 ? std::string() : std::get<std::string>(content);
}

bool PlannedSheet::isTotalsRow(std::size_t row, const std::function<bool(const std::string&)>& isElement) const {
    const auto isLabel = [&](std::size_t column) {
        const std::string& label = sheet_->at(row, column).text;
        return isTotalLabel(label) && !isElement(label);
    };
    std::size_t defining = 0;
    std::size_t filled = 0;
    for (const std::string_view key : {"kind", "from", "to"}) {
        const std::optional<std::size_t> column = columnOf(key);
        if (column && isLabel(*column))
            return true;
        defining += column ? 1 : 0;
        filled += column && !isBlank(row, *column) ? 1 : 0;
    }
    const std::size_t first = firstFilled(sheet_->rows[row]);
    if (filled > 0 || (defining == 0 && exact_))
        return false;
    // Without a label, only the last row can be one of totals.
    const bool last = std::all_of(sheet_->rows.begin() + static_cast<std::ptrdiff_t>(row) + 1, sheet_->rows.end(),
                                  [](const auto& cells) { return cells.empty(); });
    return isLabel(first) ||
           (last && first < fields_.size() && fields_[first] != nullptr && holdsNumber(*fields_[first]));
}

bool PlannedSheet::isRemark(std::size_t row, std::size_t lastFullRow) const {
    const std::vector<SheetCell>& cells = sheet_->rows[row];
    const std::size_t first = firstFilled(cells);
    assert(first < cells.size());
    const std::string& text = cells[first].text;
    if (exact_ || first + 1 < cells.size())
        return !exact_ && text.starts_with("# ");
    const bool sentence = std::ranges::count(text, ' ') > 2 || text.find(": ") != std::string::npos;
    return text.starts_with('#') || (row > lastFullRow && (sentence || sheet_->rows[lastFullRow + 1].empty()));
}

std::vector<std::size_t> PlannedSheet::dataRows(const std::function<bool(const std::string&)>& isElement) const {
    const auto& rows = sheet_->rows;
    std::size_t lastFullRow = rows.size();
    for (std::size_t row = firstRow(); row < rows.size(); ++row)
        if (firstFilled(rows[row]) + 1 < rows[row].size())
            lastFullRow = row;
    const std::size_t width =
        std::max(columns().size(), firstRow() > 0 && firstRow() <= rows.size() ? rows[firstRow() - 1].size() : 0);
    std::vector<std::size_t> data;
    Ids skipped;
    bool warnedOfWidth = false;
    for (std::size_t row = firstRow(); row < rows.size(); ++row) {
        const auto isDashes = [](const SheetCell& cell) {
            return cell.text.find_first_not_of('-') == std::string::npos;
        };
        if (rows[row].empty() || (!exact_ && std::ranges::all_of(rows[row], isDashes)))
            continue;
        if ((unitsRow_ && row == firstRow()) || isTotalsRow(row, isElement) || isRemark(row, lastFullRow) ||
            (firstRow() > 0 &&
             std::ranges::equal(rows[row], rows[firstRow() - 1], {}, &SheetCell::text, &SheetCell::text))) {
            skipped.push_back(std::to_string(row + 1));
            continue;
        }
        // In a text file, a stray delimiter has probably shifted the row.
        if (rows[row].size() > width && sheet_->delimiter != 0)
            report(
                row, rows[row].size() - 1, "extra-cell",
                msg("The row has more cells than the header. A cell that holds the delimiter needs quotation marks."));
        else if (rows[row].size() > width && !std::exchange(warnedOfWidth, true))
            report(row, rows[row].size() - 1, "extra-cell", msg("Cells without a header were left out."),
                   Severity::Warning);
        data.push_back(row);
    }
    noteAbout(*problems_, "skipped-rows", skipped,
              msg("Rows of “%1” that were left out as totals, remarks or headers: %2.", sheet_->name));
    return data;
}

void PlannedSheet::report(std::size_t row, std::size_t column, const char* code, Message message,
                          Severity severity) const {
    constexpr std::ptrdiff_t mostErrors = 100;
    problems_->push_back(
        {.severity = severity, .code = code, .message = std::move(message), .place = cellPlace(*sheet_, row, column)});
    if (severity == Severity::Error &&
        std::ranges::count(*problems_, Severity::Error, &Problem::severity) >= mostErrors) {
        problems_->push_back({Severity::Error, "too-many-errors", msg("Reading stopped after %1 errors.", mostErrors)});
        throw InputError(errorsAmong(*problems_));
    }
}

} // namespace trunkline::io

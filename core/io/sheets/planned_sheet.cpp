#include "core/io/sheets/planned_sheet.h"

#include "core/io/import/imported.h"
#include "core/io/sheets/cell_numbers.h"
#include "core/io/sheets/sheet_columns.h"
#include "core/io/text/list_text.h"
#include "core/io/text/number_text.h"
#include "core/io/text/value_text.h"
#include "core/io/text/words.h"
#include "core/model/validation.h"

#include <cassert>

namespace trunkline::io {
namespace {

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
    case FieldType::Shape:
        return Numbers();
    case FieldType::Shares:
        return Shares();
    case FieldType::Bundles:
        return Bundles();
    default:
        return {};
    }
}

/// Throws BadText for a cell whose value the file does not hold.
void requireValue(const SheetCell& cell) {
    if (cell.type == SheetCell::Type::Date)
        throw BadText(madeADate());
    if (cell.type == SheetCell::Type::Error)
        throw BadText(msg("The formula has no value: %1", excerpt(cell.text)));
    if (cell.type == SheetCell::Type::Uncalculated)
        throw BadText(msg("The formula “%1” was never calculated. Open the workbook in a spreadsheet, recalculate it "
                          "and save it.",
                          excerpt(cell.text)));
}

} // namespace

PlannedSheet::PlannedSheet(const Sheet& sheet, SheetPlan plan, Language language, bool exact, Problems& problems,
                           SheetPreview& preview)
    : sheet_(&sheet), plan_(std::move(plan)), language_(std::move(language)), exact_(exact), problems_(&problems),
      preview_(&preview), readings_(plan_.columns.size()) {
    const bool matrix = use().shape == SheetUse::Shape::Matrix;
    if (!matrix)
        headers_ = headersAbove(sheet, firstRow());
    for (std::size_t column = 0; matrix && columnOf("from") && column < columns().size(); ++column)
        headers_.push_back(sheet.at(firstRow() - 1, column).text); // With no header the index wraps, to a blank.
    const std::vector<Field>& known = columnFields(use());
    for (std::size_t column = 0; column < columns().size(); ++column)
        if (const auto field = std::ranges::find(known, columns()[column], &Field::key); field != known.end())
            readings_[column].field = &*field;
    unitsRow_ = findUnitsRow();
    if (matrix)
        findUnitOfMatrix();
    for (std::size_t column = 0; use().shape == SheetUse::Shape::List && column < columns().size(); ++column)
        if (fieldOf(column) != nullptr && holdsNumber(*fieldOf(column)))
            findUnitInHeader(column);
    findDecimalMarks();
}

const std::string& PlannedSheet::header(std::size_t column) const {
    static const std::string blank;
    return column < headers_.size() ? headers_[column] : blank;
}

const Field* PlannedSheet::fieldOf(std::size_t column) const {
    return column < readings_.size() ? readings_[column].field : nullptr;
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
            if (cell.type != SheetCell::Type::Text || (fieldOf(column) != nullptr && !holdsNumber(*fieldOf(column))))
                continue;
            const char mark = decimalMarkShownBy(splitMeasurement(cell.text).number);
            for (std::string* marks : {&shown[column], &inSheet})
                if (mark != 0 && marks->find(mark) == std::string::npos)
                    *marks += mark;
        }
    }
    for (std::size_t column = 0; column < shown.size(); ++column) {
        const std::string& marks = shown[column].empty() ? inSheet : shown[column];
        readings_[column].decimalMarks = marks.empty() ? language_.decimalMark : marks;
    }
}

bool PlannedSheet::isBlank(std::size_t row, std::size_t column) const {
    const std::string& text = sheet_->at(row, column).text;
    const Field* field = fieldOf(column);
    if (text.empty() || exact_ || field == nullptr)
        return text.empty();
    return standsForBlank(text) ||
           ((holdsNumber(*field) || field->key == "risks") && isOneOf(text, {"NA", "None", "none"}));
}

std::string PlannedSheet::decimalMarkOf(const SheetCell& cell, std::size_t column) const {
    assert(column < readings_.size());
    const std::string& shown = readings_[column].decimalMarks;
    if (cell.isStoredNumber() || !shown.empty())
        return cell.isStoredNumber() ? "." : shown.size() == 1 ? shown : "";
    // A file's delimiter tells which mark its decimals have, but not that the other one groups thousands.
    const std::string usual = sheet_->delimiter == ';' ? "," : sheet_->delimiter == ',' ? "." : "";
    return cell.text.find(usual) != std::string::npos ? usual : "";
}

double PlannedSheet::number(std::size_t row, std::size_t column, const Field& field) const {
    const SheetCell& cell = sheet_->at(row, column);
    const double read = numberIn(cell, field, {unitAt(row, column), decimalMarkOf(cell, column), language_});
    return readings_[column].southOrWest && read > 0 && holdsNumeral(cell) ? -read : read;
}

Value PlannedSheet::value(std::size_t row, std::size_t column, const Field& field) const {
    const SheetCell& cell = sheet_->at(row, column);
    if (isBlank(row, column))
        return {};
    const char* code = "bad-cell";
    std::size_t faulty = column;
    try {
        requireValue(cell);
        if (cell.type == SheetCell::Type::Duration && !holdsNumber(field))
            throw BadText(madeADate());
        if (holdsText(field))
            return unquoted(cell.text);
        if (cell.text == emptyListText && emptyListOf(field.type).index() != 0)
            return emptyListOf(field.type);
        ParsedValue parsed;
        if (holdsNumber(field)) {
            if (readings_[column].unitColumn) { // A fault in the unit is that of its own cell.
                code = "wrong-unit";
                faulty = *readings_[column].unitColumn;
                unitAt(row, column);
                faulty = column;
            }
            code = looksLikeNumber(cell.text) ? "ambiguous-number" : "bad-cell"; // A number can fail only by its mark.
            const double read = number(row, column, field);
            code = "bad-cell";
            parsed = {read, whyInvalid(field, read)};
            if (field.key == "latitude" && parsed.error)
                parsed.error = msg("%1 %2", *parsed.error, msg("Are latitude and longitude swapped, or in metres?"));
            if (isPreviewed(row) && !parsed.error)
                preview_->readAs[{row, column}] = numberShown(read, field, unitOf(column));
        } else {
            parsed = parseValue(field, cell.text, {language_.translate, exact_ ? "." : decimalMarkOf(cell, column)});
        }
        if (parsed.error)
            throw BadText(*parsed.error);
        return std::move(parsed.value);
    } catch (const BadText& error) {
        report(row, faulty, code,
               use().shape == SheetUse::Shape::Matrix ? error.cause : msg("%1: %2", field.title, error.cause));
        return {};
    }
}

std::string PlannedSheet::text(std::size_t row, std::string_view key) const {
    const std::optional<std::size_t> column = columnOf(key);
    if (!column)
        return {};
    const Value content = value(row, *column, {.title = fieldOf(*column)->title});
    return content.index() == 0 ? std::string() : std::get<std::string>(content);
}

std::string PlannedSheet::peekText(std::size_t row, std::string_view key) const {
    const std::optional<std::size_t> column = columnOf(key);
    return !column || isBlank(row, *column) ? std::string() : unquoted(sheet_->at(row, *column).text);
}

std::optional<double> PlannedSheet::peekNumber(std::size_t row, std::size_t column) const {
    static const Field anyNumber{.type = FieldType::Number};
    const SheetCell& cell = sheet_->at(row, column);
    const Field& field = fieldOf(column) != nullptr ? *fieldOf(column) : anyNumber;
    if (column >= readings_.size() || isBlank(row, column) ||
        cell.text.find_first_of("0123456789") == std::string::npos)
        return std::nullopt;
    try {
        requireValue(cell);
        return number(row, column, field);
    } catch (const BadText&) {
        return std::nullopt;
    }
}

void PlannedSheet::blame(std::size_t row, std::size_t column, Problem& problem) const {
    if (isPreviewed(row) && problem.severity != Severity::Note)
        if (const auto [entry, isFirst] = preview_->problems.try_emplace({row, column}, problem);
            !isFirst && problem.severity < entry->second.severity)
            entry->second = problem;
    problem.place = cellPlace(*sheet_, row, column);
}

void PlannedSheet::warnAbout(const char* code, const Ids& names, Message sentence) const {
    noteAbout(*problems_, code, names, std::move(sentence), Severity::Warning);
}

void PlannedSheet::showAs(std::size_t row, std::string_view key, const std::string& name) const {
    if (const std::optional<std::size_t> column = isPreviewed(row) ? columnOf(key) : std::nullopt)
        preview_->readAs[{row, *column}] = verbatim(name);
}

void PlannedSheet::showLeftOut(std::size_t row, Message why) const {
    if (isPreviewed(row))
        preview_->rowsLeftOut[row] = std::move(why);
}

void PlannedSheet::report(std::size_t row, std::size_t column, const char* code, Message message,
                          Severity severity) const {
    constexpr std::ptrdiff_t mostErrors = 100;
    blame(row, column, problems_->emplace_back(Problem{severity, code, std::move(message)}));
    if (severity == Severity::Error &&
        std::ranges::count(*problems_, Severity::Error, &Problem::severity) >= mostErrors) {
        problems_->push_back({Severity::Error, "too-many-errors", msg("Reading stopped after %1 errors.", mostErrors)});
        throw InputError(errorsAmong(*problems_));
    }
}

} // namespace trunkline::io

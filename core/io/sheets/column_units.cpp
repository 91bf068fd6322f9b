// The part of PlannedSheet that finds in what unit each column is.
#include "core/io/sheets/cell_numbers.h"
#include "core/io/sheets/header_words.h"
#include "core/io/sheets/planned_sheet.h"
#include "core/io/sheets/sheet_columns.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"

namespace trunkline::io {
namespace {

/// Whether a header has words in brackets, or a multiplier, that may be a unit that we do not know.
bool hintsAtUnit(std::string_view header, const Unit* found) {
    const std::size_t opening = header.find_first_of("([");
    if (found == nullptr && opening != std::string_view::npos &&
        folded(header.substr(opening)).find_first_not_of("0123456789") != std::string::npos)
        return true;
    return (found == nullptr || found->quantity != Quantity::FailureRatePerKm) &&
           hasWord(header,
                   {"k", "000", "100", "1000", "x100", "x1000", "thousand", "thousands", "million", "millions"});
}

} // namespace

/// Whether the row under the header has words in numeric columns, no numbers, and names no element.
bool PlannedSheet::findUnitsRow() const {
    bool units = false;
    for (std::size_t column = 0; column < columns().size() && firstRow() > 0; ++column) {
        const std::string& text = sheet_->at(firstRow(), column).text;
        if (fieldOf(column) == nullptr || isBlank(firstRow(), column))
            continue;
        const bool bracketed = text.starts_with('(') || text.starts_with('[');
        if (looksLikeNumber(splitMeasurement(text).number) || hoursInSpan(text) || text.size() > 20 ||
            (!bracketed && isOneOf(columns()[column], {"id", "from", "to", "ends", "kind"})))
            return false;
        units = units || holdsNumber(*fieldOf(column));
    }
    return units;
}

void PlannedSheet::findUnitInHeader(std::size_t column) {
    const Field& field = *fieldOf(column);
    const Unit* own = unitOfField(field.key);
    const std::string& below = sheet_->at(firstRow(), column).text;
    const std::string name = unitsRow_ && !below.empty() ? header(column) + " (" + below + ")" : header(column);
    if (own == nullptr) {
        if (field.key.starts_with("cost.") &&
            hasWord(name, {"k", "m", "000", "1000", "keur", "meur", "thousand", "thousands", "million", "millions",
                           "month", "monthly", "mile", "mi"}))
            report(headerRow(), column, "unknown-unit",
                   msg("The unit of “%1” was not converted: its numbers were taken as “%2”, in the project's currency.",
                       excerpt(name), field.title),
                   Severity::Warning);
        if (name.find('%') != std::string::npos)
            readings_[column].unit = findUnit("%");
        return;
    }
    findUnitColumn(column);
    if (const Unit* chosen = plannedUnit(plan_, column))
        return assumeUnit(column, *chosen);
    if (own->quantity == Quantity::Angle) {
        readings_[column].southOrWest = field.key == "latitude"
                                            ? hasWord(name, {"s", "south"}) && !hasWord(name, {"n", "north", "d", "m"})
                                            : hasWord(name, {"w", "west"}) && !hasWord(name, {"e", "east"});
        return;
    }
    const Unit* stated = unitInName(name, own->quantity);
    if (stated != nullptr && !unitSuits(field.key, *stated))
        return report(headerRow(), column, "wrong-unit", msg("%1: %2", excerpt(name), wrongUnit(field, *stated)));
    if (stated != nullptr)
        assumeUnit(column, *stated);
    if (hintsAtUnit(name, stated) && !readings_[column].unitColumn)
        report(headerRow(), column, "unknown-unit",
               msg("The unit of “%1” is not known, and its numbers were taken to be in %2.", excerpt(name),
                   (stated != nullptr ? stated : own)->symbol),
               Severity::Warning);
}

/// A matrix says what it holds in its corner, in a title above it, or in the sheet's name.
void PlannedSheet::findUnitOfMatrix() {
    const std::size_t labels = columnOf("from").value_or(0);
    const std::optional<std::size_t> first = columnOf("erlangs");
    if (!first)
        return;
    struct Caption {
        std::string text;
        SheetPreview::RowAndColumn at;
    };
    std::vector<Caption> captions{{header(labels), {headerRow(), labels}}};
    constexpr std::size_t titlesSearched = 10;
    for (std::size_t row = headerRow(); row-- > 0 && captions.size() < titlesSearched;)
        for (std::size_t column = 0; column < std::min(sheet_->rows[row].size(), titlesSearched); ++column)
            if (!sheet_->at(row, column).text.empty())
                captions.push_back({sheet_->at(row, column).text, {row, column}});
    captions.push_back({sheet_->name, {headerRow(), labels}});

    const Unit* unit = plannedUnit(plan_, *first);
    bool ofTraffic = false;
    for (auto caption = captions.begin(); caption != captions.end() && unit == nullptr; ++caption) {
        const auto& [row, column] = caption->at;
        unit = unitInName(caption->text, Quantity::Traffic);
        ofTraffic = ofTraffic || hasWord(caption->text, {"traffic", "trafego", "trafico", "calls"});
        if (unit != nullptr && unit->quantity != Quantity::Traffic)
            return report(row, column, "wrong-unit",
                          msg("%1: %2", excerpt(caption->text), wrongUnit(*fieldOf(*first), *unit)));
        if (unit == nullptr && !ofTraffic &&
            hasWord(caption->text, {"distance", "distances", "distancia", "distancias", "length", "lengths", "latency",
                                    "delay", "delays", "cost", "costs", "adjacency", "circuits", "capacity"}))
            return report(row, column, "wrong-unit",
                          msg("By “%1”, this is not a matrix of traffic. Leave it out, or choose erlangs as its unit.",
                              excerpt(caption->text)));
    }
    for (std::size_t column = 0; column < columns().size() && unit != nullptr; ++column)
        if (columns()[column] == "erlangs")
            assumeUnit(column, *unit);
}

/// A column of units serves the column that its header names. One headed just "Unit" serves its left neighbour, and
/// any other column that has no unit and that its units suit.
void PlannedSheet::findUnitColumn(std::size_t column) {
    const std::string& key = columns()[column];
    std::optional<std::size_t>& found = readings_[column].unitColumn;
    for (std::size_t other = 0; other < columns().size(); ++other) {
        if (columns()[other] != unitColumn)
            continue;
        const std::string subject = subjectOfUnitHeader(header(other)).value_or("");
        const std::string owner = matchHeaders({subject}, columnFields(use()), language_).front().key;
        if (owner == key || (owner.empty() && other == column + 1)) {
            found = other;
            return;
        }
        const Unit* first = nullptr;
        for (std::size_t row = firstRow(); row < sheet_->rows.size() && isPreviewed(row) && first == nullptr; ++row)
            first = findUnit(sheet_->at(row, other).text);
        if (!found && owner.empty() && first != nullptr && unitSuits(key, *first) && !isOneOf(key, {"x", "y"}) &&
            unitInName(header(column), first->quantity) == nullptr)
            found = other;
    }
}

const Unit* PlannedSheet::unitAt(std::size_t row, std::size_t column) const {
    const std::optional<std::size_t> units = readings_[column].unitColumn;
    if (!units || isBlank(row, *units))
        return unitOf(column);
    const Unit* unit = findUnit(sheet_->at(row, *units).text);
    if (unit == nullptr)
        throw BadText(msg("“%1” is not a unit that Trunkline knows.", excerpt(sheet_->at(row, *units).text)));
    if (!unitSuits(columns()[column], *unit))
        throw BadText(wrongUnit(*fieldOf(column), *unit));
    return unit;
}

bool PlannedSheet::lacksUnit(std::size_t row, std::size_t column) const {
    const std::optional<std::size_t> units = readings_[column].unitColumn;
    const SheetCell& cell = sheet_->at(row, column);
    return unitOf(column) == nullptr && (!units || isBlank(row, *units)) &&
           (cell.isStoredNumber() || (cell.type == SheetCell::Type::Text && looksLikeNumber(cell.text)));
}

void PlannedSheet::assumeUnit(std::size_t column, const Unit& unit) {
    preview_->units[column] = readings_[column].unit = &unit;
    for (auto& [at, shown] : preview_->readAs)
        if (const std::optional<double> read = at.second == column ? peekNumber(at.first, column) : std::nullopt)
            shown = numberShown(*read, *fieldOf(column), &unit);
}

} // namespace trunkline::io

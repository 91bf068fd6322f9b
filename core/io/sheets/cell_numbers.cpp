#include "core/io/sheets/cell_numbers.h"

#include "core/io/sheets/sheet_columns.h"
#include "core/io/text/degrees_text.h"
#include "core/io/text/number_text.h"
#include "core/io/text/numerals.h"
#include "core/io/text/words.h"
#include "core/model/rounding.h"

#include <cmath>

namespace trunkline::io {
namespace {

/// A count is whole, which settles "1,200" whatever the decimal mark is.
std::string markOfCount(std::string_view text) {
    const double withPoint = typedNumber(text, ".");
    const double withComma = typedNumber(text, ",");
    if ((withPoint == std::floor(withPoint)) == (withComma == std::floor(withComma)))
        return {};
    return withPoint == std::floor(withPoint) ? "." : ",";
}

std::optional<double> hoursIn(const SheetCell& cell, const Unit& stated) {
    if (cell.type == SheetCell::Type::Duration)
        return 24 * plainNumber(cell.text).value_or(0);
    return cell.isStoredNumber() ? std::nullopt : hoursInSpan(cell.text, stated.size <= findUnit("min")->size);
}

} // namespace

Message wrongUnit(const Field& field, const Unit& unit) {
    const Unit* own = unitOfField(field.key);
    if (unit.symbol == "m" && own->quantity == Quantity::Time)
        return msg("“m” could mean minutes or months. Write “min” or “months”.");
    Ids suitable;
    for (const Unit& each : knownUnits())
        if (unitSuits(field.key, each))
            suitable.emplace_back(each.symbol);
    return msg("The unit “%1” is not one for “%2”, whose units are %3.", unit.symbol, field.title,
               listOf(suitable, suitable.size()));
}

Message numberShown(double number, const Field& field, const Unit* stated) {
    const Unit* unit = stated != nullptr && stated->quantity == Quantity::Angle ? stated : unitOfField(field.key);
    const Number shown{number, NumberFormat::Exact};
    if (unit == nullptr || unit->quantity == Quantity::Circuits || unit->quantity == Quantity::Share)
        return verbatim(shown);
    return unit->quantity == Quantity::Angle ? msg("%1°", shown) : msg("%1 %2", shown, unit->symbol);
}

double numberIn(const SheetCell& cell, const Field& field, const NumberContext& context) {
    const Unit* own = unitOfField(field.key);
    const Unit* stated = context.unit != nullptr ? context.unit : own;
    if (own != nullptr && own->quantity == Quantity::Time) {
        if (const std::optional<double> hours = hoursIn(cell, *stated))
            return toTwelveDigits(converted(*hours, *findUnit("h"), *own));
    } else if (cell.type == SheetCell::Type::Duration) {
        throw BadText(madeADate());
    }
    if (stated != nullptr && stated->quantity == Quantity::Angle)
        return typedDegrees(cell.text, isOneOf(field.key, {"latitude", "y"}));

    Measurement measured =
        own == nullptr || cell.isStoredNumber() ? Measurement{cell.text} : splitMeasurement(cell.text);
    if (measured.unit == nullptr)
        measured = {withoutUnit(cell.text, field.unit.render(context.language)), stated};
    std::string text(measured.number);
    std::string mark = context.decimalMark;
    if (mark.empty() && field.type == FieldType::Integer && looksLikeNumber(text))
        mark = markOfCount(text);
    const bool showsPercent =
        cell.type == SheetCell::Type::Percent || withAsciiNumerals(text).find('%') != std::string::npos;
    if (measured.unit != nullptr && measured.unit->symbol == "%" &&
        (own == nullptr || unitSuits(field.key, *measured.unit)))
        return typedNumber(showsPercent || !looksLikeNumber(text) ? text : text + '%', mark);
    if (own == nullptr || measured.unit == own || showsPercent)
        return typedNumber(text, mark);
    if (measured.unit->quantity == Quantity::Angle && unitSuits(field.key, *measured.unit))
        return typedDegrees(cell.text, field.key == "y");
    if (!unitSuits(field.key, *measured.unit))
        throw BadText(wrongUnit(field, *measured.unit));
    return toTwelveDigits(converted(typedNumber(text, mark), *measured.unit, *own));
}

} // namespace trunkline::io

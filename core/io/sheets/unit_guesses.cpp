#include "core/io/sheets/unit_guesses.h"

#include "core/io/import/plausibility.h"
#include "core/io/sheets/row_identity.h"
#include "core/network/lengths.h"

#include <cmath>

namespace trunkline::io {
namespace {

/// The greatest size of a column's numbers, if none of them has a unit.
double greatestBareNumber(const PlannedSheet& sheet, const Rows& rows, std::size_t column) {
    double greatest = 0;
    for (const std::size_t row : rows) {
        const std::optional<double> number = sheet.peekNumber(row, column);
        if (number && !sheet.lacksUnit(row, column))
            return 0;
        greatest = std::max(greatest, std::abs(number.value_or(0)));
    }
    return greatest;
}

std::optional<double> distanceBetween(const ImportDraft& draft, const Ids& ends, Coordinates coordinates) {
    if (ends.size() != 2)
        return std::nullopt;
    return kmBetween(coordinates, draft.placeNamed(ends[0], ComponentKind::Site),
                     draft.placeNamed(ends[1], ComponentKind::Site));
}

void guessLengths(PlannedSheet& sheet, const Rows& rows, std::size_t column, const ImportDraft& draft) {
    const double greatest = greatestBareNumber(sheet, rows, column);
    std::vector<double> ratios;
    for (const std::size_t row : greatest > 0 ? rows : Rows())
        if (const auto distance = distanceBetween(draft, endsInRow(sheet, row), draft.project.coordinates))
            ratios.push_back(sheet.peekNumber(row, column).value_or(0) / *distance);
    const std::optional<double> ratio = positiveMedian(std::move(ratios));
    if (ratio ? !suggestsMetres(*ratio) : greatest <= farthestKm)
        return;
    sheet.assumeUnit(column, *findUnit("m"));
    sheet.report(sheet.headerRow(), column, "lengths-in-metres",
                 ratio ? msg("The lengths were read as metres, which agrees with the positions.")
                       : msg("The lengths have no unit and are too great for km, so they were read as metres."),
                 Severity::Warning);
}

} // namespace

void guessMetres(PlannedSheet& sheet, const Rows& rows, ImportDraft& draft) {
    if (const std::optional<std::size_t> length = sheet.columnOf("length_km"))
        guessLengths(sheet, rows, *length, draft);
    const std::optional<std::size_t> x = sheet.columnOf("x");
    const std::optional<std::size_t> y = sheet.columnOf("y");
    if (!x || !y || sheet.unitOf(*x) != nullptr || sheet.unitOf(*y) != nullptr ||
        draft.project.coordinates == Coordinates::Pixels)
        return;
    const bool degrees = draft.project.coordinates == Coordinates::Degrees;
    if (!degrees && std::max(greatestBareNumber(sheet, rows, *x), greatestBareNumber(sheet, rows, *y)) <= farthestKm)
        return;
    for (const std::size_t column : {*x, *y})
        sheet.assumeUnit(column, *findUnit(degrees ? "°" : "m"));
    if (!degrees)
        sheet.report(sheet.headerRow(), *x, "positions-in-metres",
                     msg("The coordinates have no unit and are too great for km, so they were read as metres."),
                     Severity::Warning);
}

void guessDegrees(std::list<PlannedSheet>& sheets, bool hadPositions, ImportDraft& draft) {
    const auto hasUnit = [](const PlannedSheet& sheet) {
        return sheet.use().shape == SheetUse::Shape::Settings ||
               (sheet.columnOf("x") && sheet.unitOf(*sheet.columnOf("x")) != nullptr);
    };
    if (hadPositions || draft.project.coordinates != Coordinates::Km || std::ranges::any_of(sheets, hasUnit))
        return;
    std::vector<Point> points;
    std::vector<double> ratios;
    for (const Component& component : draft.project.components) {
        if (component.position)
            points.push_back(*component.position);
        if (const auto distance = distanceBetween(draft, component.ends, Coordinates::Degrees);
            component.lengthKm && distance)
            ratios.push_back(*component.lengthKm / *distance);
    }
    if (!seemDegrees(points, positiveMedian(std::move(ratios))))
        return;
    for (PlannedSheet& sheet : sheets) {
        const std::optional<std::size_t> x = sheet.columnOf("x");
        const std::optional<std::size_t> y = sheet.columnOf("y");
        if (const std::optional<std::size_t> position = sheet.columnOf("position"))
            sheet.report(sheet.headerRow(), *position, "assumed-km",
                         msg("The positions look like degrees, but were read as km. For degrees, use a column "
                             "“latitude” and one “longitude”."),
                         Severity::Warning);
        if (!x || !y)
            continue;
        draft.project.coordinates = Coordinates::Degrees;
        for (const std::size_t column : {*x, *y})
            sheet.assumeUnit(column, *findUnit("°"));
        sheet.report(sheet.headerRow(), *x, "assumed-degrees",
                     msg("The coordinates look like degrees, and were read as longitude and latitude. If they are km, "
                         "give them that unit."),
                     Severity::Warning);
    }
}

} // namespace trunkline::io

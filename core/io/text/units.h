#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

/// Units of measurement, wherever people write them: after a number, or in the name of a column or an attribute.
namespace trunkline::io {

enum class Quantity {
    Length,
    Angle,
    Time,
    Traffic,
    Circuits,
    BitRate,
    Share,
    FailureRate,
    FailureRatePerKm,
    Other ///< What no field holds, though people may take it for traffic: calls, bytes.
};

struct Unit {
    std::string_view symbol;
    Quantity quantity = Quantity::Other;
    double size = 1;        ///< Only the ratio of two sizes of one quantity means anything.
    std::string_view names; ///< Its other spellings, folded and between spaces, with "per" for a slash.
};

std::span<const Unit> knownUnits();

/// The unit that the whole text names, in any case, or null. Brackets around it do not matter.
const Unit* findUnit(std::string_view text);

/// The number in another unit of the same quantity.
double converted(double number, const Unit& from, const Unit& to);

/// The unit in a name such as "Length (m)", "mtbf_months" or "lengthInKm", or null. A unit of the `wanted` quantity is
/// preferred. One of another quantity is returned only where it cannot be an ordinary word, as "hour" is in "Traffic,
/// busy hour".
const Unit* unitInName(std::string_view name, Quantity wanted);

/// The folded name without the unit at its end: "holding" for "Holding (min)" and for "holding_s".
std::string nameWithoutUnit(std::string_view name);

struct Measurement {
    std::string_view number; ///< For typedNumber(), which may yet refuse it.
    const Unit* unit = nullptr;
};

/// Splits "850 m" or "2years". Text that does not end in a unit is all `number`.
Measurement splitMeasurement(std::string_view text);

/// The hours in a span of time with several parts: "1:30", "2 days 04:00:00", "1h 30m" or ISO 8601's "PT90M". Two
/// numbers around a colon are hours and minutes, or with `startsWithMinutes` minutes and seconds.
std::optional<double> hoursInSpan(std::string_view text, bool startsWithMinutes = false);

} // namespace trunkline::io

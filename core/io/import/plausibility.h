#pragma once

#include "core/io/import/imported.h"

#include <span>

/// Whether the numbers that a file gave make sense together, whatever its format.
namespace trunkline::io {

/// Half the way round the Earth, which no duct and no coordinate in km exceeds.
inline constexpr double farthestKm = 20'000;

/// The median of the values that are positive and finite.
std::optional<double> positiveMedian(std::vector<double> values);

/// Whether lengths that are so many times the straight line between their ends are in km, or else in metres.
bool agreesWithLengths(double ratio);
bool suggestsMetres(double ratio);

/// Whether plain x and y are longitude and latitude. `ratio` is the median of the file's lengths over the great-circle
/// distances, which must agree. Without it the positions must have fractions and lie away from the origin, unlike a
/// drawing or a local grid.
bool seemDegrees(std::span<const Point> points, std::optional<double> ratio);

/// Warns of what is valid but can hardly be meant, unless it was so `before`: lengths that do not fit the positions,
/// positions off the globe, ducts that never fail, components that are often down, and traffic that is distance.
void warnOfImplausible(const Project& before, Imported& result);

} // namespace trunkline::io

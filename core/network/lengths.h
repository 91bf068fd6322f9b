#pragma once

#include "core/model/id_index.h"

namespace trunkline {

/// Great-circle distance for degrees, else straight-line distance. Empty for pixels, which have no scale.
std::optional<double> distanceKm(Coordinates coordinates, Point a, Point b);

/// The distance between two places. Empty if either is null or has no position.
std::optional<double> kmBetween(Coordinates coordinates, const Component* from, const Component* to);
/// The same by way of a shape's points.
std::optional<double> kmAlongShape(Coordinates coordinates, const Component* from, const Shape& shape,
                                   const Component* to);
/// The distance between a link's ends.
std::optional<double> kmBetweenEnds(const Project& project, const IdIndex& ids, const Ids& ends);

/// For a length that is measured and then stored.
double toTheMetre(double km);

/// Along the link's line on the map. Empty if it has none, and for pixels.
std::optional<double> kmAlongLine(const Project& project, const IdIndex& ids, int component);

/// The length of a link: its own, or that of its shape, or that of the cables or ducts under it, or the distance
/// between its ends.
std::optional<double> linkLengthKm(const Project& project, const IdIndex& ids, int component);

} // namespace trunkline

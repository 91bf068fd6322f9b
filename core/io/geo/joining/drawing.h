#pragma once

#include "core/base/lines.h"
#include "core/io/geo/geo_features.h"

#include <array>
#include <functional>

/// One network's points and lines, tidied so that they can be joined.
namespace trunkline::io {

/// Places as close as this were drawn as one, and differ by rounding alone.
inline constexpr double touchKm = 0.00025;

struct DrawnLine {
    Line points; ///< At least two, with longitudes unwrapped.
    /// The features that it is made of: the first point of each, and its name.
    std::vector<std::pair<std::size_t, std::string>> names;
    std::array<int, 2> ends{-1, -1}; ///< The points that the file names as its start and end.
    bool asNamed = false;            ///< The file names both, so it is not split at the points that it passes.
    std::optional<double> lengthKm;  ///< Stated, where that outweighs the points.
};

struct Drawing {
    std::vector<GeoPoint> points;
    std::vector<DrawnLine> lines;
};

/// The features of one of the map's networks, without repeats, and with the ends that the file names looked up.
Drawing drawingOf(const GeoFeatures& features, const std::function<bool(const std::string& network)>& belongs,
                  Problems& notes);

/// Makes one line of pieces that meet exactly where nothing else is, so that where a line was cut makes no difference.
void chainPieces(Drawing& drawing);

} // namespace trunkline::io

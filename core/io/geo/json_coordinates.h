#pragma once

#include "core/base/lines.h"

#include <string>
#include <string_view>

namespace trunkline::io {

/// The value of a GeoJSON geometry's "coordinates", at whatever depth its positions lie.
struct JsonCoordinates {
    /// Each list of positions, in groups as the polygons of a MultiPolygon are. A lone position is a list of one.
    std::vector<std::vector<Line>> groups;
    bool broken = false;
};

/// JSON whose coordinates were read apart, as a tree of values would take ten times their memory.
struct JsonAndCoordinates {
    /// The key that stands for "coordinates" in `text`. Its value is a row of `coordinates`.
    static constexpr const char* key = "#";
    /// The rest, with its lines and columns where they were. Several documents in a row have become one list.
    std::string text;
    std::vector<JsonCoordinates> coordinates;
};

/// What is not JSON stays in the text, for its parser to refuse. Throws InputError beyond the limits.
JsonAndCoordinates extractCoordinates(std::string_view text);

} // namespace trunkline::io

#pragma once

#include "core/findings/figures.h"

/// Lines that say what to see in a figure, worked out from its data.
namespace trunkline {

/// Names the elements with the highest values on a map.
Message highestOnMap(const Project& project, const MapLayer& layer);

/// Names the longest bar of a chart whose bars come longest first, and sets it against the next. Empty without bars.
Message longestBar(const Chart& chart);

} // namespace trunkline

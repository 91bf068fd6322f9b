#pragma once

#include "core/io/geo/joining/line_graph.h"

#include <stop_token>

namespace trunkline::io {

/// Joins ends to the points that the file names, and otherwise to what lies within `snapKm`: a point before another
/// end, and that before the middle of a line. Lines are split at the points that they pass, and never where they cross.
/// Throws InputError when it is stopped.
void joinLines(const Drawing& drawing, double snapKm, LineGraph& graph, const std::stop_token& stop);

} // namespace trunkline::io

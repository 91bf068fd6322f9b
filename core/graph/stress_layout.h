#pragma once

#include "core/model/run_control.h"
#include "core/model/value.h"

namespace trunkline {

/// Positions for a graph's nodes, with joined ones about `spacing` apart. Given positions are kept, and pieces of the
/// graph that have none are set in rows beyond them, towards lower y. The same graph always gives the same picture.
/// Stress is lowered by stochastic gradient descent (Zheng, Pawar and Goodman, 2018), against pivots in large graphs.
std::vector<Point> layOutGraph(const std::vector<std::optional<Point>>& given,
                               const std::vector<std::pair<int, int>>& joins, double spacing,
                               const RunControl& control = {});

} // namespace trunkline

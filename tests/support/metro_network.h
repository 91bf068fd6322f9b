#pragma once

#include "core/model/project.h"

namespace trunkline::testing {

/// A synthetic metropolitan network. Scale 1 has the dimensions published for Lisbon in 1994/95: 36 local and 10
/// transit exchanges, 1,260 flows, 693 trunk groups and 757 components, all up 98.73% of the time. Flows and groups
/// grow with the scale, which is at least 0.2, and components with its square root.
Project metroNetwork(double scale = 1, std::uint64_t seed = 1);

} // namespace trunkline::testing

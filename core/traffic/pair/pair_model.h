#pragma once

#include "core/traffic/traffic_model.h"

namespace trunkline::traffic {

/// The model of correlated trunk groups, for calls of one channel with or without reservation.
///
/// `independent` solves each state first. It supplies what the pair model does not find, and stands in, marked as
/// unconverged, where that does not settle. Throws InputError if the project's routes are too many or too long.
std::unique_ptr<TrafficModel> makePairModel(const Project& project, std::unique_ptr<TrafficModel> independent);

} // namespace trunkline::traffic

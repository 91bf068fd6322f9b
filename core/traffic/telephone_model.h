#pragma once

#include "core/traffic/traffic_model.h"
#include "core/traffic/traffic_network.h"

namespace trunkline::traffic {

enum class Arithmetic {
    Vector, ///< Several states at once, in the lanes of the widest vectors that the processor has.
    Scalar  ///< One state at a time.
};

/// The reduced-load fixed point for calls of one channel, with two moments or one, as the study chooses.
/// The network must outlive the model and its clones.
std::unique_ptr<TrafficModel> makeTelephoneModel(const TrafficNetwork& network, const Study& study,
                                                 Arithmetic arithmetic = Arithmetic::Vector);

} // namespace trunkline::traffic

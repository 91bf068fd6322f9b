#pragma once

#include "core/failure/failure_model.h"

namespace trunkline::failure {

/// A component that fails and is repaired after exponential times. One that is always down has no rates.
struct FailureRates {
    double failuresPerHour = 0;
    double repairsPerHour = 0;
    double unavailability = 0;

    bool alwaysDown() const { return unavailability >= 1; }
    /// The same failure rate with another mean repair time, which must be above zero.
    FailureRates repairedIn(double hours) const;
};

struct RepairableNetwork {
    FailureModel failures;
    std::vector<FailureRates> rates; ///< By component row.
};

/// Throws InputError naming each component that matters to these connections and has no repair time.
RepairableNetwork compileRepairable(const Project& project, std::span<const int> connections);

/// The rows of the components that can fail and bear on these connections, ascending.
std::vector<int> fallibleComponents(const RepairableNetwork& network, std::span<const int> connections);

} // namespace trunkline::failure

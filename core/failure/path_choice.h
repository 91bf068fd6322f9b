#pragma once

#include "core/failure/repairable_network.h"

#include <optional>

namespace trunkline::failure {

/// The long-run measures of something that takes the first intact one of several paths.
struct PathChoice {
    double cut = 0; ///< The chance that no path is intact.
    double cutsPerHour = 0;
    double switchesPerHour = 0; ///< From one intact path to another, on a failure or on a repair.
};

/// Exact, whatever the paths share and whichever standby groups they rest on. Each path is given by its single causes,
/// and `rates` go by component. Empty if the paths are too entangled for a decision diagram.
std::optional<PathChoice> pathChoice(const StandbyGroups& standby, const std::vector<const SortedSet*>& paths,
                                     const std::vector<FailureRates>& rates);

/// Rates that hold only these unavailabilities, for when no frequency is wanted.
std::vector<FailureRates> withoutRepairTimes(std::span<const double> unavailabilities);

} // namespace trunkline::failure

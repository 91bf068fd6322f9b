#pragma once

#include "core/model/project.h"

namespace trunkline::survivability {

/// The components that a disaster can strike.
struct Exposure {
    std::vector<ComponentKind> kinds;
    std::vector<int> rows;             ///< Ascending.
    std::vector<double> probabilities; ///< That each of `rows` fails.
    std::vector<int> withoutLength;    ///< Links that count as the longest for want of a length.
    std::vector<int> withoutPosition;  ///< Spared, since they cannot be placed in the region or out of it.
};

/// For the disaster in the study. Throws InputError for a region that is no polygon.
Exposure disasterExposure(const Project& project);

/// The chance that exactly 0, 1, 2.. of these independent failures happen.
std::vector<double> failureCountLaw(const std::vector<double>& probabilities);

} // namespace trunkline::survivability

#pragma once

#include "core/failure/protection.h"

namespace trunkline::failure {

/// What the failure of one component takes down when nothing else is failed. Several together can take down more than
/// the sum of these, through standby groups: ask the StateEvaluator.
struct FailureEffect {
    SortedSet down;      ///< Components, itself included.
    SortedSet exchanges; ///< Those of them that are exchanges.
    SortedSet bundles;   ///< Indices into FailureModel::bundles.
};

/// A project as its failures see it, in flat arrays. StateEvaluator reads states from it. Threads may share it.
struct FailureModel {
    struct Bundle {
        int trunk;
        int circuits;
    };
    std::vector<double> unavailabilities; ///< By component.
    std::vector<FailureEffect> effects;   ///< By component.
    ProtectedNetwork protection;
    std::vector<Bundle> bundles;
    std::vector<int> nominalCircuits; ///< By group row, as in CircuitGroups: an exchange's sessions are one bundle.
    int trunkCount = 0;               ///< The rows after these are session limits.
    std::vector<std::vector<int>> bundlesOfConnection;
    SortedSet carryingConnections; ///< Those that some bundle rides on.
};

/// Components, connections and trunk groups keep their rows. Unknown ids are passed over.
FailureModel compileFailureModel(const Project& project);

/// The part of a model that bears on some connections, numbered afresh, so that its states are quick to evaluate.
struct Submodel {
    FailureModel model;    ///< It has no trunk groups.
    SortedSet components;  ///< The row in the whole model of each of its own.
    SortedSet connections; ///< Likewise: those asked for, and all that compete with them.
};

Submodel submodelFor(const FailureModel& whole, std::span<const int> connections);

/// The probability that exactly these components (ascending) are failed.
double stateProbability(std::span<const double> unavailabilities, std::span<const int> failed);

} // namespace trunkline::failure

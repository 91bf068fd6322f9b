#pragma once

#include "core/failure/failure_model.h"
#include "core/failure/protection_switching.h"

namespace trunkline::failure {

/// What a failure state leaves of the switched network.
struct NetworkState {
    std::vector<int> circuits; ///< By group row: see CircuitGroups.
    SortedSet exchangesDown;   ///< Component rows.
    bool operator==(const NetworkState&) const = default;
};

/// Says what a failure state takes down: components, connections and circuits. Every analysis asks it, and the closed
/// forms that stand in for it are tested against it.
///
/// Each answer is worked out when first asked for, at a cost that follows what is cut and not the size of the network,
/// and is valid until the next state is set. Use one evaluator for each thread. The model must outlive it.
class StateEvaluator {
public:
    explicit StateEvaluator(const FailureModel& model);

    /// These components are failed, and no others.
    StateEvaluator& setFailed(std::span<const int> failed);

    /// The failed components, and all that they take down.
    SortedSet down() const;
    bool isDown(int component);

    /// Which connections are in service.
    ProtectionSwitching& connections();

    /// The order of the failures is not modelled here: see ProtectionSwitching::lost().
    const NetworkState& network();
    /// The group rows that have lost circuits, in no set order.
    const std::vector<int>& damagedTrunks();

private:
    void cutBundles(const std::vector<int>& bundles);

    const FailureModel* model_;
    std::vector<int> failed_; ///< And after them, the standby groups that they exhaust.
    std::size_t ownFailures_ = 0;
    StandbyTracker standby_;
    /// States are numbered, and each mark below holds the last state in which it was true, so none needs clearing.
    std::uint64_t state_ = 1;
    std::uint64_t downKnownIn_ = 0;
    std::uint64_t connectionsKnownIn_ = 0;
    std::uint64_t networkKnownIn_ = 0;
    std::vector<std::uint64_t> downIn_;      ///< By component.
    std::vector<std::uint64_t> bundleCutIn_; ///< By bundle.
    std::optional<ProtectionSwitching> connections_;
    NetworkState network_;
    std::vector<int> damagedTrunks_;
};

/// Components that do exactly the same to the switched network in every state, merged so that each class fails as one
/// (after GeraReduz).
struct FailureClasses {
    std::vector<int> classOf;              ///< By component row; -1 if it cuts nothing.
    std::vector<std::vector<int>> members; ///< By class: component rows, the likeliest to fail first.
    std::vector<double> unavailabilities;  ///< By class.

    /// One component for each of these classes, ascending: together they cut what the classes cut.
    std::vector<int> representatives(std::span<const int> classes) const;
};

/// It rests on what StateEvaluator::network() reads of a component, so the two change together.
FailureClasses mergeComponents(const FailureModel& model);
/// Likewise for what components do to the service and the paths of all the connections.
FailureClasses mergeForConnections(const FailureModel& model);

} // namespace trunkline::failure

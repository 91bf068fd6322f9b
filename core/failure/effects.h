#pragma once

#include "core/failure/protection.h"

#include <optional>

namespace trunkline::failure {

/// What a failure state leaves of the switched network.
struct NetworkState {
    std::vector<int> circuits;      ///< By trunk row.
    std::vector<int> exchangesDown; ///< Component rows, ascending.
    bool operator==(const NetworkState&) const = default;
};

/// What the failure of one component takes down, through all that depends on it. All lists ascend.
struct Cut {
    std::vector<int> bundles;      ///< Indices into FailureEffects::bundles.
    std::vector<int> exchanges;    ///< Component rows.
    std::vector<int> workingPaths; ///< Of the connections that carry bundles, and of their rivals for spares.
    std::vector<int> backupPaths;
    auto operator<=>(const Cut&) const = default;
};

/// How failures bear on trunk groups and exchanges.
struct FailureEffects {
    struct Bundle {
        int trunk;
        int circuits;
    };
    std::vector<Bundle> bundles;
    std::vector<int> nominalCircuits;     ///< By trunk row.
    std::vector<double> unavailabilities; ///< By component row.
    std::vector<Cut> cuts;                ///< By component row.
    ProtectedNetwork protection;          ///< Empty unless some bundle rides on a connection.
    std::vector<std::vector<int>> bundlesOfConnection;
};

/// The project must be valid.
FailureEffects compileEffects(const Project& project);

/// Finds what states leave. It holds scratch space: use one for each thread. The effects must outlive it.
class DamageTest {
public:
    explicit DamageTest(const FailureEffects& effects);

    /// `failed` holds component rows. The state is valid until the next call, whose cost follows the bundles cut.
    const NetworkState& stateOf(std::span<const int> failed);
    /// The trunk rows that lost circuits in the last state, in no set order.
    const std::vector<int>& damagedTrunks() const { return damagedTrunks_; }

private:
    void cutBundles(const std::vector<int>& bundles);

    const FailureEffects* effects_;
    std::optional<ServiceTest> connections_;
    NetworkState state_;
    std::vector<int> damagedTrunks_;
    std::vector<std::uint64_t> bundleCutIn_; ///< The last call in which each bundle was cut.
    std::uint64_t call_ = 0;
};

/// Components that cut exactly the same things, merged so that each class fails as one (after GeraReduz).
struct FailureClasses {
    std::vector<int> classOf;              ///< By component row; -1 if it cuts nothing.
    std::vector<std::vector<int>> members; ///< By class: component rows, the likeliest to fail first.
    std::vector<double> unavailabilities;  ///< By class.

    /// One component for each of these classes, ascending: together they cut what the classes cut.
    std::vector<int> representatives(std::span<const int> classes) const;
};

FailureClasses mergeComponents(const FailureEffects& effects);

/// The probability that exactly these components (ascending) are failed.
double stateProbability(std::span<const double> unavailabilities, std::span<const int> failed);

} // namespace trunkline::failure

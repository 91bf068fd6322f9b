#pragma once

#include "core/blocking/correction/state_corrector.h"
#include "core/blocking/state_queue.h"

#include <map>

namespace trunkline::blocking {

/// The failure states over which the corrected figures are summed: the likeliest, every single failure, and enough
/// draws from the rest for the study's accuracy. Together they stand for all states.
struct StatePlan {
    std::vector<QueuedGroup> taken;
    std::vector<QueuedGroup> draws; ///< Each with a probability of 1, which stands for drawWeight().
    double tailProbability = 0;
    std::optional<failure::StateEnumerator> enumerator; ///< As it stood once `taken` were.
    std::vector<NetworkKey> singleKeys;                 ///< By failure class.

    /// A network other than the nominal one.
    struct Network {
        std::vector<int> failed;
        double probability = 0; ///< Of all the states and draws that leave it.
        /// What its failures add to the loss of the flows that keep a route. Only there can a model be wrong.
        double uncertainErlangs = 0;
    };
    std::map<NetworkKey, Network> networks;
    double addedBlocking = 0; ///< What failures add to mean blocking, by the quick model.

    double drawWeight() const { return draws.empty() ? 0 : tailProbability / static_cast<double>(draws.size()); }
};

/// `known` spares it solving those networks. Empty if it is stopped.
std::optional<StatePlan> planStates(const StateCorrector& corrector, const failure::FailureClasses& classes,
                                    const std::map<NetworkKey, StateTotals>& known, const RunControl& control);

/// A network picked for a closer look.
struct PickedNetwork {
    NetworkKey key;
    std::vector<int> failed;
    double weight = 0;    ///< The probability that it stands for.
    bool certain = false; ///< It weighs so much that it had to be picked, and stands only for itself.
    double share = 1;     ///< The work that it deserves, in units of a sampled network's.
};

/// Picks about `count` networks, with chances in proportion to how much a model's error in each could matter.
std::vector<PickedNetwork> pickNetworks(const StatePlan& plan, std::size_t count, RandomStream random);

} // namespace trunkline::blocking

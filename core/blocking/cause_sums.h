#pragma once

#include "core/blocking/weighed_state.h"

namespace trunkline::blocking {

/// For each failure class and each flow that it has been seen to hurt, sums over the states with the class failed and
/// the flow above each threshold. Most pairs never meet, so only those that do take memory.
class CauseSums {
public:
    struct Sum {
        double probability = 0;
        double lostErlangs = 0; ///< Probability times the loss beyond the nominal one.
    };
    struct Entry {
        int flow;
        int firstSum; ///< Of one for each of the flow's thresholds.
    };
    struct Row {
        double unavailability = 1;
        std::vector<Entry> entries; ///< By flow.
        /// A state counts only under the highest threshold that the flow passes; above() adds them up.
        std::vector<Sum> sums;
    };
    /// A flow that is above a threshold in one state.
    struct Hurt {
        int flow;
        int highestPassed; ///< Among its thresholds.
        double extraLostErlangs;
    };

    CauseSums(const failure::FailureClasses& classes, const traffic::TrafficNetwork& network);

    std::span<const double> thresholdsOf(int flow) const {
        return {thresholds_.data() + firstThreshold_[flow], thresholds_.data() + firstThreshold_[flow + 1]};
    }

    /// `hurt` is in the order of the flows.
    void add(const StateGroup& group, std::span<const Hurt> hurt);

    /// Class -1, of the components that cut nothing, has the sums over all states.
    const Row& row(int failureClass) const { return rows_[failureClass + 1]; }
    /// Over the row's states in which the flow is above this one of its thresholds.
    Sum above(const Row& row, Entry entry, std::size_t threshold) const;

private:
    void addToRow(Row& row, double probability, std::span<const Hurt> hurt);

    std::vector<Row> rows_;
    std::vector<double> thresholds_; ///< Of all flows, which lie closer together here than in the flows.
    std::vector<std::size_t> firstThreshold_{0};
    // Scratch space.
    std::vector<std::size_t> entryOfFlow_; ///< In the row in hand, if it has the flow; otherwise left from another row.
    std::vector<int> places_;
};

} // namespace trunkline::blocking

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
        std::vector<Sum> sums;
    };

    explicit CauseSums(const failure::FailureClasses& classes);

    /// `hurt` is the row that the state alone would make, were it certain, with one more entry to mark the end.
    void add(const StateGroup& group, const Row& hurt);

    /// Class -1, of the components that cut nothing, has the sums over all states.
    const Row& row(int failureClass) const { return rows_[failureClass + 1]; }

private:
    std::vector<Row> rows_;
    std::vector<int> places_; ///< Scratch space.
};

} // namespace trunkline::blocking

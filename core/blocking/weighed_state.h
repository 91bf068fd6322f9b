#pragma once

#include "core/blocking/state_solver.h"

namespace trunkline::blocking {

/// Tells networks apart. With 128 bits, no two in any run will ever share one.
using NetworkKey = std::pair<std::uint64_t, std::uint64_t>;
inline constexpr NetworkKey nominalNetworkKey{0, 0};

struct ClassWeight {
    int failureClass;
    double probability;
};

/// The failure states that leave one and the same network, which is solved once for them all.
struct StateGroup {
    std::vector<int> failed; ///< Component rows that stand for the likeliest of them.
    double probability = 0;
    std::int64_t count = 0;
    std::vector<ClassWeight> classes; ///< The probability of those among them in which each class is failed.
    NetworkKey key;
};

/// A solved network with its weight, as the measures see it.
struct WeighedState {
    const StateGroup& group;
    const failure::NetworkState& network;
    const traffic::StateSolution& solution;
    const StateTotals& totals;
};

/// A sum of probability times value over states, from which the part with any one component failed can be told.
class SumByComponent {
public:
    /// The classes must outlive it.
    explicit SumByComponent(const failure::FailureClasses& classes)
        : classes_(&classes), byClass_(classes.members.size()) {}

    void add(const StateGroup& group, double value) {
        total_ += group.probability * value;
        for (const ClassWeight& weight : group.classes)
            byClass_[weight.failureClass] += weight.probability * value;
    }

    double total() const { return total_; }

    /// The sum over the states with the component failed, divided by its unavailability; 0 if it never fails.
    /// Once its class is failed a member is failed with the ratio of their unavailabilities, whatever else is.
    double givenFailed(int component, double unavailability) const {
        const int failureClass = classes_->classOf[component];
        if (unavailability <= 0)
            return 0;
        return failureClass < 0 ? total_ : byClass_[failureClass] / classes_->unavailabilities[failureClass];
    }

    /// The sum over the states with the component failed.
    double whileFailed(int component, double unavailability) const {
        return unavailability * givenFailed(component, unavailability);
    }

private:
    const failure::FailureClasses* classes_;
    std::vector<double> byClass_;
    double total_ = 0;
};

} // namespace trunkline::blocking

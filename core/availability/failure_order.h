#pragma once

#include "core/base/random.h"
#include "core/failure/repairable_network.h"

namespace trunkline::availability {

/// One set of failures in one of its orders. Components that are never repaired always lead.
class FailureOrder {
public:
    /// `rates` go by component, and must outlive it.
    explicit FailureOrder(const std::vector<failure::FailureRates>& rates) : rates_(rates), ages_(rates.size()) {}

    /// Starts at the first order of these ascending components.
    void set(std::span<const int> failed);
    /// Goes on to the next order, or returns false and is back at the first.
    bool next() { return std::next_permutation(order_.begin() + neverRepaired_, order_.end()); }
    /// Goes to an order drawn by its probability.
    void draw(RandomStream& random);

    const std::vector<int>& oldestFirst() const { return order_; }
    std::span<const int> repairable() const { return std::span(order_).subspan(neverRepaired_); }
    double repairRate(int component) const { return rates_[component].repairsPerHour; }
    /// How many orders there are.
    double count() const;
    /// The stationary probability of this order, as a share of that of the set.
    double share() const;

private:
    const std::vector<failure::FailureRates>& rates_;
    std::vector<int> order_;
    std::ptrdiff_t neverRepaired_ = 0;
    std::vector<double> ages_; ///< By component.
};

/// The orders drawn from a set that has too many.
inline constexpr int ordersDrawn = 24;

} // namespace trunkline::availability

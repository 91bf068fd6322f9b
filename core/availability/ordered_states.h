#pragma once

#include "core/availability/failure_order.h"
#include "core/failure/state_evaluator.h"

#include <stop_token>

/// Who gets scarce spares depends on which failure came first, so each set of failures is taken in all its orders.
/// A connection is *denied* when its backup is intact but the spares on it have gone to others.
namespace trunkline::availability {

/// What some states add to one connection's want of spares.
struct ContentionSums {
    double claiming = 0;       ///< The probability of the states, weighed in every order, in which it claims spares.
    double denied = 0;         ///< And of those in which it is denied.
    double deniedSampled = 0;  ///< The estimate from states of which only some orders were tried.
    double denialsPerHour = 0; ///< The probability flow from being in service to being denied.
};

/// Failures that deny a connection its spares, although no fewer of them do.
struct MinimalCutSet {
    int connection = 0;
    std::vector<int> components;
    double probability = 0;
};

struct ContentionTotals {
    std::vector<ContentionSums> sums; ///< By connection.
    std::vector<MinimalCutSet> cutSets;
    double work = 0; ///< Elementary steps.
    bool ordersSampled = false;

    void add(const ContentionTotals& more, double weight = 1);
};

/// Adds up, over sets of failures and their orders, who is denied spares and how often that begins.
class OrderedStates {
public:
    /// `rates` go by the model's components. The arguments must outlive it.
    OrderedStates(const failure::FailureModel& model, const std::vector<failure::FailureRates>& rates,
                  RandomStream& random, std::stop_token stop);

    /// Takes every order of these failures if that needs at most `mostWork` steps, and otherwise draws some.
    void add(std::span<const int> failed, double probability, double mostWork);
    /// Takes one order of these failures, drawn at random.
    void addOneOrder(std::span<const int> failed, double probability);

    ContentionTotals takeTotals() { return std::move(totals_); }

private:
    /// Returns the steps that trying one order takes, which are none if all claims can be met.
    double setFailed(std::span<const int> failed);
    void addEveryOrder(double probability);
    void addDrawnOrders(double probability, int draws);
    void addOrder(double probability, double ContentionSums::*denied);
    void recordCutSets();

    const failure::FailureModel& model_;
    RandomStream& random_;
    std::stop_token stop_;
    ContentionTotals totals_;

    FailureOrder order_;
    failure::StateEvaluator state_;
    std::vector<failure::StateEvaluator> afterRepair_; ///< The state that each repair leads to.
    std::vector<std::size_t> repairOf_;                ///< By failed component: its place in `afterRepair_`.
    std::vector<int> fewer_;

    /// What is known of a connection. Each number is that of the last set, or order, in which the fact held.
    struct Marks {
        std::uint64_t claimsInSet = 0;
        std::uint64_t deniedByFewerInSet = 0;
        std::uint64_t deniedInOrder = 0;
        std::uint64_t deniedBeforeLastInOrder = 0;
        double pDeniedInSet = 0;
    };
    std::vector<Marks> marks_;
    std::uint64_t sets_ = 0;
    std::uint64_t orders_ = 0;
};

} // namespace trunkline::availability

#pragma once

#include "core/failure/tail_sampler.h"
#include "core/model/run_control.h"
#include "core/transport/repairable_network.h"
#include "core/transport/spare_contest.h"

#include <random>

namespace trunkline::transport {

/// What some states add to one member's want of spares.
struct DenialSums {
    double claiming = 0;       ///< The probability of the states, weighed in every order, in which it claims.
    double denied = 0;         ///< And of those in which it is denied.
    double deniedSampled = 0;  ///< The estimate from states of which only some orders were tried.
    double denialsPerHour = 0; ///< The flow from being in service to being denied.
};

/// Failures that deny a member although no fewer of them do.
struct LeastDenial {
    int member = 0;
    std::vector<int> rows;
    double probability = 0;
};

struct DenialTotals {
    std::vector<DenialSums> sums; ///< By member.
    std::vector<LeastDenial> least;
    double work = 0;
    bool ordersSampled = false;

    void add(DenialTotals more);
};

/// Adds up, over sets of failures and their orders, who is denied spares and how often that begins.
class DenialTally {
public:
    DenialTally(const RivalGroup& group, const std::vector<FailureRates>& rates, const RunControl& control,
                std::uint64_t stream);

    /// Takes every order of these places in the group's components if that needs at most `mostWork` steps,
    /// and otherwise draws `draws` of them.
    void add(std::span<const int> failed, double probability, double mostWork, int draws);
    /// Draws a set of failures and one order of it, to stand for this much probability.
    void addDraw(const failure::TailSampler& sampler, double probability);
    DenialTotals takeTotals() { return std::move(totals_); }

private:
    double repairRate(int place) const { return rates_[group_.components[failed_[place]]].repairsPerHour; }
    /// Returns the steps that trying one order takes, which are none if nothing is contested.
    double prepare(std::span<const int> failed);
    void addEveryOrder(double probability);
    void addDrawnOrders(double probability, int draws);
    void addOrder(double probability, double DenialSums::*denied);
    void recordLeast();

    const RivalGroup& group_;
    const std::vector<FailureRates>& rates_;
    const RunControl& control_;
    std::mt19937_64 random_;
    DenialTotals totals_;

    std::vector<int> failed_; ///< Those that are never repaired first.
    std::size_t permanent_ = 0;
    std::vector<int> order_;
    SpareContest contest_;
    std::vector<SpareContest> afterRepair_; ///< For each place in `failed_`.

    /// What is known of a member in the set and the order at hand; a stamp says which that was.
    struct Marks {
        std::uint64_t claimsInSet = 0;
        std::uint64_t deniedByFewerInSet = 0;
        std::uint64_t deniedInOrder = 0;
        std::uint64_t deniedBeforeLastInOrder = 0;
        double deniedInSet = 0;
    };
    std::vector<Marks> marks_;
    std::uint64_t set_ = 0;
    std::uint64_t orders_ = 0;
};

} // namespace trunkline::transport

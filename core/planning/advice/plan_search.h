#pragma once

#include "core/planning/advice/appraisal.h"

namespace trunkline::planning {

/// Looks for the moves that pay, and then for the plan of least yearly total. Its budgets count work, never seconds,
/// so the outcome does not depend on the machine.
///
/// Each round screens every move, evaluates the leaders, and takes those that pay and do not bear on the same traffic.
/// The round's moves are then evaluated together, and halved in number until they keep their promise.
class PlanSearch {
public:
    /// The candidates and the control must outlive it.
    PlanSearch(TrialNetwork base, std::span<const Candidate> candidates, std::optional<double> budget,
               const RunControl& control);

    /// The single moves that were evaluated in the base network and pay. Call it first.
    std::vector<Appraisal> rankSingleMoves(const RunControl& stage);
    /// Stopped, it keeps the best plan so far.
    void findPlan(const RunControl& stage);

    const TrialNetwork& base() const { return base_; }
    const TrialNetwork& planned() const { return current_; }
    const std::vector<Appraisal>& steps() const { return steps_; }
    /// Of all the steps together.
    const Gain& gain() const { return gain_; }
    /// Moves that pay after the plan, but that the budget does not allow.
    const std::vector<Appraisal>& unaffordable() const { return unaffordable_; }
    bool complete() const { return complete_; }
    std::int64_t evaluated() const { return evaluated_; }

private:
    double capitalLeft() const;
    bool isOpen(int candidate) const;
    double leastNet(const Candidate& candidate) const;
    std::vector<int> leadersAmong(std::vector<int> wanted, std::size_t count) const;
    std::vector<Appraisal> appraiseAll(const std::vector<int>& leaders, const RunControl& stage);
    std::vector<Appraisal> chooseBatch(std::vector<Appraisal> paying) const;
    bool takeBatch(std::vector<Appraisal> batch);
    void takeRounds(std::vector<Appraisal> paying, const RunControl& stage);
    void polish();
    void addReservation();

    TrialNetwork base_;
    TrialNetwork current_;
    std::span<const Candidate> candidates_;
    std::optional<double> budget_;
    const RunControl& control_;
    std::vector<int> wanted_;      ///< The candidates that are still screened.
    std::vector<RoughGain> rough_; ///< In the current network.
    std::vector<int> rejections_;  ///< By candidate: how often it was evaluated and did not pay.
    std::vector<Appraisal> singles_;
    std::vector<Appraisal> steps_;
    std::vector<Appraisal> unaffordable_;
    Gain gain_;
    std::size_t leadersInRound_ = 0;
    std::int64_t evaluated_ = 0;
    bool complete_ = true;
};

} // namespace trunkline::planning

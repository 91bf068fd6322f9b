#pragma once

#include "core/base/statistics.h"
#include "core/model/run_control.h"
#include "core/planning/advice/move.h"

#include <memory>

/// Which changes to a network pay, and the best plan within a budget. Sums are in the project's currency.
namespace trunkline::planning {

struct AdviceRequest {
    std::vector<MoveKind> kinds;  ///< Empty is all.
    int module = 30;              ///< Circuits.
    std::optional<double> budget; ///< Of capital.
};

struct AdvisedMove {
    Move move;
    std::optional<economics::Price> price; ///< Empty if it is not known.
    double yearlyCost = 0;                 ///< That price a year; 0 without one.
    double gain = 0;                       ///< The loss that it saves a year.
    double gainHalfWidth = 0;
    double chanceOfPaying = 1; ///< The share of the draws of the failure rates in which it still pays.
    double km = 0;             ///< The circuit-kilometres, channel-kilometres or kilometres that it adds.
    Message why;

    double net() const { return gain - yearlyCost; }
    /// What must be spent. Circuits that are given up free none.
    double capital() const { return price ? std::max(price->capital, 0.0) : 0; }
    /// Empty for a move that takes no capital.
    std::optional<double> paybackYears() const {
        return capital() > 0 && gain > price->yearly ? std::optional(capital() / (gain - price->yearly)) : std::nullopt;
    }
};

struct AdvicePlan {
    /// In the order in which to make them, each with what it gains after those before it. Repeats are merged.
    std::vector<AdvisedMove> moves;
    double capital = 0;
    double totalBefore = 0; ///< The yearly cost and loss.
    Ranged lossBefore;
    Estimate saving;                ///< Of the yearly total, with the plan evaluated whole.
    double chanceOfPaying = 1;      ///< As for a move.
    double worstBlockingBefore = 0; ///< Of any flow in any load period, with nothing failed.
    double worstBlockingAfter = 0;
    bool complete = true;                  ///< False if the search's budget of work ran out while moves still paid.
    std::vector<AdvisedMove> beyondBudget; ///< Moves that would pay next, the best for their capital first.

    double totalAfter() const { return totalBefore - saving.value; }
};

struct Advice {
    std::shared_ptr<const Project> project; ///< That was advised on.
    AdviceRequest request;
    /// Single moves, each in the network as it is: those with a price by falling net gain, then the others by gain.
    std::vector<AdvisedMove> moves;
    double firstStaysFirst = 1;     ///< The share of the draws of the failure rates in which no other passes the first.
    std::optional<AdvicePlan> plan; ///< Empty until the search for it has begun.
    std::int64_t screened = 0;      ///< Moves that were estimated.
    std::int64_t evaluated = 0;     ///< Moves and plans that were solved.
    bool converged = true;
    bool stopped = false; ///< Then this is the best so far.
};

/// Takes the ranked moves before there is a plan, on the thread of the run.
using InterimAdvice = std::function<void(const Advice&)>;

/// The project must be valid. Throws InputError if it has neither flows nor connections.
Advice advise(const Project& project, const AdviceRequest& request, const RunControl& control,
              const InterimAdvice& onRanked = {});

std::vector<Move> movesOf(const std::vector<AdvisedMove>& advised);

} // namespace trunkline::planning

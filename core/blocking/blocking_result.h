#pragma once

#include "core/base/statistics.h"
#include "core/blocking/state_solver.h"
#include "core/failure/stopping_rules.h"

/// What failures cost a switched network. Sums run over the states taken, weighed by probability. Traffic is in
/// erlangs, revenue is for the busy hour, and a list named "above" or "severe" has one entry for each threshold.
namespace trunkline::blocking {

/// The best that is known of a measure: corrected for the model's error, unless the study's accuracy is none.
struct Best {
    Ranged nominal;
    Ranged mean;  ///< Over all states, taken or not.
    Ranged added; ///< What failures add: the mean less the nominal value.
};

/// A mean over the states taken, with the bounds of Li and Silvester on the mean over all.
struct Bounded {
    double nominal = 0;
    double mean = 0;
    double lower = 0;                 ///< If no state left out does better than the nominal one.
    double upper = 0;                 ///< If they all lose everything.
    std::optional<Estimate> estimate; ///< Of the mean over all states, from the sampled tail.
    std::optional<Estimate> refined;  ///< The mean, with the likeliest states simulated.
    Best best;
};

/// A state in brief. Among states of merged components, each class is named by its likeliest member.
struct StateSummary {
    std::vector<int> failed; ///< Component rows, ascending.
    double probability = 0;  ///< For a state of the run, with that of the others that leave the same network.
    StateTotals totals;
    double extraLostErlangs = 0; ///< Over the nominal state, internal traffic included.
    double extraRevenueLoss = 0;
    bool converged = true;
};

struct StateCounts {
    std::int64_t enumerated = 0; ///< States of the merged components.
    std::int64_t solved = 0;     ///< Those that left different networks.
    std::int64_t sampled = 0;    ///< Draws from the tail.
    std::int64_t unconverged = 0;
    double coverage = 0;
    double uncounted = 0;          ///< The probability that the sums leave out.
    double nominalProbability = 0; ///< Over every component.
    double lastProbability = 0;    ///< Of the last state taken in order.
    failure::StopReason stoppedBy = failure::StopReason::Coverage;
    bool exhausted = false; ///< No state is left, so going on would add nothing.
};

struct NetworkMeasures {
    double offered = 0;
    Bounded blocking;
    Bounded revenueLoss;
    std::vector<double> pBlockingAbove;
    std::vector<double> pExtraRevenueLossAbove;
    std::vector<double> pSomeFlowAbove;
    // The same chances over all states.
    std::vector<Ranged> bestBlockingAbove;
    std::vector<Ranged> bestExtraRevenueLossAbove;
    std::vector<Ranged> bestSomeFlowAbove;
    /// What failures add to the nominal losses, internal traffic included.
    double extraLostErlangs = 0;
    double extraRevenueLoss = 0;
    std::optional<Bounded> abandoned; ///< The share of callers who give up. Set if any in the project try again.

    /// The share of the traffic that is lost.
    const Bounded& lost() const { return abandoned ? *abandoned : blocking; }
};

/// With the exchanges' internal traffic.
struct GlobalMeasures {
    double offered = 0;
    Bounded revenueLossPerErlang;
};

/// The highest value in any state taken, and the likeliest state that reaches it.
struct WorstCase {
    double value = 0;
    std::vector<int> failed; ///< Component rows; none for the nominal state.
};

struct FlowMeasures {
    Bounded blocking;
    double lostErlangs = 0;
    double revenueLoss = 0;
    double pDisconnected = 0;
    std::int64_t disconnectedStates = 0;
    double disconnectedHalfWidth = 0;   ///< Of that chance, where it includes the sampled tail.
    std::vector<double> pBlockingAbove; ///< For the flow's own thresholds: see traffic::CompiledFlow.
    WorstCase worstBlocking;            ///< Over the states that leave it some route.
    std::optional<Bounded> abandoned;   ///< The share of callers who give up. Set if any in the project try again.

    /// The share of the traffic that is lost.
    const Bounded& lost() const { return abandoned ? *abandoned : blocking; }
};

struct ExchangeMeasures {
    int component = 0; ///< Its row.
    double pDown = 0;
    double lostErlangs = 0; ///< Of its internal traffic.
    double revenueLoss = 0;
};

struct TrunkMeasures {
    int circuits = 0;
    traffic::GroupSolution nominal;
    double blockingHalfWidth = 0; ///< Of the nominal blocking, where that is corrected.
    double meanCircuitsDown = 0;
    double carriedDecrease = 0; ///< Negative where failures push traffic onto the group.
    double revenueDecrease = 0;
    WorstCase worstLoad;     ///< Erlangs offered, over the states that leave it some circuits.
    WorstCase worstBlocking; ///< Over the same states.

    Ranged rangedBlocking() const { return rangedBy(nominal.blocking, {blockingHalfWidth}, 0, 1); }
};

struct ComponentMeasures {
    double unavailability = 0;
    int failureClass = -1; ///< Shared by components that cut the same things; -1 if it cuts nothing.
    double extraLostErlangs = 0;
    double extraRevenueLoss = 0;
    std::vector<double> severeLostErlangs;
    std::vector<double> severeRevenueLoss;
    std::vector<double> pFailedGivenFlowAbove; ///< Given that some flow is above its threshold.
    /// The two extra losses over all states, where the tail was sampled; else as over the states taken.
    Estimate bestLostErlangs;
    Estimate bestRevenueLoss;
};

/// A step in the distribution of network blocking. States within half a percent of each other share one.
struct BlockingLevel {
    double blocking = 0; ///< The highest among its states.
    double probability = 0;
    double pAbove = 0; ///< The probability of the states taken that block more.
};

/// The bounds on network blocking after some of the states.
struct BoundsPoint {
    std::int64_t states = 0;
    double coverage = 0;
    double lower = 0;
    double upper = 0;
};

/// How the best figures were found.
struct Correction {
    Evidence nominal;                 ///< For the state with nothing failed.
    std::int64_t pairStates = 0;      ///< Failure states solved by the pair model.
    std::int64_t simulatedStates = 0; ///< Failure states simulated.
    std::int64_t calls = 0;           ///< In all states.
    double accuracy = 0;              ///< That was asked for.
    bool finished = false;            ///< False for first figures, and for a run that was stopped.
};

class CauseSums;
struct ServiceMeasures;

struct BlockingResult {
    /// The project as solved. `StateSolver(result.compiled)` solves any state of it without compiling again.
    std::shared_ptr<const CompiledProject> compiled;
    StateResult nominal;
    StateCounts states;
    NetworkMeasures network;
    GlobalMeasures global;
    std::vector<FlowMeasures> flows;           ///< By flow row.
    std::vector<TrunkMeasures> trunks;         ///< By group row: see CircuitGroups.
    std::vector<ComponentMeasures> components; ///< By component row.
    std::vector<ExchangeMeasures> exchanges;   ///< In file order.

    std::vector<BlockingLevel> distribution;     ///< By rising blocking.
    std::vector<BoundsPoint> history;            ///< A few hundred at most, closer together at the start.
    std::vector<StateSummary> worstStates;       ///< Up to 200, by falling probability times extra traffic lost.
    std::vector<StateSummary> extraStates;       ///< The study's, in its order.
    std::vector<StateSummary> unconvergedStates; ///< The first 100.

    std::shared_ptr<const CauseSums> causes;         ///< Read through core/analysis/causes.h.
    std::shared_ptr<const ServiceMeasures> services; ///< Null for a plain telephone network.
    double seconds = 0;                              ///< Spent on it so far.

    /// The same measures with every state corrected, and with the sampled tail in every sum. Null if the study's
    /// accuracy is none, or the run was stopped too soon.
    std::shared_ptr<const BlockingResult> corrected;
    std::optional<Correction> correction; ///< Set in that corrected result.

    const Project& project() const { return compiled->project; }
    /// What people are shown.
    const BlockingResult& shown() const { return corrected ? *corrected : *this; }
};

} // namespace trunkline::blocking

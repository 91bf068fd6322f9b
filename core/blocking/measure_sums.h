#pragma once

#include "core/base/statistics.h"
#include "core/blocking/blocking_result.h"
#include "core/blocking/cause_sums.h"

namespace trunkline::blocking {

/// The sums behind the measures of Gomes (1998, section 4.2), gathered as the states go by.
class MeasureSums {
public:
    /// The arguments must outlive it.
    MeasureSums(const CompiledProject& compiled, const failure::FailureClasses& classes, const StateResult& nominal);

    void add(const WeighedState& state);

    double coverage() const;
    /// The network's, over the states so far.
    Bounded blocking(double coverage) const;
    /// Fills the measures of a result that has its coverage.
    void report(BlockingResult& result) const;

private:
    void addNetwork(const WeighedState& state);
    void addFlows(const WeighedState& state);
    /// Of `hurtFlows`, only the rows are filled in.
    void addCauses(const WeighedState& state, std::span<CauseSums::Hurt> hurtFlows);
    void addTrunks(const WeighedState& state);
    void reportNetwork(BlockingResult& result) const;
    void reportComponents(BlockingResult& result) const;

    const CompiledProject& compiled_;
    const failure::FailureClasses& classes_;
    const StateResult& nominal_;

    CompensatedSum coverage_;
    double blocking_ = 0;
    double lostErlangs_ = 0;
    double revenueLoss_ = 0;
    double allRevenueLoss_ = 0;
    SumByComponent extraLostErlangs_;
    SumByComponent extraRevenueLoss_;
    // By threshold.
    std::vector<double> pBlockingAbove_;
    std::vector<double> pExtraRevenueLossAbove_;
    std::vector<SumByComponent> severeLostErlangs_;
    std::vector<SumByComponent> severeRevenueLoss_;
    std::vector<SumByComponent> someFlowAbove_;

    struct FlowSums {
        double leastThreshold;
        double erlangs;
        double retryShare;
        double nominalAbandoned;
        double blocking = 0;
        double pDisconnected = 0;
        std::int64_t disconnectedStates = 0;
        WorstCase worstBlocking;
    };
    std::vector<FlowSums> flows_;
    std::vector<double> abandoned_; ///< By flow. Empty without retries.
    std::vector<TrunkMeasures> trunks_;
    std::vector<double> pDown_;         ///< By component row.
    std::vector<CauseSums::Hurt> hurt_; ///< Starts with the flows above some threshold in the state in hand.
    std::vector<int> anyAbove_;         ///< By threshold: 1 if some flow is above it in that state.
    /// Shared with the results reported, and copied before it changes under them.
    std::shared_ptr<CauseSums> causes_;
    mutable bool causesReported_ = false;
};

} // namespace trunkline::blocking

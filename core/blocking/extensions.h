#pragma once

#include "core/blocking/blocking_result.h"
#include "core/blocking/weighed_state.h"
#include "core/model/run_control.h"

/// Where several services and the call simulator join the one loop over states.
namespace trunkline::blocking {

/// The flows of a project whose generated flows are in place, with the revenue and thresholds of their services.
traffic::TrafficNetwork compileFlows(const Project& project);

/// The study's model, or the nearest that can solve the project, which must outlive it.
std::unique_ptr<traffic::TrafficModel> chooseTrafficModel(const CompiledProject& compiled);

/// The best of the models that take trunk groups as independent: with two moments, or with one for several services.
std::unique_ptr<traffic::TrafficModel> makeQuickModel(const CompiledProject& compiled);

/// Further measures. They see the states one at a time, in an order that does not depend on threads.
class ExtraMeasures {
public:
    virtual ~ExtraMeasures() = default;
    virtual void add(const WeighedState& state) = 0;
    /// Sees `state.group.count` draws from the tail. Draws are forgotten when more states are taken.
    virtual void addDraws(const WeighedState& /*state*/) {}
    virtual void forgetDraws() {}
    /// Adds to a result whose other measures are complete. More states may follow.
    virtual void report(BlockingResult& result) const = 0;
};

/// Null if the project needs none. The arguments must outlive the measures.
std::unique_ptr<ExtraMeasures> makeExtraMeasures(const CompiledProject& compiled,
                                                 const failure::FailureClasses& classes, const StateResult& nominal);

/// Simulates the study's `simulate_calls` in the likeliest states, and fills `refined` in the bounded values.
/// `likeliest` holds up to 32 different networks by falling probability, each with that of all the states leaving it.
void refineBySimulation(std::span<const StateResult> likeliest, const RunControl& control, BlockingResult& result);

} // namespace trunkline::blocking

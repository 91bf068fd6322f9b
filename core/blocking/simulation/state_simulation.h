#pragma once

#include "core/blocking/blocking_result.h"
#include "core/blocking/services/service_layout.h"
#include "core/model/run_control.h"
#include "core/traffic/simulation/simulator.h"

namespace trunkline::blocking {

inline constexpr std::int64_t defaultSimulatedCalls = 20'000'000;

/// The losses of some flows, as simulated and as the model has them.
struct SimulatedLoss {
    traffic::SimulatedValue blocking;
    Estimate revenueLoss;
    double modelBlocking = 0;
    double modelRevenueLoss = 0;
    Estimate abandoned; ///< The share of callers who give up.
};

struct SimulatedFlow {
    traffic::SimulatedValue blocking;
    std::int64_t calls = 0; ///< None for a flow that no route can carry, or for packets, which keep the model's loss.
};

/// From a sample of the calls.
struct SimulatedGroup {
    double offeredCalls = 0;
    double blockedCalls = 0;
};

/// One state, call by call.
struct StateSimulation {
    SimulatedLoss network;
    std::vector<SimulatedLoss> services; ///< As in the project's ServiceLayout.
    std::vector<SimulatedLoss> multipartyCalls;
    std::vector<SimulatedFlow> flows;   ///< By flow row.
    std::vector<double> carried;        ///< By group row, in erlangs.
    std::vector<SimulatedGroup> groups; ///< By group row.
    std::int64_t calls = 0;
    std::int64_t warmUpCalls = 0;
    std::size_t batches = 0;
    bool tooShort = false; ///< Too few calls for this much traffic: the intervals are too narrow.
    bool stopped = false;
};

/// Simulates states of one project, which must outlive it.
class StateSimulator {
public:
    explicit StateSimulator(const CompiledProject& compiled);

    const ServiceLayout& layout() const { return layout_; }
    /// The fewest calls that give honest intervals.
    std::int64_t fewestCalls() const;
    /// The calls that arrive in the longest of the mean holding times.
    double callsPerHolding() const;
    /// `model` is the state, as the model solved it.
    StateSimulation simulate(const StateResult& model, std::int64_t calls, const RunControl& control,
                             const traffic::SimulationOptions& options = {}) const;

private:
    const CompiledProject& compiled_;
    ServiceLayout layout_; ///< With a network even for plain telephony.
};

/// The model and the simulation of one state, side by side.
struct SimulationCheck {
    std::shared_ptr<const CompiledProject> compiled;
    ServiceLayout layout;
    StateResult model;
    std::optional<double> otherModelBlocking; ///< Of the network, by the telephone model that the study did not choose.
    StateSimulation simulation;
};

/// The project must be valid. Throws InputError if it has no flows, or if a component in `failed` is unknown.
SimulationCheck checkBySimulation(const Project& project, const Ids& failed, std::int64_t calls,
                                  const RunControl& control = {});

} // namespace trunkline::blocking

#pragma once

#include "core/blocking/services/service_layout.h"
#include "core/traffic/services/service_model.h"

namespace trunkline::blocking {

/// The losses of a service or a multiparty call in one state.
struct FlowSetLoss {
    double blocking = 0;
    double revenueLoss = 0;
    /// A service is disconnected, or out, if any of its flows is. A broadcast is disconnected only if all its legs are.
    bool disconnected = false;
    bool out = false;
    double abandoned = 0; ///< The share of its traffic that is lost: its blocking, unless callers try again.
};

enum class OutageClass { None, Minor, Major, Catastrophic };
inline constexpr std::size_t outageClassCount = 4;

/// "none", "minor", "major" or "catastrophic".
const char* outageKey(OutageClass outageClass);

/// How bad a state is. A flow that offers traffic is *out* when it is disconnected or above its highest threshold.
struct Outage {
    OutageClass severity = OutageClass::None;
    int flowsOut = 0;
    int exchanges = 0;           ///< At the ends of the flows that are out.
    double extraRevenueLoss = 0; ///< Of the flows, over the nominal state.
    double extraLostErlangs = 0;
};

/// What a state must reach to be in a class.
struct OutageLimits {
    int exchanges = 0;
    double revenue = 0; ///< A multiple of the nominal loss.
    double erlangs = 0;
};

struct ServiceState {
    traffic::ServiceOutputs outputs;
    std::vector<FlowSetLoss> services; ///< As in the layout.
    std::vector<FlowSetLoss> multipartyCalls;
    Outage outage;
};

/// Takes the measures of several services from solved states. It holds scratch space.
class ServiceMeter {
public:
    /// The project must outlive it.
    ServiceMeter(const CompiledProject& compiled, const StateTotals& nominal);

    const std::shared_ptr<const ServiceLayout>& layout() const { return layout_; }
    /// The limits in force for a major outage, and for a catastrophic one.
    const std::array<OutageLimits, 2>& limits() const { return limits_; }

    /// Valid until the next call.
    const ServiceState& measure(const traffic::StateSolution& solution, const StateTotals& totals);

private:
    void findFlowsOut(const traffic::StateSolution& solution);
    FlowSetLoss lossOf(const FlowSet& set, const traffic::StateSolution& solution) const;
    FlowSetLoss lossOfCall(std::size_t row, const traffic::StateSolution& solution) const;
    Outage classify(const StateTotals& totals);

    struct WatchedFlow {
        std::array<int, 2> ends{}; ///< Component rows.
        double mostBlocking = 1;
        bool offers = false;
    };

    const CompiledProject& compiled_;
    StateTotals nominal_;
    std::shared_ptr<const ServiceLayout> layout_;
    std::array<OutageLimits, 2> limits_;
    std::vector<WatchedFlow> flows_;
    std::vector<char> out_;
    std::vector<char> touched_;
    ServiceState state_;
};

/// Whether results for the project have anything to say of services or outage classes.
bool hasServiceResults(const CompiledProject& compiled);

/// The losses with nothing failed, which it solves for unless `state` is that state.
StateTotals nominalTotals(const CompiledProject& compiled, const StateResult& state);

} // namespace trunkline::blocking

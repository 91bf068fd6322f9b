#pragma once

#include "core/traffic/traffic_model.h"
#include "core/traffic/traffic_network.h"

namespace trunkline::planning {

/// What each trunk group is worth in one solved state, with its effects on the whole network (Kelly, Routing in
/// circuit-switched networks, 1988). Groups are taken as independent. Sums are revenue an hour.
class ImpliedCosts {
public:
    /// `near`, of a like state, spares most of the sweeps.
    ImpliedCosts(const traffic::TrafficNetwork& network, std::span<const int> circuits,
                 const traffic::StateSolution& solution, const ImpliedCosts* near = nullptr);

    /// The revenue that one more erlang carried on the group would displace: its implied cost. It is also the worth of
    /// its last circuit.
    double cost(int trunk) const { return costs_[trunk]; }
    /// What the network gains if the group is always free, over its being always full. Lowering its blocking by some
    /// amount gains that amount of this.
    double worth(int trunk) const { return worths_[trunk]; }
    /// The erlangs that reach the group, even if it has no circuits.
    double offered(int trunk) const { return offered_[trunk]; }

    /// What a flow that now meets this blocking would earn over the routes of `routed`, less what its calls would
    /// displace.
    double surplus(const traffic::CompiledFlow& flow, double blocking, const traffic::CompiledFlow& routed);

private:
    /// Some calls of a flow, at the margin: a blocked caller who tries again is not lost.
    struct Calls {
        Calls(const traffic::CompiledFlow& flow, double blocking, const traffic::RouteOrder& order);
        double erlangs;
        double revenue;
        double attemptedErlangs;
    };

    void addDisjoint(const Calls& calls, const traffic::RoutePlan& plan);
    void addOverlapping(const Calls& calls, const traffic::RoutePlan& plan);
    void readBlocking(const traffic::RoutePlan& plan);
    double stepSurplus(const Calls& calls, const traffic::RoutePlan& plan, std::size_t step) const;
    double surplusAsRead(const Calls& calls, const traffic::RoutePlan& plan);

    std::vector<double> blocking_; ///< By group row, as are the next three.
    std::vector<double> costs_;
    std::vector<double> worths_;
    std::vector<double> offered_;
    std::vector<double> slotBlocking_;
    std::vector<double> reached_;
    traffic::RouteUse use_;
};

} // namespace trunkline::planning

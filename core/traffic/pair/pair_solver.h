#pragma once

#include "core/traffic/pair/correlations.h"
#include "core/traffic/traffic_model.h"

namespace trunkline::traffic {

/// The fixed point of the pair model, for one state at a time. The layout must outlive it.
class PairSolver {
public:
    struct Options {
        double tolerance = 1e-3;
        /// A solver that has converged on another state, whose correlations save about half the sweeps. It is only
        /// read.
        const PairSolver* near = nullptr;
        /// Start from overload, not from an empty network. Where there are two fixed points, this finds the higher.
        bool congested = false;
    };

    explicit PairSolver(const PairLayout& layout);

    /// `circuits` is by group row. Returns whether it converged, which it does not if it is stopped.
    bool solve(std::span<const int> circuits, const Options& options, const std::stop_token& stop);

    /// Overwrites, in another model's solution of the same state, all that this model knows better. That leaves the
    /// peakedness, which flows are cut off, and the load on groups that never block on their own account.
    void improve(StateSolution& solution) const;

private:
    void assignRoles(std::span<const int> circuits);
    void ignoreRedundantGroups();
    void solveIndependent(double scale, const std::stop_token& stop);
    double moveGroups(bool correlated);
    void publish(int group, bool correlated);
    std::span<const Occupancy::Demand> demandsOn(int group) const {
        return layout_.groups[group].gates.of(gateDemands_);
    }

    const PairLayout& layout_;
    std::vector<Occupancy> groups_;
    std::vector<Occupancy> independent_; ///< The groups that move, as they were before any correlation.
    std::vector<int> moving_;            ///< The groups whose arrival rates are unknowns.
    std::vector<bool> redundant_;        ///< By group.
    std::vector<double> poissonOffered_; ///< By group: the load that its law was last solved for, or -1.
    GateChances gates_;
    RouteDemands demands_;
    std::vector<Occupancy::Demand> gateDemands_;
    Correlations correlations_;
    int sweeps_ = 0;
};

} // namespace trunkline::traffic

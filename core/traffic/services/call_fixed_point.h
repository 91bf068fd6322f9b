#pragma once

#include "core/traffic/services/service_network.h"
#include "core/traffic/traffic_model.h"

namespace trunkline::traffic {

/// The reduced-load fixed point for calls of several services, with all loads taken as Poisson.
///
/// It sweeps the pools in Gauss-Seidel order, and skips the flows and pools whose inputs have not moved.
class CallFixedPoint {
public:
    /// Where the iteration stands. A copy of it is a start for another state.
    struct Point {
        std::vector<CallStream> streams;
        std::vector<double> announced; ///< By stream: its blocking when its flows were last told.
        std::vector<double> loads;     ///< By gate: the calls offered, in erlangs.
        std::vector<int> circuits;     ///< By pool; -1 if it has to be solved again.
        std::vector<char> stale;       ///< By flow: its loads are out of date.
    };

    /// The network must outlive it.
    CallFixedPoint(const ServiceNetwork& network, const Study& study);

    Point emptyNetwork() const;
    const Point& point() const { return point_; }

    /// `circuits` is by group row. Sets the blocking and overflow of each flow, the sweeps, and whether it converged.
    void solve(const Point& start, std::span<const int> circuits, const std::stop_token& stop, StateSolution& solution);

    /// The chance that a call offered to the gate is refused: the larger of its two directions'.
    double blockingAt(const Gate& gate) const;

private:
    struct Sweep {
        bool moved = false;
        double squaredChange = 0;
        double agreement = 0; ///< Negative where changes undo those of the sweep before.
    };

    void readGates(const CallFlow& flow);
    FlowSolution solutionOf(const CallFlow& flow);
    void offerLoads(int row);
    void offerAlongDisjointRoutes(const CallFlow& flow, double erlangs);
    void offerAlongSteps(const CallFlow& flow, double erlangs, double* loads);
    void offerWithGateOpen(const CallFlow& flow, double erlangs, double* loads);
    bool gatherLoads(const CircuitPool& pool);
    void visit(int index, int circuits, double damping, Sweep& sweep);

    const ServiceNetwork* network_;
    double tolerance_;
    LoadModel loadModel_;
    std::vector<int> firstFeed_;             ///< By stream, and one more: its range in `feeds_`.
    std::vector<std::pair<int, int>> feeds_; ///< A gate and its flow.
    Point point_;
    std::vector<double> lastChange_;
    std::vector<double> gateBlocking_;
    std::vector<CallStream> trial_;
    RouteUse use_;
    SharedGroup group_;
};

} // namespace trunkline::traffic

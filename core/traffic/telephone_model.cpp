#include "core/traffic/telephone_model.h"

#include "core/traffic/lanes/lane_solver.h"

#include <algorithm>

namespace trunkline::traffic {
namespace {

SweepStart emptyNetwork(const SweepLayout& layout) {
    return {std::vector<double>(layout.visits.size(), 0), std::vector<double>(layout.groups.size(), 1)};
}

/// Whether overflow traffic helps to hold a group above its capacity. Such congestion can sustain itself, so a state
/// that started from it might miss a lower fixed point.
bool isCongestedByOverflow(const SweepLayout& layout, const SweepLayout::Group& group, int circuits, double offered) {
    double firstChoice = 0;
    for (int index = group.firstVisit; index < group.endVisit; ++index) {
        const SweepLayout::Visit& visit = layout.visits[index];
        const std::vector<int>& firstRoute = layout.flows[visit.flow].plan->steps.front().slots;
        if (visit.slot - layout.firstSlot[visit.flow] < std::ssize(firstRoute))
            firstChoice += visit.erlangs;
    }
    return circuits > 0 && offered > circuits && offered > 1.05 * firstChoice;
}

class TelephoneModel final : public TrafficModel {
public:
    TelephoneModel(std::shared_ptr<const SweepLayout> layout, std::shared_ptr<const SweepStart> start,
                   Arithmetic arithmetic)
        : layout_(std::move(layout)), start_(std::move(start)), arithmetic_(arithmetic) {}

    std::unique_ptr<TrafficModel> clone() const override {
        return std::make_unique<TelephoneModel>(layout_, start_, arithmetic_);
    }

    StateSolution solveNominal(const failure::NetworkState& nominal, const std::stop_token& stop) override {
        StateSolution solution;
        const std::unique_ptr<LaneSolver> solver = makeScalarSolver(*layout_);
        solver->solve({&nominal, 1}, {&solution, 1}, emptyNetwork(*layout_), stop);
        SweepStart start = solver->end();
        for (const SweepLayout::Group& group : layout_->groups)
            if (isCongestedByOverflow(*layout_, group, nominal.circuits[group.trunk],
                                      solution.groups[group.trunk].offered))
                for (int index = group.firstVisit; index < group.endVisit; ++index)
                    start.blocking[layout_->visits[index].slot] = 0;
        if (solution.converged)
            start_ = std::make_shared<SweepStart>(std::move(start));
        return solution;
    }

    void solve(std::span<const failure::NetworkState> states, std::span<StateSolution> solutions,
               const std::stop_token& stop) override {
        if (!solver_)
            solver_ = arithmetic_ == Arithmetic::Vector ? makeVectorSolver(*layout_) : makeScalarSolver(*layout_);
        for (std::size_t first = 0; first < states.size(); first += solver_->width()) {
            const std::size_t count = std::min(solver_->width(), states.size() - first);
            solver_->solve(states.subspan(first, count), solutions.subspan(first, count), *start_, stop);
        }
    }

private:
    std::shared_ptr<const SweepLayout> layout_;
    std::shared_ptr<const SweepStart> start_;
    Arithmetic arithmetic_;
    std::unique_ptr<LaneSolver> solver_;
};

} // namespace

std::unique_ptr<TrafficModel> makeTelephoneModel(const TrafficNetwork& network, const Study& study,
                                                 Arithmetic arithmetic) {
    auto layout = std::make_shared<SweepLayout>(layOutSweep(network, study));
    auto start = std::make_shared<SweepStart>(emptyNetwork(*layout));
    return std::make_unique<TelephoneModel>(std::move(layout), std::move(start), arithmetic);
}

} // namespace trunkline::traffic

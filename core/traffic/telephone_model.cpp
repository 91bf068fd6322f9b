#include "core/traffic/telephone_model.h"

#include "core/traffic/lanes/lane_solver.h"

#include <algorithm>

namespace trunkline::traffic {
namespace {

SweepStart emptyNetwork(const SweepLayout& layout) {
    return {std::vector<double>(layout.unknowns, 0), std::vector<double>(layout.groups.size(), 1)};
}

/// Whether overflow traffic helps to hold a group above its capacity. Such congestion can sustain itself, so a state
/// that started from it might miss a lower fixed point.
bool isCongestedByOverflow(const SweepLayout::Group& group, int circuits, double offered) {
    return circuits > 0 && offered > circuits && offered > 1.05 * group.firstChoiceErlangs;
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
        for (std::size_t place = 0; place < layout_->groups.size(); ++place) {
            const SweepLayout::Group& group = layout_->groups[place];
            if (isCongestedByOverflow(group, nominal.circuits[group.trunk], solution.groups[group.trunk].offered)) {
                start.blocking[place] = 0;
                std::fill(start.blocking.begin() + group.firstUnknown, start.blocking.begin() + group.endUnknown, 0);
            }
        }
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

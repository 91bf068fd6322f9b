#include "core/planning/dimensioning/corrected_model.h"

#include <algorithm>
#include <cmath>

namespace trunkline::planning {

CorrectedModel::CorrectedModel(const SizingNetwork& network, SizingModel model)
    : problem_(&network.problem), model_(std::move(model)), paired_(problem_->states.size()),
      simulated_(paired_.size()), cautious_(paired_.size()) {}

blocking::StateResult CorrectedModel::solveQuickly(std::size_t state, const BundleSizes& sizes,
                                                   const std::stop_token& stop) const {
    return SizingModel(model_).solve(state, sizes, stop);
}

std::vector<double> CorrectedModel::carried(const std::vector<Correction>& corrections, std::size_t state,
                                            std::vector<double> blocking) {
    const auto& [before, after] = corrections[corrections[state].before.empty() ? 0 : state];
    for (std::size_t flow = 0; flow < before.size(); ++flow) {
        // As blocking falls the ratio holds. As it rises the ratio fades, since models err most on what is rare.
        const double rise = blocking[flow] / std::max(before[flow], 1e-14);
        const double weight = std::min({rise, std::sqrt(rise), 3.0});
        blocking[flow] = std::clamp(blocking[flow] + (after[flow] - before[flow]) * weight, 0.0, 1.0);
    }
    return blocking;
}

std::vector<double> CorrectedModel::best(std::size_t state, const std::vector<double>& quick) const {
    return carried(simulated_, state, carried(paired_, state, quick));
}

std::vector<double> CorrectedModel::cautious(std::size_t state, const std::vector<double>& quick) const {
    std::vector<double> blocking = carried(cautious_, state, carried(paired_, state, quick));
    // A correction must not ask for circuits that cannot help, as where a limit on the service does the blocking.
    for (std::size_t flow = 0; flow < blocking.size(); ++flow)
        if (quick[flow] <= 1.01 * problem_->states[state].leastBlocking[flow])
            blocking[flow] = std::min(blocking[flow], quick[flow]);
    return blocking;
}

SizingSolver CorrectedModel::solver(const std::stop_token& stop) const {
    return [this, stop, model = model_](std::size_t state, const BundleSizes& sizes) mutable {
        SizingLoads loads = loadsOf(model.solve(state, sizes, stop).solution);
        loads.flowBlocking = cautious(state, loads.flowBlocking);
        return loads;
    };
}

void CorrectedModel::learnPairModel(std::size_t state, std::vector<double> quick, std::vector<double> paired) {
    paired_[state] = {std::move(quick), std::move(paired)};
}

void CorrectedModel::learnSimulation(std::size_t state, const std::vector<double>& quick, std::vector<double> best,
                                     std::vector<double> cautious) {
    simulated_[state] = {carried(paired_, state, quick), std::move(best)};
    cautious_[state] = {simulated_[state].before, std::move(cautious)};
}

} // namespace trunkline::planning
